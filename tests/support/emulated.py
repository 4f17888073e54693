"""For the tests of a build under an emulator. `shell` is the command that starts its SQLite shell."""
import array
import math
import os
import random
import shlex
import shutil
import subprocess
import sys

import harness
from installed import HOME, ROOT, run

TUNED = ("Transverse Mercator", "Lambert Conic Conformal (1SP)", "Lambert Conic Conformal (2SP)", "Albers Equal Area",
         "Lambert Azimuthal Equal Area", "Polar Stereographic (variant A)", "Polar Stereographic (variant B)",
         "Oblique Stereographic", "Mercator (variant A)", "Mercator (variant B)", "Equidistant Cylindrical",
         "Popular Visualisation Pseudo Mercator")
GERMANY = (7, 48, 13, 54)
SHIFTS = [4978, 4230, 31467, "'EPSG:4326+5773'", "'+proj=longlat +ellps=intl +towgs84=1,2,3,4,5,6,7'"]


def check_sql_tests(shell, extension, probe):
    folder = HOME / "extensions"
    folder.mkdir()
    for path in (extension, probe):
        shutil.copy(path, folder)
    done = subprocess.run([sys.executable, "tests/run.py", *sorted(map(str, ROOT.glob("tests/sql/*.sql")))], text=True,
                          env={**os.environ, "BUILD": str(folder), "SQLITE_SHELL": shlex.join(map(str, shell))},
                          stdout=subprocess.PIPE)
    *lines, last = done.stdout.splitlines()
    harness.check(done.returncode == 0, "\n".join(line for line in lines if not line.startswith("ok")))
    harness.tally[True] += int(last.split()[0])


def tuned_cases(chance):
    """A dozen of the registry's CRSs for each tuned method, and each kind of datum shift, with a box to draw from."""
    db = harness.connect()
    for method in TUNED:
        rows = db.execute("SELECT srid, west, south, east, north FROM proj_crs WHERE method = ? AND auth = 'EPSG' AND "
                          "type = 'projected' AND west < east AND NOT deprecated ORDER BY srid", (method,)).fetchall()
        harness.check(rows, f"the registry has CRSs by {method}")
        yield from ((row[0], row[1:]) for row in chance.sample(rows, min(12, len(rows))))
    yield from ((target, GERMANY) for target in SHIFTS)


def bits_script():
    """Each line has a block of points, there and back, and then one point alone."""
    chance, lines = random.Random(1), []
    for target, (west, south, east, north) in tuned_cases(chance):
        points = array.array("d", (number for _ in range(50) for number in
                                   (chance.uniform(west, east), chance.uniform(south, north), chance.uniform(0, 900))))
        there = f"proj_transform_array(4979, {target}, x'{points.tobytes().hex()}', 3, '--or-null')"
        lon, lat = round((west + east) * 32), round((south + north) * 32)  # in 64ths, which every SQLite reads alike
        lines.append(f"SELECT {target}, hex(block), hex(proj_transform_array({target}, 4979, block, 3, '--or-null')), "
                     f"proj_transform(4979, {target}, {lon} / 64.0, {lat} / 64.0, 0, '--or-null') "
                     f"FROM (SELECT {there} AS block);")
    return "\n".join(lines)


def results(shell, extension, simd="auto"):
    choose = f"SELECT proj_config('simd', '{simd}')"
    printed = run(*shell, "-bail", ":memory:", f".load {extension}", choose, ".read bits.sql")
    for target, there, back, point in (line.split("|") for line in printed.splitlines()[1:]):
        # Processors differ in the sign that they give a NaN, which float.hex does not show.
        yield target, [*map(float.hex, array.array("d", bytes.fromhex(there + back))), point]


def check_same_bits(shell, extension, simd="auto"):
    (HOME / "bits.sql").write_text(bits_script())
    has_fma = harness.value(harness.connect(), "proj_config('simd')") != "baseline"
    native = ["sqlite3"] if has_fma else ["qemu-x86_64", "-cpu", "max", shutil.which("sqlite3")]
    wanted, got = dict(results(native, harness.EXTENSION)), dict(results(shell, extension, simd))
    numbers = [float.fromhex(text) for texts in wanted.values() for text in texts[:-1]]
    harness.check(sum(map(math.isfinite, numbers)) > 25000, "there are numbers to compare")
    for target, texts in wanted.items():
        different = [pair for pair in zip(texts, got[target]) if pair[0] != pair[1]]
        harness.check(not different, f"{target}: {len(different)} numbers differ from x86-64's: {different[:1]}")
