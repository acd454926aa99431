"""The images of upstream's documents. Only those that hold nothing but pixels are taken."""

from __future__ import annotations

from termpress import limits
from termpress.problems import InputError, Location, error

FIGURE_BYTES = 10 * limits.MEGABYTE


def image_suffix(data: bytes) -> str:
    """The file ending for an image, told from its bytes; empty if it is not of a kind that we publish."""
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        return ".png"
    if data.startswith(b"\xff\xd8\xff"):
        return ".jpg"
    if data.startswith((b"GIF87a", b"GIF89a")):
        return ".gif"
    return ".webp" if data.startswith(b"RIFF") and data[8:12] == b"WEBP" else ""


def check_figure(data: bytes, url: str) -> None:
    """Raise `InputError` unless this is a whole image of a safe kind. SVG is not one: it can hold scripts."""
    where = Location(url)
    if len(data) > FIGURE_BYTES:
        message = f"this figure is larger than the limit of {FIGURE_BYTES // limits.MEGABYTE} MB."
        raise InputError(error(where, "too-large", message))
    if not (suffix := image_suffix(data)):
        message = "this is not a PNG, JPEG, GIF or WebP image, and no other kind is published."
        raise InputError(error(where, "not-an-image", message, "Take it out of figures in documents.yaml."))
    is_whole = {
        ".png": b"IEND\xae\x42\x60\x82" in data,
        ".jpg": data.rfind(b"\xff\xd9") > data.rfind(b"\xff\xda"),  # An end mark follows the last scan.
        ".gif": data.rstrip().endswith(b"\0;"),
        ".webp": len(data) >= 8 + int.from_bytes(data[4:8], "little"),
    }
    if not is_whole[suffix]:
        raise InputError(error(where, "cut-off", "this image is cut off."))
