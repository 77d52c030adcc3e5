// #insert decode_utf8

#if WITH_WIDE_CODES
typedef uint16_t glyph_code;
#else
typedef uint8_t glyph_code;
#endif

#if WITH_LONE_POINTS
/* Characters whose neighbours in Unicode are not their neighbours here. */
static const struct mapping {
    code_point point;
    glyph_code code;
} mappings[] IN_FLASH = {
    // #insert mappings
};

#endif
static glyph_code look_up(code_point point)
{
    // #insert ranges
#if WITH_LONE_POINTS
    const struct mapping *const end = mappings + sizeof mappings / sizeof *mappings;
    for (const struct mapping *each = mappings; each != end; each++) {
#if WITH_WIDE_POINTS
        if (FLASH_U32(&each->point) == point) {
#else
        if (FLASH_U16(&each->point) == point) {
#endif
#if WITH_WIDE_CODES
            return FLASH_U16(&each->code);
#else
            return FLASH_U8(&each->code);
#endif
        }
    }
#endif
    return FALLBACK;
}
