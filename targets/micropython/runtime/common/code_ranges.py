# Three numbers for each range of characters: first and last code point, and the first one's code.
# #insert ranges


def _sequence_length(lead: int) -> int:
    return 1 if lead < 0xC0 else 2 if lead < 0xE0 else 3 if lead < 0xF0 else 4


def _character_end(text: bytes, start: int) -> int:
    """Return where the UTF-8 sequence at start ends, or breaks off."""
    limit = min(start + _sequence_length(text[start]), len(text))
    end = start + 1
    while end < limit and text[end] & 0xC0 == 0x80:
        end += 1
    return end


def _decode(text: bytes, start: int, end: int) -> int:
    """Return the code point of a UTF-8 sequence, or 0 if it is malformed."""
    lead = text[start]
    length = _sequence_length(lead)
    if length == 1:
        return lead if lead < 0x80 else 0
    point = lead & (0xFF >> length)
    for at in range(start + 1, end):
        point = point << 6 | text[at] & 0x3F
    least = 0x80 if length == 2 else 0x800 if length == 3 else 0x10000
    return point if end - start == length and point >= least else 0


def _look_up(point: int) -> int:
    low, high = 0, len(_CODE_RANGES) // 3
    while low < high:
        middle = (low + high) // 2
        first = _CODE_RANGES[3 * middle]
        if point < first:
            high = middle
        elif point > _CODE_RANGES[3 * middle + 1]:
            low = middle + 1
        else:
            return _CODE_RANGES[3 * middle + 2] + point - first
    return _FALLBACK
