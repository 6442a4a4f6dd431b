"""Reads a report back as a reader sees it, whatever its format."""

import html
import io
import re
import shutil
import subprocess
import unicodedata
import zipfile

import pypdf
import pytest
from PIL import Image

from rekennota.reports.latex.engine import latex_is_installed

needs_latex = pytest.mark.skipif(not latex_is_installed(), reason="pdflatex is not installed")
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext (Poppler) is not installed")
both_engines = pytest.mark.parametrize("engine", ["typst", pytest.param("latex", marks=needs_latex)])


def page_texts(pdf):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]


def letters(text):
    """What is left of a text whatever its line breaks and type."""
    return re.sub(r"[\s\u200b\u2060]", "", unicodedata.normalize("NFKC", text)).replace("⋅", "·")


def shown_text(content, format):
    """Without the running header and footer."""
    if format == "pdf":
        command = ["pdftotext", "-raw", "-enc", "UTF-8", "-x", "0", "-y", "60", "-W", "600", "-H", "730", "-", "-"]
        return subprocess.run(command, input=content, capture_output=True, check=True).stdout.decode()
    if format == "html":
        markup = content.decode().partition("<main>")[2].partition("</main>")[0]
    else:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            markup = "".join(archive.read(name).decode() for name in archive.namelist() if name.endswith(".xml"))
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def picture(path, size=(40, 20), colour="red", mode="RGB", **options):
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.new(mode, size, colour).save(path, **options)
    return path


def drawing(path, content='<rect width="40" height="20" fill="#00ff00" opacity="0.99"/>'):
    path.write_text(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">{content}</svg>', encoding="utf-8")
    return path
