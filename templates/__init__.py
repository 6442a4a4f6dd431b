"""Document templates and the Dutch and English wording of a report."""

import tomllib
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent


@cache
def wording() -> dict[str, str]:
    """Each phrase as `English || Nederlands`."""
    files = sorted(FOLDER.glob("wording*.toml"))
    return {key: text for file in files for key, text in tomllib.loads(file.read_text(encoding="utf-8")).items()}
