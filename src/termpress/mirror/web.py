"""Fetching over HTTP: conditional, bounded in size and time, and easy on the server."""

from __future__ import annotations

import threading
import time
import zlib
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from functools import reduce
from http.client import responses
from importlib.metadata import version
from urllib.parse import urldefrag, urljoin, urlsplit

import requests
import urllib3

from termpress import limits
from termpress.formats.gzip_files import unpacked
from termpress.formats.reading import marked_encoding
from termpress.mirror.charsets import charset_in, is_utf_8
from termpress.mirror.downloads import FetchedFile, UnreachableError
from termpress.model.namespaces import is_web_address
from termpress.problems import InputError, Location, counted, error, quoted

ACCEPT_RDF = (
    "text/turtle, application/rdf+xml;q=0.9, application/n-triples;q=0.8, application/ld+json;q=0.7, "
    "*/*;q=0.1"
)
ACCEPT_HTML = "text/html, application/xhtml+xml;q=0.9"
ACCEPT_IMAGE = "image/png, image/jpeg, image/gif, image/webp;q=0.9"

TIMEOUT = 15.0
"""Seconds of silence after which an attempt is given up."""
TIMEOUTS_PER_FILE = 20
"""A whole file may take this many timeouts, so that a server which drips bytes cannot hold a run."""
PAUSES = (0.5, 2.0)
"""Seconds before each further attempt, where the server names none."""
LONGEST_WAIT = 60
REDIRECTS = 10
CONNECTIONS_PER_HOST = 2
FAILURES_PER_HOST = 5
"""After this many files in a row have failed in one way, the host is down and is asked no more."""

_TEMPORARY_STATUSES = (408, 425, 429, 500, 502, 503, 504)
_CHUNK = 64 * 1024


class _FetchError(Exception):
    """A failed request. `wait` is the seconds before a retry, or None where a retry would fare no better."""

    def __init__(self, code: str, cause: str, wait: float | None = None) -> None:
        self.code, self.cause, self.wait = code, cause, wait


class _Session(requests.Session):
    def get_redirect_target(self, resp: requests.Response) -> None:
        """Requests would read a redirect's body with no limit, so `Client` follows them itself."""


@dataclass
class _Host:
    turns: threading.Semaphore = field(default_factory=lambda: threading.Semaphore(CONNECTIONS_PER_HOST))
    quiet_until: float = 0.0
    failures: list[_FetchError] = field(default_factory=list)

    @property
    def down(self) -> bool:
        last = self.failures[-FAILURES_PER_HOST:]
        return len(last) == FAILURES_PER_HOST and len({failure.cause for failure in last}) == 1


class Client:
    """An HTTP client that threads may share. Closing it makes the waiting threads give up."""

    def __init__(self, timeout: float = TIMEOUT) -> None:
        self._timeout = timeout
        self._hosts: dict[str, _Host] = {}
        self._closed = threading.Event()
        self._session = _Session()
        self._session.headers.update(
            {"User-Agent": f"termpress/{version('termpress')} (vocabulary mirror)", "Accept-Encoding": "gzip"}
        )
        # The sources choose the URL, so the passwords in ~/.netrc must not follow it.
        self._session.auth = lambda request: request

    def close(self) -> None:
        self._closed.set()
        self._session.close()

    def fetch(self, url: str, held: FetchedFile | None = None, accept: str = ACCEPT_RDF) -> FetchedFile:
        """What `url` holds now, which is `held` if the server says so. Raises `InputError`."""
        try:
            host = self._hosts.setdefault(urlsplit(url).netloc, _Host())
            with host.turns:
                return self._fetch_with_retries(host, url, held, accept)
        except _FetchError as failure:
            kind = InputError if failure.wait is None else UnreachableError
            raise kind(error(Location(url), failure.code, f"{failure.cause}.")) from None
        except ValueError:
            raise InputError(error(Location(url), "bad-url", "this is not a usable address.")) from None

    def _fetch_with_retries(
        self, host: _Host, url: str, held: FetchedFile | None, accept: str
    ) -> FetchedFile:
        pauses = list(PAUSES)
        while not host.down:
            if self._closed.wait(max(0, host.quiet_until - time.monotonic())):
                raise _FetchError("stopped", "the run was stopped")
            try:
                download = self._attempt(url, held, accept)
            except _FetchError as failure:
                if failure.wait is None:
                    raise
                if failure.wait > LONGEST_WAIT or not pauses:
                    host.failures.append(failure)
                    raise
                # A server that asks for a rest gets it from every thread.
                host.quiet_until = max(host.quiet_until, time.monotonic() + max(failure.wait, pauses.pop(0)))
            else:
                host.failures = []
                return download
        raise _FetchError(host.failures[-1].code, host.failures[-1].cause, 0)

    def _attempt(self, url: str, held: FetchedFile | None, accept: str) -> FetchedFile:
        deadline = time.monotonic() + self._timeout * TIMEOUTS_PER_FILE
        address = urldefrag(url).url
        try:
            for _ in range(REDIRECTS + 1):
                # A validator means something only at the address that gave it. A copy stored without its
                # charset is fetched once more, to learn that.
                known = held if held and held.final_url == address and held.charset is not None else None
                headers = {"Accept": accept, **_conditions(known)}
                with self._session.get(address, headers=headers, stream=True, timeout=self._timeout) as reply:
                    if reply.is_redirect:
                        address = _next_address(address, reply)
                    elif known and reply.status_code == 304:
                        return known
                    elif reply.status_code in (200, 203):
                        etag, modified = reply.headers.get("ETag", ""), reply.headers.get("Last-Modified", "")
                        charset = charset_in(reply.headers.get("Content-Type", ""))
                        body = self._body(reply, deadline)
                        return FetchedFile(url, body, address, etag, modified, charset=charset)
                    else:
                        raise _refusal(reply)
        except (requests.RequestException, urllib3.exceptions.HTTPError) as failure:
            raise self._explain(failure) from None
        raise _FetchError("redirect", f"the redirects form a loop, or are more than {REDIRECTS}")

    def _body(self, reply: requests.Response, deadline: float) -> bytes:
        """The reply's body. It is unpacked here, because urllib3 accepts a gzip stream that stops short."""
        _within_limit(reply.raw.length_remaining or 0)
        body = bytearray()
        while chunk := reply.raw.read1(_CHUNK, decode_content=False):
            body += chunk
            _within_limit(len(body))
            if time.monotonic() > deadline or self._closed.is_set():
                seconds = self._timeout * TIMEOUTS_PER_FILE
                raise _FetchError("timeout", f"the file was still arriving after {seconds:g} seconds")
        if reply.raw.length_remaining:
            raise _cut_off()
        codings = reply.headers.get("Content-Encoding", "").lower().split(",")
        return reduce(_unpacked, map(str.strip, reversed(codings)), bytes(body))

    def _explain(self, failure: Exception) -> _FetchError:
        if isinstance(failure, requests.Timeout | urllib3.exceptions.TimeoutError):
            return _FetchError("timeout", f"the server was silent for {self._timeout:g} seconds", 0)
        if isinstance(failure, requests.exceptions.SSLError):
            return _FetchError("tls", "no secure connection could be made; the certificate may be invalid")
        if isinstance(failure, requests.ConnectionError):
            return _FetchError("unreachable", "the server cannot be reached, or hung up", 0)
        if isinstance(failure, ValueError):
            return _FetchError("bad-url", "the address, or the server's reply, is malformed")
        return _cut_off()


def _conditions(held: FetchedFile | None) -> dict[str, str]:
    pairs = {"If-None-Match": held.etag, "If-Modified-Since": held.modified} if held else {}
    return {name: value.strip() for name, value in pairs.items() if value.strip() and value.isprintable()}


def _next_address(address: str, reply: requests.Response) -> str:
    # Headers are read as Latin-1, but servers write UTF-8 in this one.
    target = reply.headers["Location"].encode("latin-1").decode(errors="replace")
    following = urldefrag(urljoin(address, target.strip())).url
    if not is_web_address(following):
        raise _FetchError("redirect", "the server redirects to something that is not a web address")
    return following


def _refusal(reply: requests.Response) -> _FetchError:
    cause = f"the server answered {reply.status_code} {responses.get(reply.status_code, '')}".rstrip()
    if reply.status_code not in _TEMPORARY_STATUSES:
        return _FetchError("http-status", cause)
    wait = _retry_after(reply.headers.get("Retry-After", "").strip())
    if wait > LONGEST_WAIT:
        cause += f", and asks to be left for {counted(round(wait / 60), 'minute')}"
    return _FetchError("http-status", cause, wait)


def _retry_after(value: str) -> float:
    """The seconds that a Retry-After header asks for, as a number or a date (RFC 9110, 10.2.3)."""
    try:
        if value.isdecimal():
            return int(value[:12])
        moment = parsedate_to_datetime(value)
        return max(0, (moment.replace(tzinfo=moment.tzinfo or UTC) - datetime.now(UTC)).total_seconds())
    except (ValueError, OverflowError):
        return 0


def _unpacked(body: bytes, coding: str) -> bytes:
    """The body with one content coding undone. Servers put all kinds of words in that header, such as
    "utf-8" and "none", so an unknown one is passed over, as in browsers."""
    if coding in ("br", "zstd", "compress") and not (marked_encoding(body) or is_utf_8(body)):
        raise _FetchError("encoding", f"the server packed the file as {quoted(coding)}, unasked")
    data = (
        unpacked(body, limits.RDF_BYTES)
        if coding in ("gzip", "x-gzip")
        else _inflated(body)
        if coding == "deflate"
        else body
    )
    if data is None:
        raise _cut_off()
    _within_limit(len(data))
    return data


def _inflated(packed: bytes) -> bytes | None:
    """Undo "deflate", which servers send with zlib's header or without. None if it is cut off or garbled."""
    for window in (zlib.MAX_WBITS, -zlib.MAX_WBITS):
        stream = zlib.decompressobj(window)
        with suppress(zlib.error):
            data = stream.decompress(packed, limits.RDF_BYTES + 1)
            if stream.eof or len(data) > limits.RDF_BYTES:
                return data
    return None


def _within_limit(size: int) -> None:
    if size > limits.RDF_BYTES:
        megabytes = limits.RDF_BYTES // limits.MEGABYTE
        raise _FetchError("too-large", f"the file is larger than the limit of {megabytes} MB")


def _cut_off() -> _FetchError:
    return _FetchError("cut-off", "the file was cut off or garbled on the way", 0)
