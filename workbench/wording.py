"""The workbench's own words and page templates."""

import tomllib
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2

from ..calcs import Text
from ..units.numbers import Language

HERE = Path(__file__).parent
_PAGES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(HERE / "pages"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


@cache
def phrases() -> dict[str, str]:
    return tomllib.loads((HERE / "wording.toml").read_text(encoding="utf-8"))


def say(key: str, language: Language, /, **values: Any) -> str:
    return Text(phrases()[key], **values).plain(language)


def render(template: str, language: Language, **context: Any) -> str:
    return _PAGES.get_template(template).render(language=language, say=partial(_say_in, language), **context)


def _say_in(language: Language, key: str, **values: Any) -> str:
    return say(key, language, **values)
