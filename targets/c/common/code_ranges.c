#if WITH_WIDE_POINTS
typedef uint32_t code_point_t;
#else
typedef uint16_t code_point_t;
#endif
#if WITH_WIDE_CODES
typedef uint16_t code_t;
#else
typedef uint8_t code_t;
#endif

/* Code points first to first + span have the codes from code on. */
static const struct code_range {
    code_point_t first;
    code_t span;
    code_t code;
} code_ranges[] IN_FLASH = {
    // #insert ranges
};

/* Reads the rest of the UTF-8 sequence that lead begins. Returns 0 for one that cannot be shown. */
static code_point_t decode_utf8(uint8_t lead, const char **text)
{
    if (lead < 0xC0) {
        return lead < 0x80 ? lead : 0;
    }
    uint8_t missing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    code_point_t point = lead & 0x1F;
    for (; missing > 0 && (**text & 0xC0) == 0x80; missing--) {
        point = (code_point_t)(point << 6 | (*(*text)++ & 0x3F));
    }
#if WITH_WIDE_POINTS
    if (lead >= 0xF0) {
        point -= 0x400000; /* the lead's marker bit */
        return missing > 0 || point < 0x10000 ? 0 : point;
    }
    return missing > 0 || point < (lead < 0xE0 ? 0x80u : 0x800u) ? 0 : point;
#else
    return missing > 0 || lead >= 0xF0 || point < (lead < 0xE0 ? 0x80u : 0x800u) ? 0 : point;
#endif
}

static code_t look_up(code_point_t point)
{
    const struct code_range *range = code_ranges + sizeof code_ranges / sizeof *code_ranges;
    while (range != code_ranges) {
        range--;
#if WITH_WIDE_POINTS
        const code_point_t offset = point - FLASH_U32(&range->first);
#else
        const code_point_t offset = (code_point_t)(point - FLASH_U16(&range->first));
#endif
#if WITH_WIDE_CODES
        if (offset <= FLASH_U16(&range->span)) {
            return (code_t)(FLASH_U16(&range->code) + offset);
#else
        if (offset <= FLASH_U8(&range->span)) {
            return (code_t)(FLASH_U8(&range->code) + offset);
#endif
        }
    }
    return FALLBACK;
}
