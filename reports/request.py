"""The interface of a format: its folder has a `writer` with `render(request: Request) -> Rendered`."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from ..calcs import Sheet
from ..calcs.sheet.structs import struct
from .appearance.style import Style
from .appearance.theme import Theme
from .formats import Engine, Pdfa


@struct
class Request:
    sheet: Sheet
    style: Style
    theme: Theme
    engine: Engine = "auto"
    logo_stem: str = "logo"  # for a format that keeps the logo in a file of its own
    pdfa: Pdfa | None = None


class Rendered(NamedTuple):
    content: bytes
    beside: Mapping[str, bytes] = MappingProxyType({})  # the files that must stand beside the report
