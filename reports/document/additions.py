"""What a case adds in its own words and pictures."""

import re
from pathlib import Path

from ...calcs import InputError, Sheet
from ...calcs.sheet.errors import Problem
from ...calcs.sheet.images import Image, ImageError, read_image
from ...calcs.sheet.records import Figure
from ...calcs.sheet.text import bilingual
from ..maths.typesetter import M
from .body import Body
from .model import Item, Prose


def paragraphs(text: str, body: Body[M]) -> list[Item]:
    """An empty line parts paragraphs, and a line break stays one."""
    parts = re.split(r"\n\s*\n", body.style.plain(bilingual(text)))
    lines = ([body.notation.words(line.strip()) for line in part.strip().split("\n")] for part in parts if part.strip())
    return [Prose(body.notation.stacked(own), is_short=False) for own in lines]


def case_pictures(sheet: Sheet) -> list[Figure]:
    figures = []
    for place, picture in enumerate(sheet.cover.pictures if sheet.cover else (), 1):
        file = (sheet.folder or Path()) / picture.file
        try:
            image = read_image(file)
        except ImageError as error:
            raise InputError([Problem(f"report.pictures.{place}.file", error.text)]) from None

        def drawn(image: Image = image) -> Image:
            return image

        figures.append(Figure(drawn, file=file, text=bilingual(picture.caption)))
    return figures
