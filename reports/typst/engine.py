"""Runs the embedded engine."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from ...calcs import OutputError
from ..workplace import workplace


class TooLong(OutputError):
    pass


@cache
def _fonts(with_system_fonts: bool) -> Any:
    import typst

    return typst.Fonts(include_system_fonts=with_system_fonts)


def run_typst(source: str, files: Mapping[str, bytes], **options: Any) -> bytes:
    import typst

    # The machine's own fonts are searched only for scripts that the embedded ones lack.
    fonts = _fonts(any("\u0530" <= letter < "\u1e00" or letter >= "\u2e80" for letter in set(source)))
    options.setdefault("pdf_tags", False)
    with workplace({**files, "report.typ": source.encode()}) as folder:
        try:
            pdf = typst.Compiler(folder / "report.typ", root=folder, font_paths=fonts).compile(**options)
        except typst.TypstError as error:
            if missing := re.search(r"the text `(.*?)` could not be displayed", str(error)):
                raise OutputError(
                    f"no font here has {missing[1]}, so a PDF/A cannot hold it; take it out of the text"
                ) from None
            if "longer than 8191" in str(error):
                raise TooLong("this report is too long for PDF/A-1; choose the level 2b") from None
            raise OutputError(f"Typst failed: {error.diagnostic or error}") from None
    assert isinstance(pdf, bytes)
    return pdf
