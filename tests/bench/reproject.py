"""proj_reproject beside ogr2ogr -t_srs, each as a new process, on 50,000 indexed lines of 100 vertices."""
import os
import random
import shutil
import subprocess
import tempfile
import time

import layers
from harness import EXTENSION, connect

ROUNDS = 3


def seconds(*command):
    os.sync()
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


with tempfile.TemporaryDirectory() as folder:
    original, ours, theirs = (f"{folder}/{name}.gpkg" for name in ("original", "ours", "theirs"))
    db = connect(original)
    layers.add_layer(db, "roads", layers.lines(random.Random(1), 50000, 100))
    db.close()
    times = []
    for _ in range(ROUNDS):
        shutil.copyfile(original, ours)
        times.append((seconds("ogr2ogr", "-t_srs", "EPSG:32632", theirs, original),
                      seconds("sqlite3", "-bail", ours, f".load {EXTENSION}", "SELECT proj_reproject('roads', 32632)")))
        os.remove(theirs)
    peer, mine = map(min, zip(*times))
    print(f"proj_reproject: {peer / mine:.1f} times ogr2ogr's speed ({mine:.2f} s against {peer:.2f} s; needs 1.5)")
