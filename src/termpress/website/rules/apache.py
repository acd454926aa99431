"""The rules as Apache's `.htaccess` files.

Apache reads the site's `.htaccess` anew for every request. So the listed terms and aliases are kept in
small files of their own, and only a request for something unknown is sent on to one of those.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, takewhile
from urllib.parse import quote

from termpress.website.addresses import VOCABULARY_ENDINGS
from termpress.website.rules import headers
from termpress.website.rules.decision import BASE, HEADERS, HIDDEN, steps
from termpress.website.rules.routes import Routes
from termpress.website.rules.steps import Choice, FileTest, Step, escape_pattern, fill

FILE = ".htaccess"

HEADER_LINES = (
    "<IfModule mod_headers.c>",
    *(f'Header always set {name} "{value}"' for name, value in headers.ALWAYS.items()),
    """Header always set Vary "%{tp_vary}e" "expr=-n reqenv('tp_vary')\"""",
    "</IfModule>",
)
PREFLIGHT = ("RewriteCond %{REQUEST_METHOD} =OPTIONS", "RewriteRule ^ - [R=204,L]")
COMMA = ("RewriteCond , (.)", "RewriteRule ^ - [E=tp_comma:%1]")
"""These lines must come before any step that sets a variable to a text with a comma."""

_TABLES = "server/apache"
_TABLE_ROWS = 500
_HEADING = "# Written by termpress. Needs mod_rewrite, mod_headers and AllowOverride FileInfo."
_BUILT_IN = {
    "uri": "REQUEST_URI",
    "request": "THE_REQUEST",
    **{name: f"HTTP:{header}" for name, header in HEADERS.items()},
}


def apache_files(routes: Routes) -> dict[str, str]:
    """The text of each `.htaccess`, by its address in the site."""
    rows = {
        **{f"/{path}".encode(): redirect(301, f"/{{base}}{quote(a)}") for path, a in routes.aliases.items()},
        **{
            f"/{path}".encode(): redirect(303, f"/{{base}}{quote(folder)}{{ending}}")
            for path, folder in routes.terms.items()
        },
    }
    files, lookups = {}, []
    for number, (pattern, paths) in enumerate(_tables(sorted(rows))):
        lookups.append(condition("{unknown}", pattern))
        lookups.append(f"RewriteRule ^ {_text(f'/{{base}}{_TABLES}/{number}/lookup')} [L]")
        # Apache renames every variable when it sends a request on.
        kept = [f"E=tp_{name}:%{{ENV:REDIRECT_tp_{name}}}" for name in ("base", "ending", "unknown", "vary")]
        lines = [f"RewriteRule ^ - [{','.join(kept)}]"]
        for path in paths:
            lines += [condition("{unknown}", f"^{escape_pattern(path)}/?\\z"), rows[path]]
        files[f"{_TABLES}/{number}/{FILE}"] = "\n".join([_HEADING, "RewriteEngine On", *lines, ""])
    return {FILE: "\n".join([_HEADING, *_settings(), *_rewriting(routes, lookups), ""]), **files}


def _settings() -> Iterator[str]:
    for extension, media_type in headers.MEDIA_TYPES.items():
        yield f"AddType {media_type} .{extension}"
        if headers.is_text(media_type):
            yield f"AddCharset utf-8 .{extension}"
    for pattern, media_type in headers.OTHER_XML.items():
        yield f'<FilesMatch "^{pattern}">\nForceType {media_type}\n</FilesMatch>'
    # Apache heeds every extension in a name, so it might run the files of a term called a.php.
    extensions = "|".join(ending[1:].replace(".", r"\.") for ending in VOCABULARY_ENDINGS)
    yield f'<FilesMatch "\\.({extensions})$">\nSetHandler default-handler\n</FilesMatch>'
    yield "ErrorDocument 404 /%{ENV:tp_base}404.html"
    yield from HEADER_LINES


def _rewriting(routes: Routes, lookups: Sequence[str]) -> Iterator[str]:
    yield "<IfModule mod_rewrite.c>"
    yield "RewriteEngine On"
    yield from PREFLIGHT
    yield "RewriteRule (?s).* - [E=tp_path:/$0]"
    yield from step_lines(BASE)
    # Most requests are for a file, and need no more steps.
    yield condition("{path}", f"!{HIDDEN}")
    yield "RewriteCond %{REQUEST_FILENAME} -f"
    yield "RewriteRule ^ - [L]"
    yield r'RewriteCond "%{ENV:tp_path}|%{REQUEST_FILENAME}%{PATH_INFO}" "(?s)^(.*)\|(.{0,1000})\1$"'
    yield "RewriteRule ^ - [E=tp_folder:%2]"
    yield from COMMA
    for step in steps(routes.places):
        yield from step_lines(step)
    for name, status in (("moved", 301), ("see_other", 303)):
        yield condition(f"{{{name}}}", ".")
        yield redirect(status, f"{{{name}}}")
    yield from lookups
    # A folder with no page is not listed.
    yield condition("{unknown}{hidden}", ".")
    yield "RewriteRule ^ - [R=404,L]"
    yield "</IfModule>"


def step_lines(step: Step) -> Iterator[str]:
    """A step in the syntax of mod_rewrite."""
    if isinstance(step, FileTest):
        path = _text("{folder}" + step.path)
        yield f"RewriteRule ^ - [E=tp_{step.variable}:0]"
        if step.or_folder:
            yield f"RewriteCond {path} -d [OR]"
        yield f"RewriteCond {path} -f"
        yield f"RewriteRule ^ - [E=tp_{step.variable}:1]"
    else:
        yield from _choice(step)


def _choice(step: Choice) -> Iterator[str]:
    for index, case in enumerate(step.cases, 1):
        # Flags are split at commas before they are expanded.
        flags = [
            f"E=tp_{name}:{_expansion(text.replace(',', '{comma}'))}" for name, text in case.values.items()
        ]
        yield condition(step.subject, case.pattern)
        yield f'RewriteRule ^ - "[{",".join([*flags, f"S={len(step.cases) - index}"])}]"'


def _tables(paths: Sequence[bytes]) -> Iterator[tuple[str, Sequence[bytes]]]:
    """Split sorted paths by how they begin. The first pattern to match a path has it in its table."""
    if not paths:
        return
    start = bytes(
        a for a, _ in takewhile(lambda pair: pair[0] == pair[1], zip(paths[0], paths[-1], strict=False))
    )
    rest: list[list[bytes]] = [[]]
    for _, group in groupby(paths, lambda path: path[len(start) : len(start) + 1]):
        if len(branch := list(group)) > _TABLE_ROWS:
            yield from _tables(branch)
        elif len(rest[-1]) + len(branch) > _TABLE_ROWS:
            rest.append(branch)
        else:
            rest[-1] += branch
    for table in filter(None, rest):
        following = {escape_pattern(path[len(start) : len(start) + 1]) or "/?$": None for path in table}
        yield f"^{escape_pattern(start)}(?:{'|'.join(following)})", table


def condition(subject: str, pattern: str) -> str:
    return f'RewriteCond {_text(subject)} "{pattern}" [NV]'


def redirect(status: int, location: str) -> str:
    return f"RewriteRule ^ {_text(location)} [R={status},NE,QSD,L]"


def _text(template: str) -> str:
    return f'"{_expansion(template)}"'


def _expansion(template: str) -> str:
    def reference(name: str) -> str:
        return f"%{name}" if name.isdigit() else f"%{{{_BUILT_IN.get(name, f'ENV:tp_{name}')}}}"

    return fill(template.replace("%", "\\%"), reference)
