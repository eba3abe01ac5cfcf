"""Damages logs at random, and reports any that gives a traceback or a hang and not a refusal.

Run it with `make fuzz`, or `python -m tests.fuzz [SECONDS [SEED]]`. It is no part of the tests.
"""

import gzip
import random
import re
import signal
import sys
import tempfile
import time
import traceback
import warnings
from pathlib import Path

from loaders.errors import Refusal
from loaders.files.logfile import LogFile
from loaders.landing import raw_rows
from loaders.options import LoadOptions
from tests import spectra_files
from tests.loaders.files.test_saved_forms import FORMS
from tests.loaders.formats import test_disdrometers as disdrometers
from tests.loaders.formats.services import samples as services
from tests.loaders.gauge import test_gauges as gauges
from tests.loaders.signal import test_signal as signals
from tests.synthetic import rd80, read_all, table, tip_log
from tests.workspace import SHARED

HANG_S = 10
TOKENS = [
    *(bytes([byte]) for byte in b'\0\t\n\r "#%,-./019:;<T\x02\x03\xb2\xff'),
    *b"NaN -9999 1e308 1e-300 999999999999999999 24:00 2999 0001 1970 PM +14:00 time rain".split(),
    *"\ufeff \u0663 \u00b2 \u2028 2021-10-31 <SPECTRUM> Logged 93: n20 (in) mm/h".encode().split(),
]
OPTIONS = [
    *[{}] * 8,
    *(
        {"measure": kind, "tip_mm": 0.2, "unit": "mm"}
        for kind in ("depth", "rate", "cumulative", "tips")
    ),
    *({"format": name} for name in ("rd80", "parsivel", "parsivel_op4a", "thies", "hobo", "davis")),
    *({"format": name} for name in ("cemaden", "published", "gauge", "disdrodb", "arm", "nasa_gv")),
    {"wet_only": True},
    {"wet_only": False, "interval": 60, "stamp": "start"},
    {"timezone": "Europe/Paris", "date_order": "dmy"},
    {"time_column": "1,2", "value_column": "3"},
    {"time_column": "1,2,3,4", "station_column": "1"},
    {"telegram": "time,01,90,91,93"},
    {"station": None},
    *({"format": name} for name in ("dwd_1min", "noaa_hourly", "noaa_hpd", "jma", "era5", "gsdr")),
    {"measure": "breakpoints", "unit": "0.01in", "dry": ["-9999", ""]},
    {"start": "2021-03-28T02:30", "interval": 3600, "timezone": "Europe/Paris", "stamp": "middle"},
    {"time_column": "1,2,3", "time_parts": "year,doy,minute", "standard_time": True},
    {"zone_column": "1", "only": "1=*1*", "encoding": "cp932"},
    {"duration_column": "2", "duration_unit": "h", "interval": 3600, "quality_column": "1"},
    {"from_column": "2", "interval": 60, "reject": "0"},
    {"mark_column": "4", "missing_marks": "[ ]", "accumulated_marks": "a A", "wet_only": True},
    *[{"link": "hop"}] * 4,
    {"link": "hop", "no_lock": ["", "-50"], "stamp": "end"},
    {"link": "hop", "channel": "1", "value_column": "2"},
]


def samples():
    found = [
        *FORMS.values(),
        *disdrometers.PARSIVEL_FORMS.values(),
        *[disdrometers.thies(), rd80("2021-01-13", disdrometers.RAIN * 3)] * 3,
        *[gauges.HOBO, gauges.DAVIS, gauges.NETWORK, "percent,rain 1min mm/h\n1,5\n0.1,20\n"] * 3,
        *[signals.LOG, signals.FADES, signals.with_cells({9: "LOS"}, "time,fade_db")] * 3,
        *spectra_files.SEEDS,
        *(sample.content for sample in services.SAMPLES.values()),
        *[*services.OTHERS.values()] * 3,
        tip_log("2021-10-31", [17, 95, 4000, 4011, 8000, 9000]),
        table(gauges.DAY[40:70], gauges.SHOWER.cumsum()[40:70], "time,total_mm"),
        table(gauges.DAY[40:70], 50 + gauges.SHOWER.cumsum()[40:70], "time,bucket_mm"),
    ]
    for folder in sorted(path for path in (SHARED / "data").glob("*") if path.is_dir()):
        texts = (p for p in sorted(folder.rglob("*.*")) if p.suffix not in (".nc", ".zip", ".xlsx"))
        for path in list(texts)[: 16 if "dialects" in folder.name else 2]:
            content = path.read_bytes()
            content = gzip.decompress(content) if path.suffix == ".gz" else content
            found.append(b"\n".join(content.splitlines()[:150])[:20_000])
    return [sample if isinstance(sample, bytes) else sample.encode() for sample in found]


def damaged(content, chance):
    for _ in range(chance.choice([0, 1, 1, 2, 3, 8])):
        at = chance.randrange(min(len(content), chance.choice([200, 10**6])) + 1)
        lines, words = content.split(b"\n"), re.findall(rb"[\w.]+", content) or [b"0"]
        content = chance.choice(
            [
                content[:at],
                content[at:],
                content[:at] + content[at + chance.randrange(1, 30) :],
                content[:at] + chance.choice(TOKENS) + content[at + chance.randrange(3) :],
                content[:at] + chance.choice(TOKENS) * 300 + content[at:],
                content.replace(
                    chance.choice(words), chance.choice(TOKENS), chance.choice([1, -1])
                ),
                content.replace(chance.choice(TOKENS), chance.choice(TOKENS))[: 10**6],
                b"\n".join(chance.choices(lines, k=chance.randrange(1, 12))),
                b"\n".join(lines[: chance.randrange(1, 6)]),
            ]
        )
    return content


def attempt(content, options):
    try:
        file = LogFile("2021011300.txt", content)
        for log in read_all(content, file.path, **options):
            raw_rows.pack(file, Path(), LoadOptions(), log)
    except Refusal:
        pass


def main(seconds=300, seed=0):
    def hang(*_):
        raise TimeoutError

    signal.signal(signal.SIGALRM, hang)
    chance, seeds, seen, count = random.Random(seed), samples(), set(), 0
    warnings.simplefilter("error", RuntimeWarning)
    kept, end = Path(tempfile.mkdtemp(prefix="rainfade-fuzz-")), time.monotonic() + seconds
    while time.monotonic() < end:
        content, options = damaged(chance.choice(seeds), chance), chance.choice(OPTIONS)
        count += 1
        signal.alarm(HANG_S)
        try:
            attempt(content, options)
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            frame = [frame for frame in frames if "/loaders/" in frame.filename][-1]
            if (where := f"{Path(frame.filename).name}:{frame.lineno}") not in seen:
                seen.add(where)
                (kept / str(count)).write_bytes(content)
                print(f"{where}: {error!r:.120} from {kept / str(count)} {options}", flush=True)
        signal.alarm(0)
    print(f"{count:,} inputs, {len(seen)} faults")
    return bool(seen)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
