"""Every CRS of the registry to and from WGS 84, and to a neighbour, beside Debian's PROJ.

Prints the share that agrees within about 2 mm, and groups the rest by cause. docs/differences.md explains the causes.
"""
import argparse
import collections
import ctypes
import math
import os
import random
import re
import sqlite3
import sys

import harness

DATA = "/usr/share/proj"
os.environ.update(PROJ_DATA=DATA, PROJ_NETWORK="OFF")
FLOORS = {"from WGS 84": 0.995, "to WGS 84": 0.99, "between neighbours": 0.97}
Crs = collections.namedtuple("Crs", "code type west south east north")
Case = collections.namedtuple("Case", "group source target place point wanted operation")
WGS84 = Crs("EPSG:4326", "geographic 2D", -180, -90, 180, 90)


class Coord(ctypes.Structure):
    _fields_ = [("values", ctypes.c_double * 4)]


PROJ = ctypes.CDLL("libproj.so.25")
POINTER, TEXT = ctypes.c_void_p, ctypes.c_char_p
for name, result, arguments in [("proj_create_crs_to_crs", POINTER, [POINTER, TEXT, TEXT, POINTER]),
                                ("proj_trans", Coord, [POINTER, ctypes.c_int, Coord]),
                                ("proj_trans_get_last_used_operation", POINTER, [POINTER]),
                                ("proj_get_name", TEXT, [POINTER]), ("proj_destroy", None, [POINTER]),
                                ("proj_log_level", ctypes.c_int, [POINTER, ctypes.c_int])]:
    getattr(PROJ, name).restype, getattr(PROJ, name).argtypes = result, arguments
PROJ.proj_log_level(None, 0)


def by_proj(source, target, point):
    """PROJ's result and the name of the operation that it took, or None."""
    transformer = PROJ.proj_create_crs_to_crs(None, source.code.encode(), target.code.encode(), None)
    if not transformer:
        return None
    result = list(PROJ.proj_trans(transformer, 1, Coord((*point, math.inf))).values)[:3]
    used = PROJ.proj_trans_get_last_used_operation(transformer)
    operation = (PROJ.proj_get_name(used) or b"").decode() if used else ""
    PROJ.proj_destroy(used)
    PROJ.proj_destroy(transformer)
    return (result, operation) if all(map(math.isfinite, result)) else None


def registry():
    db = sqlite3.connect(f"file:{DATA}/proj.db?mode=ro", uri=True)
    return [Crs(*row) for row in db.execute("""
        SELECT c.auth_name || ':' || c.code, c.type, west_lon, south_lat, east_lon, north_lat FROM crs_view c
        JOIN usage ON object_table_name = c.table_name AND object_auth_name = c.auth_name AND object_code = c.code
        JOIN extent e ON e.auth_name = extent_auth_name AND e.code = extent_code
        WHERE c.type != 'vertical' AND west_lon NOT NULL AND c.auth_name NOT LIKE 'IAU%' GROUP BY 1""")]


def width(crs):
    return crs.east - crs.west + (360 if crs.east < crs.west else 0)


def cases_of(crs, every, seed):
    """Each CRS has its own random numbers, so that a case is the same in every sample that holds it."""
    chance = random.Random(f"{seed} {crs.code}")
    lon = (crs.west + chance.uniform(0.02, 0.98) * width(crs) + 180) % 360 - 180
    lat = crs.south + chance.uniform(0.02, 0.98) * (crs.north - crs.south)
    outward = by_proj(WGS84, crs, [lat, lon, 50])
    if not outward:
        return
    yield Case("from WGS 84", WGS84, crs, (lon, lat), [lat, lon, 50], *outward)
    targets = [("to WGS 84", WGS84)]
    if chance.random() < 0.5:
        kind = chance.choice(["projected", "projected", "geographic", "compound", "geocentric"])
        here = [other for other in every if other.south <= lat <= other.north
                and other.type.startswith(kind) and (lon - other.west) % 360 <= width(other)]
        targets.append(("between neighbours", chance.choice([c for c in here if c.north - c.south < 90] or here)))
    for group, target in targets:
        if answer := by_proj(crs, target, outward[0]):
            yield Case(group, crs, target, (lon, lat), outward[0], *answer)


def cases(sample, seed):
    every = registry()
    for crs in random.Random(seed).sample(every, min(sample or len(every), len(every))):
        yield from cases_of(crs, every, seed)


def is_angular(case):
    return case.target.type.startswith("geographic") or (
        case.target.type == "compound" and max(map(abs, case.wanted[:2])) <= 200)


def transformations(name):
    """The steps of an operation's name that are in the registry, such as "ED50 to WGS 84 (1)"."""
    return {step.replace("Inverse of ", "") for step in name.split(" + ")
            if re.search(" to | vers |_To_", step) and not re.search("[Bb]allpark|Conversion|Null geo|altered", step)}


def is_in_place(case, got):
    return harness.is_near(got, case.wanted[:2], 2e-8 if is_angular(case) else 2e-3)


def cause(case, got, operation, error):
    if error:
        return "we refuse the point"
    if transformations(operation) != transformations(case.operation):
        if "ballpark vertical" in case.operation:
            return "without a geoid, PROJ takes a lesser horizontal shift"
        if "Ballpark geo" in case.operation:
            return "PROJ takes a ballpark where the registry has a way"
        if "Ballpark geo" in operation:
            return "we take a ballpark where PROJ has a way"
        if "geocentric" in (case.source.type, case.target.type):
            return "geocentric: PROJ takes its first operation wherever the point is"
        return "another operation"
    return "the same operation, another " + ("height" if is_in_place(case, got) else "position")


def compare(db, case):
    """None if we agree, else the cause and a line about the case."""
    try:
        *got, operation, error = db.execute("SELECT x, y, z, operation, error FROM cs2cs_transform(?, ?, ?, ?, ?)",
                                            (case.source.code, case.target.code, *case.point)).fetchone()
    except sqlite3.Error as refusal:
        return "we refuse the pair", f"{case.source.code} to {case.target.code}: {refusal}"
    if is_in_place(case, got) and abs(got[2] - case.wanted[2]) < 2e-3:
        return None
    off = error or " ".join(f"{ours - theirs:.2g}" for ours, theirs in zip(got, case.wanted))
    return cause(case, got, operation, error), (
        f"{case.source.code} to {case.target.code} at {case.place[0]:.4f} {case.place[1]:.4f}: {off}\n"
        f"          ours: {operation}\n          PROJ: {case.operation}")


def report(all_cases, show):
    db, totals = harness.connect(), collections.Counter()
    causes = {group: collections.defaultdict(list) for group in FLOORS}
    for case in all_cases:
        totals[case.group] += 1
        if difference := compare(db, case):
            causes[case.group][difference[0]].append(difference[1])
    holds = True
    for group, floor in FLOORS.items():
        agreed = totals[group] - sum(map(len, causes[group].values()))
        # A small sample may meet a few of the known differences by chance.
        expected = (1 - floor) * totals[group]
        holds &= totals[group] > 0 and totals[group] - agreed <= expected + 2 * math.sqrt(expected)
        print(f"{group}: {agreed} of {totals[group]} agree ({agreed / max(totals[group], 1):.2%}, floor {floor:.1%})")
        for reason, lines in sorted(causes[group].items(), key=lambda item: -len(item[1])):
            print(f"  {len(lines):5} {reason}", *(f"\n        {line}" for line in lines[:show]))
    return holds


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int, help="how many CRSs; all by default")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--show", type=int, default=1, help="how many cases of each cause")
    options = parser.parse_args()
    sys.exit(0 if report(cases(options.sample, options.seed), options.show) else 1)
