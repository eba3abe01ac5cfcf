"""Cells to times: dates, their order, daylight saving, and how long each row lasts."""
