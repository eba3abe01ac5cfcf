"""How long each of a receiver's samples lasts."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from loaders.context import Context
from loaders.errors import Refusal
from loaders.signal.tally import Tally

_NEIGHBOURS = 10
NEARBY = _NEIGHBOURS + 1  # the distinct stamps on each side of a sample that bear on its length
_LONGEST_STEP_S = 3600


def note_usual(steps: Tally, context: Context) -> None:
    if context.options.interval:
        return
    if not steps or steps.median > _LONGEST_STEP_S:
        raise Refusal("its rows are too few or too far apart to show their step. Pass --interval.")
    context.note(f"a sample lasts {steps.median:.4g} s (--interval)")


def of_samples(stamp_s: np.ndarray, interval_s: int | None) -> tuple[np.ndarray, np.ndarray]:
    """How long each lasts, and the usual step around it. A longer step is a gap."""
    steps = np.diff(stamp_s)
    if not (is_later := steps > 0).all():
        lasts_s, usual_s = of_samples(np.unique(stamp_s), interval_s)
        moment = np.append(0, np.cumsum(is_later))
        return lasts_s[moment], usual_s[moment]
    usual_s = np.full(len(stamp_s), float(interval_s)) if interval_s else _usual_s(steps)
    to_next_s = np.append(steps, np.inf)
    return np.where(to_next_s <= 1.5 * usual_s, to_next_s, usual_s), usual_s


def _usual_s(steps: np.ndarray) -> np.ndarray:
    """Some loggers sample faster in a fade, so the step is that of the neighbours."""
    padded, width = np.pad(steps, _NEIGHBOURS, "reflect"), 2 * _NEIGHBOURS + 1
    usual_s = steps.copy()
    if (changes := padded[1:] != padded[:-1]).any():  # where none does, the median is known
        so_far = np.append(0, np.cumsum(changes))
        uneven = so_far[width - 1 :] > so_far[: 1 - width]
        usual_s[uneven] = np.sort(sliding_window_view(padded, width)[uneven])[:, _NEIGHBOURS]
    return np.append(usual_s, usual_s[-1]).clip(max=_LONGEST_STEP_S)
