"""The rules as nginx configuration: one file for the `http` block, and one for the site's `location`."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping
from urllib.parse import quote

from termpress.website.rules import headers
from termpress.website.rules.decision import BASE, HEADERS, steps
from termpress.website.rules.routes import Routes
from termpress.website.rules.steps import Choice, FileTest, choice, escape_pattern, fill

HTTP_FILE = "server/nginx-http.conf"
LOCATION_FILE = "server/nginx-location.conf"

_USAGE = f"""\
# Written by termpress. Reload nginx after each build. With the site in /srv/public:
#
#   include /srv/public/{HTTP_FILE};
#   server {{
#       location / {{    # or a sub-path, such as /repo/
#           alias /srv/public/;
#           include /srv/public/{LOCATION_FILE};
#       }}
#   }}
"""
_BUILT_IN = {
    **{name: name for name in ("uri", "request", "document_root", "request_filename")},
    **{name: "http_" + header.lower().replace("-", "_") for name, header in HEADERS.items()},
}
_PATH = choice("path", "{document_root}|{request_filename}", (r"(?s)^([^|]*?)/?\|\1(/.*)", "{2}"))


def nginx_files(routes: Routes) -> dict[str, str]:
    """The text of the two files to include, by their addresses in the site."""
    writer = _NginxWriter(routes)
    return {
        HTTP_FILE: "\n".join([_USAGE, *writer.maps(), ""]),
        LOCATION_FILE: "\n".join([_USAGE, *writer.location(), ""]),
    }


class _NginxWriter:
    def __init__(self, routes: Routes) -> None:
        self._routes = routes
        self._steps = [_PATH, BASE, *steps(routes.places)]
        # Variables belong to the whole of nginx, which may serve several registries.
        self._prefix = f"tp{hashlib.sha256(routes.as_json()).hexdigest()[:6]}_"

    def maps(self) -> Iterator[str]:
        for step in self._steps:
            if isinstance(step, Choice):
                yield from self._choice(step)
        yield from self._table("term", self._routes.terms)
        yield from self._table("alias", self._routes.aliases)

    def location(self) -> Iterator[str]:
        text_types = [t for t in headers.MEDIA_TYPES.values() if headers.is_text(t) and t != "text/html"]
        yield "types {"
        yield from (f"    {media_type} {extension};" for extension, media_type in headers.MEDIA_TYPES.items())
        yield "}"
        yield f"default_type {headers.UNKNOWN_TYPE};"
        yield "charset utf-8;"
        yield f"charset_types {' '.join(text_types)};"
        yield f'location ~ "/{headers.SITEMAP_NAME}" {{ types {{ {headers.SITEMAP_TYPE} xml; }} }}'
        yield "index index.html;"
        yield "absolute_redirect off;"
        yield f"error_page 403 404 =404 {self._text('/{base}404.html')};"
        yield ""
        yield from (f'add_header {name} "{value}" always;' for name, value in headers.ALWAYS.items())
        yield f"add_header Vary {self._variable('vary')} always;"
        yield "if ($request_method = OPTIONS) { return 204; }"
        yield ""
        for step in self._steps:
            if isinstance(step, FileTest):
                variable, path = self._variable(step.variable), self._text("{document_root}" + step.path)
                yield f"set {variable} 0;"
                yield f"if ({'-e' if step.or_folder else '-f'} {path}) {{ set {variable} 1; }}"
        yield f"if ({self._variable('hidden')}) {{ return 404; }}"
        redirects = [
            ("moved", 301, "{moved}"),
            ("see_other", 303, "{see_other}"),
            ("term", 303, "/{base}{term}{ending}"),
            ("alias", 301, "/{base}{alias}"),
        ]
        for name, status, location in redirects:
            yield f'if ({self._variable(name)} != "") {{ return {status} {self._text(location)}; }}'

    def _choice(self, step: Choice) -> Iterator[str]:
        for name in step.variables:
            yield f"map {self._text(step.subject)} {self._variable(name)} {{"
            yield from (f'    "~{c.pattern}" {self._text(c.values.get(name, ""))};' for c in step.cases)
            yield "}"

    def _table(self, name: str, addresses: Mapping[str, str]) -> Iterator[str]:
        # Patterns, because nginx ignores case in plain keys, and limits their length by a global setting.
        yield f"map {self._variable('unknown')} {self._variable(name)} {{"
        for path, address in addresses.items():
            yield f'    "~^/{escape_pattern(path.encode())}/?\\z" "{quote(address)}";'
        yield "}"

    def _variable(self, name: str) -> str:
        return f"${self._prefix}{name}"

    def _text(self, template: str) -> str:
        def reference(name: str) -> str:
            return f"${name}" if name.isdigit() else f"${{{_BUILT_IN.get(name, self._prefix + name)}}}"

        return f'"{fill(template, reference)}"'
