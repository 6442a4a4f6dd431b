"""Mends what word processors and Windows paths do to TOML."""

import re

_STRING = (
    r'"""(?:[^"\\]|\\.|"(?!""))*+(?:"{3,5}|\\?\Z)'
    r"|'{3}(?:[^']|'(?!''))*+(?:'{3,5}|\Z)"
    r'|"(?:[^"\\\n]|\\[^\n])*+"'
    r"|'[^'\n]*+'"
)
# An open quote takes the rest of its line, or each quote in that line would start the search anew.
_QUOTED_OR_COMMENT = re.compile(rf"""(?P<string>{_STRING})|[#"'][^\n]*""", re.DOTALL)
_VALUE_ENDS = r"(?=[^\S\n]*(?:[,\]}#\n]|\Z))"
# These three are compiled only when a file needs them, which saves start-up time.
_TYPOGRAPHY = (
    rf"(?P<keep>{_STRING}|#[^\n]*)"
    rf"""|["“”„](?P<double>[^\n]{{0,2000}}?)["“”]{_VALUE_ENDS}"""
    rf"|[‘’‚](?P<single>[^\n]{{0,2000}}?)[‘’]{_VALUE_ENDS}"
    "|(?P<space>[\u00a0\u202f\u2009\u2007\u200b\ufeff])|(?P<minus>−)"
    r"""|["'“”„‘’‚][^\n]*"""
)
_ESCAPE = r'(?s)\\(?:(?P<valid>[btnfr"\\]|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|[^\S\n]*\n)|.)'
_PATH = (
    r"(?<!\w)[A-Za-z]:\\(?:[btfr]|n[a-z_])"  # a drive; "Variant A:\nThe dike" is two lines
    r'|^"+(?:\.\.?\\[btnfr]|\\\\[\w.-]+\\[btnfr])'  # this folder, or a server
    r'|^"[^\n]*\\[tnr][^\s\\]*\.(?i:py|png|jpe?g|svg)"+$'
    r"|\\[bf]"
)


def bare(text: str) -> str:
    """TOML without its comments, and with a letter for each string."""
    return _QUOTED_OR_COMMENT.sub(lambda token: "s" if token["string"] else "", text)


def straightened(text: str) -> str:
    """TOML whose curly quotes and odd spaces are plain, except within strings and comments."""

    def plain(token: re.Match[str]) -> str:
        if token.lastgroup in ("double", "single"):
            return '"' + token[token.lastgroup].replace('"', '\\"') + '"'
        return {"space": " ", "minus": "-"}.get(token.lastgroup or "", token[0])

    return re.sub(_TYPOGRAPHY, plain, text, flags=re.DOTALL)


def _opens(escape: re.Match[str]) -> bool:
    """Two backslashes at the very start open the name of a server."""
    return escape.start() <= 3 and not escape.string[: escape.start()].strip('"')


def has_typed_backslashes(string: str) -> bool:
    """Whether the backslashes in this quoted string stand for themselves, and not for a tab or a line end."""
    escapes = list(re.finditer(_ESCAPE, string)) if "\\" in string else []
    if not all(escape["valid"] for escape in escapes):
        return True
    doubles_them = any(escape["valid"] == "\\" and not _opens(escape) for escape in escapes)
    return bool(escapes and not doubles_them and re.search(_PATH, string))


def with_paths_as_typed(text: str) -> str:
    """TOML in which a Windows path between double quotes keeps its backslashes."""

    def doubled(escape: re.Match[str]) -> str:
        if escape[0] == "\\\\":
            return escape[0] * (1 + _opens(escape))
        return escape[0] if escape[0] == '\\"' else "\\" + escape[0]

    def as_typed(token: re.Match[str]) -> str:
        is_path = (token["string"] or "").startswith('"') and has_typed_backslashes(token[0])
        return re.sub(_ESCAPE, doubled, token[0]) if is_path else token[0]

    return _QUOTED_OR_COMMENT.sub(as_typed, text) if "\\" in text else text
