"""Draws each station's and link's section, and fills the page's template."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from urllib.parse import quote

import duckdb
import jinja2
import matplotlib.style

from warehouse import progress
from warehouse.outfile import file_name
from warehouse.report import answers, images, plot
from warehouse.report.figures import FIGURES
from warehouse.report.subject import Row, Subject, rows_of
from warehouse.results import notes, plan_wording, wording


@dataclass(frozen=True)
class Image:
    name: str
    title: str
    caption: str
    url: str


@dataclass(frozen=True)
class Section:
    kind: str
    id: str
    facts: Row
    cautions: list[str]
    images: list[Image]

    @property
    def anchor(self) -> str:
        return f"{self.kind}-{quote(self.id, safe='').replace('%', '~')}"


def sections(
    connection: duckdb.DuckDBPyConnection, stations: list[str], figures: Path | None
) -> list[Section]:
    """With `figures`, each one is also saved in that folder."""
    subjects, drawn = answers.subjects(connection, stations), []
    cautions = notes.by_owner(connection)
    with (
        progress.bar("Drawing", len(subjects)) as bar,
        matplotlib.style.context(["default", plot.STYLE]),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        for subject in subjects:
            doubts, shown = cautions[subject.kind, subject.id], _images(subject, figures)
            drawn.append(Section(subject.kind, subject.id, subject.facts, doubts, shown))
            bar.advance()
    return drawn


def _images(subject: Subject, figures: Path | None) -> list[Image]:
    shown = []
    for draw in FIGURES[subject.kind]:
        if drawn := draw(subject):
            shown.append(Image(draw.__name__, drawn.title, drawn.caption, images.as_url(drawn)))
            if figures:
                images.save(drawn, figures, f"{file_name(subject.id)}.{draw.__name__}")
    return shown


def html(
    connection: duckdb.DuckDBPyConnection,
    title: str,
    sections: Sequence[Section],
    staleness: Sequence[str],
) -> str:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader("warehouse.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    doubted: dict[str, list[Section]] = {}
    for section in sections:
        for caution in section.cautions:
            doubted.setdefault(caution, []).append(section)
    return templates.get_template("page.html").render(
        title=title,
        version=version("rainfade"),
        built_at=rows_of(connection, "from meta.warehouse")[0].built_at_utc,
        staleness=staleness,
        sections=sections,
        doubted=doubted,
        wording=wording,
        plan_wording=plan_wording,
        size=[round(100 * inches) for inches in plot.SIZE_IN],
    )
