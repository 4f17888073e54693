"""Geodesics beside GeographicLib's GeodSolve -E and Planimeter, and beside the defining integrals in 30 digits."""
import argparse
import random
import subprocess

import mpmath as mp
from harness import check, connect, finish, value

A, WGS84 = 6378137, 1 / 298.257223563
parser = argparse.ArgumentParser()
parser.add_argument("--sample", type=int, default=20000)
parser.add_argument("--seed", type=int, default=1)
options = parser.parse_args()
random.seed(options.seed)
mp.mp.dps = 30
db = connect()


def tool(command, flattening, lines):
    """They would read an exponent's e as east."""
    text = "\n".join(" ".join(f"{number:.40f}" for number in line) for line in lines)
    output = subprocess.run([*command.split(), "-e", str(A), repr(flattening)], input=text, capture_output=True,
                            text=True, check=True)
    return [[float(word) for word in line.split()] for line in output.stdout.splitlines()]


def ends():
    lon, lat = random.uniform(-180, 180), random.choice([random.uniform(-90, 90)] * 5 + [0, 90, -90])
    east, north = (random.uniform(-1, 1) * 10 ** random.uniform(-8, 1) for _ in "xy")
    to_lon = random.choice([random.uniform(-180, 180), lon, lon + east, lon + 180, lon + 180 + east])
    to_lat = random.choice([random.uniform(-90, 90), lat, lat + north, -lat, -lat + north])
    return lon, lat, to_lon, max(-90, min(90, to_lat))


def report(title, errors, floor, unit):
    worst = max(errors)
    print(f"{title}: worst {worst[0]:.2g} {unit} of {len(errors)}")
    check(worst[0] <= floor, f"{title}: {worst}")


def exact_end(lat, azimuth, distance, f):
    """The direct problem from longitude 0, by Karney's (2013) equations 7 and 8."""
    f, alpha = mp.mpf(f), mp.radians(azimuth)
    beta = mp.atan((1 - f) * mp.tan(mp.radians(lat)))
    sin0, start = mp.sin(alpha) * mp.cos(beta), mp.atan2(mp.sin(beta), mp.cos(alpha) * mp.cos(beta))
    k2 = f * (2 - f) / (1 - f) ** 2 * (1 - sin0 ** 2)
    wanted = mp.ellipe(start, -k2) + distance / (A * (1 - f))
    end = mp.findroot(lambda sigma: mp.ellipe(sigma, -k2) - wanted, start + distance / A)
    lag = mp.quad(lambda sigma: (2 - f) / (1 + (1 - f) * mp.sqrt(1 + k2 * mp.sin(sigma) ** 2)), [start, end])
    omega = mp.atan2(sin0 * mp.sin(end), mp.cos(end)) - mp.atan2(sin0 * mp.sin(start), mp.cos(start))
    sin_beta = mp.sqrt(1 - sin0 ** 2) * mp.sin(end)
    phi = mp.atan2(sin_beta, (1 - f) * mp.sqrt(1 - sin_beta ** 2))
    return (mp.degrees(omega - f * sin0 * lag) + 180) % 360 - 180, mp.degrees(phi)


def disagreement(line, answer, flattening, ellipsoid):
    """Far from a sphere GeodSolve -E errs near the equator. Where the two differ, the integrals are the judge."""
    def miss(distance, azimuth):
        lon, lat = exact_end(line[1], azimuth, distance, flattening)
        return value(db, "geod_distance(?, ?, ?, ?, ?)", float(lon + line[0]), float(lat), *line[2:], ellipsoid)
    ours = db.execute("SELECT distance, azimuth FROM geod_inv(?, ?, ?, ?, ?)", (*line, ellipsoid)).fetchone()
    difference = abs(ours[0] - answer[2])
    return miss(*ours) if difference > 30e-9 and miss(answer[2], answer[0]) > difference / 2 else difference


direct, inverse = [], []
for _ in range(options.sample // 50 + 1):
    length = random.choice([1.99e7, 1e7, 1e3]) * random.random() ** 0.2
    problem = random.uniform(-90, 90), random.uniform(-180, 180), length
    lon, lat = exact_end(*problem, WGS84)
    got = db.execute("SELECT lon, lat FROM geod_fwd(0, ?, ?, ?)", problem).fetchone()
    direct.append((float(A * mp.radians(mp.hypot((got[0] - lon) * mp.cos(mp.radians(lat)), got[1] - lat))), problem))
    inverse.append((abs(value(db, "geod_distance(0, ?, ?, ?)", problem[0], float(lon), float(lat)) - length), problem))
report("direct, beside 30 digits", direct, 15e-9, "m")
report("inverse, beside 30 digits", inverse, 15e-9, "m")

# GeodSolve -E has an error of its own, of some 15 nm.
for flattening, share in [(WGS84, 1), (0, 10), (-1 / 150, 10), (0.1, 20), (-0.1, 20), (0.5, 20), (-1, 20)]:
    ellipsoid, lines = f"+a={A} +f={flattening!r}", [ends() for _ in range(options.sample // share + 1)]
    answers = tool("GeodSolve -E -i -w -p 10", flattening, lines)
    report(f"f = {flattening:.4f}, distances",
           [(disagreement(line, answer, flattening, ellipsoid), line)
            for line, answer in zip(lines, answers)], 40e-9 * max(1, 1 - flattening), "m")
    rings = [db.execute("SELECT lon, lat FROM geod_arc(?, ?, ?, 7, ?, 5, ?)",
                        (*line[:2], 10 ** random.uniform(0, 6.5), random.choice([70, -70]), ellipsoid)).fetchall()
             for line in lines[:len(lines) // 20 + 1]]
    answers = tool("Planimeter -E -w -p 10", flattening, [vertex for ring in rings for vertex in [*ring, ()]])
    sql = "geod_polygon(column1, column2, ?) ->> 'area' FROM (VALUES " + ", ".join(["(?, ?)"] * 5) + ")"
    report(f"f = {flattening:.4f}, areas", [(abs(value(db, sql, ellipsoid, *sum(ring, ())) - answer[2]), ring)
                                            for ring, answer in zip(rings, answers)], 0.5, "m²")
finish()
