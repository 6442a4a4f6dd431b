"""The one pint registry."""

import re
import shutil
import zlib
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pint
from platformdirs import user_cache_path

_MOMENT = re.compile(r"\b([kM]?N)([cm]?m)(\d?)\b")
_BARE_POWER = re.compile(r"\b([cdkm]?m|in|ft|s)([2-9])\b")
_TON = re.compile(r"\btons?\b")


def _as_engineers_mean(text: str) -> str:
    """For `ureg.kNm` and `ureg("N/mm2")`. To pint itself, Nm measures yarn and a ton is 2000 lb."""
    text = _MOMENT.sub(r"(\1*\2\3)", _TON.sub("metric_ton", text))
    return _BARE_POWER.sub(r"\1**\2", text)


def cache_folder() -> Path:
    """pint's cache names the files of the install that wrote it, so each install has its own."""
    install = zlib.crc32(f"{pint.__file__} {pint.__version__}".encode(errors="replace"))
    return user_cache_path("rekennota", appauthor=False) / f"pint-{install:08x}"


def _open_registry() -> Any:
    folder = cache_folder()
    try:
        return pint.UnitRegistry(cache_folder=folder)
    except Exception:  # the cache only saves time: a read-only or damaged one must not stop a run
        shutil.rmtree(folder, ignore_errors=True)
        return pint.UnitRegistry()


ureg: Any = _open_registry()
ureg.preprocessors.append(_as_engineers_mean)

if TYPE_CHECKING:

    class Quantity:
        """pint's quantity as a type checker should see it: arithmetic may give a plain number."""

        magnitude: Any
        units: Any

        def __init__(self, value: Any, units: Any = None) -> None: ...
        def to(self, unit: Any) -> "Quantity": ...
        def m_as(self, unit: Any) -> Any: ...
        def __add__(self, other: Any) -> Any: ...
        def __radd__(self, other: Any) -> Any: ...
        def __sub__(self, other: Any) -> Any: ...
        def __rsub__(self, other: Any) -> Any: ...
        def __mul__(self, other: Any) -> Any: ...
        def __rmul__(self, other: Any) -> Any: ...
        def __truediv__(self, other: Any) -> Any: ...
        def __rtruediv__(self, other: Any) -> Any: ...
        def __pow__(self, other: Any) -> Any: ...
        def __neg__(self) -> "Quantity": ...
        def __abs__(self) -> "Quantity": ...
        def __lt__(self, other: Any) -> Any: ...
        def __le__(self, other: Any) -> Any: ...
        def __gt__(self, other: Any) -> Any: ...
        def __ge__(self, other: Any) -> Any: ...

else:
    Quantity = ureg.Quantity
