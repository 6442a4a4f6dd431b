"""Links within the PDF, at no second layout.

Typst must lay a document out again to resolve a link to a label, which doubles the time. So the template
writes such links as addresses of our own, and here each becomes a jump to the destination of that name.
"""

import re

SCHEME = "rekennota:"
_ADDRESS = re.compile(rb"/S ?/URI\s*/URI ?\(" + SCHEME.encode() + rb"([\w-]+)\)")


def with_jumps(pdf: bytes) -> bytes:
    """Every byte keeps its place, so the file's table of offsets stays right."""
    return _ADDRESS.sub(lambda found: (b"/S/GoTo/D(" + found[1] + b")").ljust(len(found[0])), pdf)
