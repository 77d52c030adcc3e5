#if WITH_WIDE_POINTS
typedef uint32_t code_point;
#else
typedef uint16_t code_point;
#endif

/* Reads the rest of the UTF-8 sequence that lead begins. Returns 0 for one that cannot be shown. */
static code_point decode_utf8(uint8_t lead, const char **text)
{
    if (lead < 0x80) {
        return lead;
    }
    code_point point = lead & 0x1F;
    uint8_t missing = (uint8_t)((lead & 0xF0) << 1); /* a leading 1 for each byte to come */
    for (; (missing & 0x80) && (**text & 0xC0) == 0x80; missing = (uint8_t)(missing << 1)) {
        point = (code_point)(point << 6 | (*(*text)++ & 0x3F));
    }
    if ((missing & 0x80) || lead < 0xC2 || (lead == 0xE0 && point < 0x800)) {
        return 0; /* cut short, or not in its shortest form */
    }
#if WITH_WIDE_POINTS
    if (lead >= 0xF0) {
        point -= 0x400000; /* the lead's marker bit */
        return point < 0x10000 ? 0 : point;
    }
    return point;
#else
    return lead < 0xF0 ? point : 0;
#endif
}
