"""The date of an archival PDF. It comes from the case, so that the same case gives the same bytes."""

import re
from datetime import date

from ...calcs.sheet.cover import Cover

UNDATED = date(1970, 1, 1)
_MONTHS = ("jan", "feb", "maa|mrt|mar", "apr", "mei|may", "jun", "jul", "aug", "sep", "okt|oct", "nov", "dec")
_FORMS = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.](?P<year>\d{4})",
    r"(?P<day>\d\d?)(?:st|nd|rd|th)?[ -](?P<month>[a-z]{3})[a-z]*\.?,?[ -](?P<year>\d{4})",
    r"(?P<month>[a-z]{3})[a-z]*\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
)


def read_date(text: str) -> date | None:
    """In figures the day comes before the month, unless the year leads."""
    for form in _FORMS:
        if found := re.search(rf"(?<!\w){form}(?!\d)", " ".join(text.lower().split())):
            named = [number for number, names in enumerate(_MONTHS, 1) if found["month"] in names.split("|")]
            try:
                return date(int(found["year"]), named[0] if named else int(found["month"]), int(found["day"]))
            except ValueError:
                continue
    return None


def case_date(cover: Cover | None) -> date | None:
    """That of the title block, or else that of the latest revision."""
    if cover is None:
        return None
    revised = filter(None, (read_date(revision.date) for revision in cover.revisions))
    return read_date(cover.date) or max(revised, default=None)
