"""Grids and models beside PROJ: Debian's real grids, and written ones with holes, subgrids and time functions."""
import argparse
import math
import os
import random
import sys
import tempfile
from pathlib import Path

import pyproj

from grid_writers import MESH, Mesh, component, date, deformation_model, geotiff, gtx, ntv2, triangulation
from harness import connect, is_near, value

AROUND, WITHIN, BOX = (3.8, 49.8, 9.2, 54.7), (4.01, 50.01, 8.99, 54.49), (4, 50, 9, 54.5)
GEOCENTRIC = "pipeline +step +proj=cart +step +proj={} +step +inv +proj=cart"
STRATEGIES = ("none", "nearest_side", "nearest_centroid")
CASES = [("hgridshift +grids=BETA2007.gsb", (5, 46, 16, 56)),
         ("hgridshift +grids=nzgd2kgrid0005.gsb", (165, -49, 181, -33)),
         ("hgridshift +grids=CHENYX06a.gsb,ntf_r93.gsb,null", (-6, 40, 12, 53)),
         ("hgridshift +grids=ntf_r93.gsb,null", (9.998, 42, 10.002, 51)),
         ("hgridshift +grids=ntf_r93.gsb", (-5, 51.9998, 9, 52.0001)),
         ("hgridshift +grids=nested.gsb", (4.1, 49.9997, 8.9, 50.0003)),
         ("hgridshift +grids=nested.gsb", (3.9999, 50, 4.0004, 54.5)),
         ("hgridshift +grids=CHENYX06a.gsb,ntf_r93.gsb", (5.545, 45.5, 5.555, 48)),
         ("vgridshift +grids=egm96_15.gtx", (-180, -90, 180, 90)),
         ("vgridshift +grids=holes.gtx,null", AROUND), ("hgridshift +grids=nested.gsb", AROUND),
         (GEOCENTRIC.format("xyzgridshift +grids=wave.tif +grid_ref=output_crs"), WITHIN),
         (GEOCENTRIC.format("deformation +grids=wave.tif +t_epoch=2000"), WITHIN),
         ("defmodel +model=addition.json", WITHIN), ("defmodel +model=geocentric.json", WITHIN),
         *[(f"tinshift +file={strategy}.json", AROUND) for strategy in STRATEGIES]]
KNOTS = [{"epoch": date(year), "scale_factor": factor} for year, factor in [(1995, 0), (2003, 1), (2003, 2), (2011, 4)]]
TIMES = {"velocity": {"reference_epoch": "2000-06-15T12:30:00Z"}, "reverse_step": {"step_epoch": date(2004)},
         "piecewise": {"model": KNOTS, "before_first": "linear", "after_last": "zero"},
         "exponential": {"reference_epoch": date(2001), "end_epoch": date(2015), "relaxation_constant": 3,
                         "before_scale_factor": 0.5, "initial_scale_factor": 1, "final_scale_factor": 2}}


def wave(lon, lat):
    return math.sin(lon + lat), math.cos(lon - 2 * lat), math.sin(3 * lat)


def files():
    yield "holes.gtx", gtx(MESH, lambda *p: random.choice([-88.8888, wave(*p)[0]]))
    yield "wave.tif", geotiff(MESH, wave, tile=16)
    yield "nested.gsb", ntv2((MESH, lambda *p: wave(*p)[:2], "TOP", "NONE"),
                             (Mesh(5, 51, 0.125, 9, 9), lambda *p: wave(*p)[:2], "CHILD", "TOP"))
    for method, interpolation in [("addition", "bilinear"), ("geocentric", "geocentric_bilinear")]:
        parts = [component("wave.tif", BOX, "3d", {"type": kind, "parameters": parameters}, interpolation)
                 for kind, parameters in TIMES.items()]
        yield method + ".json", deformation_model(BOX, *parts, horizontal_offset_method=method)
    vertices = [[x + random.random() / 50 for x in node * 2] for node in MESH.nodes()]
    for strategy in STRATEGIES:
        yield strategy + ".json", triangulation(vertices, MESH.triangles(), fallback_strategy=strategy)


def disagreements(db, definition, box, sample):
    peer = pyproj.Transformer.from_pipeline(definition)
    for _ in range(sample):
        point = [random.uniform(box[0], box[2]), random.uniform(box[1], box[3]), 10, random.uniform(1990, 2020)]
        verb, direction = random.choice([("cct_fwd", "FORWARD"), ("cct_inv", "INVERSE")])
        wanted, got = peer.transform(*point, direction=direction), value(db, f"{verb}(?,?,?,?,?)", definition, *point)
        close = is_near(got, wanted[:2], 1e-9) and is_near(got, wanted, 1e-4)
        if not (close if math.isfinite(wanted[0]) else isinstance(got, Exception)):
            yield f"{verb} {point}: {got}, PROJ {wanted}"


def main(folder):
    parser = argparse.ArgumentParser()
    parser.add_argument("--sample", type=int, default=3000)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    random.seed(arguments.seed)
    for name, data in files():
        Path(folder, name).write_bytes(data)
    os.environ.update(PROJ_DATA=folder, PROJ_NETWORK="OFF")
    pyproj.network.set_network_enabled(False)
    pyproj.datadir.append_data_dir(folder)
    db, passed, sample = connect(), True, arguments.sample
    for definition, box in CASES:
        wrong = list(disagreements(db, "+proj=" + definition, box, sample))
        passed &= not wrong
        print(f"{sample - len(wrong)} of {sample} within 0.1 mm: {definition}", *wrong[:1], sep="\n  ")
    return passed


with tempfile.TemporaryDirectory() as scratch:
    sys.exit(0 if main(scratch) else 1)
