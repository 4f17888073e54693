"""Every CRS of the registry as a PROJ string, beside projinfo's; and identified from its ESRI text, beside PROJ."""
import argparse
import collections
import ctypes
import ctypes.util
import random
import re
import sqlite3
import sys
import warnings

import pyproj
from harness import connect, value

warnings.simplefilter("ignore")
PROJ = ctypes.CDLL(ctypes.util.find_library("proj"))
POINTER = ctypes.c_void_p
PROJ.proj_create.restype = PROJ.proj_crs_create_bound_crs_to_WGS84.restype = POINTER
PROJ.proj_as_proj_string.restype = ctypes.c_char_p
PROJ.proj_log_level(None, 0)
SHIFTS = r" \+(towgs84|nadgrids|geoidgrids|geoid_crs)=[^@\s]+"


def projinfo_towgs84(code):
    crs = POINTER(PROJ.proj_create(None, code.encode()))
    bound = POINTER(PROJ.proj_crs_create_bound_crs_to_WGS84(None, crs, None))
    text = bound and PROJ.proj_as_proj_string(None, bound, 1, None)
    PROJ.proj_destroy(crs)
    PROJ.proj_destroy(bound)
    return towgs84(text.decode() if text else "")


def towgs84(text):
    found = re.search(r"towgs84=(\S+)", text)
    return found and [round(float(number), 8) + 0 for number in found[1].split(",")]


def words(text):
    """Each argument, with numbers to 12 digits."""
    def rounded(number):
        return f"={float(number[1]) + 0:.12g}"
    return sorted(re.sub(r"=(-?[\d.]+(e\S+)?)(?= )", rounded, re.sub(SHIFTS, "", text)).split())


def written(crs, write):
    try:
        return write(crs)
    except pyproj.exceptions.CRSError:
        return None


def known_difference(crs, ours):
    """The differences that docs/differences.md lists."""
    method = (crs.coordinate_operation.method_name if crs.coordinate_operation else "")
    if "+axis=" in ours or "+geoc" in ours:
        return "the direction of an axis, or planetocentric latitude, is kept"
    return method if "Belgium" in method or "Azimuthal Equal Area (Spherical)" in method else None


def points_west(crs):
    return any(axis.direction == "west" for axis in crs.axis_info)


def compare(db, code, tallies, causes):
    def count(name, ok, report):
        tallies[name][bool(ok)] += 1
        if not ok and tallies[name][False] <= 15:
            print(f"{name}: {code}: {report}")

    crs = pyproj.CRS(code)
    ours, theirs = value(db, "proj_crs_export(?, 'PROJ')", code), written(crs, pyproj.CRS.to_proj4)
    if theirs:
        same = isinstance(ours, str) and words(ours) == words(theirs)
        if not same and isinstance(ours, str) and known_difference(crs, ours):
            causes[known_difference(crs, ours)] += 1
        else:
            count("PROJ string", same, f"{ours}\n    PROJ {theirs}")
    if theirs and isinstance(ours, str) and "+datum=" not in ours and "+proj" in ours:
        wanted = projinfo_towgs84(code)
        if wanted and any(wanted) and towgs84(ours) == [0 - number for number in wanted]:
            causes["+towgs84 from a transformation that starts at WGS 84 is reversed"] += 1
        elif wanted:
            count("+towgs84 where projinfo gives one", towgs84(ours) == wanted, f"{towgs84(ours)}, PROJ {wanted}")
        elif towgs84(ours):
            causes["+towgs84 is given where projinfo gives none"] += 1
    text = written(crs, lambda crs: crs.to_wkt("WKT1_ESRI"))
    if text and ":".join(written(text, lambda text: pyproj.CRS(text).to_authority()) or ()) == code:
        got = value(db, "proj_crs_identify(?)", text)
        if got != code and points_west(crs) and not points_west(pyproj.CRS(text)):
            causes["an ESRI text that has lost its CRS's westward axis is not that CRS"] += 1
        else:
            count("ESRI text identified", got == code, got)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    registry = sqlite3.connect(f"file:{pyproj.datadir.get_data_dir()}/proj.db?mode=ro", uri=True)
    codes = [row[0] for row in registry.execute("SELECT auth_name || ':' || code FROM crs_view ORDER BY 1")]
    if options.sample:
        codes = random.Random(options.seed).sample(codes, min(options.sample, len(codes)))
    db, tallies, causes = connect(), collections.defaultdict(collections.Counter), collections.Counter()
    for code in codes:
        compare(db, code, tallies, causes)
    for cause, count in causes.items():
        print(f"differs on purpose, {count} times: {cause}")
    for name, tally in tallies.items():
        print(f"{name}: {tally[True]} of {tally[True] + tally[False]} agree")
    return all(tally[True] >= 0.99 * (tally[True] + tally[False]) for tally in tallies.values())


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
