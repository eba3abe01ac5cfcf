"""Temporary files, in which a long log waits so as to take no memory."""

import pickle
import tempfile
import weakref
from typing import IO, Generic, TypeVar

from loaders.errors import Refusal

Piece = TypeVar("Piece")


def write(file: IO[bytes], content: bytes) -> None:
    try:
        file.write(content)
        file.flush()
    except OSError as error:
        raise Refusal(
            f"a long log needs room in {tempfile.gettempdir()} ({error.strerror}). Make some, or"
            " set TMPDIR to another folder."
        ) from None


class Spool(Generic[Piece]):
    """A list on disk."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        self._ends = [0]
        weakref.finalize(self, self._file.close)

    def append(self, piece: Piece) -> None:
        self._file.seek(self._ends[-1])
        write(self._file, pickle.dumps(piece, protocol=5))
        self._ends.append(self._file.tell())

    def __getitem__(self, index: int) -> Piece:
        self._file.seek(self._ends[index])
        piece: Piece = pickle.load(self._file)
        return piece
