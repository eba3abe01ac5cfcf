"""Tells one version of the readers from another, so that a corrected one reaches old files."""

import hashlib
from functools import cache
from pathlib import Path


@cache
def reader_sha256() -> str:
    sources = sorted(Path(__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()
