"""Every type in every encoding comes back as that encoding of the vertices that the point form gives, bit for bit."""
import itertools
import json
import random
import re
import struct

import shapes
from harness import check, connect, finish, near, refused, same, value

random.seed(1)
db = connect()
SOURCE, TARGET = 4326, 32632
# A datum shift, so that heights change too.
SHIFT = ("+proj=pipeline +step +proj=cart +ellps=WGS84 +step +proj=helmert +x=100 +y=-50 +z=25 "
         "+step +inv +proj=cart +ellps=intl +step +proj=utm +zone=32 +ellps=intl")


def line(count):
    return [(random.uniform(6, 12), random.uniform(47, 55), random.uniform(0, 900), random.random())
            for _ in range(count)]


def point():
    return 1, line(1)[0]


def polygon():
    return 3, [line(19), line(4)]


SIMPLE = [point(), (1, None), (2, []), (3, []), (7, []), polygon(), *((2, line(n)) for n in (1, 2, 7, 8, 9, 256, 601)),
          (4, [point() for _ in range(300)]), (4, [(1, None), point()]), (5, [(2, line(n)) for n in range(40)]),
          (6, [polygon(), (3, []), polygon()]), (7, [point(), (7, [polygon(), (7, [(4, [point()])])]), (2, line(3))])]
SURFACES = [(17, [line(4)]), (16, [(17, [line(4)])]), (15, [polygon()]), (11, [(2, line(2))]), (12, [polygon()])]
CURVES = [(8, line(5)), (10, [(9, [(8, line(3)), (2, line(2))]), (2, line(4))])]


def moved(shape, dims, verb, *definitions):
    def change(vertex):
        x, y, z = value(db, f"{verb}({'?, ' * len(definitions)}?, ?, ?)", *definitions, *vertex[:2],
                        vertex[2] * ("Z" in dims))
        return float(x), float(y), float(z), vertex[3]
    return shapes.mapped(shape, change)


def tokens(text):
    return [float(token) if token[-1].isdigit() else token for token in re.findall(r"[-+\w.]+|\S", str(text))]


def transformed(geometry):
    return value(db, "proj_transform_geom(?, ?, ?)", SOURCE, TARGET, geometry)


for shape, dims in itertools.product(SIMPLE + SURFACES + CURVES, shapes.THOUSANDS):
    title = f"{shapes.NAMES[shape[0]]} {dims} of {len(shapes.vertices(shape))}"
    wanted = moved(shape, dims, "proj_transform", SOURCE, TARGET)
    writers = [shapes.wkb, shapes.ewkb] + [shapes.geopackage, shapes.spatialite] * (shape not in CURVES)
    for write, order in itertools.product(writers + [shapes.tiny_point] * (shape[0] == 1), "<>"):
        given, result = write(shape, dims, order, SOURCE), write(wanted, dims, order, TARGET)
        check(transformed(given) == result, f"{title} as {write.__name__} {order}")
        check(transformed(given.hex().upper()) == result.hex().upper(), f"{title} as hex {write.__name__} {order}")
        if write != shapes.wkb:
            check(value(db, "proj_transform_geom(?, ?)", TARGET, given) == result,
                  f"{title} by {write.__name__}'s SRID")
    check(tokens(transformed("SRID=4326;" + shapes.wkt(shape, dims)))
          == tokens("SRID=32632;" + shapes.wkt(wanted, dims)),
          f"{title} as EWKT")
    if shape in SIMPLE and dims != "M":
        check(json.loads(transformed(json.dumps(shapes.geojson(shape, dims)))) == shapes.geojson(wanted, dims),
              f"{title} as GeoJSON")
    check(value(db, "cct_fwd_geom(?, ?)", SHIFT, shapes.wkb(shape, dims))
          == shapes.wkb(moved(shape, dims, "cct_fwd", SHIFT), dims),
          f"{title} through a datum shift")

# Each vector width moves vertices with code of its own.
given = shapes.spatialite((5, [(2, line(n)) for n in (11, 300, 8)]), "", "<", SOURCE)
wanted = transformed(given)
for width in ("scalar", "avx2", "avx512"):
    narrow = connect()
    if not isinstance(value(narrow, "proj_config('simd', ?)", width), Exception):
        check(value(narrow, "proj_transform_geom(?, ?)", TARGET, given) == wanted, f"at the width {width}")

# Cut anywhere, or with a byte too many, a geometry is refused.
for write in (shapes.wkb, shapes.ewkb, shapes.geopackage, shapes.spatialite):
    whole = write((7, [point(), (3, [line(2)])]), "Z", "<", SOURCE)
    accepted = [size for size in range(1, len(whole)) if not isinstance(transformed(whole[:size]), Exception)]
    same(f"lengths at which {write.__name__} is accepted", accepted, [])
    refused(f"{write.__name__} and a byte", transformed(whole + b"\xFE"), "1 more follow")

# SpatiaLite's compressed runs: the differences are floats, and m stays a double.
STEPS = [(9, 50, 100, 0.1), (9.5, 50.25, 108, 0.2), (9.25, 51, 96, 0.3), (10.1, 51.1, 90.1, 0.4)]
CHANGES = [(0.5, 0.25, 8, 0.2), (-0.25, 0.75, -12, 0.3)]
for dims, order, kind in itertools.product(shapes.THOUSANDS, "<>", (2, 6)):
    shape = (2, STEPS) if kind == 2 else (6, [(3, [STEPS, STEPS])])
    plain = shapes.spatialite(shape, dims, order, SOURCE)
    middle = b"".join(struct.pack(order + "d" * (2 + len(dims)), *shapes.numbers(vertex, dims))
                      for vertex in STEPS[1:3])
    layout = order + "ff" + dims.replace("Z", "f").replace("M", "d")
    packed = b"".join(struct.pack(layout, *shapes.numbers(change, dims)) for change in CHANGES)
    at, code = (39, 2) if kind == 2 else (48, 3)
    code += 1000000 + shapes.THOUSANDS[dims]
    given = plain[:at] + struct.pack(order + "I", code) + plain[at + 4:].replace(middle, packed)
    check(len(given) < len(plain) and transformed(given) == transformed(plain), f"compressed {kind} {dims} {order}")
    refused("compressed and cut", transformed(given[:-9] + b"\xFE"), "cut short")

# Big-endian WKB whose numbers hold SpatiaLite's marks is still WKB.
mimic = bytearray(shapes.wkb((2, line(3)), "", ">"))
mimic[38], mimic[-1] = 0x7C, 0xFE
near("WKB that looks like SpatiaLite", struct.unpack(">2d", transformed(bytes(mimic))[9:25]),
     value(db, "proj_transform(?, ?, ?, ?)", SOURCE, TARGET, *struct.unpack(">2d", mimic[9:25])), 0)

# The envelope of an arc is that of the curve, not of its control points.
ARC = (8, [(5, 0), (3, -4), (-4, 3)])
header = value(db, "cct_fwd_geom('+proj=noop', ?)", shapes.geopackage(ARC, "", "<", 0))[8:40]
near("an arc's envelope", struct.unpack("<4d", header), [-5, 5, -5, 3], 1e-12)

for encoding in ("utf-8-sig", "utf-16", "cp1252"):
    text = '{"type": "Feature",\r\n"id": "Köln", "geometry": {"type": "Point", "coordinates": [7, 51]}}'
    same(f"a file in {encoding}", transformed(text.encode(encoding)), transformed(text))
wide = connect()
wide.execute("PRAGMA encoding = 'UTF-16le'")
same("a UTF-16 database", value(wide, "proj_transform_geom(4326, 32632, 'POINT(9 50)')"), transformed("POINT(9 50)"))

nested = point()
for _ in range(60):
    nested = 7, [nested]
for write in (shapes.wkb, shapes.wkt, lambda shape: json.dumps(shapes.geojson(shape))):
    check(not isinstance(transformed(write(nested)), Exception), "60 collections deep")
    refused("61 collections deep", transformed(write((7, [nested]))), "nested more than 60 deep")
finish()
