/* Preloaded into a program, this hands its system calls on I2C, SPI and GPIO devices to the test
 * that started it. No real device is ever opened.
 *
 * A request is a line on standard output: "TIME_NS CALL FILE NUMBER HEX". The answer is a line on
 * standard input: "RESULT HEX", where a negative result is an errno. What the program prints goes
 * to standard error. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))
#define ALIAS(name) __attribute__((alias(#name)))
#define MAX_FILES 1024

static FILE *requests, *answers;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
/* Node closes files behind the C library's back, so a descriptor is known by its inode. */
static ino_t inodes[MAX_FILES];
static dev_t file_system;

static int starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static ino_t inode_of(int file)
{
    struct stat status;
    return fstat(file, &status) == 0 ? status.st_ino : 0;
}

static int is_device(int file)
{
    return file >= 0 && file < MAX_FILES && inodes[file] != 0 && inodes[file] == inode_of(file);
}

/* Deno reads through a duplicate. Returns the device's own descriptor, or -1 for any other file. */
static int device_behind(int file)
{
    struct stat status;
    if (fstat(file, &status) != 0 || status.st_dev != file_system) return -1;
    for (int device = 0; device < MAX_FILES; device++) {
        if (inodes[device] == status.st_ino) return device;
    }
    return -1;
}

static int new_device(void)
{
    const int file = memfd_create("device", 0);
    struct stat status;
    if (file < 0 || file >= MAX_FILES || fstat(file, &status) != 0) abort();
    inodes[file] = status.st_ino;
    file_system = status.st_dev;
    return file;
}

/* Sends a request. Only "post" has no answer; any other's bytes go to reply. */
static long ask(const char *call, int file, unsigned long number, const void *bytes, size_t count,
                void *reply)
{
    struct timespec now;
    char *line = NULL, *rest;
    size_t size = 0;
    long result = 0;
    pthread_mutex_lock(&lock);
    clock_gettime(CLOCK_MONOTONIC, &now);
    fprintf(requests, "%lld %s %d %lu ", now.tv_sec * 1000000000LL + now.tv_nsec, call, file, number);
    for (size_t at = 0; at < count; at++) {
        const uint8_t byte = ((const uint8_t *)bytes)[at];
        putc_unlocked("0123456789abcdef"[byte >> 4], requests);
        putc_unlocked("0123456789abcdef"[byte & 15], requests);
    }
    fputc('\n', requests);
    if (strcmp(call, "post") != 0) {
        fflush(requests);
        if (getline(&line, &size, answers) < 0) _exit(EXIT_FAILURE);
        result = strtol(line, &rest, 10);
        for (uint8_t *to = reply; to && sscanf(rest + 1, "%2hhx", to) == 1; to++) rest += 2;
        free(line);
    }
    pthread_mutex_unlock(&lock);
    if (result < 0) errno = (int)-result;
    return result < 0 ? -1 : result;
}

__attribute__((constructor)) static void start(void)
{
    requests = fdopen(dup(STDOUT_FILENO), "w");
    answers = fdopen(dup(STDIN_FILENO), "r");
    dup2(STDERR_FILENO, STDOUT_FILENO);
    dup2(REAL(open)("/dev/null", O_RDONLY), STDIN_FILENO);
    unsetenv("LD_PRELOAD");
    ask("power", 0, 0, NULL, 0, NULL);
}

/* Returns a new device's descriptor, or closes it if the request for it has failed. */
static int opened(int file, long result)
{
    const int reason = errno;
    if (result >= 0) return file;
    REAL(close)(file);
    errno = reason;
    return -1;
}

int open(const char *path, int flags, ...)
{
    va_list rest;
    va_start(rest, flags);
    const mode_t mode = va_arg(rest, mode_t);
    va_end(rest);
    if (starts_with(path, "/dev/i2c-") || starts_with(path, "/dev/spidev") ||
        starts_with(path, "/dev/gpiochip") || starts_with(path, "/sys/bus/i2c/")) {
        const int file = new_device();
        return opened(file, ask("open", file, 0, path, strlen(path), NULL));
    }
    if (starts_with(path, "/sys/bus/gpio/")) {
        const int file = memfd_create("numbers", 0);
        return REAL(pwrite)(file, "1:3\n", 4, 0) < 0 ? -1 : file;
    }
    return REAL(open)(path, flags, mode);
}

int __open_2(const char *path, int flags)
{
    return open(path, flags, 0);
}

/* libgpiod wants a character device whose numbers sysfs confirms. /dev/null, 1:3, plays it. */
static const char *stand_in(const char *path)
{
    const int is_gpio = starts_with(path, "/dev/gpiochip") || starts_with(path, "/sys/bus/gpio/");
    return is_gpio ? "/dev/null" : path;
}

int stat(const char *path, struct stat *status)
{
    return REAL(stat)(stand_in(path), status);
}

int lstat(const char *path, struct stat *status)
{
    return REAL(lstat)(stand_in(path), status);
}

int access(const char *path, int mode)
{
    return REAL(access)(stand_in(path), mode);
}

int close(int file)
{
    if (is_device(file)) ask("close", file, 0, NULL, 0, NULL);
    return REAL(close)(file);
}

ssize_t write(int file, const void *bytes, size_t count)
{
    const int device = device_behind(file);
    if (device < 0) return REAL(write)(file, bytes, count);
    return ask("write", device, 0, bytes, count, NULL);
}

ssize_t read(int file, void *bytes, size_t count)
{
    const int device = device_behind(file);
    if (device < 0) return REAL(read)(file, bytes, count);
    return ask("read", device, count, NULL, 0, bytes);
}

ssize_t pwrite(int file, const void *bytes, size_t count, off_t offset)
{
    return is_device(file) ? write(file, bytes, count) : REAL(pwrite)(file, bytes, count, offset);
}

ssize_t pread(int file, void *bytes, size_t count, off_t offset)
{
    return is_device(file) ? read(file, bytes, count) : REAL(pread)(file, bytes, count, offset);
}

/* Sends the transfers of a message, with their bytes after them. */
static long ask_message(int file, unsigned long request, const struct spi_ioc_transfer *transfers)
{
    char *message;
    size_t size;
    FILE *stream = open_memstream(&message, &size);
    fwrite(transfers, 1, _IOC_SIZE(request), stream);
    for (size_t at = 0; at < _IOC_SIZE(request) / sizeof *transfers; at++) {
        fwrite((const void *)(uintptr_t)transfers[at].tx_buf, 1, transfers[at].len, stream);
    }
    fclose(stream);
    const long result = ask("ioctl", file, request, message, size, NULL);
    free(message);
    return result;
}

int ioctl(int file, unsigned long request, ...)
{
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    if (!is_device(file)) return REAL(ioctl)(file, request, argument);
    request = (uint32_t)request;
    const size_t size = _IOC_SIZE(request);
    if (request == I2C_SMBUS) {
        const struct i2c_smbus_ioctl_data *call = argument;
        const uint8_t fields[] = {call->read_write, (uint8_t)call->size};
        return ask("ioctl", file, request, fields, sizeof fields, NULL);
    }
    if (size == 0) return ask("ioctl", file, request, &argument, sizeof argument, NULL);
    if (_IOC_TYPE(request) == SPI_IOC_MAGIC && _IOC_NR(request) == 0) {
        return ask_message(file, request, argument);
    }
    /* A picture takes a hundred thousand of these, so nobody waits for their answers. */
    if (request == GPIOHANDLE_SET_LINE_VALUES_IOCTL || request == GPIO_V2_LINE_SET_VALUES_IOCTL) {
        return ask("post", file, request, argument, size, NULL);
    }
    if (request == GPIO_GET_LINEHANDLE_IOCTL || request == GPIO_V2_GET_LINE_IOCTL) {
        int *lines = (int *)((char *)argument + size) - 1; /* both structs end in the new file */
        *lines = new_device();
        return opened(*lines, ask("ioctl", file, request, argument, size, NULL)) < 0 ? -1 : 0;
    }
    return ask("ioctl", file, request, argument, size, argument);
}

int open64(const char *, int, ...) ALIAS(open);
int __open64_2(const char *, int) ALIAS(__open_2);
ssize_t pwrite64(int, const void *, size_t, off64_t) ALIAS(pwrite);
ssize_t pread64(int, void *, size_t, off64_t) ALIAS(pread);
