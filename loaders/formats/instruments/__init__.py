"""The files that gauges, disdrometers and their loggers write."""
