"""Where the links are, and which of them meet their targets."""

import math
from collections.abc import Sequence

from warehouse.report import plot
from warehouse.report.plot import Plot
from warehouse.report.subject import Row

# Those that fail are drawn last, so that nothing hides them.
_LOOKS = {
    None: (plot.GREY, "."),
    "meets": (plot.BLUE, "o"),
    "uncertain": (plot.ORANGE, "s"),
    "fails": (plot.RED, "X"),
}


def sites(links: Sequence[Row]) -> Plot | None:
    placed = [link for link in links if link.plan and link.lat_deg is not None]
    if len({(link.lat_deg, link.lon_deg) for link in placed}) < 2:
        return None
    axes = plot.axes("Longitude (°E)", "Latitude (°N)")
    # A network about the date line is drawn in one piece.
    west_deg = min((-180, 0), key=lambda west: _spread([_east(each, west) for each in placed]))
    for verdict, (colour, marker) in _LOOKS.items():
        if chosen := [link for link in placed if link.plan["verdict"] == verdict]:
            axes.plot(
                [_east(link, west_deg) for link in chosen],
                [link.lat_deg for link in chosen],
                marker,
                color=colour,
                markersize=max(2, 7 - 1.5 * math.log10(len(placed))),
                markeredgewidth=0,
                label=f"{verdict or 'no verdict'} ({len(chosen):,})",
            )
    middle_deg = sum(link.lat_deg for link in placed) / len(placed)
    is_worldwide = _spread([_east(link, west_deg) for link in placed]) > 120
    axes.set_aspect(
        1 / max(math.cos(math.radians(middle_deg)), 0.2), "box" if is_worldwide else "datalim"
    )
    axes.figure.subplots_adjust(top=0.88)
    axes.legend(loc="lower center", bbox_to_anchor=(0.45, 1), ncols=4, handletextpad=0)
    return Plot("The sites", "Each link at its place, coloured by its verdict.", axes.figure)


def _east(link: Row, west_deg: float) -> float:
    return float((link.lon_deg - west_deg) % 360 + west_deg)


def _spread(longitudes: list[float]) -> int:
    return round(max(longitudes) - min(longitudes))
