"""xyzgridshift, deformation, defmodel and tinshift, against values worked out from the manual's formulas."""
import json
import math
import random

from grid_writers import Mesh, component, ctable2, date, deformation_model, extent, geotiff, gtx, triangulation
from harness import check, connect, finish, is_near, near, refused, value

db = connect()
value(db, "proj_config('search_path', '')")
random.seed(1)
A, ES = 6378137, 0.00669438002290  # GRS 80
AROUND, BOX = Mesh(-2, -2, 1, 5, 5), (-2, -2, 2, 2)
OUTSIDE, NO_DATA = "outside", "no value"


def add(name, data):
    value(db, "proj_grid_add(?, ?)", name, data)


def run(definition, *point, verb="cct_fwd"):
    return value(db, f"{verb}(?{', ?' * len(point)})", "+proj=" + definition, *point)


def both_ways(title, definition, point, wanted, tolerance):
    got = run(definition, *point)
    if near(title, got, wanted, tolerance):
        near(title + ", back", run(definition, *got, verb="cct_inv"), point, tolerance)


def refused_discreetly(title, got, part):
    refused(str(title)[:80], got, part)
    check("secret" not in str(got), f"an error quotes the file: {got}")


# On the equator at longitude 0, X is up, Y is east and Z is north.
add("xyz", geotiff(AROUND, lambda lon, lat: (10, 1000 + 100 * lon, -30)))
both_ways("xyzgridshift", "xyzgridshift +grids=xyz", [A, 0, 0], [A + 10, 1000, -30], 1e-6)
both_ways("its multiplier", "xyzgridshift +grids=xyz +multiplier=-2", [A, 0, 0], [A - 20, -2000, 60], 1e-6)
both_ways("in the output CRS", "xyzgridshift +grids=xyz +grid_ref=output_crs", [A - 10, -1000, 30], [A, 0, 0], 1e-6)
refused("outside", run("xyzgridshift +grids=xyz", 0, A, 0), OUTSIDE)
add("wild", geotiff(AROUND, lambda lon, lat: (0, 111319.5 * lon, 0)))
got = run("xyzgridshift +grids=wild", A, 50000, 0, verb="cct_inv")
check(isinstance(got, Exception), f"an iteration that never settles gives {got}")

add("speeds", geotiff(AROUND, lambda *p: (3, 1, 2), items={
    "DESCRIPTION": ["up_velocity", "east_velocity", "north_velocity"], "UNITTYPE": ["mm/year"] * 3}))
add("speeds.ct2", ctable2(AROUND, lambda *p: (-1, 2), unit=1))  # stored as (1, 2)
add("speeds.gtx", gtx(AROUND, lambda *p: 3))
for grids in ("+grids=speeds", "+xy_grids=speeds.ct2 +z_grids=speeds.gtx"):
    both_ways(grids, f"deformation {grids} +dt=10", [A, 0, 0], [A + 0.03, 0.01, 0.02], 1e-8)
    both_ways(grids, f"deformation {grids} +t_epoch=2020", [A, 0, 0, 2000], [A - 0.06, -0.02, -0.04, 2000], 1e-8)
    refused("a date as the epoch", run(f"deformation {grids} +t_epoch=2020", A, 0, 0, 20210101), "decimal year")
for arguments, part in [("+grids=speeds +t_epoch=2020", "epoch"), ("+grids=speeds", "+t_epoch"),
                        ("+xy_grids=speeds.ct2 +dt=1", "+z_grids"), ("+grids=speeds +dt=1 +t_epoch=2000", "exclude"),
                        ("+grids=speeds +t_obs=2000", "+dt"), ("+grids=absent +dt=1", '"absent"')]:
    refused(arguments, run("deformation " + arguments, A, 0, 0), part)

MODEL = "defmodel +model=model.json"
add("metres.tif", geotiff(AROUND, lambda *p: (1, 2, 3), items={"UNITTYPE": ["metre"] * 3}))
add("degrees.tif", geotiff(AROUND, lambda *p: (0.25, 0.5)))
add("up.tif", geotiff(AROUND, lambda *p: 1))
for method, way in [("addition", "bilinear"), ("geocentric", "bilinear"), ("geocentric", "geocentric_bilinear")]:
    add("model.json", deformation_model(BOX, component("metres.tif", BOX, interpolation=way),
                                        horizontal_offset_method=method))
    both_ways(way, MODEL, [0, 0, 0, 2000], [math.degrees(1 / A), math.degrees(2 / A / (1 - ES)), 3], 1e-9)
add("model.json", deformation_model(
    BOX, component("degrees.tif", BOX, "horizontal"), component("up.tif", (0, 0, 1, 1), "vertical"),
    component("up.tif", BOX, "vertical"), component("absent.tif", BOX, "none"), horizontal_offset_unit="degree"))
both_ways("components add up", MODEL, [0.5, 0.25, 0, 2000], [0.75, 0.75, 2], 1e-11)
both_ways("each within its extent", MODEL, [2, 2, 0, 2000], [2.25, 2.5, 1], 1e-11)
refused("outside the model", run(MODEL, 2.1, 0, 0, 2000), OUTSIDE)
refused("from outside the model", run(MODEL, -1.9, 0, 0, 2000, verb="cct_inv"), OUTSIDE)
refused("outside its time", run(MODEL, 0, 0, 0, 1899), "1899")
refused("no epoch", run(MODEL, 0, 0, 0), "epoch")
add("pacific.tif", geotiff(Mesh(178, 0, 1, 5, 2), lambda lon, lat: lon - 178))
for box in [(178, 0, 182, 1), (178, 0, -178, 1)]:
    add("model.json", deformation_model(box, component("pacific.tif", box, "vertical")))
    both_ways("across the antimeridian", MODEL, [-179, 0.5, 0, 2000], [-179, 0.5, 3], 1e-9)
box = (0, 0, 2000, 2000)
add("models/flat.tif", geotiff(Mesh(0, 0, 1000, 3, 3), lambda x, y: (x / 1000, 2), model=1))
add("models/flat.json", deformation_model(box, component("flat.tif", box, "horizontal"), crs="EPSG:2193"))
both_ways("projected, in a folder", "defmodel +model=models/flat.json", [1500, 9, 7, 2000], [1501.5, 11, 7], 1e-7)


def timed(kind, **parameters):
    return {"components": [component("up.tif", BOX, "vertical", {"type": kind, "parameters": parameters})]}


KNOTS = [{"epoch": date(year), "scale_factor": factor} for year, factor in [(2000, 1), (2010, 2), (2010, 5), (2020, 9)]]
DECAY = {"reference_epoch": date(2000), "relaxation_constant": 2, "before_scale_factor": -1, "initial_scale_factor": 1,
         "final_scale_factor": 3}
for members, factors in [
        (timed("velocity", reference_epoch="2000-07-02T00:00:00Z"), {2003: 2.5, 2000: -0.5}),
        (timed("velocity", reference_epoch="2001-07-02T12:00:00Z"), {2003: 1.5}),
        (timed("step", step_epoch="2000-01-01"), {1999.9: 0, 2000: 1}),
        (timed("reverse_step", step_epoch=date(2000)), {1999.9: -1, 2000: 0}),
        (timed("piecewise", model=KNOTS, before_first="zero", after_last="constant"),
         {1999: 0, 2005: 1.5, 2010: 5, 2015: 7, 2030: 9}),
        (timed("piecewise", model=KNOTS, before_first="linear", after_last="linear"), {1995: 0.5, 2030: 13}),
        (timed("exponential", **DECAY), {1999: -1, 2000: 1, 2002: 3 - 2 / math.e}),
        (timed("exponential", **DECAY, end_epoch=date(2002)), {2050: 3 - 2 / math.e})]:
    add("model.json", deformation_model(BOX, **members))
    for epoch, factor in factors.items():
        near(f"{members} at {epoch}", run(MODEL, 0, 0, 0, epoch), [0, 0, factor], 1e-9)

add("holes.tif", geotiff(AROUND, lambda *p: -9, nodata=-9))
for members, part in [
        ({"file_type": "secret"}, '"file_type" must be deformation_model_master_file'),
        ({"components": 1}, "an array"),
        ({"definition_crs": "EPSG:4258"}, "same as source_crs"),
        ({"crs": "EPSG:4978"}, "geographic or projected"),
        ({"crs": "EPSG:1"}, "in the registry"),
        ({"extent": extent(0, 1, 2)}, "bbox"),
        ({"time_extent": {"first": "secret"}}, '"first"'),
        ({"horizontal_offset_unit": "degree", "horizontal_offset_method": "geocentric"}, "addition"),
        ({"horizontal_offset_unit": "degree", "crs": "EPSG:2193"}, "metre in a projected"),
        ({"horizontal_offset_unit": "degree"}, "the unit that model"),
        ({"crs": "EPSG:2193", "components": [component("up.tif", BOX, interpolation="geocentric_bilinear")]},
         "bilinear"),
        ({"components": [component(None, BOX)]}, '"filename"'),
        ({"components": [component("absent.tif", BOX)]}, 'grid "absent.tif"'),
        ({"components": [component("../up.tif", BOX)]}, "inside the search path"),
        ({"components": [component("/up.tif", BOX)]}, "inside the search path"),
        ({"components": [component("holes.tif", BOX, "vertical")]}, NO_DATA),
        ({"components": [component("up.tif", BOX, "none")] * 2001}, "more than 2000 components"),
        (timed("secret"), '"type"'),
        (timed("step", step_epoch="2000-13-01"), '"step_epoch"'),
        (timed("piecewise", model=KNOTS[::-1], before_first="zero", after_last="zero"), "in order"),
        (timed("exponential", **{**DECAY, "relaxation_constant": 0}), "greater than 0"),
        (timed("exponential", **{**DECAY, "final_scale_factor": "secret"}), "a number")]:
    add("model.json", deformation_model(BOX, component("metres.tif", BOX), **members))
    refused_discreetly(members, run(MODEL, 0, 0, 0, 2000), part)

TIN = "tinshift +file=tin.json"
SQUARE = [[0, 0, 10, 10], [1, 0, 12, 10], [1, 1, 12, 12], [0, 1, 10, 14]], [[0, 1, 2], [0, 2, 3], [0, 0, 1]]
plain = triangulation(*SQUARE)
for title, data in [("plain", plain), ("as text", plain.decode()), ("UTF-16", plain.decode().encode("utf-16")),
                    ("with a byte-order mark", b"\xef\xbb\xbf" + plain.replace(b", ", b",\r\n"))]:
    add("tin.json", data)
    both_ways(f"tinshift, {title}", TIN, [0.25, 0.75, 5], [10.5, 12.5, 5], 1e-12)
both_ways("on a vertex", TIN, [1, 1], [12, 12], 1e-12)
refused("outside the triangles", run(TIN, 2, 0.5), OUTSIDE)
for strategy, point, wanted in [("nearest_side", [2, 0.5], [14, 11]), ("nearest_side", [-1, 0.5], [8, 14]),
                                ("nearest_side", [2, 3], [14, 16]), ("nearest_centroid", [0.5, 3], [11, 21])]:
    add("tin.json", triangulation(*SQUARE, fallback_strategy=strategy))
    near(f"{strategy} at {point}", run(TIN, *point), wanted, 1e-12)
for columns, rows in [(["offset_z", "name"], [[1, "a"], [2, "b"], [3, "c"]]),
                      (["source_z", "target_z"], [[5, 6], [5, 7], [0, 3]])]:
    add("tin.json", triangulation([z + xy for z, xy in zip(rows, [[0, 0], [1, 0], [0, 1]])], [[0, 1, 2]],
                                  transformed_components=["vertical"],
                                  vertices_columns=[*columns, "source_x", "source_y"]))
    both_ways(f"heights by {columns[0]}", TIN, [0.25, 0.25, 10], [0.25, 0.25, 11.75], 1e-12)

# The index finds what a scan of every triangle finds.
SIDE = 15
vertices = [[x + random.uniform(-0.2, 0.2), y + random.uniform(-0.2, 0.2), x + random.random(), y + random.random()]
            for x, y in Mesh(0, 0, 1, SIDE, SIDE).nodes()]
triangles = Mesh(0, 0, 1, SIDE, SIDE).triangles()
random.shuffle(triangles)


def weights(corners, x, y):
    a, b, c = (complex(*vertices[n][:2]) - complex(x, y) for n in corners)
    areas = [(p.conjugate() * q).imag for p, q in [(b, c), (c, a), (a, b)]]
    return [area / sum(areas) for area in areas]


def remoteness(corners, x, y):
    centroid = [sum(vertices[n][axis] for n in corners) / 3 for axis in (0, 1)]
    return -1 if min(weights(corners, x, y)) >= 0 else math.dist((x, y), centroid)


add("tin.json", triangulation(vertices, triangles, fallback_strategy="nearest_centroid"))
for x, y in ((random.uniform(-3, 17), random.uniform(-3, 17)) for _ in range(60)):
    chosen = min(triangles, key=lambda corners: remoteness(corners, x, y))
    wanted = [sum(w * vertices[n][axis] for w, n in zip(weights(chosen, x, y), chosen)) for axis in (2, 3)]
    check(is_near(run(TIN, x, y), wanted, 1e-10), f"the index at {x} {y}")

for members, part in [({"triangles": [[0, 1, 4]]}, '"triangles"'), ({"triangles": [[0, 1, 1.5]]}, '"triangles"'),
                      ({"triangles": []}, "at least 1"), ({"triangles": [[0, 0, 1]]}, OUTSIDE),
                      ({"vertices": [[0, 0, 0]] * 4}, '"vertices"'), ({"vertices": [["secret"] * 4] * 4}, '"vertices"'),
                      ({"transformed_components": ["vertical"]}, "offset_z"),
                      ({"transformed_components": ["secret"]}, "horizontal, vertical"),
                      ({"triangles_columns": ["a", "b", "c"]}, "idx_vertex1"),
                      ({"fallback_strategy": "secret"}, "nearest_side")]:
    add("tin.json", json.dumps({**json.loads(plain), **members}))
    refused_discreetly(members, run(TIN, 0.5, 0.25), part)
for data, part in [(b"secret = secret", "cannot be read"), (b"\0\1\2\0\0\0\3" * 9, "not a text file")]:
    add("tin.json", data)
    refused_discreetly(data, run(TIN, 0, 0), part)
refused("no such model", run("tinshift +file=absent.json", 0, 0), 'model "absent.json"')
finish()
