"""Real Chromium, and a plain static host on loopback for it to visit."""

import os
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from tests.project import CHECKOUT

_FLAGS = (
    "--no-sandbox --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


@contextmanager
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=_FLAGS.split())


def axe_source():
    path = Path(os.environ.get("TERMPRESS_AXE") or CHECKOUT / ".venv/node/node_modules/axe-core/axe.min.js")
    if not path.is_file():
        pytest.skip("axe-core is not installed; .ci/run installs it, or TERMPRESS_AXE names axe.min.js")
    return path.read_text("utf-8")


class _StaticHost(SimpleHTTPRequestHandler):
    """Like GitHub Pages: the site under /repo/, and its 404.html for whatever is missing."""

    def translate_path(self, path):
        return super().translate_path(path.removeprefix("/repo") if path.startswith("/repo/") else "/none")

    def send_error(self, code, message=None, explain=None):
        self.send_response(code)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(Path(self.directory, "404.html").read_bytes() if self.command == "GET" else b"")

    def log_message(self, format, *args):
        pass


@contextmanager
def hosted(folder):
    """Yields the site's address."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_StaticHost, directory=folder)) as server:
        thread = threading.Thread(target=server.serve_forever, args=[0.01])
        thread.start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/repo/"
        finally:
            server.shutdown()
            thread.join()
