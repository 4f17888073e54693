"""Every CRS and operation of the registry in every dialect, beside Debian's PROJ.

- written: PROJ reads our text as the same object as its own text, or as the registry's.
- read: we read PROJ's text, less its identifiers, as the CRS that PROJ reads from it.
- round trip: we read our own text as the registry's CRS.
- valid: our PROJJSON passes the schema of proj-data.
"""
import argparse
import collections
import json
import random
import re
import sqlite3
import sys
import warnings

import harness
import jsonschema
import pyproj
from pyproj.crs import CoordinateOperation

DATA = "/usr/share/proj"
DIALECTS = {"WKT2": "WKT2_2019", "WKT2_2015": "WKT2_2015", "WKT1_GDAL": "WKT1_GDAL", "WKT1_ESRI": "WKT1_ESRI",
            "PROJJSON": None}
# What is left over is listed in docs/differences.md.
FLOORS = {"written": 0.99, "read": 0.99, "round trip": 0.995, "valid": 1, "operations": 0.99}
db = harness.connect()
outcomes = collections.defaultdict(list)
faults = {}


def attempt(function, *arguments):
    try:
        return function(*arguments)
    except pyproj.exceptions.ProjError:
        return None


def note(tally, ok, report):
    outcomes[tally].append(None if ok else report)


def export(definition, dialect):
    return harness.value(db, "proj_crs_export(?, ?)", definition, dialect)


def peer_text(peer, dialect):
    return attempt(peer.to_wkt, DIALECTS[dialect]) if DIALECTS[dialect] else peer.to_json()


def without_identifiers(text):
    if text.startswith("{"):
        return json.dumps(json.loads(text, object_hook=lambda o: {k: v for k, v in o.items() if k != "id"}))
    return re.sub(r",(?:AUTHORITY|ID)\[[^\[\]]*\]", "", text)


def same_numbers(a, b):
    """For two spellings of one projection: whether PROJ leaves a point where it is, on one datum."""
    if not (a.is_projected and b.is_projected and a.datum == b.datum):
        return False
    transformer = attempt(pyproj.Transformer.from_crs, a, b)
    return bool(transformer) and harness.is_near(transformer.transform(300, 400), (300, 400), 1e-3)


def peer_agrees(ours, *others):
    """`others` are CRSs, or texts to be read only if need be."""
    crs = attempt(pyproj.CRS, ours) if isinstance(ours, str) else None
    return crs is not None and any(
        test(crs, pyproj.CRS.from_user_input(other)) for test in (pyproj.CRS.equals, same_numbers) for other in others)


def shape_of(value, key=None):
    """All that the schema can tell apart. Validation is slow, and most texts differ only in names and numbers."""
    if isinstance(value, dict):
        return tuple((name, shape_of(member, name)) for name, member in value.items())
    if isinstance(value, list):
        return tuple(map(shape_of, value))
    return value if key in ("type", "subtype", "direction", "unit") else type(value)


def check_validity(validator, code, text):
    if not isinstance(text, str):
        return note("valid", False, f"{code}: {text}")
    value = json.loads(text)
    shape = shape_of(value)
    if shape not in faults:
        faults[shape] = next(validator.iter_errors(value), None)
    note("valid", faults[shape] is None, f"{code}: {str(faults[shape])[:200]}")


def check_crs(validator, code):
    peer = pyproj.CRS(code)
    for dialect in DIALECTS:
        ours, theirs = export(code, dialect), peer_text(peer, dialect)
        if dialect == "PROJJSON":
            check_validity(validator, code, ours)
        if isinstance(ours, str):
            options = "--ignore-axis-order" if dialect.startswith("WKT1") else ""
            same = harness.value(db, "proj_crs_equal(?, ?, ?)", ours, code, options)
            note("round trip", same == 1, f"{code} as {dialect}: {same}")
        reread = attempt(pyproj.CRS, theirs) if theirs else None
        # A text from which PROJ itself reads another CRS has lost something, and we may refuse to write it.
        if reread is None or (not isinstance(ours, str) and not reread.equals(peer, ignore_axis_order=True)):
            continue
        note("written", ours == theirs or peer_agrees(ours, reread, peer),
             f"{code} as {dialect}" + ("" if isinstance(ours, str) else f": {ours}"))
        bare = without_identifiers(theirs)
        got = export(bare, "PROJJSON")
        note("read", peer_agrees(got, peer, bare),
             f"{code} from {dialect}" + ("" if isinstance(got, str) else f": {got}"))


def check_operation(validator, authority, code):
    name = f"urn:ogc:def:coordinateOperation:{authority}::{code}"
    peer = attempt(CoordinateOperation.from_string, name)
    check_validity(validator, name, export(name, "PROJJSON"))
    wanted = peer and attempt(peer.to_proj4)
    for dialect in ["WKT2", "PROJJSON"] if wanted else []:
        ours = export(name, dialect)
        reread = attempt(CoordinateOperation.from_string, ours) if isinstance(ours, str) else None
        note("operations", reread and same_pipeline(attempt(reread.to_proj4), wanted), f"{name} as {dialect}")
        pipeline, got = export(name, "PROJ"), export(without_identifiers(peer_text(peer, dialect)), "PROJ")
        if isinstance(pipeline, str):
            note("operations", same_pipeline(got, pipeline), f"{name} from {dialect}: {got}, wanted {pipeline}")


def same_pipeline(got, wanted):
    def rounded(text):
        text = re.sub(r"\+a=(\S+) \+b=(\S+)", lambda m: f"+a={m[1]} +rf={1 / (1 - float(m[2]) / float(m[1]))}", text)
        return re.sub(r"\d+\.\d+(e-?\d+)?", lambda number: f"{float(number[0]):.11g}", text)
    return isinstance(got, str) and rounded(got) == rounded(wanted)


def mended_schema():
    """As shipped, a dynamic frame must also be a static one, which forbids its epoch: no text at all can pass."""
    with open(f"{DATA}/projjson.schema.json", encoding="utf-8") as file:
        schema = json.load(file)
    for kind in ["geodetic", "vertical"]:
        static, dynamic = (schema["definitions"][f"{prefix}{kind}_reference_frame"] for prefix in ["", "dynamic_"])
        dynamic["allOf"] = static["allOf"]
        dynamic["properties"] |= {key: rule for key, rule in static["properties"].items() if key != "type"}
    return schema


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--show", type=int, default=10)
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    random.seed(options.seed)
    validator = jsonschema.Draft7Validator(mended_schema())
    registry = sqlite3.connect(f"file:{DATA}/proj.db?mode=ro", uri=True)

    def pick(view, share):
        rows = registry.execute(f"SELECT auth_name, code FROM {view} ORDER BY 1, 2").fetchall()
        return random.sample(rows, min(len(rows), options.sample // share)) if options.sample else rows

    for authority, code in pick("crs_view", 1):
        check_crs(validator, f"{authority}:{code}")
    for authority, code in pick("coordinate_operation_view", 4):
        check_operation(validator, authority, code)
    short = False
    for tally, reports in outcomes.items():
        failures = [report for report in reports if report]
        print(f"{tally}: {len(reports) - len(failures)} of {len(reports)}", *failures[:options.show], sep="\n  ")
        short |= 1 - len(failures) / len(reports) < FLOORS[tally]
    sys.exit(short)


if __name__ == "__main__":
    main()
