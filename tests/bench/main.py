"""The headline figures, as ratios beside libproj and SpatiaLite in one run. Leave the machine idle.

A row's cost is net of SQLite's own: the same query on functions that do nothing is taken away from both sides.
"""
import argparse
import random
import statistics
import struct
import subprocess
import time

import harness

POINTS, VERTICES = 100_000, 1000
YARDSTICKS = f"{harness.BUILD}/yardsticks.so"
# Name, source, target, and the ranges of x and y.
JOBS = [
    ("UTM", 4326, 32632, (6, 12), (45, 56)),
    ("UTM, inverse", 32632, 4326, (250e3, 750e3), (5e6, 6.2e6)),
    ("Web Mercator", 4326, 3857, (-10, 30), (36, 62)),
    ("Lambert conic", 4326, 2154, (-1, 7), (43.5, 50)),
    ("Lambert azimuthal", 4326, 3035, (0, 25), (42, 60)),
    ("polar stereographic", 4326, 3413, (-180, 180), (60, 90)),
    ("Helmert + Mercator", 4326, 27700, (-4.5, 0.5), (51, 58)),
    ("NTv2 + Mercator", 4258, 31467, (7.5, 10.5), (48, 54)),
]
parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--simd", help="a width for proj_config('simd', …)")
parser.add_argument("--cpu-time", action="store_true", help="for a rough figure on a busy machine")
options = parser.parse_known_args()[0]
db = harness.connect(extensions=[harness.EXTENSION, YARDSTICKS, "mod_spatialite"])


def nanoseconds(*queries):
    jobs = [lambda sql=sql: db.execute(sql).fetchall() for sql in queries]
    clock = time.thread_time if options.cpu_time else time.perf_counter
    return [seconds * 1e9 / POINTS for seconds in harness.fastest(*jobs, rounds=25, clock=clock)]


def fill(source, xs, ys):
    points = [(random.uniform(*xs), random.uniform(*ys)) for _ in range(POINTS)]
    db.executescript("DELETE FROM point; DELETE FROM line; BEGIN")
    db.executemany("INSERT INTO point VALUES (?, ?)", points)
    for first in range(0, POINTS, VERTICES):
        packed = b"".join(struct.pack("<dd", *point) for point in points[first:first + VERTICES])
        db.execute("INSERT INTO line VALUES (GeomFromWKB(?, ?), ?)",
                   (struct.pack("<BII", 1, 2, VERTICES) + packed, source, packed))
    db.execute("COMMIT")


def measure(name, source, target, xs, ys):
    fill(source, xs, ys)
    db.execute(f"SELECT libproj_use('EPSG:{source}', 'EPSG:{target}')")
    call = f"('EPSG:{source}', 'EPSG:{target}', {'x, y' if xs[0] > 1000 else 'y, x'})"
    rows = [f"SELECT avg({f}_x{call}), avg({f}_y{call}) FROM point" for f in ("nothing", "libproj", "cs2cs_transform")]
    if not harness.is_near(db.execute(rows[2]).fetchone(), db.execute(rows[1]).fetchone(), 1e-4):
        raise SystemExit(f"{name}: the answers differ from libproj's")
    floor, theirs, ours = nanoseconds(*rows)
    spatialite, geometry, array = nanoseconds(*(f"SELECT sum(length({expression})) FROM line" for expression in (
        f"ST_Transform(geometry, {target})", f"proj_transform_geom({source}, {target}, geometry)",
        f"proj_transform_array({source}, {target}, packed, 2)")))
    ratios = (theirs - floor) / (ours - floor), spatialite / geometry, spatialite / array
    print(f"| {name} | {ours - floor:.0f} ns | {ratios[0]:.1f}× | {geometry:.1f} ns | {ratios[1]:.0f}× "
          f"| {ratios[2]:.0f}× |", flush=True)
    return ratios


def first_result(source, target, point):
    def shell(*commands):
        return lambda: subprocess.run(["sqlite3", "-bail", ":memory:", *commands], check=True, capture_output=True)
    pair = f"'EPSG:{source}', 'EPSG:{target}'"
    floor, theirs, ours = harness.fastest(
        shell("SELECT 1"), shell(f".load {YARDSTICKS}", f"SELECT libproj_use({pair}), libproj_x({pair}, {point})"),
        shell(f".load {harness.EXTENSION}", f"SELECT cs2cs_transform_x({pair}, {point})"), rounds=25)
    print(f"first result, {source} to {target}: {(ours - floor) * 1e3:.2f} ms, "
          f"{(theirs - floor) / (ours - floor):.1f}×")


random.seed(1)
if options.simd:
    db.execute("SELECT proj_config('simd', ?)", (options.simd,))
db.executescript("SELECT InitSpatialMetadata(1); CREATE TABLE point(x REAL, y REAL);"
                 "CREATE TABLE line(geometry, packed)")
print("| work | a row | beside libproj | a vertex | beside SpatiaLite | as an array |\n|---|--:|--:|--:|--:|--:|")
means = [statistics.geometric_mean(column) for column in zip(*(measure(*job) for job in JOBS))]
print(f"| geometric mean | | {means[0]:.1f}× | | {means[1]:.0f}× | {means[2]:.0f}× |")

fill(4326, (6, 12), (45, 56))
db.execute("SELECT libproj_use('EPSG:4326', 'EPSG:32632')")
one_zone, all_zones, their_distance, our_distance = nanoseconds(*(f"SELECT sum({call}) FROM point" for call in (
    "libproj_x(0, 32601 + rowid % 60, y, x + rowid % 60 * 0)",
    "proj_transform_x(4326, 32601 + rowid % 60, x - 186 + rowid % 60 * 6, y)",
    "libproj_distance(x, y, 139.7, 35.7)", "geod_distance(x, y, 139.7, 35.7)")))
print(f"60 UTM zones in turn, beside libproj on one: {one_zone / all_zones:.1f}×")
print(f"geodesic distance: {their_distance / our_distance:.1f}×")
first_result(4326, 32632, "50, 9")
first_result(4267, 4326, "40, -100")
if not options.cpu_time:
    subprocess.run([f"{harness.BUILD}/tests/bench/hosts", harness.EXTENSION, YARDSTICKS], check=True)
