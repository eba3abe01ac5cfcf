"""A disdrometer's spectra, and the attenuation that follows from them."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from warehouse.report import plot
from warehouse.report.plot import Plot, column
from warehouse.report.subject import Subject, grouped
from warehouse.results import wording

# The integration time nearest a minute, and the size classes that were used most.
_CHOSEN = """
    with pooled as (from drop_mean_spectra where station_id = $id and period_type = 'all'),
    chosen as (
        select station_id, period_type, integration_s, class_set
        from pooled
        group by station_id, period_type, integration_s, class_set
        order by abs(ln(integration_s / 61)), sum(samples) desc, class_set
        limit 1
    )
"""
_SPECTRA = f"""{_CHOSEN},
    fits as (
        select *, dsd_fit_gamma(spectrum) as g, dsd_fit_lognormal(spectrum) as l
        from pooled natural join chosen
        where rate_class_mm_h is null
    )
    select regime, rain_rate_mm_h, integration_s, spectrum,
        dsd_gamma(g.n0, g.mu, g.lambda_per_mm, 1, classes) as gamma,
        dsd_lognormal(l.nt_per_m3, l.mu, l.sigma, classes) as lognormal
    from fits, (select dsd_classes(0.2, 8, 0.05) as classes)
    order by rain_rate_mm_h
"""
_ATTENUATION = f"""{_CHOSEN},
    classes as (
        select arg_min(rate_class_mm_h, abs(ln(rain_rate_mm_h / wanted))) as rate_class_mm_h
        from pooled natural join chosen, unnest([2.5, 12, 60]) as rates (wanted)
        where rate_class_mm_h is not null and samples >= 5
        group by wanted
    )
    from drop_attenuation natural join chosen
    where fit = 'measured' and polarization = 'H' and rate_class_mm_h in (from classes)
    order by rain_rate_mm_h, frequency_ghz
"""
_DIAMETER, _CONCENTRATION = "diameter_mm", "concentration_per_m3_mm"


def spectra(station: Subject) -> Plot | None:
    if not station.facts.has_spectra or not (rows := station.rows(_SPECTRA)):
        return None
    axes = plot.axes("Drop diameter D (mm)", "N(D) (m⁻³ mm⁻¹)")
    shown = []
    for index, row in enumerate(rows):
        look = plot.look(index)
        classes = zip(row.spectrum[_DIAMETER], row.spectrum[_CONCENTRATION], strict=True)
        filled = [(diameter, value) for diameter, value in classes if value > 0]
        label = f"{row.regime.capitalize()}, {row.rain_rate_mm_h:.3g} mm/h"
        axes.plot(*zip(*filled, strict=True), linestyle="none", label=label, **look)
        for fit, line in ((row.gamma, "-"), (row.lognormal, "--")):
            if fit:
                axes.plot(fit[_DIAMETER], fit[_CONCENTRATION], line, c=look["color"], lw=0.9)
        shown += filled
    diameters, values = zip(*shown, strict=True)
    top = max(values)
    # The room above the points is for the legend.
    axes.set(xlim=(0, 1.08 * max(diameters)), ylim=(max(min(values) / 3, top / 1e7), 300 * top))
    plot.logarithmic(axes.yaxis, as_powers=True)
    _legend(axes, {"-": "Gamma", "--": "Lognormal"}, loc="upper center", ncols=2, handlelength=1.5)
    return Plot(
        "Drop spectra",
        f"The mean {wording.duration(rows[0].integration_s)} spectrum of each regime, with its mean"
        " rain rate. Lines are fits by moments.",
        axes.figure,
    )


def specific_attenuation(station: Subject) -> Plot | None:
    if not station.facts.has_spectra or not (rows := station.rows(_ATTENUATION)):
        return None
    axes = plot.axes("Frequency (GHz)", "Specific attenuation (dB/km)")
    for index, (rate, curve) in enumerate(grouped(rows, "rain_rate_mm_h").items()):
        look, frequencies = plot.look(index), column(curve, "frequency_ghz")
        axes.plot(frequencies, column(curve, "attenuation_db_km"), label=f"{rate:.3g} mm/h", **look)
        axes.plot(frequencies, column(curve, "p838_db_km"), "--", c=look["color"], lw=0.9)
    plot.logarithmic(axes.xaxis)
    plot.logarithmic(axes.yaxis)
    _legend(axes, {"--": "ITU-R P.838-3"}, loc="lower right")
    return Plot(
        "Specific attenuation",
        "From the mean measured spectrum at each rain rate, for flattened drops on a horizontal"
        " path, horizontally polarised.",
        axes.figure,
    )


def _legend(axes: Axes, lines: dict[str, str], **layout: Any) -> None:
    """The series, and then what each kind of line means in any colour."""
    kinds = [Line2D([], [], ls=line, c="black", lw=0.9, label=name) for line, name in lines.items()]
    axes.legend(handles=[*axes.get_legend_handles_labels()[0], *kinds], **layout)
