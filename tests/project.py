"""A scratch project that a test writes inline and runs commands on."""

import json
import textwrap
from pathlib import Path

import rdflib
from bs4 import BeautifulSoup
from click.testing import CliRunner

import termpress
from termpress.cli import main

CHECKOUT = Path(__file__).parent.parent

_SYNTAXES = {".ttl": "turtle", ".xml": "xml", ".jsonld": "json-ld", ".nt": "nt"}


def read_graph(path):
    return rdflib.Graph().parse(data=Path(path).read_bytes(), format=_SYNTAXES[Path(path).suffix])


def read_page(path):
    path = Path(path)
    return BeautifulSoup((path / "index.html" if path.is_dir() else path).read_text("utf-8"), "html.parser")


def snapshot(folder):
    """Every file under `folder`, with its bytes."""
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in Path(folder).rglob("*") if p.is_file()}


class Project:
    def __init__(self, root):
        self.root = Path(root)
        self.public = self.root / "public"

    @classmethod
    def create(cls, root):
        project = cls(root)
        project.write("registry/registry.yaml", "format: 1\ntitle: Test registry\n")
        return project

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(
            content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode()
        )
        return path

    def vocabulary(
        self, terms="", *, prefix="ex", kind="elements", settings="", namespace=None, **translations
    ):
        """Write `registry/PREFIX/`, by default in the namespace http://example.org/ns/PREFIX/."""
        namespace = namespace or f"http://example.org/ns/{prefix}/"
        head = f"kind: {kind}\nprefix: {prefix}\nnamespace: {namespace}\ntitle: The {prefix} vocabulary\n"
        self.write(f"registry/{prefix}/vocabulary.yaml", head + textwrap.dedent(settings))
        if terms:
            self.write(f"registry/{prefix}/terms/terms.yaml", terms)
        for language, text in translations.items():
            self.write(f"registry/{prefix}/translations/{language.replace('_', '-')}.yaml", text)
        return self

    def run(self, *arguments):
        """The result has `exit_code`, `stdout`, `stderr` and both as `output`. A traceback fails the test."""
        return CliRunner().invoke(main, ["-C", str(self.root), *map(str, arguments)], catch_exceptions=False)

    def succeed(self, *arguments):
        result = self.run(*arguments)
        assert result.exit_code == 0, result.output
        return result

    def problems(self):
        """What `check` reports, as dictionaries with file, line, severity, code, message and fix."""
        return json.loads(self.run("check", "--format", "json").stdout)

    def load(self):
        return termpress.load(self.root)

    def build(self):
        self.succeed("build")
        return self

    def page(self, address):
        return read_page(self.public / address)

    def graph(self, address):
        return read_graph(self.public / address)
