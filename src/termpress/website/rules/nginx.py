"""The rules as nginx configuration: one file for the `http` block, and one for the site's `location`.

A block that has an `add_header` line inherits none. So ours stand in the outermost block, where they cancel
nobody's, and take their values from variables that are empty outside the site. A server that has lines of its
own includes a third file beside them.
"""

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
HEADERS_FILE = "server/nginx-headers.conf"

_USAGE = f"""\
# Written by termpress. Reload nginx after each build. With the site in /srv/public:
#
#   include /srv/public/{HTTP_FILE};
#   server {{
#       include /srv/public/{HEADERS_FILE};    # only beside add_header lines of your own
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
    """The text of the files to include, by their addresses in the site."""
    writer = _NginxWriter(routes)
    return {
        HTTP_FILE: "\n".join([_USAGE, *writer.maps(), *writer.add_headers(), ""]),
        HEADERS_FILE: "\n".join([_USAGE, *writer.add_headers(), ""]),
        LOCATION_FILE: "\n".join([_USAGE, *writer.location(), ""]),
    }


class _NginxWriter:
    def __init__(self, routes: Routes) -> None:
        self._routes = routes
        self._steps = [_PATH, BASE, *steps(routes.places)]
        # Variables belong to the whole of nginx, which may serve several registries.
        self._prefix = f"tp{hashlib.sha256(routes.as_json()).hexdigest()[:6]}_"
        self._header_variables = {
            name: self._variable(f"header{number}") for number, name in enumerate((*headers.ALWAYS, "Vary"))
        }

    def maps(self) -> Iterator[str]:
        for step in self._steps:
            if isinstance(step, Choice):
                yield from self._choice(step)
        yield from self._table("term", self._routes.terms)
        yield from self._table("alias", self._routes.aliases)
        yield from (f'map "" {variable} {{ default ""; }}' for variable in self._header_variables.values())

    def add_headers(self) -> Iterator[str]:
        """nginx leaves out a header whose value is empty."""
        return (f"add_header {name} {variable} always;" for name, variable in self._header_variables.items())

    def location(self) -> Iterator[str]:
        text_types = [t for t in headers.MEDIA_TYPES.values() if headers.is_text(t) and t != "text/html"]
        yield "types {"
        yield from (f"    {media_type} {extension};" for extension, media_type in headers.MEDIA_TYPES.items())
        yield "}"
        yield f"default_type {headers.UNKNOWN_TYPE};"
        yield "charset utf-8;"
        yield f"charset_types {' '.join(text_types)};"
        for pattern, media_type in headers.OTHER_XML.items():
            yield f'location ~ "/{pattern}" {{'
            yield f"    types {{ {media_type} xml; }}"
            yield from (f"    {line}" for line in self._rules())  # A nested location inherits none.
            yield "}"
        yield "index index.html;"
        yield "absolute_redirect off;"
        yield f"error_page 403 404 =404 {self._text('/{base}404.html')};"
        yield ""
        yield from self._rules()

    def _rules(self) -> Iterator[str]:
        yield from (
            f'set {self._header_variables[name]} "{value}";' for name, value in headers.ALWAYS.items()
        )
        yield "if ($request_method = OPTIONS) { return 204; }"
        for step in self._steps:
            if isinstance(step, FileTest):
                variable, path = self._variable(step.variable), self._text("{document_root}" + step.path)
                yield f"set {variable} 0;"
                yield f"if ({'-e' if step.or_folder else '-f'} {path}) {{ set {variable} 1; }}"
        yield f"set {self._header_variables['Vary']} {self._variable('vary')};"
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
