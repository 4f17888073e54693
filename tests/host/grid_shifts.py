"""hgridshift and vgridshift: inverses, edges, missing nodes, the antimeridian, lists, epochs, and equal bits."""
import array
import math
import random

from grid_writers import MESH, Mesh, geotiff, gtx, height, north_first, ntv2, shift, shifted
from harness import check, connect, finish, is_near, near, refused, same, value

db = connect()
value(db, "proj_config('search_path', '')")
random.seed(1)
OUTSIDE, NO_DATA = "outside", "no value"


def add(name, data):
    same(f"adding {name}", value(db, "proj_grid_add(?, ?)", name, data), len(data))


def across(grids, *point, verb="cct_fwd"):
    return value(db, f"{verb}(?{', ?' * len(point)})", f"+proj=hgridshift +grids={grids}", *point)


def back(grids, *point):
    return across(grids, *point, verb="cct_inv")


def up(grids, lon, lat, *rest, verb="cct_fwd", multiplier=1):
    definition = f"+proj=vgridshift +multiplier={multiplier} +grids={grids}"
    return value(db, f"{verb}_z(?, ?, ?, 0{', ?' * len(rest)})", definition, lon, lat, *rest)


add("a", ntv2((MESH, shift)))
add("h", gtx(MESH, height))
anywhere = [(random.uniform(4.1, 8.9), random.uniform(50.1, 54)) for _ in range(20)]
for lon, lat in [(5, 51), (5.2499, 51.0001), *anywhere]:
    near("inverse", back("a", *shifted(lon, lat)), [lon, lat], 1e-12)
near("vertical inverse", up("h", 5.1, 51.1, verb="cct_inv"), -height(5.1, 51.1), 1e-9)
near("the default sign", value(db, "cct_fwd_z('+proj=vgridshift +grids=h', 5, 51, 100)"), 100 - height(5, 51), 1e-9)
add("steep", ntv2((MESH, lambda lon, lat: (900 * (lon - 4), 0))))
near("a steep inverse", back("steep", 4 + 1.25 * 2.1, 51), [6.1, 51], 1e-9)
add("folded", ntv2((MESH, lambda lon, lat: (3600 * (lon - 6), 0))))
got = back("folded", 6.1, 51)
check(isinstance(got, Exception), f"an iteration that never settles gives {got}")

# Edges. PROJ allows a horizontal grid 1e-5 of the sum of its steps.
lon, lat = shifted(4, 51)
near("just outside", across("a", 4 - 4e-6, 51), [lon - 4e-6, lat], 1e-12)
refused("outside", across("a", 4 - 6e-6, 51), OUTSIDE)
refused("outside, inverse", back("a", 3.999, 51), OUTSIDE)
refused("outside, vertical", up("h", 4 - 1e-7, 51), OUTSIDE)
refused("past the pole", across("a", 5, 91), "91")
east, north = shift(4.0001, 51)
near("from outside, the point's own shift", back("a", 4.0001, 51), [4.0001 - east / 3600, 51 - north / 3600], 1e-12)
near("from just outside, the shift at the edge", back("a", lon - 2e-5, lat), [4 - 2e-5, 51], 1e-12)

# Missing nodes: a height is the weighted mean of the others; a horizontal shift is refused.
SQUARE = Mesh(0, 0, 1, 3, 2)


def west_only(missing, scale=1):
    return lambda x, y: (10 + 10 * y) // scale if x == 0 else missing


for title, data in [("GTX", gtx(SQUARE, west_only(-88.8888))), ("GTX, huge", gtx(SQUARE, west_only(-2147479936))),
                    ("float", geotiff(SQUARE, west_only(-88.8888), nodata=-88.8888)),
                    ("NaN", geotiff(SQUARE, west_only(math.nan), nodata="nan")),
                    ("scaled", geotiff(SQUARE, west_only(-32768, 2), code="h", nodata=-32768, items={"SCALE": [2]}))]:
    add("holes", data)
    for lon in (0.9, 0.8):
        near(f"beside nodata, {title}", up("holes", lon, 0.25), 12.5, 1e-9)
    refused(f"amid nodata, {title}", up("holes,null", 1.5, 0.25), NO_DATA)
add("millimetres", gtx(SQUARE, lambda x, y: 2500))
near("large values with a small multiplier", up("millimetres", 1, 1, multiplier=0.001), 2.5, 1e-12)
add("holes", geotiff(SQUARE, lambda x, y: (1, 1) if x < 2 else (-32768, -32768), nodata=-32768))
near("before a hole", across("holes", 0.5, 0.5), [0.5 + 1 / 3600], 1e-12)
refused("a horizontal hole", across("holes", 1.5, 0.5), NO_DATA)
refused("the same, inverse", back("holes", 1.5, 0.5), NO_DATA)

# Round the globe, and across the antimeridian.
add("globe", gtx(Mesh(0, -90, 10, 36, 19), lambda lon, lat: lon / 10))
for lon, wanted in [(5, 0.5), (-15, 34.5), (355, 17.5), (-5, 17.5), (-1e-9, 0), (180, 18), (-180, 18), (365, 0.5)]:
    near(f"round the globe at {lon}", up("globe", lon, 90), wanted, 1e-7)
for west in (178, -182):
    add("dateline", ntv2((Mesh(west, 50, 1, 5, 3), lambda lon, lat: (36, lon - west))))
    near("west of the antimeridian", across("dateline", 179, 51), [179.01, 51 + 1 / 3600], 1e-12)
    near("east of it", across("dateline", -179, 51), [-178.99, 51 + 3 / 3600], 1e-12)
    near("over it", across("dateline", 179.995, 51), [180.005], 1e-12)
    near("from beyond it", across("dateline", 181, 51), [-178.99], 1e-12)
    near("back over it", back("dateline", -179.995, 51), [179.995], 1e-12)
    near("+over", across("dateline +over", 181, 51), [181.01], 1e-12)

# Lists.
add("b", ntv2((Mesh(0, 45, 5, 4, 4), lambda *p: (36, 0))))
for grids, lon, wanted in [("a,b", 5, shifted(5, 51)), ("a,b", 12, [12.01, 51]), ("a,b", 5.1, shifted(5.1, 51)),
                           ("b,a", 5, [5.01, 51]), ("@absent,a", 5, shifted(5, 51)), ("a,@absent,@b", 12, [12.01, 51]),
                           ("a,null", 30, [30, 51]), ("@absent", 5, [5, 51]), ("@null,a", 5, [5, 51]),
                           ('" a , b,"', 12, [12.01, 51])]:
    near(f"{grids} at {lon}", across(grids, lon, 51), wanted, 1e-12)
near("the inverse goes on in the next grid", back("a,b", 4.0001, 51), [3.9901, 51], 1e-12)
near("but not in the null grid", back("a,null", 4.0001, 51), back("a", 4.0001, 51), 0)
near("which serves its own points", back("a,null", 30, 51), [30, 51], 1e-12)
refused("a required grid", across("a,absent", 5, 51), '"absent"')
refused("an empty list", across(",", 5, 51), "empty")
refused("a long list", across("@a," * 200, 5, 51), "at most 200 grids")
add("broken", b"NUM_OREC")
BROKEN = "+proj=hgridshift +grids=a,@broken"
near("an optional grid is not opened early", across("a,@broken", 5, 51), shifted(5, 51), 1e-12)
refused("a corrupt optional grid is not skipped", across("a,@broken,b", 12, 51), '"broken"')
refused("nor hidden by --or-null", value(db, "cct_fwd(?, 12, 51, '--or-null')", BROKEN), '"broken"')
refused("nor in an array", value(db, "cct_fwd_array(?, ?, 2, '--or-null')", BROKEN,
                                 array.array("d", [5, 51, 12, 51]).tobytes()), '"broken"')
near("+nadgrids", value(db, "cct_fwd('+proj=longlat +nadgrids=@absent,a', ?, ?)", *shifted(5, 51)), [5, 51], 1e-11)
near("+geoidgrids", value(db, "cct_fwd_z('+proj=longlat +geoidgrids=h', 5, 51, 0)"), -height(5, 51), 1e-9)

# Epochs: a point moves if the event lies between its own epoch and the final one.
for final, epoch, moves in [(2018, 2000, 1), (2018, 2010, 0), (2005, 2000, 0), ("now", 2000, 1), ("now", 2011, 0)]:
    timing, end = f" +t_epoch=2010 +t_final={final}", shifted(5, 51) if moves else [5, 51]
    near(timing, across("a" + timing, 5, 51, 0, epoch), [*end, 0, epoch], 1e-12)
    near(timing, back("a" + timing, *end, 0, epoch), [5, 51], 1e-12)
    near(timing, up("h" + timing, 5, 51, epoch), height(5, 51) * moves, 1e-9)
refused("no epoch", across("a +t_epoch=2010 +t_final=2018", 5, 51), "epoch")
refused("a bad final epoch", across("a +t_epoch=2010 +t_final=soon", 5, 51), "soon")


def bumpy(lon, lat):
    return 20 + math.sin(7 * lon + lat), math.cos(lon - 5 * lat) - 30


def in_array(verb, definition, points):
    blob = value(db, f"{verb}_array(?, ?, 3, '--or-null')", definition, array.array("d", sum(points, [])).tobytes())
    numbers = array.array("d", blob).tolist()
    return [None if math.isnan(numbers[i]) else numbers[i:i + 3] for i in range(0, len(numbers), 3)]


# The same bits in every form, at every width, in any order, and whatever the tile cache holds.
FINE = Mesh(4, 50, 0.125, 41, 37)
add("tiled", geotiff(FINE, north_first(bumpy), tile=16, deflate=True))
add("heights", geotiff(FINE, lambda *p: bumpy(*p)[0] if p[0] != 5 else -9999, tile=16, nodata=-9999))
add("nested", ntv2((MESH, bumpy, "TOP", "NONE"), (Mesh(5, 51, 0.125, 9, 9), bumpy, "CHILD", "TOP")))
add("turned", ntv2((Mesh(366.3, 52.1, 0.25, 5, 5), shift)))
scattered = [[random.uniform(3.9, 9.1), random.uniform(49.9, 54.6), 5.0] for _ in range(300)]
scattered += [[*node, 0.0] for node in FINE.nodes()[::11]]
points = scattered + sorted(scattered, key=lambda point: (point[1] // 2, point[0]))
widths = [name for name in ("scalar", "avx2", "avx512", "neon") if value(db, "proj_config('simd', ?)", name) == name]
for step in ("hgridshift +grids=tiled", "hgridshift +grids=a,b", "hgridshift +grids=nested",
             "hgridshift +grids=turned,tiled", "vgridshift +grids=heights", "vgridshift +grids=globe"):
    for verb in ("cct_fwd", "cct_inv"):
        value(db, "proj_config('simd', NULL), proj_config('tile_cache', NULL)")
        # A step with epochs searches for each point's grid and cell, and so is the reference.
        alone = [value(db, f"{verb}(?, ?, ?, ?, 0, '--or-null')", f"+proj={step} +t_epoch=1 +t_final=2", *point)
                 for point in points]
        alone = [result and result[:3] for result in alone]
        check([value(db, f"{verb}(?, ?, ?, ?, '--or-null')", "+proj=" + step, *point) for point in points] == alone,
              f"{verb} {step} differs point by point")
        check(sum(isinstance(result, list) for result in alone) > 600, f"{step}: {alone[0]}")
        for width, megabytes in [(width, 256) for width in widths] + [(None, 0)]:
            value(db, "proj_config('simd', ?), proj_config('tile_cache', ?)", width, megabytes)
            check(in_array(verb, "+proj=" + step, points) == alone, f"{verb} {step} differs at {width}")
        # Without FMA the last bits may differ.
        value(db, "proj_config('simd', 'baseline')")
        lone = [value(db, f"{verb}(?, ?, ?, ?, '--or-null')", "+proj=" + step, *point) for point in points]
        check(in_array(verb, "+proj=" + step, points) == lone and all(
            got == wanted or is_near(got, wanted, 1e-12) for got, wanted in zip(lone, alone)), f"{step} at baseline")
finish()
