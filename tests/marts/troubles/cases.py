"""A station and a link of the same name for each trouble that a gauge can have."""

import json
from dataclasses import dataclass, replace
from types import SimpleNamespace

import numpy as np

PATH = {"frequency_ghz": 20, "polarization": "V", "elevation_deg": 35, "fade_margin_db": 10}
PATH |= {"storm_speed_m_s": 100}  # a fast storm's series is quick to build
VALLEY = {"lat_deg": 45.92, "lon_deg": 6.87}
ASWAN = {"lat_deg": 24.09, "lon_deg": 32.9}
_PLANNED = "is_design_model and is_design_period"


def bucket_id(climate, tip_mm, minutes):
    return f"{climate}_{round(1000 * tip_mm)}um_{minutes}min"


def under_bucket(climates, climate):
    return climates.light if climate == "light" else climates.years(1, 3)


def _troubles(climates):
    """Each station's settings, and its logs."""
    heavy, light, month, wet = climates.heavy, climates.light, climates.month, climates.wet_season
    here, one, two = heavy.place, climates.years(2, 3), climates.years(1, 3)
    blocked, lost = one.scaled(0, *wet(2)), heavy.scaled(0, *wet(1))
    dry_season = heavy.cut(wet(1)[1], wet(2)[0])
    desert = replace(one, mm=np.where(one.mm * 60 > one.rate(0.007), one.mm, 0))
    drought = {"start": f"{wet(1)[0] + 1}-01", "end": f"{wet(1)[0] + 2}-01"}
    return {
        "sound": (here, heavy.log()),
        "sound_light": (light.place, light.log()),
        "blocked": (here, blocked.log()),
        "silent": (here, blocked.tip_log(0.254)),
        "blocked_twice": (here, two.scaled(0, *wet(1)).scaled(0, *wet(2)).log()),
        "lost": (here, lost.log()),
        "trickling": (here, heavy.scaled(0.005, *wet(1)).log()),
        "lost_nowhere": ({}, lost.log()),
        "drought": (here | {"droughts": [drought]}, lost.log()),
        "polled": (here, two.polled(5).log()),
        "polled_loosely": (here, two.polled(5, first=2, late=1).log()),
        "polled_hourly": (here, two.polled(60).log(5)),
        "polled_tips": (light.place, light.tipped(0.5).polled(10, first=3).log()),
        "polled_at_first": (here, climates.years(1, 2).polled(5).log(), one.log()),
        "polled_denied": (here | {"update_s": 60}, one.polled(5).log()),
        "held": (here, two.held(10).log()),
        "counted": (light.place | {"statistics": {"tip_method": "count"}}, light.tipped(1).log()),
        "hours_then_dry": (here, heavy.cut(*wet(1)).log(60), dry_season.log()),
        "hours_then_year": (here, climates.years(0, 2).log(60), one.log()),
        "fives_then_year": (here, climates.years(0, 2).log(5), one.log()),
        "dry_season": (here, dry_season.log()),
        "week": (here, heavy.cut(dry_season.start, dry_season.start + 8 * 1440).log()),
        "desert": (ASWAN, desert.log()),
        "inches": (here, replace(one, mm=one.mm / 25.4).log()),
        "tenths": (here, replace(one, mm=one.mm * 10).log()),
        "weak_year": (here, heavy.scaled(0.15, month(1), month(2)).log()),
        "dry_valley": (
            here | {"annual_mm": 200, "accept": ["maps_r001"]},
            replace(one, mm=one.mm / 5).log(),
        ),
    }


def _toml(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {_toml(item)}" for key, item in value.items()) + "}"
    return f"[{', '.join(map(_toml, value))}]" if isinstance(value, list) else json.dumps(value)


def build(folder, climates):
    stations = _troubles(climates)
    links = {name: {"station": name, "altitude_km": 0} for name in stations}
    links["lost_nowhere"] |= climates.heavy.place
    links["insisted"] = links["dry_season"] | {"rain": "station"}
    links["desert_insisted"] = links["desert"] | {"rain": "station"}
    links["valley"], links["valley_set"] = VALLEY, VALLEY | {"altitude_km": 1.035}
    links["metres"] = climates.heavy.place | {"altitude_km": 3}
    for climate, tip_mm, minutes in climates.buckets:
        rain = under_bucket(climates, climate)
        stations[bucket_id(climate, tip_mm, minutes)] = rain.place, rain.tipped(tip_mm).log(minutes)

    lines = ["statistics.integration_s = [60]"]
    lines += [f"stations.{name} = {_toml(own)}" for name, (own, *_) in stations.items()]
    lines += [f"links.{name} = {_toml(PATH | own)}" for name, own in links.items()]
    sources = []
    for name, (_, *logs) in stations.items():
        for number, (content, options) in enumerate(logs):
            path = folder.write(f"{name}_{number}.csv", content).name
            sources.append({"station": name, "path": path} | options)
    folder.write("rainfade.toml", "\n".join([*lines, f"sources = {_toml(sources)}"]))
    folder.run("load")
    folder.run("build")


@dataclass
class Marts:
    connection: object

    def rows(self, query, *values):
        return self.connection.execute(query, values).fetchall()

    def row(self, table, key, value, where="true"):
        ((found,),) = self.rows(f"select t from {table} as t where {key} = ? and {where}", value)
        return SimpleNamespace(**found)

    def design(self, station):
        return self.row("design_rain", "station_id", station)

    def link(self, link):
        return self.row("links", "link_id", link)

    def margin(self, link):
        return self.row("link_margins", "link_id", link, f"{_PLANNED} and percent_time = 0.01")

    def availability(self, link):
        return self.row("link_availability", "link_id", link, _PLANNED)

    def curve(self, station, percent):
        where = f"integration_s = 60 and period = 'all' and percent_time = {percent}"
        return self.row("rain_curves", "station_id", station, where)

    def notes(self, link):
        return " ".join(
            n for (n,) in self.rows("select note from link_notes where link_id = ?", link)
        )

    def margin_db(self, r001_mm_h, place):
        """By P.618, on PATH at sea level."""
        query = (
            "select p618_rain_attenuation(0.01, $1, 20, 35, 90, $2, 0, p839_rain_height($2, $3))"
        )
        return self.rows(query, r001_mm_h, *place.values())[0][0]

    def right_db(self, rain):
        return self.margin_db(rain.rate(0.01), rain.place)
