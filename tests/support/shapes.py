"""Geometries for tests, as (type code, content), and writers of each encoding from its specification.

The content of a point is a vertex or None, of a line a list of vertices, of a polygon a list of lines, and of any other
type a list of geometries. A vertex is (x, y, z, m), of which `dims` ("", "Z", "M" or "ZM") picks what is written.
"""
import math
import struct

NAMES = {1: "Point", 2: "LineString", 3: "Polygon", 4: "MultiPoint", 5: "MultiLineString", 6: "MultiPolygon",
         7: "GeometryCollection", 8: "CircularString", 9: "CompoundCurve", 10: "CurvePolygon", 11: "MultiCurve",
         12: "MultiSurface", 15: "PolyhedralSurface", 16: "TIN", 17: "Triangle"}
LINES, POLYGONS = (2, 8), (3, 17)
IMPLIED = {4: 1, 5: 2, 6: 3, 9: 2, 10: 2, 11: 2, 12: 3, 15: 3, 16: 17}
THOUSANDS = {"": 0, "Z": 1000, "M": 2000, "ZM": 3000}


def mapped(shape, change):
    kind, content = shape
    if kind == 1:
        return kind, content and change(content)
    if kind in LINES:
        return kind, [change(vertex) for vertex in content]
    if kind in POLYGONS:
        return kind, [[change(vertex) for vertex in ring] for ring in content]
    return kind, [mapped(member, change) for member in content]


def vertices(shape):
    found = []
    mapped(shape, found.append)
    return found


def bounds(shape, axis):
    values = [vertex[axis] for vertex in vertices(shape)] or [math.nan]
    return min(values), max(values)


def numbers(vertex, dims):
    return [*vertex[:2], *(vertex[2 + "ZM".index(letter)] for letter in dims)]


def body(shape, dims, order, write_member):
    def run(line):
        values = [number for vertex in line for number in numbers(vertex, dims)]
        return struct.pack(f"{order}I{len(values)}d", len(line), *values)
    kind, content = shape
    if kind == 1:
        return run([content or [math.nan] * 4])[4:]
    if kind in LINES:
        return run(content)
    return struct.pack(order + "I", len(content)) + b"".join(map(run if kind in POLYGONS else write_member, content))


def wkb(shape, dims="", order="<", srid=None):
    """Each level of members is in the other byte order."""
    return (struct.pack(order + "BI", order == "<", shape[0] + THOUSANDS[dims])
            + body(shape, dims, order, lambda member: wkb(member, dims, "<>"[order == "<"])))


def ewkb(shape, dims, order, srid):
    code = shape[0] | ("Z" in dims) << 31 | ("M" in dims) << 30 | 1 << 29
    return (struct.pack(order + "BIi", order == "<", code, srid)
            + body(shape, dims, order, lambda member: ewkb(member, dims, order, srid)))


def geopackage(shape, dims, order, srid):
    empty = not vertices(shape)
    axes = [] if shape[0] == 1 else numbers(range(4), dims)
    kind = 1 + THOUSANDS[dims] // 1000 if axes else 0
    envelope = [bound for axis in axes for bound in bounds(shape, axis)]
    return (struct.pack(f"{order}2sBBi{len(envelope)}d", b"GP", 0, (order == "<") | kind << 1 | empty << 4, srid,
                        *envelope)
            + wkb(shape, dims))


def spatialite(shape, dims, order, srid):
    def part(member):
        return (struct.pack(order + "I", member[0] + THOUSANDS[dims])
                + body(member, dims, order, lambda inner: b"\x69" + part(inner)))
    (west, east), (south, north) = bounds(shape, 0), bounds(shape, 1)
    return struct.pack(order + "BBi4dB", 0, order == "<", srid, west, south, east, north, 0x7C) + part(shape) + b"\xFE"


def tiny_point(shape, dims, order, srid):
    return (struct.pack(order + "BBiB", 0, 0x80 | (order == "<"), srid, 1 + THOUSANDS[dims] // 1000)
            + body(shape, dims, order, None) + b"\xFE")


def wkt(shape, dims="", implied=None):
    def listed(items):
        return "(" + ", ".join(items) + ")" if items else "EMPTY"

    def run(line):
        return listed([" ".join(map(repr, numbers(vertex, dims))) for vertex in line])
    kind, content = shape
    text = (run([content] if content else []) if kind == 1 else run(content) if kind in LINES
            else listed([run(part) if kind in POLYGONS else wkt(part, dims, IMPLIED.get(kind)) for part in content]))
    return text if kind == implied else f"{NAMES[kind].upper()} {dims} {text}"


def geojson(shape, dims=""):
    def coordinates(kind, content):
        if kind == 1:
            return numbers(content, dims) if content else []
        return [coordinates(kind - 1, part) if kind <= 3 else coordinates(*part) for part in content]
    kind, content = shape
    if kind == 7:
        return {"type": NAMES[kind], "geometries": [geojson(member, dims) for member in content]}
    return {"type": NAMES[kind], "coordinates": coordinates(kind, content)}
