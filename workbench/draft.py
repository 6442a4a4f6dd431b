"""A case being edited. The browser holds it and sends it along, so the server remembers nothing."""

from dataclasses import dataclass
from typing import Any, Self

from ..units.numbers import Language


class BadRequest(Exception):
    """A request that the page never makes."""


def text_in(request: dict[str, Any], name: str) -> str:
    if not isinstance(value := request.get(name, ""), str):
        raise BadRequest(f"{name} must be text")
    return value


def language_in(request: dict[str, Any]) -> Language:
    return "en" if request.get("language") == "en" else "nl"


@dataclass(frozen=True)
class Draft:
    name: str  # of the file, from the starting folder
    stamp: str  # a hash of the file as last read or written; empty if there is no file yet
    text: str  # of that file, or of the example or upload
    opened: str  # the text as it was first opened
    language: Language  # its decimal mark is that of the entries
    entries: dict[str, str]  # the form; see entries.py

    @classmethod
    def of(cls, request: dict[str, Any]) -> Self:
        draft = request.get("draft")
        entries = draft.get("entries") if isinstance(draft, dict) else None
        if not isinstance(draft, dict) or not isinstance(entries, dict):
            raise BadRequest("no draft")
        name, stamp, text, opened = (text_in(draft, key) for key in ("name", "stamp", "text", "opened"))
        return cls(name, stamp, text, opened, language_in(draft), {key: text_in(entries, key) for key in entries})
