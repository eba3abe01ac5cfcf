"""Bounds on input, all far above any real log, so that a damaged file fails quickly."""

import calendar

FILE_BYTES = 2**30  # of one log, unpacked, that is read all at once
STREAMED_BYTES = 8 * 2**30  # of one that is read in blocks
LINE_CHARACTERS = 100_000  # a full Parsivel telegram has 5,000
ARCHIVE_BYTES = 50 * 2**30  # of everything in one archive, unpacked
ARCHIVE_MEMBERS = 500_000
ARCHIVE_DEPTH = 3  # a gzip in a tar in a gzip
EXPANSION = 600  # unpacked size over packed size; a dry day of telegrams packs very well
EXPANSION_FREE_BYTES = 2**25  # up to here, any expansion is accepted
ARRAY_CELLS = 2**28  # of one workbook, Parquet table or netCDF variable
COLUMNS = 2_000
STATIONS_PER_FILE = 10_000
FIRST_YEAR, LAST_YEAR = 1850, 2100
EARLIEST_S = calendar.timegm((FIRST_YEAR, 1, 1, 0, 0, 0))
LATEST_S = calendar.timegm((LAST_YEAR + 1, 1, 1, 0, 0, 0))
LONGEST_INTERVAL_S = 86_400
HIGHEST_RATE_MM_H = 3000  # as for the functions, which must be able to take every rate that loads
CLOCK_JUMP_DAYS = 365  # a date further than this from the rest of its file is for the build to flag
