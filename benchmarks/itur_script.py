"""The total attenuation of each link in a CSV file, as a user of ITU-Rpy would write it."""

import csv
import sys
import warnings
from pathlib import Path

import itur

warnings.simplefilter("ignore")
with Path(sys.argv[1]).open() as sheet, Path(sys.argv[2]).open("w") as plans:
    print("rain_db,total_db", file=plans)
    for link in csv.DictReader(sheet):
        lat, lon, height, frequency, tilt, elevation, availability = map(float, link.values())
        *_, rain, _, total = itur.atmospheric_attenuation_slant_path(
            *(lat, lon, frequency, elevation, 100 - availability, 1),
            hs=height,
            tau=tilt,
            return_contributions=True,
        )
        print(rain.value, total.value, sep=",", file=plans)
