"""Reads a long gauge log in blocks, with just the result of reading it whole."""
