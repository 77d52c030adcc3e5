/** Words that cannot be a driver's name, in lower case, by what claims them. */
export const RESERVED_NAMES: Record<string, string> = {
  "a keyword of C or C++": `alignas alignof and and_eq asm auto bitand bitor bool break case catch
    char class co_await co_return co_yield compl concept const const_cast consteval constexpr
    constinit continue decltype default delete do double dynamic_cast else enum explicit export
    extern false float for friend goto if inline int long mutable namespace new noexcept not not_eq
    nullptr operator or or_eq private protected public register reinterpret_cast requires restrict
    return short signed sizeof static static_assert static_cast struct switch template this
    thread_local throw true try typedef typeid typename typeof union unsigned using virtual void
    volatile while xor xor_eq`,
  "a keyword of Python": `as assert async await def del elif except finally from global import in is
    lambda none nonlocal pass raise with yield`,
  "a keyword of TypeScript": `debugger extends function implements instanceof interface let null
    package super var`,
  "a module that the driver or the board's firmware loads": `array boot builtins collections errno
    framebuf gc io json machine main math micropython os random re select sys time uarray uerrno
    umachine utime`,
  "a header that the driver or a port includes":
    `alloca arduino binary ctype endian fcntl features hardwareserial inttypes limits pins_arduino
    print printable spi spidev stdarg stdbool stddef stdint stdio stdlib stream string strings twi
    unistd usbapi wcharacter wire wstring`,
  "the start of a name that a port's platform has, such as `pins_arduino.h` or `X_OK`":
    "f pins r sreg w x",
  "a target that CMake keeps for itself":
    "all clean edit_cache help install preinstall rebuild_cache",
  "the start of a private name in the generated C": "apply",
  "a C type once `_t` is added": `blkcnt blksize caddr char8 char16 char32 clock clockid daddr dev
    div error fpos fsid gid id ino int8 int16 int32 int64 intmax intptr key ldiv locale loff
    max_align mode nlink off pid pthread ptrdiff sigset size ssize suseconds timer uid uint uint8
    uint16 uint32 uint64 uintmax uintptr useconds wchar wint`,
};
