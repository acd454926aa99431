"""The preview's HTTP server. It listens on loopback only."""

from __future__ import annotations

import errno
import json
import re
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from socketserver import ThreadingTCPServer
from typing import Any

from termpress.preview import reconciliation
from termpress.preview.query_batch import RefusalError
from termpress.preview.state import Preview
from termpress.problems import InputError, Location, as_text, error
from termpress.website.rules import headers

HOST = "127.0.0.1"

_SCRIPT, _STATE = "/.termpress/reload.js", "/.termpress/state"
_MOST_ERRORS = 20


class Server(ThreadingTCPServer):
    """Takes the port at once, and answers inside `running`. Until then, requests wait."""

    daemon_threads = True
    # On Windows this option would let two servers share a port.
    allow_reuse_address = sys.platform != "win32"
    request_queue_size = 128

    def __init__(self, preview: Preview, port: int) -> None:
        self.preview = preview
        try:
            super().__init__((HOST, port), _Handler)
        except OSError as failure:
            cause = "it is in use" if failure.errno == errno.EADDRINUSE else failure.strerror
            message, fix = f"cannot listen on this port: {cause}.", "Choose another with --port."
            raise InputError(error(Location(f"{HOST}:{port}"), "port", message, fix)) from None

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.server_address[1]}/"

    @contextmanager
    def running(self) -> Iterator[None]:
        threading.Thread(target=self.serve_forever, args=[0.1], daemon=True).start()
        try:
            yield
        finally:
            self.shutdown()
            self.preview.stop()

    def handle_error(self, request: Any, client_address: Any) -> None:
        # Browsers hang up whenever the reader moves on.
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: Server
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        if path == _SCRIPT:
            self._send(HTTPStatus.OK, _typed(path), Path(__file__).with_name("reload.js").read_bytes())
        elif path == _STATE:
            state = self.server.preview.refresh()
            news = {"build": state.build, "errors": [str(problem) for problem in state.errors[:_MOST_ERRORS]]}
            self._send(HTTPStatus.OK, _typed("state.json"), json.dumps(news).encode())
        elif reconciliation.is_for_service(path):
            self._reconcile()
        else:
            self._send_from_site()

    do_HEAD = do_GET

    def do_POST(self) -> None:
        try:
            body = reconciliation.read_body(self.rfile, self.headers.get("Content-Length", ""))
        except RefusalError as fault:
            status, fields, message = reconciliation.refusal(fault)
            self._send(status, {**fields, "Connection": "close"}, message)
            return
        if reconciliation.is_for_service(self.path):
            self._reconcile(body)
        else:
            self._send(HTTPStatus.METHOD_NOT_ALLOWED, {**headers.ALWAYS, "Allow": "GET, HEAD, OPTIONS"})

    def do_OPTIONS(self) -> None:
        is_for_service = reconciliation.is_for_service(self.path)
        self._send(HTTPStatus.NO_CONTENT, reconciliation.CORS if is_for_service else headers.ALWAYS)

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is kept for what the sources have to say."""

    def _reconcile(self, body: bytes | None = None) -> None:
        # Through a forwarded port, the client knows the server by another address than its own.
        site = f"http://{host}" if (host := self.headers.get("Host")) else self.server.url.rstrip("/")
        request = reconciliation.Request(site, self.path, body, self.headers.get("Content-Type", ""))
        self._send(*self.server.preview.refresh().reconciliation.answer(request))

    def _send_from_site(self) -> None:
        answer, body, state = self.server.preview.answer(
            self.path, lambda name: ",".join(self.headers.get_all(name, []))
        )
        fields = {**headers.ALWAYS, "Location": answer.location, "Vary": answer.vary}
        if answer.status is HTTPStatus.INTERNAL_SERVER_ERROR:
            self._send(answer.status, fields | _typed("errors.txt"), as_text(state.errors).encode())
            return
        if not answer.file:
            self._send(answer.status, fields)
            return
        if answer.status is HTTPStatus.NOT_FOUND:
            # The published site may lie under a sub-path, but the preview does not.
            body = re.sub(rb'<base href="[^"]*">', b'<base href="/">', body, count=1)
        if answer.file.suffix == ".html":
            script = f'<script type="module" src="{_SCRIPT}?build={state.build}"></script>'
            body = body.replace(b"</head>", f"{script}</head>".encode(), 1)
        self._send(answer.status, fields | _typed(answer.file.name), body)

    def _send(self, status: HTTPStatus, fields: Mapping[str, str], body: bytes = b"") -> None:
        self.send_response(status)
        length = "" if status is HTTPStatus.NO_CONTENT else str(len(body))
        # Otherwise a browser would keep a 301 for whatever is next served on this port.
        for name, value in {**fields, "Content-Length": length, "Cache-Control": "no-store"}.items():
            if value:
                self.send_header(name, value)
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)


def _typed(name: str) -> dict[str, str]:
    return {"Content-Type": headers.content_type(name)}
