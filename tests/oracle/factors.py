"""proj_factors beside PROJ's, for every projection that both have, at random points away from poles and edges."""
import argparse
import json
import math
import random
import sys

import pyproj

import harness

COLUMNS = ["meridional_scale", "parallel_scale", "areal_scale", "tissot_semimajor", "tissot_semiminor",
           "dx_dlam", "dx_dphi", "dy_dlam", "dy_dphi"]
ARGUMENTS = "+lat_1=20 +lat_2=50 +h=3e7 +n=0.5 +m=0.5"
# On GRS80, PROJ measures these against a figure other than the one that they map: see docs/differences.md.
FIGURES = {"alsk": "+ellps=clrk66", "gs50": "+ellps=clrk66", "krovak": "+ellps=bessel", "nzmg": "+ellps=intl",
           **dict.fromkeys(["ccon", "healpix", "rhealpix", "isea", "tobmerc", "vandg2"], "+R=6371000")}
# PROJ's differences are of second order, and its Tissot axes lose half their digits on a conformal map.
TOLERANCE = 1e-6
FLOOR = 0.998


def compare(db, definition, peer, lon, lat):
    """What differs, or ''; None where PROJ has no answer, or the two maps themselves differ."""
    wanted = peer.get_factors(lon, lat)
    if not wanted.tissot_semimajor < 20 or not harness.is_near(
            harness.value(db, "proj_fwd(?, ?, ?)", definition, lon, lat), peer(lon, lat), 1e-3):
        return None
    got = harness.value(db, "proj_factors(?, ?, ?)", definition, lon, lat)
    if not isinstance(got, str):
        return str(got)
    got = json.loads(got)
    scale = TOLERANCE * max(1, wanted.tissot_semimajor) ** 2
    wrong = [name for name in COLUMNS if not abs(got[name] - getattr(wanted, name)) <= scale]
    if abs(math.remainder(got["meridian_convergence"] - wanted.meridian_convergence, 360)) > 1e-4:
        wrong.append("meridian_convergence")
    return ", ".join(f"{name} {got[name]}, PROJ {getattr(wanted, name)}" for name in wrong[:2])


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--sample", type=int, default=20000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    random.seed(options.seed)
    db, peers, faults, tried, agreed = harness.connect(), {}, {}, 0, 0
    for (name,) in db.execute("SELECT id FROM proj_catalog WHERE kind = 'projection'"):
        definition = f"+proj={name} {FIGURES.get(name, '+ellps=GRS80')} {ARGUMENTS}"
        try:
            peers[definition] = pyproj.Proj(definition)
        except pyproj.exceptions.ProjError:
            continue
    for definition in random.choices(sorted(peers), k=options.sample):
        lon, lat = random.uniform(-170, 170), random.uniform(-80, 80)
        fault = compare(db, definition, peers[definition], lon, lat)
        tried += fault is not None
        agreed += fault == ""
        if fault:
            faults.setdefault(definition.split()[0], []).append(f"{lon} {lat}: {fault}")
    for name, found in sorted(faults.items()):
        print(f"{name}: {len(found)} differ, such as {found[0]}")
    print(f"{agreed} of {tried} points agree, on {len(peers)} projections")
    sys.exit(0 if tried and agreed >= FLOOR * tried else 1)


main()
