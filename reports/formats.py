"""The formats of a report. Each is a folder here, imported when it is first asked for."""

from typing import Literal, get_args

# A file's suffix, and the folder that writes it.
FORMATS = {"pdf": "pdf", "tex": "latex", "html": "html", "docx": "word", "xlsx": "excel"}
Engine = Literal["auto", "latex", "typst"]
Pdfa = Literal["1a", "2b", "3b"]
PDFA_LEVELS = get_args(Pdfa)
