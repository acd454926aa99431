"""After any edit, the preview serves what a clean build writes, though it reads and draws only a part."""

import random
import shutil
from urllib.parse import quote

import pytest
import yaml

from termpress.preview.state import Preview
from tests.project import snapshot

WORDS = ["ash", "Birke", "chêne", "dub", "elm <b>", "fir & pine", "Ёлка", "gum", "hazel", "ilex"]
LANGUAGES = ["de", "fr", "ru"]
PREFIXES = ["a", "b"]


class Editor:
    """Makes valid edits to two vocabularies, of which the second refers to the first."""

    def __init__(self, project, seed):
        self.project, self.random, self.count = project, random.Random(seed), 0
        self.terms = {prefix: {} for prefix in PREFIXES}
        self.translations = {prefix: {} for prefix in PREFIXES}
        self.settings = dict.fromkeys(PREFIXES, "")
        for prefix in PREFIXES * 3:
            self.add_term(prefix)
        self.save()

    def word(self):
        self.count += 1
        return f"{self.random.choice(WORDS)} {self.count}"

    def term(self, prefix):
        return self.random.choice(list(self.terms[prefix]))

    def add_term(self, prefix):
        label = self.word()
        self.terms[prefix][f"t{self.count}"] = {"label": label, "definition": f"Of {label}."}

    def delete_term(self, prefix):
        if len(self.terms[prefix]) < 2:
            return
        name = self.term(prefix)
        for entries in (self.terms[prefix], *self.translations[prefix].values()):
            entries.pop(name, None)
        for entries in self.terms.values():
            for entry in entries.values():
                if entry.get("broader") == f"{prefix}:{name}":
                    del entry["broader"]

    def relabel(self, prefix):
        self.terms[prefix][self.term(prefix)]["label"] = self.word()

    def reparent(self, prefix):
        name = self.term(prefix)
        earlier = [f"{p}:{t}" for p in PREFIXES for t in self.terms[p] if int(t[1:]) < int(name[1:])]
        if earlier:
            self.terms[prefix][name]["broader"] = self.random.choice(earlier)

    def translate(self, prefix):
        entries = self.translations[prefix].setdefault(self.random.choice(LANGUAGES), {})
        entries[self.term(prefix)] = {"label": self.word()}

    def drop_language(self, prefix):
        if self.translations[prefix]:
            del self.translations[prefix][self.random.choice(list(self.translations[prefix]))]

    def change_settings(self, prefix):
        choices = ["", f"path: lists/{prefix}\n", f"version: '{self.count}'\n"]
        self.settings[prefix] = self.random.choice([c for c in choices if c != self.settings[prefix]])

    def retitle(self, _):
        self.project.write("registry/registry.yaml", yaml.dump({"format": 1, "title": self.word()}))

    def write_page(self, _):
        link = f"[a term](a:{self.term('a')})"
        self.project.write(f"site/{self.random.choice(['index', 'guide'])}.md", f"# {self.word()}\n\n{link}")

    def edits(self):
        """Each kind of edit once, in a random order."""
        kinds = [self.add_term, self.delete_term, self.relabel, self.reparent, self.translate]
        kinds += [self.translate, self.drop_language, self.change_settings, self.retitle, self.write_page]
        for edit in self.random.sample(kinds, len(kinds)):
            edit(self.random.choice(PREFIXES))
            self.save()
            yield edit.__name__

    def save(self):
        """Write only the files that differ, as a person would."""
        files = {}
        for prefix in PREFIXES:
            head = f"kind: concepts\nprefix: {prefix}\nnamespace: http://example.org/{prefix}/\n"
            files[f"{prefix}/vocabulary.yaml"] = head + self.settings[prefix]
            files[f"{prefix}/terms/terms.yaml"] = yaml.dump(self.terms[prefix])
            for language, entries in self.translations[prefix].items():
                files[f"{prefix}/translations/{language}.yaml"] = yaml.dump(entries)
        stored = snapshot(self.project.root / "registry")
        for name in stored.keys() - files.keys() - {"registry.yaml"}:
            (self.project.root / "registry" / name).unlink()
        for name, text in files.items():
            if stored.get(name) != text.encode():
                self.project.write(f"registry/{name}", text)


def served(preview, address):
    answer, body, state = preview.answer(f"/{quote(address)}", lambda _: "")
    assert not state.errors
    return body if answer.status == 200 else None


def visible(files):
    return {name: data for name, data in files.items() if "/." not in f"/{name}"}


def started(project, tmp_path):
    (tmp_path / "scratch").mkdir()
    preview = Preview(project.root, tmp_path / "scratch", lambda changed, problems: None)
    preview.start()
    return preview


@pytest.mark.parametrize("seed", [1, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (2, 3, 4))])
def test_what_is_served_after_random_edits_equals_a_clean_build(project, tmp_path, seed):
    editor = Editor(project, seed)
    preview, before = started(project, tmp_path), {}
    for edit in editor.edits():
        shutil.rmtree(project.public, ignore_errors=True)
        built = visible(snapshot(project.build().public))
        addresses = sorted(built.keys() | before.keys())
        for address in editor.random.sample(addresses, len(addresses)):
            assert served(preview, address) == built.get(address), f"{address} after {edit}"
        before = built


def test_a_page_is_served_before_the_others_are_written(project, tmp_path):
    project.vocabulary("".join(f"P{n}: {{label: number {n}}}\n" for n in range(50)))
    assert b"number 7" in served(started(project, tmp_path), "ns/ex/P7/")
    assert [path.parent.name for path in (tmp_path / "scratch").rglob("index.html")] == ["P7"]


def test_the_problems_of_a_folder_that_was_not_read_again_still_count(project, tmp_path):
    project.vocabulary("P1: {label: first}", prefix="a").vocabulary("P1: {label: first}", prefix="b")
    preview = started(project, tmp_path)
    project.write("registry/a/terms/terms.yaml", "P1: {lable: first}")
    preview.refresh()
    project.write("registry/b/terms/terms.yaml", "P1: {label: second}")
    assert [problem.code for problem in preview.refresh().errors] == ["unknown-key"]
    project.write("registry/a/terms/terms.yaml", "P1: {label: third}")
    assert b"second" in served(preview, "ns/b/P1/")


@pytest.mark.slow
def test_the_whole_of_this_registry_is_served_as_it_is_built(isbd_mirrored, isbd_mirrored_site, tmp_path):
    resolver, built = started(isbd_mirrored, tmp_path).state.resolver, visible(snapshot(isbd_mirrored_site))
    for address in random.Random(1).sample(sorted(built), len(built)):
        answer = resolver.answer(f"/{quote(address)}", lambda _: "")
        assert answer.file.read_bytes() == built[address], address
