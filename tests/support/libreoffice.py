"""Headless LibreOffice. It takes seconds to start, so give it many files at once."""

import shutil
import subprocess

import pytest

PROGRAM = shutil.which("soffice")
needs_libreoffice = pytest.mark.skipif(not PROGRAM, reason="LibreOffice is not installed")
_FILES_PER_CALL = 100  # it silently stops at about 250


def converted(contents, suffix, target, folder):
    """The paths of these files, as LibreOffice saves them in the target format."""
    paths = [folder / f"{index}.{suffix}" for index in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    command = [PROGRAM, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", target]
    for start in range(0, len(paths), _FILES_PER_CALL):
        names = [path.name for path in paths[start : start + _FILES_PER_CALL]]
        subprocess.run([*command, "--outdir", "out", *names], cwd=folder, check=True, capture_output=True, timeout=900)
    return [folder / "out" / f"{path.stem}.{target}" for path in paths]
