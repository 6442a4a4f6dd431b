"""The web server: the page, its files, and the actions that the page asks for."""

import asyncio
import errno
import hashlib
import json
import os
import socket
from typing import Any
from urllib.parse import quote

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from ..calcs import InputError, OutputError, RekennotaError
from ..cases.reading.files import LARGEST_CASE
from ..units import UnitError
from ..units.numbers import Language
from .bench import Bench, Download
from .draft import BadRequest, language_in
from .editing import sentence
from .folder import Conflict
from .guards import OwnPageOnly
from .wording import HERE, phrases, render, say

USUAL_PORT = 8651
LARGEST_REQUEST = 4 * LARGEST_CASE  # a draft holds its file twice, and the form
_ACTIONS = ("catalogue", "open", "form", "stamp", "verdict", "update", "study", "save", "download")
# Stated here, as Windows' registry may call a script plain text.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def _refused(error: Exception, language: Language) -> Response:
    lines = [str(error)]
    if isinstance(error, InputError):
        lines = [own.plain(language) if own.key else sentence(own.message, language) for own in error.problems]
    is_conflict = isinstance(error, Conflict)
    return JSONResponse({"error": "\n".join(lines[:5])}, 409 if is_conflict else 422)


def _answer(bench: Bench, action: str, asked: dict[str, Any]) -> Response:
    try:
        answer = getattr(bench, action)(asked)
    except BadRequest as error:
        return JSONResponse({"error": str(error)}, 400)
    except (RekennotaError, UnitError) as error:
        return _refused(error, language_in(asked))
    if not isinstance(answer, Download):
        return JSONResponse(answer)
    disposition = f"attachment; filename*=UTF-8''{quote(answer.name, safe='')}"
    return Response(answer.content, 200, {"Content-Disposition": disposition}, "application/octet-stream")


async def _json(request: Request) -> dict[str, Any] | None:
    body = b""
    async for chunk in request.stream():
        if len(body := body + chunk) > LARGEST_REQUEST:
            return None
    try:
        asked = json.loads(body)
        json.dumps(asked, ensure_ascii=False).encode()  # half a surrogate pair is JSON, but no text
    except (ValueError, RecursionError):
        asked = None
    if not isinstance(asked, dict):
        raise BadRequest("expected a JSON object")
    return asked


def application(bench: Bench, port: int) -> Starlette:
    static = {path.name: path for path in (HERE / "static").iterdir() if path.suffix in _MEDIA_TYPES}
    # A verdict sets no formulas, so it need not wait for the report that an earlier edit asked for.
    locks = dict.fromkeys(_ACTIONS, asyncio.Lock()) | {"verdict": asyncio.Lock(), "stamp": asyncio.Lock()}

    async def page(request: Request) -> Response:
        language = language_in({"language": request.query_params.get("lang")})
        settings = {
            "language": language,
            "first": bench.first,
            **bench.stamp({}),
            "folder": hashlib.sha256(os.fsencode(bench.folder.root)).hexdigest()[:16],
            "phrases": {key: say(key, language) for key in phrases()},
        }
        return HTMLResponse(render("page.html", language, settings=settings))

    async def file(request: Request) -> Response:
        path = static.get(request.path_params["name"])
        return FileResponse(path, media_type=_MEDIA_TYPES[path.suffix]) if path else PlainTextResponse("Not Found", 404)

    async def act(request: Request) -> Response:
        if (action := request.path_params["name"]) not in _ACTIONS:
            return PlainTextResponse("Not Found", 404)
        # Another site can post a form or plain text without the browser asking first, but not JSON.
        if request.headers.get("content-type", "").partition(";")[0] != "application/json":
            return JSONResponse({"error": "expected application/json"}, 415)
        try:
            asked = await _json(request)
        except (BadRequest, ClientDisconnect) as error:
            return JSONResponse({"error": str(error)}, 400)
        if asked is None:
            return JSONResponse({"error": "the request is too large"}, 413)
        async with locks[action]:
            if action in ("verdict", "update") and await request.is_disconnected():
                return Response(status_code=204)  # the user has typed on
            return await run_in_threadpool(_answer, bench, action, asked)

    routes = [Route("/", page), Route("/_/{name}", file), Route("/_/{name}", act, methods=["POST"])]
    return Starlette(routes=routes, middleware=[Middleware(OwnPageOnly, port=port)])


def listening_socket(port: int | None) -> socket.socket:
    """On 127.0.0.1. With no port named, the usual one, or any free one if that is taken."""
    try:
        listener = socket.create_server(("127.0.0.1", USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return listening_socket(0)
        cause = "it is in use" if error.errno == errno.EADDRINUSE else os.strerror(error.errno or 0)
        raise OutputError(f"cannot listen on port {port}: {cause}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or an answer's last piece waits 40 ms
    return listener


def server(bench: Bench, listener: socket.socket) -> uvicorn.Server:
    """Start it with `run([listener])`."""
    app = application(bench, listener.getsockname()[1])
    config = uvicorn.Config(
        app, log_level="warning", lifespan="off", ws="none", proxy_headers=False, timeout_graceful_shutdown=5
    )
    return uvicorn.Server(config)
