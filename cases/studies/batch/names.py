"""The file names of a batch's reports."""

import re
import unicodedata

_DEVICES = re.compile(r"(con|prn|aux|nul|com\w|lpt\w)(\..*)?", re.IGNORECASE)  # no file may be called so on Windows
_LONGEST_STEM = 100  # bytes


def file_stem(name: str) -> str:
    """A name as a file name that every system takes and that cannot leave its folder."""
    stem = re.sub(r"[^\w.+-]+|\.{2,}", "-", unicodedata.normalize("NFKC", name))
    stem = re.sub("-+", "-", stem).lstrip(".+-").encode()[:_LONGEST_STEM].decode(errors="ignore").rstrip(".-")
    return f"_{stem}" if _DEVICES.fullmatch(stem) else stem


def distinct(stems: list[str]) -> list[str]:
    """Numbers the repeats, in any letter case, without taking a name that another row asks for."""
    asked, counts, result = {stem.upper().casefold() for stem in stems}, dict[str, int](), []
    for stem in stems:
        key = stem.upper().casefold()
        counts[key] = counts.get(key, 0) + 1
        while counts[key] > 1 and f"{key}-{counts[key]}" in asked:
            counts[key] += 1
        result.append(f"{stem}-{counts[key]}" if counts[key] > 1 else stem)
    return result
