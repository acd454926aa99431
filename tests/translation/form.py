"""A translator's hands on the site's form, and a forge's on the link that it gives."""

import subprocess
from contextlib import contextmanager
from urllib.parse import parse_qs, unquote, urlsplit

from tests.browser import hosted
from tests.project import Project

REPOSITORY = "https://forge.example/org/name"


def with_forge(project, kind="github"):
    project.write("registry/registry.yaml", f"format: 1\ntitle: T\nrepo_url: {REPOSITORY}\nforge: {kind}\n")
    return project


class Translator:
    """Counts every click, a click into a box included. Keys pressed are typing."""

    def __init__(self, page):
        self.page, self.actions, self.errors = page, 0, []
        page.on("pageerror", lambda error: self.errors.append(error))

    def part(self, name):
        return self.page.locator(f'[data-part="{name}"]:visible')

    def box(self, name):
        return self.page.get_by_role("textbox", name=name, exact=True)

    def click(self, locator):
        self.actions += 1
        locator.click()

    def type(self, locator, text):
        locator.wait_for()
        if not locator.evaluate("box => box === document.activeElement"):
            self.click(locator)
        locator.fill(text)

    def open_form(self):
        self.click(self.page.locator("#translate").get_by_role("link", name="Translate", exact=True))

    def choose(self, language):
        self.type(self.page.get_by_label("Your language"), language)

    def warnings(self):
        return [each.get_attribute("data-code") for each in self.page.locator("[data-code]:visible").all()]

    def propose(self):
        """The address that the new tab asks for. The request is answered in the browser, and never sent."""
        with self.page.context.expect_page() as opened:
            self.click(self.part("propose"))
        opened.value.wait_for_url(f"{REPOSITORY}/**")
        address = opened.value.url
        opened.value.close()
        return address


@contextmanager
def translator_at(browser, project, address, **options):
    with hosted(project.public) as site, browser.new_context(**options) as context:
        context.set_default_timeout(15_000)
        context.route(f"{REPOSITORY}/**", lambda route: route.fulfill(body="The forge"))
        translator = Translator(context.new_page())
        translator.page.goto(site + address)
        yield translator
        assert translator.errors == []


def file_of(link):
    """The path and the content of the file that a new-file page would commit."""
    parts = urlsplit(link)
    query = {name: value for name, [value] in parse_qs(parts.query).items()}
    if "/-/new/main/" in parts.path:
        return f"{unquote(parts.path.partition('/-/new/main/')[2])}/{query['file_name']}", query["content"]
    assert parts.path.endswith("new/main")
    return query["filename"], query["value"]


def committed(project, path, content):
    """A clone of the project with one more commit, which adds the file."""

    def git(folder, *arguments):
        identity = ["-c", "user.name=t", "-c", "user.email=t@example.org"]
        subprocess.run(["git", *identity, *arguments], cwd=folder, check=True, capture_output=True)

    clone = Project(project.root.parent / "clone")
    project.write(".gitignore", "public\n")
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Begin"], ["clone", ".", clone.root]):
        git(project.root, *arguments)
    clone.write(path, content.encode())
    git(clone.root, "add", path)
    git(clone.root, "commit", "-m", "Propose")
    return clone
