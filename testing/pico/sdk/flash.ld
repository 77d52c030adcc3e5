/* As in the SDK, the vector table follows 256 bytes of boot code. The emulator's RAM starts as 0. */
MEMORY {
    FLASH : ORIGIN = 0x10000000, LENGTH = 2M
    RAM : ORIGIN = 0x20000000, LENGTH = 256K
}
SECTIONS {
    .text : { LONG(0) . = 256; KEEP(*(.vectors)) *(.text* .rodata*) } > FLASH
    .ARM.exidx : { *(.ARM.exidx*) } > FLASH
    .data : { data_start = .; *(.data*) data_end = .; } > RAM AT > FLASH
    data_in_flash = LOADADDR(.data);
    .bss (NOLOAD) : { *(.bss* COMMON) end = .; } > RAM
}
