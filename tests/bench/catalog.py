"""Every operation of the catalog beside libproj, forward and inverse, on arrays: the ten worst ratios of CPU time."""
import argparse
import ctypes
import math
import random
import sqlite3
import statistics
import time

import harness
from libproj_arrays import Peer, flat, ours, rows

HOMES = {"alsk": (-152, 64), "col_urban": (-74, 5), "gs48": (-96, 39), "gs50": (-120, 45), "krovak": (17, 49),
         "labrd": (46, -19), "lee_os": (-165, -10), "mil_os": (20, 18), "nzmg": (173, -41)}
M_TRIM_THRESHOLD = -1
OPERATIONS = "SELECT id, definition FROM proj_catalog WHERE kind IN ('projection', 'conversion', 'transformation')"


def usable_places(db, name, definition, peer, count):
    """Points that both take: over the globe, or near the map's origin where it covers little of the globe."""
    origin = HOMES.get(name) or rows(ours(db, definition, flat([(0, 0, 0, 2020)]), -1))[0]
    near_origin = [(origin[0], origin[1], 3)]
    for lon, lat, reach in near_origin if name in HOMES else [(0, 0, 170), *near_origin]:
        places = flat((lon + random.uniform(-reach, reach), lat + random.uniform(-reach, reach) / 2, 0, 2020)
                      for _ in range(count))
        both = zip(rows(places), rows(ours(db, definition, places, 1)), rows(peer.transform(places, 1)))
        kept = [place for place, mine, theirs in both if math.dist(mine[:2], theirs[:2]) < 1]
        if len(kept) > count / 3:
            return flat(kept)
    return None


def measure(db, definition, peer, points, direction):
    """Nanoseconds for a point, ours and libproj's; None where libproj lacks the direction."""
    points = flat(point for point, theirs in zip(rows(points), rows(peer.transform(points, direction)))
                  if math.isfinite(theirs[0]))
    if len(points) < 400:
        return None
    prepared = peer.prepared(points, direction)
    times = harness.fastest(lambda: ours(db, definition, points, direction), lambda: peer.run(prepared, direction),
                            rounds=40, clock=time.process_time)
    return [seconds * 1e9 / len(rows(points)) for seconds in times]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--points", type=int, default=1500)
    parser.add_argument("--worst", type=int, default=10)
    parser.add_argument("--ids", nargs="*", help="only these operations")
    options, _ = parser.parse_known_args()
    random.seed(1)
    ctypes.CDLL(None).mallopt(M_TRIM_THRESHOLD, 1 << 28)  # or each copy of an array pays for fresh pages
    db = harness.connect()
    results, skipped = [], []
    for name, typical in db.execute(OPERATIONS).fetchall():
        if options.ids and name not in options.ids:
            continue
        definition = f"{typical} +ellps=GRS80"
        peer = Peer(definition)
        try:
            places = usable_places(db, name, definition, peer, options.points) if peer else None
        except sqlite3.Error:
            places = None
        if not places:
            skipped.append(name)
            continue
        for direction, points in [(1, places), (-1, ours(db, definition, places, 1))]:
            if times := measure(db, definition, peer, points, direction):
                results.append((times[1] / times[0], name, "forward" if direction > 0 else "inverse", *times))
    print(f"{'operation':<22}{'ours, ns':>10}{'libproj, ns':>13}{'times as fast':>15}")
    for ratio, name, direction, mine, theirs in sorted(results)[:options.worst]:
        print(f"{name + ' ' + direction:<22}{mine:>10.0f}{theirs:>13.0f}{ratio:>15.2f}")
    ratios = [result[0] for result in results]
    print(f"{len(ratios)} directions: geometric mean {statistics.geometric_mean(ratios):.2f}, "
          f"{sum(ratio < 1 for ratio in ratios)} slower than libproj")
    print("not compared (libproj lacks them, they need a file, or the results differ):", " ".join(skipped))


main()
