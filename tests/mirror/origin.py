"""An upstream for tests: a loopback server that answers as it is told, and a small vocabulary to serve."""

import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

NAMESPACE = "http://example.org/ns/ex/"


def turtle(*labels, namespace=NAMESPACE, more=""):
    """Properties P1, P2 and so on, with these labels."""
    head = f"@prefix : <{namespace}> .\n@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
    kind = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#Property>"
    lines = [f':P{n} a {kind} ; rdfs:label "{label}"@en .\n' for n, label in enumerate(labels, 1)]
    return (head + "".join(lines) + more).encode()


def labels(project, prefix="ex"):
    return [term.label().text for term in project.load()[prefix].terms.values()]


def reply(body=b"", status=200, *, hang=None, **headers):
    """A header that is None is left out. With `hang`, an event, that is set and the server falls silent."""

    def answer(request):
        request.send_response(status)
        for name, value in {"Content_Length": len(body), **headers}.items():
            if value is not None:
                request.send_header(name.replace("_", "-"), str(value))
        request.end_headers()
        request.wfile.write(body)
        if hang:
            hang.set()
            request.server.closing.wait()

    return answer


def silence(request):
    request.server.closing.wait()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self)
        answers = self.server.answers.get(self.path) or [reply(status=404)]
        with suppress(ConnectionError):
            (answers.pop(0) if len(answers) > 1 else answers[0])(self)

    def log_message(self, *arguments):
        pass


class Origin(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.answers, self.requests, self.closing = {}, [], threading.Event()
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def serve(self, path, *answers):
        """Each answer is given once, and the last from then on. Earlier requests are forgotten."""
        self.answers[path] = list(answers)
        self.requests.clear()

    def close(self):
        self.closing.set()
        self.shutdown()
        self.server_close()
