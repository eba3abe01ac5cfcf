"""Spreadsheets with a row for each link or station, whose headers are the settings' names."""
