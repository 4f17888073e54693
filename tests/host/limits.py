"""Each limit of docs/limits.md: input at it works, and input past it, however far, gets a short refusal that names it.

All of it runs under caps on memory and CPU time. The limits of grid files are in grid_formats.py and grid_search.py.
"""
import resource
from pathlib import Path

import sized
from harness import SANITIZED, check, connect, finish, same, value
from sized import run, with_file

MEGABYTE = 1 << 20
resource.setrlimit(resource.RLIMIT_CPU, (200, 200) if SANITIZED else (20, 20))
if not SANITIZED:
    resource.setrlimit(resource.RLIMIT_AS, (1024 * MEGABYTE,) * 2)


def coefficients(degree):
    zeros = ",".join("0" * min(2 * degree + 2, 1000))
    return run(f"+proj=horner +deg={degree} +fwd_origin=0,0 +fwd_c={zeros}")


# The limit, an input of that size, and a size far past it.
LIMITS = {
    "a definition": (MEGABYTE, lambda n: run("+proj=noop +note=".ljust(n, "1")), 20 * MEGABYTE),
    "a CRS": (MEGABYTE, lambda n: sized.wkt(" " * (n - len(sized.GEOGRAPHIC) + 2)), 20 * MEGABYTE),
    "steps": (1000, sized.steps, 30000),
    "parameters": (500, sized.parameters, 90000),
    "pushed values": (16, lambda n: sized.steps(n, "+proj=push +v_1"), 1000),
    "includes": (16, sized.includes, 100000),
    "WKT": (32, lambda n: sized.wkt(",A[1" * (n - 1) + "]" * (n - 1)), 200000),
    "JSON": (128, lambda n: sized.projjson("[" * (n - 1) + "]" * (n - 1)), 400000),
    "an operation's steps": (100, sized.concatenation, 3000),
    "an operation's parameters": (200, sized.operation, 40000),
    "an angle in a definition": (10 ** 6, lambda n: run(f"+proj=isea +lon_0={n}"), 1.7e308),
    "horner": (100, coefficients, 10 ** 9),
    "options": (4096, lambda n: ("proj_fwd('+proj=merc', 1, 1, ?)", "--3d".ljust(n - 9) + "--or-null"), 20 * MEGABYTE),
    "a number": (255, lambda n: ("proj_inv('+proj=merc', ?, 1)", "1,".ljust(n, "0")), 20 * MEGABYTE),
    "an angle": (255, lambda n: ("proj_dms(?)", "1d2.".ljust(n, "0")), 20 * MEGABYTE),
    "collections in WKT": (60, sized.nested_wkt, 10 ** 6),
    "collections in WKB": (60, sized.nested_wkb, 10 ** 6),
    "collections in GeoJSON": (60, sized.nested_geojson, 63),
    "arrays in GeoJSON": (128, lambda n: sized.geometry('{"a":%s,"type":"Point","coordinates":[1,1]}'
                                                        % ("[" * (n - 1) + "]" * (n - 1))), 10 ** 6),
    "rows of a line": (10 ** 7, lambda n: ("i FROM geod_line(0, 0, 1, 1, ?) LIMIT 1", n), 2 ** 63 - 1),
    "rows of an arc": (10 ** 7, lambda n: ("i FROM geod_arc(0, 0, 1, 0, 1, ?) LIMIT 1", n), 2 ** 63 - 1),
    "a geodesic": (10 ** 6, lambda n: ("geod_fwd(0, 0, 45, ?, '+a=1 +f=0.5')", n), 1e300),
    "listed grids": (200, lambda n: run("+proj=vgridshift +grids=" + ",".join(["null"] * n)), 200000),
    "components": (2000, sized.components, 20000),
    "a grid's name": (255, lambda n: ("proj_grid_add(?, 'a')", "n" * n), 20 * MEGABYTE),
}
page = Path("docs/limits.md").read_text()
for title, (limit, make, far) in LIMITS.items():
    db = connect()
    got = value(db, *make(limit))
    check(not isinstance(got, Exception), f"{title} at the limit: {got}")
    for size in (limit + 1, far):
        got = value(db, *make(size))
        check(isinstance(got, Exception) and str(limit) in str(got) and len(str(got)) < 300,
              f"{title} of {size}: {str(got)[:400]}")
    check(limit == MEGABYTE or f"| {limit:,}" in page or f", {limit:,}" in page, f"docs/limits.md lacks {title}")
    db.close()

db = connect()
same("round trips", [value(db, *sized.gie(f"roundtrip {n}\n")) for n in (100000, 100001, 1e300)], [1, 0, 0])

# Ten sections that each run the next ten times would make ten thousand million steps.
fan = "".join(f"<{n}> +proj=pipeline" + f" +step +init=f:{n + 1}" * 10 for n in range(10)) + "<10> +proj=noop"
check("1000 steps" in str(got := value(db, *with_file(fan, "+init=f:0"))), f"includes that multiply: {got}")

# Steps that each read a large file.
PADDED = " " * 8 * MEGABYTE
for content, step, part in [
        (PADDED + "<a> +proj=noop", "+init=f:a", "128 MB"), ("<a> +proj=noop" + " " * 9999, "+init=f:a", "1048576"),
        (PADDED.encode() + sized.triangles(18)[2], "+proj=tinshift +file=f", "128 MB")]:
    few, many = (value(db, *with_file(content, "+proj=pipeline" + f" +step {step}" * n)) for n in (2, 1000))
    check(isinstance(few, list) and part in str(many), f"steps of {step}: {few}, then {many}")

# A column of definitions, each used once, fills the cache and no more.
MANY = ("count(cct_fwd_x('+proj=affine +xoff=' || i || ' +note=' || hex(zeroblob(?)), 1, 1)) "
        "FROM geod_line(0, 0, 1, 1, ?)")
for padding, count in ((0, 30000), (100000, 600)):
    db.close()
    idle, db = sized.memory_used(), connect()
    same(f"{count} definitions", value(db, MANY, padding, count - 1), count)
    used = sized.memory_used() - idle
    check(used < 80 * MEGABYTE, f"{count} definitions leave {used} bytes in use")
finish()
