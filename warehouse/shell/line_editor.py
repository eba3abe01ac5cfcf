"""History and completion for `input`, wherever Python has readline."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

try:
    import readline
except ImportError:  # Windows, whose console recalls the lines of one session by itself
    readline = None  # type: ignore[assignment]

_KEPT_ENTRIES = 2000


class LineEditor:
    def __init__(self, words: Iterable[str]) -> None:
        self._words = sorted(words)
        self._file = Path(os.environ.get("RAINFADE_HISTORY") or Path.home() / ".rainfade_history")
        if not readline:
            return
        readline.set_auto_history(False)
        readline.set_history_length(_KEPT_ENTRIES)
        readline.set_completer_delims(" \t\n,;()=<>+-*/'\"")
        readline.set_completer(self._complete)
        is_libedit = "libedit" in (readline.__doc__ or "")
        readline.parse_and_bind("bind ^I rl_complete" if is_libedit else "tab: complete")
        with suppress(OSError):
            readline.read_history_file(self._file)

    def remember(self, entry: str) -> None:
        """Append at once, so that several shells share the file and a killed one loses nothing."""
        if not readline or not entry:
            return
        if entry != readline.get_history_item(readline.get_current_history_length()):
            readline.add_history(entry)
            with suppress(OSError):
                self._file.touch(mode=0o600)
                if hasattr(readline, "append_history_file"):
                    readline.append_history_file(1, self._file)
                else:  # libedit, as on macOS, can only write the whole history
                    readline.write_history_file(self._file)

    def _complete(self, start: str, index: int) -> str | None:
        matches = [word for word in self._words if word.startswith(start.lower())]
        return matches[index] if index < len(matches) else None
