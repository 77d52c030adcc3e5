/* A chip with no barrel shifter is quicker with these tests than with a loop of shifts. */
static ALWAYS_INLINE uint8_t bit_of(uint8_t position)
{
    uint8_t bit = position & 2 ? 4 : 1;
    if (position & 1) {
        bit = (uint8_t)(bit << 1);
    }
    return (uint8_t)(position & 4 ? bit << 4 : bit);
}
