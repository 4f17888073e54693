"""proj_reproject beside ogr2ogr -t_srs, each as a new process, on 50,000 indexed lines of 100 vertices.

Both have their default settings: ours writes a journal and waits for the disk, and ogr2ogr does neither.
"""
import os
import random
import shutil
import subprocess
import tempfile
import time

import layers
from harness import EXTENSION, connect, is_near

ROUNDS = 3


def seconds(*command):
    os.sync()
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def content(path):
    """The number of rows and of entries in the index, and the mean of two edges of their boxes."""
    db = connect(path)
    db.execute("SELECT proj_st_functions()").fetchall()
    return db.execute("SELECT count(*), count(id), avg(ST_MinX(geom)), avg(ST_MaxY(geom)) FROM roads "
                      "LEFT JOIN rtree_roads_geom ON id = fid AND ST_MinX(geom) - minx BETWEEN 0 AND 1").fetchone()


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
        assert is_near(content(ours), content(theirs), 1e-6), f"ours {content(ours)}, ogr2ogr's {content(theirs)}"
        os.remove(theirs)
    peer, mine = map(min, zip(*times))
    print(f"proj_reproject: {peer / mine:.1f} times ogr2ogr's speed ({mine:.2f} s against {peer:.2f} s; needs 1.5)")
