"""`termpress serve`, nginx and Apache, each started on a free port of loopback."""

import http.client
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.project import CHECKOUT

APACHE_MODULES = Path("/usr/lib/apache2/modules")


class Host(NamedTuple):
    port: int
    base: str = ""
    """The site's sub-path, such as "/repo"."""

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}{self.base}"

    def ask(self, path, headers=None, method="GET"):
        """The response, with its `body`. No redirect is followed."""
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            connection.request(method, self.base + path, headers=headers or {})
            response = connection.getresponse()
            response.body = response.read()
            return response


def eventually(condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.05)
    return result


@contextmanager
def readable_folder():
    """Apache's user cannot enter pytest's own folders."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        yield Path(folder)


@contextmanager
def started(command, log, **options):
    with (
        log.open("wb") as output,
        subprocess.Popen(command, stdout=output, stderr=output, **options) as process,
    ):
        try:
            yield process
        finally:
            process.terminate()


@contextmanager
def preview(project, scratch):
    """Its temporary files and `serve.log` go in `scratch`."""
    log = scratch / "serve.log"
    command = [sys.executable, "-m", "termpress", "-C", project.root, "serve", "--port", "0"]
    with started(command, log, env={**os.environ, "TMPDIR": str(scratch)}) as process:
        eventually(lambda: "Serving" in log.read_text("utf-8") or process.poll() is not None)
        assert process.poll() is None, log.read_text("utf-8")
        yield Host(int(re.search(r"http://127\.0\.0\.1:(\d+)/", log.read_text("utf-8"))[1]))


def from_manual(language, site, base="", number=0):
    """A block of configuration that docs/hosting.md gives, for this site."""
    manual = (CHECKOUT / "docs/hosting.md").read_text("utf-8")
    block = re.findall(rf"```{language}\n(.*?)```", manual, re.S)[number]
    return block.replace("/srv/public", str(site)).replace("location / ", f"location {base}/ ")


def _program(name):
    return (
        shutil.which(name) or shutil.which(name, path="/usr/sbin") or pytest.skip(f"{name} is not installed")
    )


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as placeholder:
        return placeholder.getsockname()[1]


@contextmanager
def _listening(command, port, log):
    def is_up():
        assert process.poll() is None, log.read_text("utf-8")
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    # Apache signals its whole process group as it stops.
    with started(command, log, start_new_session=True) as process:
        eventually(is_up)
        yield


@contextmanager
def nginx(site, scratch, base="", in_http="", in_server=""):
    program, port, config = _program("nginx"), _free_port(), scratch / "nginx.conf"
    spools = "".join(
        f"{n}_temp_path {scratch};" for n in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    server = from_manual("nginx", site, base).replace("listen 80;", f"listen 127.0.0.1:{port};{in_server}")
    config.write_text(
        f"daemon off; master_process off; pid {scratch}/pid; error_log stderr warn; events {{}}\n"
        f"http {{ access_log off; {spools}{in_http}\n{server}}}"
    )
    with _listening([program, "-e", "stderr", "-c", config], port, scratch / "nginx.log"):
        yield Host(port, base)


@contextmanager
def apache(site, scratch, base=""):
    """Started as root, it becomes another user, who must be able to read `site`."""
    program, port, config = _program("apache2"), _free_port(), scratch / "apache.conf"
    modules = "mpm_event authz_core alias autoindex dir headers mime negotiation rewrite".split()  # noqa: SIM905
    server = from_manual("apache", site, base)
    if base:
        server = server.replace(f"DocumentRoot {site}", f"DocumentRoot {scratch}\nAlias {base} {site}")
    config.write_text(
        "".join(f"LoadModule {name}_module {APACHE_MODULES}/mod_{name}.so\n" for name in modules)
        + f"ServerName 127.0.0.1\nListen 127.0.0.1:{port}\n"
        + f"PidFile {scratch}/pid\nErrorLog {scratch}/error.log\n"
        + f"DefaultRuntimeDir {scratch}\nTypesConfig /dev/null\nUser nobody\nGroup nogroup\nStartServers 1\n"
        + f"<Directory />\nOptions Indexes FollowSymLinks\nAddHandler type-map .var\n</Directory>\n{server}"
    )
    with _listening([program, "-DFOREGROUND", "-f", config], port, scratch / "apache.log"):
        yield Host(port, base)
