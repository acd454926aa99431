"""The few settings of `mkdocs.yml` that are needed without starting MkDocs, which reports its faults."""

from __future__ import annotations

from pathlib import Path

from termpress.formats.reading import decode, read_bytes
from termpress.limits import SOURCE_BYTES
from termpress.model.registry import CONFIG
from termpress.problems import InputError
from termpress.sources.yamlfile import YamlNode, mapping_of, parse_yaml, text_of


def configured_folders(root: Path) -> list[str]:
    """Where the pages and the templates are, if the file says."""
    keys = _keys(root)
    names = text_of(keys, "docs_dir"), text_of(mapping_of(keys, "theme"), "custom_dir")
    return [name for name in names if name and name.isprintable()]


def configured_destination(root: Path) -> YamlNode | None:
    node = _keys(root).get("site_dir")
    return node if node and node.text() and node.text().isprintable() else None


def is_strict(root: Path) -> bool:
    """Whether every build fails on a warning."""
    return text_of(_keys(root), "strict").lower() in ("true", "yes", "on")


def _keys(root: Path) -> dict[str, YamlNode]:
    try:
        text = decode(read_bytes(root / CONFIG, CONFIG, SOURCE_BYTES), CONFIG)
        return parse_yaml(text, CONFIG, []).mapping()
    except InputError:
        return {}
