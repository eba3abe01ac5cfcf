"""Bytes to cells: finding files, unpacking them, their encodings, delimiters and numbers."""
