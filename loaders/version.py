"""Tells one version of the readers from another, so that a corrected one reaches old files."""

import hashlib
from functools import cache
from pathlib import Path


@cache
def reader_sha256() -> str:
    sources = sorted(p for p in Path(__file__).parent.rglob("*.*") if p.suffix in (".py", ".toml"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()
