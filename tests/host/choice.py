"""The choice per point: arrays give the bits of single points at every vector width, and missing grids are logged."""
import array
import math
import random
import subprocess

import harness

chance = random.Random(6)
db = harness.connect()


def scattered(west, south, east, north, count=700):
    return [(chance.uniform(west, east), chance.uniform(south, north), chance.uniform(0, 100)) for _ in range(count)]


def moved(target, points):
    return [tuple(harness.value(db, "proj_transform(4979, ?, ?, ?, ?)", target, *point)) for point in points]


JOBS = [
    ("many areas", 4267, 4326, scattered(-170, 10, -50, 70), ""),
    ("one area", 4326, 27700, scattered(-3, 51, 0, 54), ""),
    ("no area", 4326, 4267, scattered(10, -40, 20, -30), "--no-ballpark"),
    ("across 180°, and past it", 4269, 4326, scattered(165, 48, 200, 58), ""),
    ("in and out of a grid", 4314, 4258, scattered(4, 45, 17, 57), ""),
    ("in the box of a grid but outside it", 4272, 4167, scattered(165.9, -47.6, 166.2, -46), ""),
    ("a projected source", 27700, 4326, scattered(-3e5, -3e5, 9e5, 15e5), ""),
    ("a geocentric source", 4978, 4267, moved(4978, scattered(-130, 15, -60, 60)), ""),
    ("grads from Paris", 4807, 4258, scattered(-12, 44, 12, 60), ""),
    ("points that fail", 4326, 27700, scattered(-3, 50, 3, 110) + [(math.nan, 52, 0), (1, math.nan, 0)], ""),
]

for width in ["baseline", "scalar", "avx2", "avx512"]:
    if isinstance(harness.value(db, "proj_config('simd', ?)", width), Exception):
        continue
    for title, source, target, points, options in JOBS:
        options += " --or-null"
        packed = array.array("d", [number for point in points for number in point]).tobytes()
        moved = harness.value(db, "proj_transform_array(?, ?, ?, 3, ?)", source, target, packed, options)
        together = array.array("d", moved)
        differing = 0
        for index, point in enumerate(points):
            alone = harness.value(db, "proj_transform(?, ?, ?, ?, ?, ?)", source, target, *point, options)
            got = together[3 * index:3 * index + 3].tolist()
            differing += got != alone if alone else not math.isnan(got[0])
        harness.same(f"{title} ({width}): points that differ", differing, 0)


def operation_at(lon, lat):
    return harness.value(db, "operation FROM proj_transform(4272, 4167, ?, ?)", lon, lat)


harness.same("inside the grid", operation_at(166.1, -46), "NZGD49 to NZGD2000 (3)")
harness.same("the retry outside it", operation_at(165.95, -46), "NZGD49 to NZGD2000 (2)")
harness.refused("--only-best in an array", harness.value(
    db, "proj_transform_array(4326, 27700, ?, 2, '--only-best --or-null')", array.array("d", [-1, 52]).tobytes()),
    "OSTN15")

if not harness.SANITIZED:
    log = subprocess.run(["sqlite3", ":memory:", ".log stdout", f".load {harness.EXTENSION}",
                          "SELECT proj_transform(4326, 27700, -1, 52),"
                          "cs2cs_transform('EPSG:4326', 'epsg:27700', 52, -1),"
                          "proj_transform(4326, 32632, 12, 55), proj_transform(4326, 2154, 3, 47)"],
                         capture_output=True, text=True).stdout
    lines = [line for line in log.splitlines() if "proj:" in line]
    harness.same("one warning for one pair",
                 [("OSTN15" in line, "British National Grid" in line) for line in lines], [(True, True)])
    harness.same("the registry logs no errors", [line for line in log.splitlines() if "no such table" in line], [])

harness.finish()
