"""The files that weather services publish."""
