import threading
from contextlib import ExitStack, contextmanager
from html.parser import HTMLParser

import pytest

from rekennota.workbench.bench import Bench
from rekennota.workbench.server import listening_socket, server
from support import without_title_block


class _Controls(HTMLParser):
    """The entries that a browser would read from a form."""

    def __init__(self, html):
        super().__init__()
        self.entries, self.select, self.area = {}, None, None
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "input":
            self.entries[attributes["name"]] = attributes["value"]
        elif tag == "textarea":
            self.area, self.entries[attributes["name"]] = attributes["name"], ""
        elif tag == "select":
            self.select = attributes["name"]
        elif tag == "option" and "selected" in attributes:
            self.entries[self.select] = attributes["value"]

    def handle_data(self, text):
        if self.area:
            self.entries[self.area] += text

    def handle_endtag(self, tag):
        self.area = None


class Editor:
    """Does what the page does, without a browser or a server."""

    def __init__(self, bench, language="nl", **request):
        self.bench, self.language = bench, language
        self._take(bench.open({"language": language, **request}))

    def _take(self, answer):
        self.form, self.entries = answer["form"], _Controls(answer["form"]).entries
        self.draft = answer["draft"] | {"entries": self.entries}

    def ask(self, action, **request):
        answer = getattr(self.bench, action)({"draft": self.draft, "language": self.language, **request})
        if action in ("form", "save"):
            self._take(answer)
        return answer

    def type(self, entries):
        assert entries.keys() <= self.entries.keys()
        self.entries.update(entries)
        return self

    def problems(self):
        return {problem["key"]: problem for problem in self.ask("update")["problems"]}

    def text(self):
        return self.ask("download", format="toml").content.decode()


@pytest.fixture
def folder(tmp_path):
    """The starting folder, with the PE example as dike.toml."""
    (root := tmp_path / "project").mkdir()
    (root / "dike.toml").write_bytes(without_title_block("pe100-dike").encode())
    return root


@pytest.fixture
def edit(folder):
    return lambda case=None, **request: Editor(Bench(folder, case), **request)


@contextmanager
def _serving(bench):
    with listening_socket(0) as listener:
        address, own = f"http://127.0.0.1:{listener.getsockname()[1]}", server(bench, listener)
        thread = threading.Thread(target=own.run, args=[[listener]], daemon=True)
        thread.start()
        try:
            yield address
        finally:
            own.should_exit = True
            thread.join()


@pytest.fixture
def serve(folder):
    """Starts a server in the folder and gives its address."""
    with ExitStack() as servers:
        yield lambda case=None: servers.enter_context(_serving(Bench(folder, case)))
