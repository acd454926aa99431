"""The MkDocs plugin, and the builds that termpress runs through it. Nothing else imports MkDocs."""

from __future__ import annotations

import io
import logging
import re
import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.config.base import LegacyConfig
from mkdocs.exceptions import Abort, MkDocsException
from mkdocs.plugins import BasePlugin, event_priority

from termpress.formats.reading import decode, read_bytes
from termpress.limits import SOURCE_BYTES
from termpress.loader import check_project
from termpress.model.namespaces import is_web_address
from termpress.model.registry import CONFIG, INPUT_FOLDERS, Registry
from termpress.problems import InputError, Location, Problem, error, has_errors, warning
from termpress.website.destination import new_site
from termpress.website.prose import WrittenPage
from termpress.website.publish import Report, mirror_hint, publish
from termpress.website.sections import SECTIONS
from termpress.website.site import Site, SiteOptions
from termpress.website.template_errors import located_template_errors
from termpress.website.written_pages import WrittenPages, dangling_links

if TYPE_CHECKING:
    from jinja2 import Environment
    from mkdocs.config.defaults import MkDocsConfig
    from mkdocs.livereload import LiveReloadServer
    from mkdocs.structure.files import Files
    from mkdocs.structure.pages import Page

_DEFAULT_CONFIG = """
site_name: termpress
site_url: !ENV SITE_URL
site_dir: public
theme: termpress
plugins: [termpress]
"""

log = logging.getLogger("mkdocs.plugins.termpress")


class _Log(logging.Handler):
    """MkDocs's warnings and errors, as problems."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.problems: list[Problem] = []
        self.pages = "site"

    def emit(self, record: logging.LogRecord) -> None:
        message = " ".join(record.getMessage().split())
        page = re.match(r"Doc file '([^']+)' ", message)
        where = Location(f"{self.pages}/{page[1]}" if page else CONFIG)
        self.problems.append(
            (warning if record.levelno == logging.WARNING else error)(where, "mkdocs", message)
        )


class TermpressPlugin(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """MkDocs renders the Markdown of `site/`; the rest goes straight through the theme's templates."""

    def __init__(self) -> None:
        self.under_mkdocs = True
        self.given: Registry | None = None
        """A registry that is already checked. With one, nothing but MkDocs's own part is written."""
        self.report: Report | None = None
        self._stack = ExitStack()
        self.messages = _Log()

    def on_config(self, config: MkDocsConfig) -> None:
        # This is the last event before MkDocs empties site_dir, so the sources are checked here, and
        # site_dir is exchanged for a new folder that takes its place only once it is complete.
        self._root = Path(config.config_file_path).absolute().parent
        self._registry, self._warnings = (self.given, []) if self.given else check_project(self._root)
        if has_errors(self._warnings, strict=config.strict):
            raise InputError(*self._warnings)
        self.messages.problems.clear()
        self.messages.pages = Path(config.docs_dir).name
        logging.getLogger("mkdocs").addHandler(self.messages)
        self._stack.callback(logging.getLogger("mkdocs").removeHandler, self.messages)
        self._destination = Path(config.site_dir)
        if not self.given:
            self._stack.callback(setattr, config, "site_dir", config.site_dir)
            config.site_dir = str(self._stack.enter_context(new_site(self._destination, self._root)))
        config.theme.static_templates.discard("sitemap.xml")

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        packaged = {folder for folder in config.theme.dirs if folder != config.theme.custom_dir}
        for file in [file for file in files if file.src_dir in packaged]:
            files.remove(file)

    def on_page_read_source(self, /, *, page: Page, config: MkDocsConfig) -> str | None:
        if not page.file.abs_src_path:
            return None
        name = f"{self.messages.pages}/{page.file.src_uri}"
        text = decode(read_bytes(Path(page.file.abs_src_path), name, SOURCE_BYTES), name)
        return io.StringIO(text, newline=None).read()

    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        written = {file.src_uri: _written(file.page) for file in files.documentation_pages() if file.page}
        options = SiteOptions(
            url=config.site_url or "",
            written=[*written.values()],
            files=frozenset(file.dest_uri for file in files),
            templates=config.theme.custom_dir,
            stylesheets=config.extra_css,
            repo_url=str(config.repo_url).rstrip("/") if is_web_address(config.repo_url or "") else "",
        )
        self.site = site = Site(self._registry, Path(config.site_dir), options, SECTIONS)
        for name, page in written.items():
            for message, fix in dangling_links(page, self._registry):
                where = Location(f"{self.messages.pages}/{name}")
                self.messages.problems.append(warning(where, "dangling-reference", message, fix))
        pages = WrittenPages(site)
        env.globals["in_frame"] = lambda page: pages.draw(written[page.file.src_uri]).decode()

    @event_priority(-100)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        if has_errors(self.messages.problems, strict=config.strict):
            raise InputError(*self.messages.problems)
        pages = 0 if self.given else publish(self.site)
        self._stack.close()
        warnings = [*self._warnings, *self.messages.problems]
        self.report = Report(self._destination, pages, warnings, mirror_hint(self._registry))
        if self.under_mkdocs:
            for problem in self._warnings:
                log.warning("%s", problem)
            if self.report.hint:
                log.info(self.report.hint)

    def on_build_error(self, *, error: Exception) -> None:
        self.abandon(error)
        if self.under_mkdocs and isinstance(error, InputError | OSError):
            raise Abort(str(error))

    def on_serve(
        self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Callable[..., Any]
    ) -> None:
        for name in INPUT_FOLDERS:
            if (self._root / name).is_dir():
                server.watch(str(self._root / name))

    def abandon(self, cause: BaseException) -> None:
        """Remove the unfinished site, which leaves the last good one as it was."""
        self._stack.__exit__(type(cause), cause, cause.__traceback__)


def build_with_mkdocs(root: Path, out: Path | None, *, strict: bool) -> Report:
    """Run `mkdocs build` in `root`, with every failure an `InputError` or an `OSError`."""
    report = _run(root, out, strict=strict).report
    assert report
    return report


def write_pages(registry: Registry, folder: Path) -> tuple[SiteOptions, list[Problem]]:
    """Write only MkDocs's part of the site, which is what `site/` holds, into the new `folder`.

    Gives the options that the rest of the site needs, and MkDocs's warnings. Errors raise `InputError`.
    """
    plugin = _run(registry.root, folder, given=registry)
    return plugin.site.options, plugin.messages.problems


def _run(
    root: Path, out: Path | None, *, strict: bool = False, given: Registry | None = None
) -> TermpressPlugin:
    messages = _Log()
    with ExitStack() as stack:
        logging.getLogger("mkdocs").addHandler(messages)
        stack.callback(logging.getLogger("mkdocs").removeHandler, messages)
        settings: dict[str, Any] = {"site_dir": out and str(out.absolute()), "strict": strict or None}
        if (root / CONFIG).exists():
            text = decode(read_bytes(root / CONFIG, CONFIG, SOURCE_BYTES), CONFIG)
        else:
            text, settings["docs_dir"] = _DEFAULT_CONFIG, "site"
        if not (root / "site").is_dir() and re.search(r"^docs_dir:(?!\s*site/?\s*$)", text, re.M) is None:
            settings["docs_dir"] = stack.enter_context(tempfile.TemporaryDirectory())
        try:
            config = load_config(
                io.StringIO(text), config_file_path=str(root.absolute() / CONFIG), **settings
            )
            of_config = list(messages.problems)
            with located_template_errors(root):
                plugin = _build(config, given)
            plugin.messages.problems += of_config
            return plugin
        except MkDocsException as failure:
            line = re.search(r"line (\d+), column", str(failure))
            where = Location(CONFIG, int(line[1]) if line else 0)
            stated = [problem for problem in messages.problems if strict or problem.severity == "error"]
            raise InputError(*stated or [error(where, "mkdocs", " ".join(str(failure).split()))]) from None


def _build(config: MkDocsConfig, given: Registry | None) -> TermpressPlugin:
    plugin = config.plugins.get("termpress")
    if not isinstance(plugin, TermpressPlugin) or config.theme.name != "termpress":
        fix = 'Add the lines "theme: termpress" and "plugins: [termpress]".'
        raise InputError(error(Location(CONFIG), "mkdocs", "this site does not use termpress.", fix))
    plugin.under_mkdocs, plugin.given = False, given
    config.plugins.on_startup(command="build", dirty=False)
    try:
        build(config)
    except KeyboardInterrupt as interruption:
        plugin.abandon(interruption)
        raise
    finally:
        config.plugins.on_shutdown()
    return plugin


def _written(page: Page) -> WrittenPage:
    address = page.file.dest_uri.removesuffix("index.html")
    return WrittenPage(
        address, str(page.title or ""), str(page.meta.get("nav_title", "")), page.content or ""
    )
