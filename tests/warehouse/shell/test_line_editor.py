import readline

from warehouse.shell.line_editor import LineEditor


def test_history_is_kept_where_readline_cannot_append(tmp_path, monkeypatch):
    """So it is with libedit, which macOS has."""
    monkeypatch.delattr(readline, "append_history_file", raising=False)
    monkeypatch.setenv("RAINFADE_HISTORY", str(tmp_path / "history"))
    for entry in (".tables", ".help"):
        readline.clear_history()
        LineEditor([]).remember(entry)
    assert (tmp_path / "history").read_text().split()[-2:] == [".tables", ".help"]
