"""A sensor's own clock is often never set. The name of the file then holds the true time."""

import re

import numpy as np

from loaders import zones
from loaders.clock import dates, wall_time
from loaders.context import Context

_IN_NAME = re.compile(
    r"(?<!\d)((?:19|20)\d\d)[-_]?(\d\d)[-_]?(\d\d)(?:[-_T ]?(\d\d)(?:[-_]?(\d\d)(\d\d)?)?)?(?!\d)"
)
# A file may be named for its download, some time after its last row.
_AGREES_WITHIN_S = 60 * dates.DAY_S
_SAME_ERROR_S = 180


def correction_s(stamp_s: np.ndarray, context: Context) -> float:
    """What to add to the sensor's times."""
    match = _IN_NAME.search(context.file.name)
    named = np.array(
        dates.read_date("".join(filter(None, match.groups())))[:1] if match else np.nan
    )
    if context.options.time_column == "sensor" or np.isnan(named).all():
        context.note("times are the sensor's own, with nothing to check them against")
        return 0
    named_s = wall_time.to_utc(named, zones.parse(context.zone(None)))[0]
    if not np.min(np.abs(stamp_s - named_s)) > _AGREES_WITHIN_S:
        return 0
    context.note(
        "the sensor's clock is months or years from the time in the file's name, which is taken"
        " for that of the first row (--time-column sensor)"
    )
    # A name is only good to the minute. One correction for all files keeps their rows end to end.
    own_s = float(named_s - stamp_s[0])
    known = sorted(map(float, context.recall("clock_error", wait=False)))
    error_s = next((seconds for seconds in known if abs(seconds - own_s) <= _SAME_ERROR_S), own_s)
    context.learn("clock_error", str(error_s))
    return error_s
