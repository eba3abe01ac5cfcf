import numpy as np
import pytest

from loaders.errors import Refusal
from tests.synthetic import RD80_HEADER, parsivel_counts, rd80, read, written

RAIN = [{}, {7: 30, 12: 2}, {}]


def drops(log):
    found = log.rows.drops
    speeds = [None] * len(found.line) if found.speed_m_s is None else found.speed_m_s.tolist()
    diameters = found.classes.diameter_mm[found.size_class - 1].tolist()
    return sorted(zip(diameters, speeds, found.count.tolist(), strict=True))


def first_start(log):
    return written(log.rows.start_s[:1].astype("datetime64[s]"))[0]


def second_dialect():
    header = "YYYY/MM/DD\thh:mm:ss\t" + RD80_HEADER.split("\t", 4)[4]
    body = rd80("2021-01-13", RAIN, 60).split("\n", 1)[1]
    return f"{header}\n{body}".replace("\t\t60\t", "\t").replace("2021-01-", "2021/01/")


@pytest.mark.parametrize(
    "content",
    [
        rd80("2021-01-13", RAIN, 60),
        second_dialect(),
        rd80("2021-01-13", RAIN, 60).replace("2021-01-13\t00", "1/13/2021\t0").replace("\t", ","),
        rd80("2021-01-13", RAIN, 60).replace("0.000", "0,000").replace("\t", ";").encode("utf-16"),
        "A title\n" + rd80("2021-01-13", RAIN, 60).upper(),
        "\n".join("\t".join(line.split("\t")[::-1]) for line in second_dialect().splitlines()),
    ],
    ids=["plain", "without an interval", "re-saved", "decimal commas", "titled", "reordered"],
)
def test_rd80_dialects_give_the_same_counts(content):
    log = read(content)
    assert drops(log) == [(1.116, None, 30), (2.259, None, 2)]
    assert (first_start(log), set(log.rows.interval_s)) == ("2021-01-13 00:00:00", {60})


@pytest.mark.parametrize(
    ("old", "new"), [("\t30\t0\t0\t0\t0\t2", "\t3x\t0\t0\t0\t0\t2"), ("\t2\t0\t0", "\t2\t0")]
)
def test_a_damaged_rd80_line_is_rejected_whole(old, new):
    log = read(rd80("2021-01-13", RAIN, 60).replace(old, new))
    assert (list(log.rejected), drops(log)) == ([3], [])


# Size class 9 is 1 to 1.125 mm, and speed class 21 is 4 to 4.8 m/s.
CELLS = parsivel_counts({(9, 21): 40})
FIELDS_90_91 = ["-9.999"] * 32 + ["00.000"] * 32


def parsivel(line, header=None):
    rows = [line.format(t=f"00:0{minute}:00") for minute in (1, 2, 3)]
    return "\n".join([*filter(None, [header]), *rows])


PARSIVEL_FORMS = {
    "stamp first": parsivel(";".join(["2021-01-13 {t}", "0001.500", *FIELDS_90_91, *CELLS, ""])),
    "stamp last": parsivel(
        ";".join(["0001.500", "17:02:49 11.05.2015", "12:29:02", "28.11.2013", "1.0", *CELLS])
        + ";2021-01-13 {t};"
    ),
    "sensor time": parsivel(";".join(["0001.500", "{t}", "13.01.2021", *CELLS])),
    "slashes": parsivel("2021-01-13 {t};0001.500;" + "/".join(CELLS) + "/R"),
    "tags": parsivel(
        "13.01.2021;{t};1,5;<SPECTRUM>"
        + "".join(c.lstrip("0") + ";" for c in CELLS)
        + "</SPECTRUM>"
    ),
    "named columns": parsivel(
        ",".join(['"2021-01-13 {t}"', "7", *(str(int(cell)) for cell in CELLS), "12"]),
        ",".join(["TIMESTAMP", "RECORD", *(f"spectrum({i + 1})" for i in range(1024)), "volts"]),
    ),
    "numbered lines": parsivel(
        "TYP OP4A\n01:0001.500\n09:00060\n20:{t}\n21:13.01.2021\n93:" + ";".join(CELLS) + ";\n\x03"
    ),
}


@pytest.mark.parametrize("form", PARSIVEL_FORMS)
def test_parsivel_dialects_give_the_same_counts(form):
    log = read(PARSIVEL_FORMS[form])
    assert drops(log) == [(1.0625, 4.4, 40)] * 3
    assert (first_start(log), set(log.rows.interval_s)) == ("2021-01-13 00:00:00", {60})


def test_counts_that_cannot_be_placed_need_the_telegram_described():
    content = parsivel(";".join(["2021-01-13 {t}", "017", *CELLS, "003"]))
    with pytest.raises(Refusal, match="--telegram"):
        read(content)
    with pytest.raises(Refusal, match="as many fields"):
        read(content, telegram="time,93")
    assert drops(read(content, telegram="time,12,93,25"))[0] == (1.0625, 4.4, 40)


def test_a_telegram_that_lost_a_cell_is_rejected_and_not_shifted():
    log = read(PARSIVEL_FORMS["stamp first"].replace("00.000;000;", "00.000;", 1))
    assert (list(log.rejected), drops(log)) == ([1], [(1.0625, 4.4, 40)] * 2)


def test_a_parsivel_sees_less_of_a_larger_drop():
    nominal = read(PARSIVEL_FORMS["slashes"]).rows.drops.classes.area_mm2
    own = read(PARSIVEL_FORMS["slashes"], area_mm2=2700).rows.drops.classes.area_mm2
    assert (nominal[8], own[8]) == pytest.approx((180 * (30 - 1.0625 / 2), 90 * (30 - 1.0625 / 2)))


def thies(date="13.01.21", before=""):
    counts = ["000"] * 440
    counts[5 * 20 + 11] = "040"  # 1 to 1.25 mm, at 3.4 to 4.2 m/s
    middle = ["00000.000"] * 74
    return "\n".join(
        before.format(minute)
        + ";".join(["\x0200", "0436", "2.03", date, f"00:0{minute}:00", *middle, *counts, "8A", ""])
        for minute in (1, 2, 3)
    )


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (thies(), "lpm.txt"),
        (thies(), "2021011300.txt"),
        (thies("27.02.05"), "202101130001.txt"),
        (thies("27.02.05", before="2021-01-13 00:0{}:00;"), "lpm.txt"),
    ],
    ids=["sensor time", "name agrees", "time only in the name", "logger time"],
)
def test_thies_telegrams_take_the_best_clock(content, name):
    log = read(content, name)
    assert drops(log) == [(1.125, 3.8, 40)] * 3
    assert first_start(log) == "2021-01-13 00:00:00"


def test_a_thies_has_its_nominal_area_or_its_own():
    assert np.all(read(thies()).rows.drops.classes.area_mm2 == 4560)
    assert np.all(read(thies(), area_mm2=4800).rows.drops.classes.area_mm2 == 4800)


def test_an_option_for_gauges_is_not_ignored_in_silence():
    log = read(rd80("2021-01-13", [{7: 30}] * 3), wet_only=True)
    assert "--wet-only is for gauges, and is not used" in log.notes
