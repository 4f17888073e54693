"""Inputs of any size, for the test of the limits and the benchmark of growth. Each gives an expression and its values.

A file's bytes go to proj_grid_add in the same statement.
"""
import ctypes
import json
import math
import struct

import _sqlite3
from grid_writers import Mesh, component, deformation_model, gtx, ntv2, shift, triangulation

GEOGRAPHIC = 'GEOGCS["g",DATUM["d",SPHEROID["s",6378137,298]],PRIMEM["p",0],UNIT["degree",0.0174532925199433]{}]'
BOX = (0, 0, 20, 20)
sqlite = ctypes.CDLL(getattr(_sqlite3, "__file__", None))
sqlite.sqlite3_memory_used.restype = sqlite.sqlite3_memory_highwater.restype = ctypes.c_int64


def memory_used():
    return sqlite.sqlite3_memory_used()


def memory_peak():
    """Since it was last asked for."""
    return sqlite.sqlite3_memory_highwater(1)


def run(definition):
    return "cct_fwd(?, 1, 1, 0, 2020)", definition


def with_file(content, definition):
    return "cct_fwd(? || substr(proj_grid_add('f', ?), 1, 0), 1, 1, 0, 2020)", definition, content


def steps(count, step="+proj=affine +xoff=1"):
    return run("+proj=pipeline" + f" +step {step}" * count)


def parameters(count):
    return run("+proj=noop" + "".join(f" +p{n}=1" for n in range(count)))


def includes(depth):
    chain = "".join(f"<{n}> +init=f:{n + 1}\n" for n in range(1, depth))
    return with_file(f"{chain}<{depth}> +proj=noop", "+init=f:1")


def init_sections(count):
    return with_file("".join(f"<{n}> +proj=utm +zone=32 <>\n" for n in range(count + 1)), f"+init=f:{count}")


def wkt(inside):
    return "proj_crs_export(?, 'WKT2')", GEOGRAPHIC.format(inside)


def projjson(extra):
    return "proj_crs_export(?, 'PROJJSON')", ('{"type": "Ellipsoid", "name": "e", "radius": 1, "extra": %s}' % extra)


def operation(count):
    """In WKT, with so many parameters."""
    crs = GEOGRAPHIC.format("")
    return "proj_crs_export(?, 'WKT2')", (f'COORDINATEOPERATION["o",SOURCECRS[{crs}],TARGETCRS[{crs}],METHOD["m"]'
                                          + "".join(f',PARAMETER["p{n}",1]' for n in range(count)) + "]")


def concatenation(count):
    ends = f"SOURCECRS[{GEOGRAPHIC.format('')}],TARGETCRS[{GEOGRAPHIC.format('')}]"
    return "proj_crs_export(?, 'WKT2')", (f'CONCATENATEDOPERATION["c",{ends}'
                                          + f',STEP[COORDINATEOPERATION["o",{ends},METHOD["m"]]]' * count + "]")


def geometry(value):
    return "length(proj_fwd_geom('+proj=merc', ?))", value


def nested_wkt(depth):
    return geometry("GEOMETRYCOLLECTION(" * depth + "POINT(1 1)" + ")" * depth)


def nested_wkb(depth):
    return geometry(struct.pack("<BII", 1, 7, 1) * depth + struct.pack("<BIdd", 1, 1, 1, 1))


def nested_geojson(depth):
    return geometry('{"type":"GeometryCollection","geometries":[' * depth + '{"type":"Point","coordinates":[1,1]}'
                    + "]}" * depth)


def features(count):
    feature = {"type": "Feature", "properties": {"a": 1}, "geometry": {"coordinates": [1.5, 2.5], "type": "Point"}}
    return geometry(json.dumps({"features": [feature] * count, "type": "FeatureCollection"}))


def gie(commands):
    return "sum(ok) FROM proj_gie(?)", f"<gie>\noperation +proj=merc\naccept 0 0\n{commands}</gie>"


def grid(nodes):
    side = math.isqrt(nodes)
    return with_file(gtx(Mesh(0, 0, 2 / side, side, side), lambda *p: 1), "+proj=vgridshift +grids=f")


def subgrids(count):
    return with_file(ntv2(*[(Mesh(n % 64, n // 64, 0.5, 3, 3), shift, str(n)) for n in range(count)]),
                     "+proj=hgridshift +grids=f,null")


def triangles(count):
    side = math.isqrt(count // 2) + 1
    mesh = Mesh(0, 0, 2 / side, side, side)
    return with_file(triangulation([node * 2 for node in mesh.nodes()], mesh.triangles()), "+proj=tinshift +file=f")


def components(count):
    return with_file(deformation_model(BOX, *[component("null", BOX, "none")] * count), "+proj=defmodel +model=f")
