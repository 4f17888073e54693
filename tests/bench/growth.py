"""CPU time and peak memory at a large size and at ten times it. Fails if either grows much faster than the input."""
import struct
import sys
import time

import sized
from harness import connect, value

MOST_GROWTH = 20
CASES = {
    "pipeline steps": (100, lambda n: sized.steps(n // 2, "+proj=merc +step +inv +proj=eqc +R=7e6")),
    "parameters of a step": (50, sized.parameters),
    "sections of an init file": (10000, sized.init_sections),
    "nodes of WKT": (5000, lambda n: sized.wkt(',ID["A",1]' * n)),
    "members of PROJJSON": (5000, lambda n: sized.projjson("{%s}" % ",".join(f'"k{i}":1' for i in range(n)))),
    "vertices of WKT": (100000, lambda n: sized.geometry("LINESTRING(%s)" % ",".join(["1.5 2.5"] * n))),
    "parts of WKB": (100000, lambda n: sized.geometry(struct.pack("<BII", 1, 4, n) + struct.pack("<BI16x", 1, 1) * n)),
    "GeoJSON features": (10000, sized.features),
    "points of an array": (100000, lambda n: ("length(proj_fwd_array('+proj=merc', ?, 2))", bytes(16 * n))),
    "vertices of an area": (10000, lambda n: ("geod_area(?)", "POLYGON((%s0 0))" % ("0 0,1 1," * (n // 2)))),
    "rows of geod_line": (100000, lambda n: ("sum(lon) FROM geod_line(0, 0, 9, 9, ?)", n)),
    "checks of a gie script": (10000, lambda n: sized.gie("expect 0 0\n" * n)),
    "nodes of a grid": (100000, sized.grid),
    "subgrids": (400, sized.subgrids),
    "triangles": (20000, sized.triangles),
    "components of a model": (200, sized.components),
}


def cost(call):
    """The best of five, each on a new connection. Memory is what SQLite's allocator gave out at the peak."""
    best = float("inf")
    for _ in range(5):
        db = connect()
        value(db, "proj_crs_info(4326)")
        idle = sized.memory_used()
        sized.memory_peak()
        start = time.process_time()
        got = value(db, *call)
        best = min(best, time.process_time() - start)
        peak = sized.memory_peak() - idle
        db.close()
        if isinstance(got, Exception):
            sys.exit(f"{call[0]}: {got}")
    return best, peak


print("| input | size | time | memory | at ten times the size: time | memory |\n|---|--:|--:|--:|--:|--:|")
worst = 0
for title, (size, make) in CASES.items():
    (seconds, memory), (later, more) = cost(make(size)), cost(make(10 * size))
    print(f"| {title} | {size:,} | {seconds * 1e3:.2f} ms | {memory / 1e6:.2f} MB | ×{later / seconds:.1f} | "
          f"×{more / memory:.1f} |", flush=True)
    worst = max(worst, later / seconds, more / memory)
sys.exit(f"something grew {worst:.0f} times" if worst > MOST_GROWTH else 0)
