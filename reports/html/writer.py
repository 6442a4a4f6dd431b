"""Writes .html."""

from ..request import Rendered, Request
from .page import html_source


def render(request: Request) -> Rendered:
    return Rendered(html_source(request.sheet, request.style, request.theme).encode())
