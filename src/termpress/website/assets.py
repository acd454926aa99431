"""The theme's stylesheet and scripts."""

from __future__ import annotations

from termpress.theme import THEME
from termpress.website.site import Site


def stylesheet() -> str:
    """The theme's own rules, then each section's, as one file."""
    paths = [THEME / "assets" / "site.css", *sorted((THEME / "styles").glob("*.css"))]
    return "\n".join(path.read_text("utf-8") for path in paths)


def publish_assets(site: Site) -> None:
    for path in sorted((THEME / "assets").iterdir()):
        site.file(
            f"assets/{path.name}", stylesheet().encode() if path.name == "site.css" else path.read_bytes()
        )
