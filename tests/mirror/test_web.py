"""`mirror` against a loopback server. The last good copy survives whatever the server does."""

import gzip
import json
import subprocess
import sys
import threading
import zlib
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import pytest

from termpress import limits
from termpress.mirror import web
from tests.mirror.origin import labels, reply, silence, turtle
from tests.project import snapshot

OLD, NEW = turtle("one", "two", "three"), turtle("one", "two", "drei")
PACKED = gzip.compress(NEW)
MONDAY = "Mon, 01 Jan 2024 00:00:00 GMT"


@pytest.fixture
def mirrored(project, origin):
    origin.serve("/ex.ttl", reply(OLD, ETag='"v1"', Last_Modified=MONDAY))
    project.vocabulary(settings=f"upstream: {origin.url}/ex.ttl").succeed("mirror")
    return project


def test_a_request_names_the_tool_and_asks_for_rdf(mirrored, origin):
    [request] = origin.requests
    assert request.headers["User-Agent"].startswith("termpress/")
    assert request.headers["Accept"].startswith("text/turtle")
    assert (mirrored.root / "mirror/ex/ex.ttl").read_bytes() == OLD


def test_a_second_run_is_conditional_and_304_changes_nothing(mirrored, origin):
    before = snapshot(mirrored.root)
    origin.serve("/ex.ttl", reply(status=304))
    assert mirrored.succeed("mirror").stdout == "ex: unchanged\n"
    [request] = origin.requests
    assert (request.headers["If-None-Match"], request.headers["If-Modified-Since"]) == ('"v1"', MONDAY)
    assert snapshot(mirrored.root) == before


def test_a_damaged_copy_is_fetched_without_conditions(mirrored, origin):
    mirrored.write("mirror/ex/ex.ttl", OLD[:-9])
    origin.serve("/ex.ttl", reply(OLD))
    mirrored.succeed("mirror")
    assert "If-None-Match" not in origin.requests[0].headers
    assert labels(mirrored) == ["one", "two", "three"]


def test_a_302_then_a_303_lead_to_the_file_which_is_the_base_of_relative_iris(mirrored, origin):
    origin.serve("/ex.ttl", reply(status=302, Location="/moved"))
    origin.serve("/moved", reply(status=303, Location=f"{origin.url}/data/ex"))
    origin.serve("/data/ex", reply(NEW + b":P1 rdfs:seeAlso <notes> ."))
    mirrored.succeed("mirror")
    assert all(request.headers["Accept"].startswith("text/turtle") for request in origin.requests)
    assert f"{origin.url}/data/notes" in [s.text for s in mirrored.load()["ex"].terms["P1"].statements]
    [entry] = json.loads((mirrored.root / "mirror/ex/manifest.json").read_text())["files"]
    assert (entry["url"], entry["final_url"]) == (f"{origin.url}/ex.ttl", f"{origin.url}/data/ex")


@pytest.mark.parametrize(
    "answers",
    [
        pytest.param([reply(PACKED, Content_Encoding="gzip")], id="gzip"),
        pytest.param([reply(PACKED, Content_Encoding="GZIP, identity")], id="a list of codings"),
        pytest.param([reply(zlib.compress(NEW), Content_Encoding="deflate")], id="deflate"),
        pytest.param([reply(zlib.compress(NEW, wbits=-15), Content_Encoding="deflate")], id="bare deflate"),
        pytest.param([reply(NEW, Content_Encoding="UTF-8")], id="a coding that is none"),
        pytest.param([reply(NEW, Content_Length=None)], id="no length"),
        pytest.param([reply(status=503), reply(status=429), reply(NEW)], id="third time lucky"),
        pytest.param([reply(NEW[:50], Content_Length=len(NEW)), reply(NEW)], id="cut off once"),
    ],
)
def test_the_stored_bytes_are_the_file_however_it_came(mirrored, origin, answers):
    origin.serve("/ex.ttl", *answers)
    mirrored.succeed("mirror")
    assert (mirrored.root / "mirror/ex/ex.ttl").read_bytes() == NEW


def drip(request):
    reply(Content_Length=None)(request)
    while not request.server.closing.wait(0.002):
        request.wfile.write(b" ")


WHOLE_LINES = turtle("one", "two")
FAULTS = {
    "404": (reply(NEW, 404), "404 Not Found", 1),
    "429": (reply(status=429), "429 Too Many Requests", 3),
    "503": (reply(status=503), "503 Service Unavailable", 3),
    "a long Retry-After": (reply(status=429, Retry_After=3600), "left for 60 minutes", 1),
    "a part": (reply(WHOLE_LINES, 206), "206 Partial Content", 1),
    "a redirect loop": (reply(status=302, Location="/ex.ttl"), "loop", web.REDIRECTS + 1),
    "a redirect off the web": (reply(status=302, Location="urn:x:ex"), "not a web address", 1),
    "a hang-up": (lambda request: None, "hung up", 3),
    "a cut-off body that parses": (reply(WHOLE_LINES, Content_Length=len(NEW)), "cut off", 3),
    "a missing last chunk": (
        reply(b"%x\r\n%s\r\n" % (len(NEW), NEW), Content_Length=None, Transfer_Encoding="chunked"),
        "cut off",
        3,
    ),
    "cut-off deflate": (reply(zlib.compress(NEW)[:-8], Content_Encoding="deflate"), "cut off", 3),
    "zstd": (reply(b"\x28\xb5\x2f\xfd" + b"\xa1" * 40, Content_Encoding="zstd"), '"zstd", unasked', 1),
    "cut-off gzip": (reply(PACKED[:-8], Content_Encoding="gzip"), "cut off", 3),
    "a cut-off body of no stated length": (reply(NEW[:-9], Content_Length=None), "not valid Turtle", 1),
    "an error page as 200": (reply(b"<!DOCTYPE html><html><h1>Oops</h1></html>"), "HTML page", 1),
    "no bytes": (reply(b""), "no statements", 1),
    "an empty graph": (reply(turtle()), "no statements", 1),
    "another vocabulary": (reply(turtle("x", namespace="http://example.org/other/")), "no term in", 1),
    "most terms gone": (reply(turtle("one")), "lacks 2 of the 3 terms", 1),
    "a stated oversize": (reply(NEW, Content_Length=2 * limits.MEGABYTE), "larger than the limit", 1),
    "an oversize body": (reply(NEW + b" " * limits.MEGABYTE, Content_Length=None), "larger than", 1),
    "gzip that swells": (
        reply(gzip.compress(NEW + b" " * limits.MEGABYTE), Content_Encoding="gzip"),
        "larger than",
        1,
    ),
}


@pytest.mark.parametrize(("answer", "cause", "attempts"), FAULTS.values(), ids=FAULTS)
def test_the_last_good_copy_survives(mirrored, origin, monkeypatch, answer, cause, attempts):
    monkeypatch.setattr(limits, "RDF_BYTES", limits.MEGABYTE)
    before = snapshot(mirrored.root)
    origin.serve("/ex.ttl", answer)
    result = mirrored.run("mirror")
    assert (result.exit_code, result.stdout) == (1, "ex: failed; the last good copy stays\n")
    assert cause in result.stderr
    assert result.stderr.startswith(f"{origin.url}/ex.ttl")
    assert len(origin.requests) == attempts
    assert snapshot(mirrored.root) == before


@pytest.mark.parametrize(
    "answer",
    [silence, reply(NEW[:50], Content_Length=len(NEW), hang=threading.Event()), drip],
    ids=["before the headers", "in the body", "a byte at a time"],
)
def test_a_stall_is_given_up(mirrored, origin, monkeypatch, answer):
    monkeypatch.setattr(web, "TIMEOUTS_PER_FILE", 2)
    before = snapshot(mirrored.root)
    origin.serve("/ex.ttl", answer)
    result = mirrored.run("mirror", "--timeout", "0.2")
    assert result.exit_code == 1
    assert " seconds." in result.stderr
    assert snapshot(mirrored.root) == before


@pytest.mark.parametrize("as_date", [False, True])
def test_retry_after_is_honoured(origin, monkeypatch, as_date):
    later = format_datetime(datetime.now(UTC) + timedelta(seconds=50), usegmt=True)
    origin.serve("/ex.ttl", reply(status=429, Retry_After=later if as_date else 50), reply(NEW))
    client, waits = web.Client(), []
    monkeypatch.setattr(client._closed, "wait", waits.append)
    assert client.fetch(f"{origin.url}/ex.ttl").data == NEW
    assert waits == [0, pytest.approx(50, abs=15)]


def test_one_failure_does_not_stop_the_others(mirrored, origin):
    mirrored.vocabulary(prefix="more", settings=f"upstream: {origin.url}/more.ttl")
    origin.serve("/ex.ttl", reply(status=500))
    origin.serve("/more.ttl", reply(turtle("more", namespace="http://example.org/ns/more/")))
    result = mirrored.run("mirror")
    assert result.exit_code == 1
    assert result.stderr.endswith("1 updated, 1 failed.\n")
    assert (labels(mirrored), labels(mirrored, "more")) == (["one", "two", "three"], ["more"])


def follow_many(project, origin, answer, count):
    for number in range(count):
        origin.serve(f"/{number}", answer)
    return project.vocabulary(settings=f"upstream: {[f'{origin.url}/{n}' for n in range(count)]}")


def test_a_host_is_asked_for_two_files_at_a_time(project, origin):
    pair, busy, most = threading.Barrier(2), [], []

    def answer(request):
        busy.append(request)
        pair.wait(20)
        origin.closing.wait(0.05)
        most.append(len(busy))
        busy.remove(request)
        reply(OLD)(request)

    follow_many(project, origin, answer, 6).succeed("mirror")
    assert max(most) == 2


def test_a_host_that_is_down_is_left_alone_and_reported_once(project, origin):
    result = follow_many(project, origin, reply(status=503), 40).run("mirror")
    assert "503 Service Unavailable. The same goes for 39 more files." in result.stderr
    assert len(origin.requests) <= 3 * (web.FAILURES_PER_HOST + web.CONNECTIONS_PER_HOST)


def test_a_kill_in_the_middle_of_a_download_leaves_the_copy_and_no_lock(mirrored, origin):
    before, half_sent = snapshot(mirrored.root), threading.Event()
    origin.serve("/ex.ttl", reply(WHOLE_LINES, Content_Length=len(NEW), hang=half_sent), reply(NEW))
    with subprocess.Popen([sys.executable, "-m", "termpress", "-C", mirrored.root, "mirror"]) as process:
        begun = half_sent.wait(60)
        process.kill()
    assert begun
    assert snapshot(mirrored.root) == before
    mirrored.succeed("mirror")
    assert labels(mirrored) == ["one", "two", "drei"]


def test_a_server_that_is_down_can_be_excused_but_not_a_file_that_is_gone_or_has_shrunk(project, origin):
    origin.serve("/ex", reply(turtle("one", "two")))
    project.vocabulary(settings=f"upstream: {origin.url}/ex").succeed("mirror")
    origin.serve("/ex", reply(status=503))
    assert "warning: the server answered 503" in project.succeed("mirror", "--allow-unreachable").stderr
    for answer in (reply(status=404), reply(turtle("one"))):
        origin.serve("/ex", answer)
        assert project.run("mirror", "--allow-unreachable").exit_code == 1
