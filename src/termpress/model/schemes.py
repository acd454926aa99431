"""Syntax encoding schemes."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class EncodingScheme:
    name: str
