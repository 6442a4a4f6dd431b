"""Document templates and the Dutch and English wording of a report."""

import tomllib
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent


@cache
def wording() -> dict[str, str]:
    """Each phrase as `English || Nederlands`."""
    return tomllib.loads((FOLDER / "wording.toml").read_text(encoding="utf-8"))
