"""File names that are safe on every system, in a URL and in a server's rules."""

from __future__ import annotations

import hashlib
import re
import unicodedata

_PLAIN = re.compile(r"[A-Za-z0-9_][A-Za-z0-9_-]{4,99}")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])(\..*)?", re.IGNORECASE)
_LONGEST = 100


def safe_segment(name: str) -> str:
    """`name` as one path segment. Letters and digits stay; anything doubtful becomes `~` and hex digits."""
    if _PLAIN.fullmatch(name):
        return name
    # Some file systems rewrite other forms, so that the name on disk would no longer match a link.
    composed = unicodedata.is_normalized("NFC", name)
    parts = [
        character
        if character in "-_"
        or (character == "." and 0 < index < len(name) - 1)
        or (unicodedata.category(character)[0] in "LMN" and (composed or character.isascii()))
        else "".join(f"~{byte:02X}" for byte in character.encode())
        for index, character in enumerate(name)
    ]
    segment = "".join(parts)
    if len(segment.encode()) > _LONGEST:
        start = segment.encode()[: _LONGEST - 13].decode(errors="ignore")
        return f"{start}~{hashlib.sha256(name.encode()).hexdigest()[:12]}"
    return f"~{segment}" if _WINDOWS_DEVICE.fullmatch(segment) else segment
