"""Keeps other web sites away from the workbench."""

import base64
import hashlib

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from .. import templates


def _policy() -> str:
    """Nothing is loaded from elsewhere, and the only inline script that may run is the report's own."""
    script = "\n" + (templates.FOLDER / "report.js").read_text(encoding="utf-8")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return (
        f"default-src 'none'; script-src 'self' 'sha256-{digest}'; style-src 'self' 'unsafe-inline'; "
        "connect-src 'self'; img-src 'self' data:; font-src data:; base-uri 'none'; form-action 'none'; "
        "frame-ancestors 'none'"
    )


class OwnPageOnly:
    """A foreign Host is how a site reaches a local server under its own name; a foreign Origin, from its own page."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app = app
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}
        self.headers = {
            "Content-Security-Policy": _policy(),
            "X-Content-Type-Options": "nosniff",
            "Cross-Origin-Resource-Policy": "same-origin",
            "Cache-Control": "no-store",
        }

    def _is_own(self, headers: Headers) -> bool:
        host = headers.get("host", "").lower()
        return host in self.hosts and all(origin == f"http://{host}" for origin in headers.getlist("origin"))

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(self.headers)
            await send(message)

        refusal = PlainTextResponse("The workbench answers only its own page.", 403)
        await (self.app if self._is_own(Headers(scope=scope)) else refusal)(scope, receive, send_guarded)
