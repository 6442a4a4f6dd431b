"""What the page can ask for. Each action takes the request's JSON and gives the answer's."""

import base64
import binascii
import io
import zipfile
from dataclasses import asdict, replace
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

from ..calcs import InputError, Method, RekennotaError, Sheet, Text
from ..calcs.sheet.errors import Problem, refusal
from ..cases import example_files, find_method, method_names
from ..cases.reading.case import method_name
from ..cases.reading.files import LARGEST_CASE, decode, parse_toml
from ..cases.reading.user_files import is_program, name_from
from ..cases.reading.values import as_typed
from ..reports.appearance.theme import Theme
from ..reports.document.verdict import governing_phrase, verdict_phrase, verdict_tone
from ..reports.html.page import html_source
from ..reports.output import render_files
from ..units.numbers import Language
from .draft import BadRequest, Draft, language_in, text_in
from .editing import Editing
from .entries import Source, with_added, with_new_inputs, with_removed
from .folder import Folder
from .followed import Followed
from .form import Form
from .study import Study
from .wording import render

Json = dict[str, Any]


class Download(NamedTuple):
    name: str
    content: bytes


def _examples() -> dict[str, Path]:
    return {f"{method}/{path.stem}": path for method in method_names() for path in example_files(method)}


class Bench:
    """`case` is what the command line named: a case file, a Python file or nothing.

    Only here can a Python file be run. A request may name that same file, and gets it as it was last saved.
    """

    def __init__(self, root: Path, case: Path | None = None) -> None:
        self.folder = Folder(root)
        self.own_methods: dict[Path, Followed] = {}
        self._computed: dict[str, tuple[Editing, Sheet]] = {}  # by `verdict`, for the `update` that follows it
        self.first: Json = {} if case is None else self._start_with((root / case).resolve())

    def _start_with(self, path: Path) -> Json:
        if not path.is_relative_to(self.folder.root):
            for name, example in _examples().items():
                if example.resolve() == path:
                    return {"example": name}
        name = self.folder.name_of(self.folder.inside(path))
        if is_program(path):
            self.own_methods[path] = Followed(path)
            return {"method": name}
        data = parse_toml(self.folder.read(name)[0], name)
        if isinstance(data.get("method"), str) and is_program(method_name(data)):
            file = self.folder.inside(path.parent / method_name(data), "method")
            self.own_methods[file] = Followed(file)
        try:
            self.open({"file": name})
        except InputError as error:
            raise InputError(error.problems, name) from None
        return {"file": name}

    def _method(self, data: Json, case_name: str) -> Method:
        if not isinstance(data.get("method"), str):
            raise refusal("method", "missing; this is no case file || ontbreekt; dit is geen invoerbestand")
        if not is_program(name := method_name(data)):
            return find_method(name)
        file = self.folder.inside(self.folder.case_path(case_name).parent / name, "method")
        if file not in self.own_methods:
            wording = (
                "the workbench runs a Python file only if you start it with that file or its case || "
                "de werkbank voert een Python-bestand alleen uit als u haar met dat bestand of zijn invoer start"
            )
            raise InputError([Problem("method", Text(wording), as_typed(name[:80]))])
        return replace(self.own_methods[file].method(), name=name)

    def _editing(self, draft: Draft) -> Editing:
        data = parse_toml(draft.text)
        return Editing(draft, data, self._method(data, draft.name), self.folder)

    def _fresh(self, name: str, stamp: str, text: str, opened: str, language: Language) -> Json:
        data = parse_toml(text, name)
        entries = Source(self._method(data, name).inputs, data, language).entries()
        return self._shown(Draft(name, stamp, text, opened, language, entries), language)

    def _shown(self, draft: Draft, language: Language) -> Json:
        method = self._method(parse_toml(draft.text), draft.name)
        parts = Form(draft.entries, draft.language, language).parts(method.inputs)
        return {
            "draft": asdict(replace(draft, language=language, entries={})),  # the entries are in the form
            "title": Text(method.title).plain(language),
            "form": render("form.html", language, parts=parts),
        }

    def catalogue(self, request: Json) -> Json:
        """The case files, methods and examples to choose from."""
        language, methods = language_in(request), []
        named = [(self.folder.name_of(file), own) for file, own in self.own_methods.items()]
        pipelines_first = sorted(method_names(), key=lambda name: ("crossing" not in name, "pipe" not in name))
        for name, own in [*named, *((name, None) for name in pipelines_first)]:
            try:
                method = own.method() if own else find_method(name)
            except RekennotaError as error:
                methods.append({"name": name, "title": name, "source": str(error), "examples": []})
                continue
            title, source = (Text(text).plain(language) for text in (method.title, method.source))
            examples = [] if method.file else [path.stem for path in example_files(name)]
            methods.append({"name": name, "title": title, "source": source, "examples": examples})
        files, folder = self.folder.case_names(), self.folder.root.name
        return {"html": render("catalogue.html", language, methods=methods, files=files, folder=folder)}

    def open(self, request: Json) -> Json:
        """A file of the folder, an example, an uploaded file or the empty form of a method."""
        stamp = ""
        if name := text_in(request, "file"):
            text, stamp = self.folder.read(name)
        elif example := _examples().get(text_in(request, "example")) if "example" in request else None:
            name, text = example.name, example.read_text(encoding="utf-8")
        elif method := text_in(request, "method"):
            name, text = PurePosixPath(method).stem + ".toml", f"method = {as_typed(method)}\n"
        elif upload := text_in(request, "upload"):
            name, text = PurePosixPath(upload).stem + ".toml", _uploaded(text_in(request, "content"), upload)
        else:
            raise BadRequest("nothing to open")
        return self._fresh(name, stamp, text, text, language_in(request))

    def form(self, request: Json) -> Json:
        """The form of a draft, after adding or removing a part if that is asked for."""
        draft, added = Draft.of(request), ""
        if key := text_in(request, "add"):
            entries, added = with_added(self._editing(draft).source, draft.entries, key)
            draft = replace(draft, entries=entries)
        if key := text_in(request, "remove"):
            draft = replace(draft, entries=with_removed(draft.entries, key))
        if request.get("follow"):
            draft = replace(
                draft, entries=with_new_inputs(self._editing(draft).source, draft.entries, not request.get("edited"))
            )
        return self._shown(draft, language_in(request)) | {"added": added}

    def stamp(self, _: Json) -> Json:
        """Differs after each save of a Python file that is served."""
        return {"stamp": " ".join(own.stamp() for own in self.own_methods.values())}

    def verdict(self, request: Json) -> Json:
        """The verdict of a draft in plain words, or what stands in its way. The report takes several times as long."""
        return self._result(request, with_report=False)

    def update(self, request: Json) -> Json:
        """As `verdict`, with the report."""
        return self._result(request, with_report=True)

    def _result(self, request: Json, with_report: bool) -> Json:
        asked = repr((draft := Draft.of(request), self.stamp(request)))
        editing, sheet = (with_report and self._computed.pop(asked, None)) or (self._editing(draft), None)
        answer: Json = {"changed": editing.is_changed, "notes": editing.held_values, "problems": []}
        try:
            sheet = sheet or editing.case().run()
            style = editing.style(sheet)
            if with_report:
                answer["report"] = html_source(sheet, style, Theme.load(None), switchable=False)
            else:
                self._computed = {asked: (editing, sheet)}
                lead, text = (style.plain(phrase(sheet, style)) for phrase in (verdict_phrase, governing_phrase))
                answer["verdict"] = {"tone": verdict_tone(sheet), "lead": lead, "text": text}
        except InputError as error:
            answer["problems"] = list(map(editing.explained, error.problems))
        except RekennotaError as error:
            answer["problems"] = [editing.explained(Problem("", Text("{cause}", cause=str(error))))]
        return answer

    def study(self, request: Json) -> Json:
        key, low, high = (text_in(request, name).strip() for name in ("key", "low", "high"))
        return Study(self._editing(Draft.of(request)), key).answer(low, high)

    def save(self, request: Json) -> Json:
        """Writes the draft to its file, or to a new one called `name`, and gives the form of what was written."""
        editing = self._editing(draft := Draft.of(request))
        name = text_in(request, "name").strip() or draft.name
        name += "" if name.lower().endswith(".toml") else ".toml"
        path = self.folder.case_path(name)
        stamp = draft.stamp if path == self.folder.case_path(draft.name) else ""
        method = ""
        if editing.method.file and path.parent != self.folder.case_path(draft.name).parent:
            method = name_from(path.parent, Path(editing.method.file))
        text = editing.text(may_lose_layout=not stamp, method_name=method)
        name = self.folder.name_of(path)
        return self._fresh(name, self.folder.write(name, text, stamp), text, draft.opened, draft.language)

    def download(self, request: Json) -> Download:
        editing, format = self._editing(Draft.of(request)), text_in(request, "format")
        stem = PurePosixPath(editing.draft.name).stem
        if format == "toml":
            return Download(f"{stem}.toml", editing.text(may_lose_layout=True).encode())
        sheet = editing.case().run()
        format, pdfa = ("pdf", "3b") if format == "pdfa" else (format, None)
        content, beside = render_files(sheet, format, editing.style(sheet), "auto", None, "logo", pdfa=pdfa)
        if not beside:
            return Download(f"{stem}.{format}", content)
        # A .tex does not build without its logo and pictures.
        with zipfile.ZipFile(archive := io.BytesIO(), "w") as files:
            for name, own in {f"{stem}.{format}": content, **beside}.items():
                files.writestr(zipfile.ZipInfo(name), own)
        return Download(f"{stem}.zip", archive.getvalue())


def _uploaded(encoded: str, name: str) -> str:
    try:
        content = base64.b64decode(encoded, validate=True)
    except (binascii.Error, ValueError):
        raise BadRequest("content must be base64") from None
    if len(content) > LARGEST_CASE:
        raise refusal("", "the file is larger than 1 MB || het bestand is groter dan 1 MB", name)
    return decode(content, name)
