"""Scattered points on a tiled, deflated GeoTIFF of 200 MB of samples, beside cct; and the memory for a single point.

Both sides start cold, as new processes, and read the points as text. cct decodes a tile for nearly every point and
would take many minutes, so it gets only the first 40,000: the ratio is given both for that time as it is, and scaled
up. --peer-points 1000000 gives it all.
"""
import argparse
import os
import random
import subprocess
import tempfile
import time
import zlib
from pathlib import Path

import numpy

from grid_writers import Mesh, image_tags, tiff
from harness import EXTENSION

MESH, TILE, POINTS = Mesh(0, 0, 1 / 256, 10240, 5120), 256, 1_000_000
DEFINITION = "+proj=vgridshift +grids=large.tif"


def write_grid(path):
    """A smooth surface with a millimetre of noise, stored with the floating-point predictor."""
    noise, blocks = numpy.random.default_rng(1), []
    for top in range(0, MESH.rows, TILE):
        for left in range(0, MESH.columns, TILE):
            y, x = numpy.ogrid[top:top + TILE, left:left + TILE]
            tile = 40 + 9 * numpy.sin(x / 700) * numpy.cos(y / 500) + noise.random((TILE, TILE)) / 1000
            planes = tile.astype(">f4").view("u1").reshape(TILE, TILE, 4).transpose(0, 2, 1).reshape(TILE, -1)
            blocks.append(zlib.compress(numpy.diff(planes, prepend=numpy.uint8(0)).tobytes(), 1))
    path.write_bytes(tiff((image_tags(MESH, 1, tile=TILE, deflate=True, predictor=3), blocks)))


def timed(folder, *command):
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, env={**os.environ, "PROJ_DATA": folder, "PROJ_NETWORK": "OFF"},
                          check=True, capture_output=True, text=True)
    return time.perf_counter() - start, done.stdout.splitlines()


def shell(folder, *statements):
    return timed(folder, "sqlite3", "-init", os.devnull, ":memory:", f".load {EXTENSION}", *statements)


def peak_megabytes(folder, statement):
    _, lines = shell(folder, statement, ".shell grep VmHWM /proc/$PPID/status")
    return next(int(line.split()[1]) for line in lines if line.startswith("VmHWM")) / 1024


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--peer-points", type=int, default=40_000)
    count = parser.parse_known_args()[0].peer_points
    random.seed(1)
    lines = [f"{random.uniform(0, MESH.east):.7f} {random.uniform(0, MESH.north):.7f} 0 0\n" for _ in range(POINTS)]
    with tempfile.TemporaryDirectory() as folder:
        write_grid(Path(folder, "large.tif"))
        Path(folder, "all").write_text("".join(lines))
        Path(folder, "some").write_text("".join(lines[:count]))
        ours, heights = shell(folder, "CREATE TABLE p(x REAL, y REAL, z REAL, t REAL)", '.separator " "',
                              ".import all p", f"SELECT cct_fwd_z('{DEFINITION}', x, y, z) FROM p")
        theirs, rows = timed(folder, "cct", "-d", "7", *DEFINITION.split(), "some")
        worst = max(abs(float(row.split()[2]) - float(height)) for row, height in zip(rows, heights))
        assert len(heights) == POINTS and len(rows) == count and worst < 1e-5, f"the results differ by {worst} m"
        print(f"{POINTS} scattered points: {ours:.1f} s; cct {theirs:.1f} s for {count} of them; at least "
              f"{theirs / ours:.1f} times as fast (needs 5), and {theirs / count * POINTS / ours:.0f} times a point")
        idle = peak_megabytes(folder, "SELECT 1")
        one = peak_megabytes(folder, f"SELECT cct_fwd_z('{DEFINITION}', 20.1, 10.1, 0)")
        print(f"a single point: {one - idle:.1f} MB above the idle shell, {one:.1f} MB in all (needs under 20)")


main()
