"""Every grid format and layout gives the field that was written, from disk and from memory; damage gives an error."""
import math
import random
import struct
import tempfile
import zlib
from pathlib import Path

from grid_writers import (MESH, SMALL, Mesh, ctable2, geotiff, gtx, height, image, north_first, ntv1, ntv2, shift,
                          shifted, tiff)
from harness import check, connect, finish, is_near, near, refused, same, value

folder = tempfile.TemporaryDirectory()
db = connect()
value(db, "proj_config('search_path', ?)", folder.name)
POINTS = [(4.1, 50.1), (7.9, 50.6), (8.99, 54.49), (4, 50), (9, 54.5), (6.125, 52)]


def run(operation, data, lon=5.1, lat=51.1, extra=""):
    value(db, "proj_grid_add('held', ?)", data)
    return value(db, "cct_fwd(?, ?, ?, 0)", f"+proj={operation} +grids=held {extra}", lon, lat)


def gives(title, operation, data, wanted, tolerance):
    """The name says nothing of the format."""
    Path(folder.name, title).write_bytes(data)
    for lon, lat in POINTS:
        got = value(db, "cct_fwd(?, ?, ?, 0)", f'+proj={operation} +grids="{title}"', lon, lat)
        near(f"{title} at {lon} {lat}", got, wanted(lon, lat), tolerance)
    same(f"{title} from memory", run(operation, data, lon, lat), got)


def horizontal(title, data):
    gives(title, "hgridshift", data, shifted, 2e-10)


def vertical(title, data):
    gives(title, "vgridshift", data, lambda lon, lat: [lon, lat, -height(lon, lat)], 1e-5)


horizontal("NTv1", ntv1(MESH, shift))
horizontal("CTable2", ctable2(MESH, shift))
horizontal("NTv2", ntv2((MESH, shift)))
horizontal("NTv2 big-endian", ntv2((MESH, shift), order=">"))
horizontal("NTv2 in minutes", ntv2((MESH, shift), unit="MINUTES"))
horizontal("NTv2 in degrees", ntv2((MESH, shift), unit="DEGREES"))
vertical("GTX", gtx(MESH, height))
vertical("GTX of doubles", gtx(MESH, height, "d"))

for number, layout in enumerate([{}, {"strip": 1}, {"strip": 7, "deflate": True}, {"tile": 16}, {"area": True},
                                 {"tile": 16, "deflate": True, "predictor": 3}, {"big": True}, {"matrix": True},
                                 {"order": ">"}, {"order": ">", "big": True, "deflate": True}, {"code": "d"},
                                 {"order": ">", "deflate": True, "predictor": 3}]):
    vertical(f"heights {number}", geotiff(MESH, height, **layout))
    for planar in (False, True):
        horizontal(f"shifts {number} {planar}", geotiff(MESH, north_first(shift), planar=planar, **layout))
for code, offset in [("h", 50), ("H", 0), ("i", 50), ("I", -7.5)]:
    for order in "<>":
        vertical(f"integers {ord(code)} {ord(order)}", geotiff(
            MESH, lambda *p: round((height(*p) - offset) * 16), code=code, order=order, deflate=True, predictor=2,
            items={"SCALE": ["6.25E-02"], "OFFSET": [offset]}))

BANDS = ["latitude_offset", "longitude_offset"]
horizontal("bands by name", geotiff(MESH, lambda *p: (9, *shift(*p)), items={"DESCRIPTION": ["other", *BANDS[::-1]]}))
horizontal("positive west", geotiff(MESH, lambda *p: (shift(*p)[1], -shift(*p)[0]),
                                    items={"positive_value": [None, "west"]}))
for unit, size in [("degree", 3600), ("radian", 3600 * math.degrees(1)), ("arc-seconds per year", 1)]:
    horizontal(unit, geotiff(MESH, lambda *p: tuple(v / size for v in shift(*p)[::-1]), items={"UNITTYPE": [unit]}))
vertical("second band", geotiff(MESH, lambda *p: (0, height(*p)), items={"DESCRIPTION": ["error", "geoid_undulation"]}))
feet = geotiff(MESH, lambda *p: height(*p) * 3937 / 1200, items={"UNITTYPE": ["US survey foot"]})
vertical("feet", feet)
near("feet with their own multiplier", run("vgridshift", feet, extra=f"+multiplier={1200 / 3937}"),
     [5.1, 51.1, height(5.1, 51.1)], 1e-5)
vertical("in grads", geotiff(Mesh(4 / 0.9, 50 / 0.9, 0.25 / 0.9, 21, 19), lambda x, y: height(x * 0.9, y * 0.9),
                             tags={34735: ("H", [1, 1, 1, 2, 1024, 0, 1, 2, 2054, 0, 1, 9105])}))
vertical("overview", tiff(image(MESH, height), image(Mesh(4, 50, 1, 3, 3), lambda *p: 0, tags={254: ("I", [1])})))
accuracies = image(MESH, lambda *p: (1, 1), items={"DESCRIPTION": [band + "_accuracy" for band in BANDS]})
horizontal("accuracies", tiff(image(MESH, north_first(shift), items={"DESCRIPTION": BANDS}), accuracies))

# A sparse file leaves out blocks of nodata: here the strip of the two southern rows.
for nodata, part in [(-9999, "has no value"), ("nan", "has no value"), (None, "lacks a block")]:
    tags, blocks = image(MESH, height, strip=17, nodata=nodata, deflate=True)
    sparse = tiff(({**tags, 273: ("I", [8, 0]), 279: ("I", [len(blocks[0]), 0])}, blocks[:1]))
    refused(f"sparse, {nodata}", run("vgridshift", sparse, lat=50.1), part)
    if nodata:
        near(f"the rest of it, {nodata}", run("vgridshift", sparse), [5.1, 51.1, -height(5.1, 51.1)], 1e-5)

# The finest grid around a point serves it. An NTv2 child may come before its parent.
LEVELS = [(MESH, 1, "TOP", "NONE"), (Mesh(5, 51, 0.125, 9, 9), 2, "CHILD", "TOP"),
          (Mesh(20, 50, 1, 2, 2), 4, "APART", "NONE"), (Mesh(5.25, 51.25, 0.0625, 3, 3), 3, "FINE", "CHILD")]
subgrids = [(mesh, lambda *p, n=n: (n, n), name, parent) for mesh, n, name, parent in LEVELS]
for title, data in {
        "NTv2": ntv2(*subgrids),
        "NTv2, children first": ntv2(*subgrids[::-1]),
        "GeoTIFF by extent": tiff(*[image(*subgrid[:2]) for subgrid in subgrids]),
        "GeoTIFF by name": tiff(*[image(mesh, field, items={"grid_name": name, "parent_grid_name": parent})
                                  for mesh, field, name, parent in subgrids]),
        "GeoTIFF, unit stated once": tiff(*[
            image(mesh, lambda *p: (n / 3600, n / 3600), items={"UNITTYPE": ["degree"] * 2} if n == 1 else None)
            for mesh, n, _, _ in LEVELS])}.items():
    value(db, "proj_grid_add('nested', ?)", data)
    for lon, lat, n in [(4.5, 50.5, 1), (5.1, 51.1, 2), (5.3, 51.3, 3), (20.5, 50.5, 4), (5.9, 51.9, 2), (6.1, 52, 1)]:
        near(f"{title} at {lon}", value(db, "cct_fwd('+proj=hgridshift +grids=nested', ?, ?)", lon, lat),
             [lon + n / 3600, lat + n / 3600], 1e-10)
WEST = {"DESCRIPTION": BANDS, "positive_value": [None, "west"]}
for title, items, east in [("a subgrid that says nothing", None, -1),
                           ("one that names its bands", {"DESCRIPTION": BANDS}, 1)]:
    data = tiff(image(MESH, shift, items=WEST), image(LEVELS[1][0], lambda *p: (0, 36), items=items))
    near(title, run("hgridshift", data), [5.1 + east / 100, 51.1], 1e-12)
overhanging = image(Mesh(3.5, 50, 0.5, 3, 3), lambda *p: 7, items={"parent_grid_name": "TOP"})
near("a subgrid that is not inside its parent",
     run("vgridshift", tiff(image(MESH, height, items={"grid_name": "TOP"}), overhanging), 3.75, 50.5)[2:], [-7], 0)
near("parents in a circle", run("hgridshift", ntv2((MESH, shift, "A", "B"), (MESH, shift, "B", "A"))),
     shifted(5.1, 51.1), 1e-10)

# What cannot serve is refused, by name.
whole, huge_tiles = ntv2((MESH, shift)), {322: ("I", [2 ** 14]), 323: ("I", [2 ** 14])}
for operation, data, part in [
        ("hgridshift", b"hello" * 50, "is not a GeoTIFF, NTv2"),
        ("hgridshift", gtx(MESH, height), "is a grid of vertical shifts (GTX), where one of horizontal"),
        ("vgridshift", whole, "is a grid of horizontal shifts (NTv2)"),
        ("hgridshift", geotiff(MESH, height), "has no bands of horizontal shifts"),
        ("vgridshift", geotiff(MESH, height, items={"DESCRIPTION": ["slope"]}), "has no bands of vertical shifts"),
        ("vgridshift", geotiff(MESH, lambda *p: 1, code="B"), "samples that are not"),
        ("vgridshift", geotiff(MESH, height, items={"UNITTYPE": ["furlong"]}), "UNITTYPE"),
        ("hgridshift", geotiff(MESH, shift, items={"UNITTYPE": ["metre", "metre"]}), "UNITTYPE"),
        ("hgridshift", geotiff(MESH, shift, items={"positive_value": [None, "up"]}), "unreadable"),
        ("vgridshift", geotiff(MESH, height, items={"SCALE": ["0,5"]}), "unreadable"),
        ("vgridshift", geotiff(MESH, height, nodata="none"), "nodata value"),
        ("vgridshift", geotiff(MESH, height, tags={33550: None}), "no georeferencing"),
        ("vgridshift", geotiff(MESH, height, model=1), "projected CRS"),
        ("vgridshift", geotiff(MESH, height, tags={33550: ("d", [0, 0, 0])}), "impossible"),
        ("vgridshift", geotiff(MESH, height, tags={257: None}), "libtiff: "),
        ("vgridshift", gtx(MESH, height) + bytes(4 * MESH.columns), "longer than its GTX header"),
        ("hgridshift", ctable2(MESH, shift) + bytes(8 * MESH.columns), "longer than its CTable2 header"),
        ("hgridshift", whole[:344] + b"\1" + whole[345:], "does not add up"),
        ("hgridshift", b"NUM_OREC 11\nNUM_SREC 11\n", "text form of NTv2"),
        ("hgridshift", ntv2(*[(Mesh(0, 0, 1, 2, 2), shift)] * 4097), "limit is 4096 subgrids"),
        ("vgridshift", tiff(*[image(Mesh(0, 0, 1, 2, 2), height)] * 4097), "limit is 4096 subgrids"),
        ("vgridshift", struct.pack(">4d2i", 0, 0, 1, 1e-6, 2, 2 ** 24 + 1), "limit is 16777216 nodes"),
        ("vgridshift", struct.pack(">4d2i", 0, 0, 1e-6, 1e-6, 2 ** 23, 2 ** 23), "limit is 4194304 tiles"),
        ("vgridshift", geotiff(MESH, height, tile=32, deflate=True, tags=huge_tiles), "limit is 256 MB")]:
    got = run(operation, data)
    refused(part, got, part)
    refused(f"{part}: the name", got, '"held"')

# Cut anywhere, a file gives an error or, if only its padding is gone, the right value.
scaled = geotiff(SMALL, lambda *p: height(*p) / 2, deflate=True, items={"SCALE": [2]})
for operation, data in [("hgridshift", ntv2((SMALL, shift))), ("hgridshift", ntv1(SMALL, shift)),
                        ("hgridshift", ctable2(SMALL, shift)), ("vgridshift", gtx(SMALL, height)),
                        ("vgridshift", scaled)]:
    right = run(operation, data)
    results = [run(operation, data[:size]) for size in range(1, len(data))]
    check(all(got == right or '"held"' in str(got) for got in results), f"a truncated {data[:8]} gives a wrong result")

# Any damage to a compressed block is noticed, even where the stream grows longer than the block.
random.seed(1)
tags, (block,) = image(MESH, height, deflate=True)
longer = zlib.compress(bytes(8) + zlib.decompress(block))
damaged = [block[:i] + bytes([block[i] ^ 1 << random.randrange(8)]) + block[i + 1:] for i in range(len(block))]
for got in (run("vgridshift", tiff((tags, [each]))) for each in [longer, *damaged[::5]]):
    check("corrupt" in str(got) or is_near(got, [5.1, 51.1, -height(5.1, 51.1)], 1e-9), f"a damaged block gives {got}")
finish()
