"""The cylindrical, pseudocylindrical, globular and interrupted projections beside libproj, over the whole globe."""
import argparse
import math
import random
import sys

import harness
from libproj_arrays import Peer, flat, ours, rows

TOLERANCE = 0.002  # metres
FLOOR = 0.97  # libproj loses digits near some axes and poles: see docs/differences.md
FAMILIES = "SELECT id, coalesce(example, '') FROM proj_projections WHERE family IN " \
    "('cylindrical', 'pseudocylindrical', 'globular', 'interrupted') AND id NOT IN ('tmerc', 'etmerc', 'utm')"

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--sample", type=int, default=5000)
parser.add_argument("--seed", type=int, default=1)
options = parser.parse_args()
random.seed(options.seed)
db = harness.connect()
shares = []
for name, example in db.execute(FAMILIES).fetchall():
    definition = f"+proj={name} {example} +ellps=WGS84 +lon_0=10"
    if not (peer := Peer(definition)):
        continue
    places = flat((random.uniform(-180, 180), random.uniform(-90, 90), 0, 0) for _ in range(max(options.sample, 300)))
    both = zip(rows(places), rows(ours(db, definition, places, 1)), rows(peer.transform(places, 1)))
    gaps = [(math.dist(mine[:2], theirs[:2]), place) for place, mine, theirs in both if math.isfinite(theirs[0])]
    apart = [gap for gap in gaps if not gap[0] <= TOLERANCE]
    shares.append(1 - len(apart) / len(gaps))
    if apart:
        metres, place = max(apart)
        print(f"{name}: {len(apart)} of {len(gaps)} differ, by up to {metres:.4f} m at {place[0]:.6f} {place[1]:.6f}")
print(f"{len(shares)} projections: {sum(share == 1 for share in shares)} agree at every point within {TOLERANCE} m; "
      f"the lowest share is {min(shares):.2%}, and the floor {FLOOR:.0%}")
sys.exit(min(shares) < FLOOR)
