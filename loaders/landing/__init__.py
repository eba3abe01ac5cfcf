"""The batch: which files are new, reading them in turn or ahead, and writing `raw`."""
