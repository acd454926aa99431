"""A check of every link in a built site."""

import html
import re
from urllib.parse import unquote, urljoin, urlsplit

_TAG = re.compile(r"<([a-z][a-z0-9]*)\s([^>]*)>")
_ATTRIBUTE = re.compile(r'\b(href|src|action|id)="([^"]*)"')


def faults(site, mount="/"):
    """Links that leave `mount` or lead nowhere, repeated ids, and anything loaded from another host."""
    files = {path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()}
    anchors, links, found = {}, {}, []
    for name in sorted(name for name in files if name.endswith(".html")):
        ids = anchors[name] = set()
        for tag, attributes in _TAG.findall((site / name).read_text("utf-8")):
            for key, value in _ATTRIBUTE.findall(attributes):
                value = html.unescape(value)
                if key == "id":
                    found += [f"{name}: two elements are #{value}"] * (value in ids)
                    ids.add(value)
                elif not re.match(r"[a-zA-Z][\w+.-]*:|//", value):
                    # Sibling pages share most links, so each is resolved once.
                    base = name.rpartition("/")[0].rpartition("/")[0] + "/x/" if "/" in name else name
                    links.setdefault((base.lstrip("/") if value.startswith("../") else name, value), name)
                elif not (value.startswith(("http://", "https://")) if tag == "a" else value == "data:,"):
                    found.append(f"{name}: <{tag}> refers to {value}")
    for (base, value), name in links.items():
        target = urlsplit(urljoin(f"http://host{mount}{base}", value))
        path = unquote(target.path).removeprefix(mount)
        path += "index.html" if path.endswith("/") or not path else ""
        if not target.path.startswith(mount) or path not in files:
            found.append(f"{name}: {value} is broken")
        elif target.fragment and unquote(target.fragment) not in anchors.get(path, ()):
            found.append(f"{name}: {value} has no anchor")
    return found
