"""The size and speed classes of optical disdrometers, as their makers give them."""

from dataclasses import dataclass

import numpy as np

from loaders.records import SizeClasses

THIES_AREA_MM2 = 4560.0
_PARSIVEL_LENGTH_MM, _PARSIVEL_WIDTH_MM = 180, 30
_VIDEO_AREA_MM2, _VIDEO_WIDTH_MM = 10_000.0, 0.2
_NASA_OVER_OTT = 1.03  # NASA's tables have each of a Parsivel's classes this much larger
# The terminal speeds in m/s that NASA's tables go with, at 0.1, 0.3 and so on to 5.9 mm.
_TERMINAL_M_S = np.ravel(
    [
        (0.248, 1.144, 2.018, 2.858, 3.649, 4.349, 4.916, 5.424, 5.892, 6.324),
        (6.721, 7.084, 7.411, 7.703, 7.961, 8.187, 8.382, 8.548, 8.688, 8.805),
        (8.900, 8.977, 9.038, 9.084, 9.118, 9.143, 9.159, 9.169, 9.174, 9.175),
    ]
)


@dataclass(frozen=True)
class Instrument:
    """A count table has one cell for each size and speed; these arrays say which is which."""

    classes: SizeClasses
    size_class: np.ndarray
    speed_m_s: np.ndarray


def parsivel_areas(diameter_mm: np.ndarray, beam_mm2: float | None) -> np.ndarray:
    """The sensor ignores drops that touch the beam's edge, so large drops see less of it."""
    length_mm = beam_mm2 / _PARSIVEL_WIDTH_MM if beam_mm2 else _PARSIVEL_LENGTH_MM
    return length_mm * (_PARSIVEL_WIDTH_MM - diameter_mm / 2)


def parsivel(area_mm2: float | None) -> Instrument:
    repeats = [10, 5, 5, 5, 5, 2]
    width_mm = np.repeat([0.125, 0.25, 0.5, 1, 2, 3], repeats)
    diameter_mm = _centres(0, width_mm)
    speed_m_s = _centres(0, np.repeat([0.1, 0.2, 0.4, 0.8, 1.6, 3.2], repeats))
    classes = SizeClasses("parsivel", diameter_mm, width_mm, parsivel_areas(diameter_mm, area_mm2))
    # Diameter varies fastest.
    return Instrument(classes, np.tile(np.arange(1, 33), 32), np.repeat(speed_m_s, 32))


def thies(area_mm2: float | None) -> Instrument:
    # The last size class is open; it is given the width of the one before.
    width_mm = np.repeat([0.125, 0.25, 0.5], [3, 6, 13])
    speed_m_s = _centres(0, np.repeat([0.2, 0.4, 0.8, 1, 10], [5, 6, 7, 1, 1]))
    areas = np.full(22, area_mm2 or THIES_AREA_MM2)
    classes = SizeClasses("thies", _centres(0.125, width_mm), width_mm, areas)
    # Speed varies fastest.
    return Instrument(classes, np.repeat(np.arange(1, 23), 20), np.tile(speed_m_s, 22))


def nasa_parsivel(area_mm2: float | None) -> SizeClasses:
    ott = parsivel(None).classes
    diameter_mm, width_mm = np.round(_NASA_OVER_OTT * np.array([ott.diameter_mm, ott.width_mm]), 6)
    areas = parsivel_areas(diameter_mm, area_mm2)
    return SizeClasses("apu", diameter_mm, width_mm, areas, _terminal_m_s(diameter_mm))


def video(area_mm2: float | None) -> SizeClasses:
    """The classes into which NASA and ARM sort the drops of Joanneum's video disdrometer."""
    width_mm = np.full(50, _VIDEO_WIDTH_MM)
    diameter_mm, areas = _centres(0, width_mm), np.full(50, area_mm2 or _VIDEO_AREA_MM2)
    return SizeClasses("2dvd", diameter_mm, width_mm, areas, _terminal_m_s(diameter_mm))


def as_if_measured(classes: SizeClasses) -> np.ndarray:
    """Speeds for an optical sensor's counts that were published without theirs.

    The build takes counts with no speed for an impact disdrometer's: it would search them for
    electrical spikes, and let particles of any size pass for rain.
    """
    return _terminal_m_s(classes.diameter_mm)[:, None]


def _terminal_m_s(diameter_mm: np.ndarray) -> np.ndarray:
    tabled_mm = _centres(0, np.full(len(_TERMINAL_M_S), _VIDEO_WIDTH_MM))
    speed_m_s: np.ndarray = np.interp(diameter_mm, tabled_mm, _TERMINAL_M_S).round(3)
    return speed_m_s


def _centres(first_edge: float, widths: np.ndarray) -> np.ndarray:
    return np.round(first_edge + np.cumsum(widths) - widths / 2, 6)
