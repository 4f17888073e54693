"""Geometries beside SpatiaLite, loaded before us and after us; and reprojected GeoPackages as GDAL sees them."""
import argparse
import json
import random
import subprocess
import sys
import tempfile

import layers
import shapes
from harness import EXTENSION, check, connect, finish, near, same, value

parser = argparse.ArgumentParser()
parser.add_argument("--sample", type=int, default=200)
parser.add_argument("--seed", type=int, default=1)
options = parser.parse_args()
random.seed(options.seed)
folder = tempfile.TemporaryDirectory()
LINES = list(layers.lines(random, min(options.sample, 200), 9))
ENCODINGS = [("{}", "{}"), ("CompressGeometry({})", "{}"), ("AsGPB({})", "GeomFromGPB({})"),
             ("AsBinary({})", "GeomFromWKB({})"),
             ("AsEWKB({})", "GeomFromEWKB({})"), ("AsEWKT({})", "GeomFromEWKT({})"),
             ("AsWKT({}, 14)", "GeomFromText({})")]


def run(*command):
    result = subprocess.run(command, capture_output=True, text=True)
    check(result.returncode == 0 and not result.stderr, f"{' '.join(command)}: {result.stdout[-300:]} {result.stderr}")
    return result.stdout


def coordinates(db, expression, *arguments):
    return sum(json.loads(value(db, f"AsGeoJSON(CastToMulti({expression}), 9)", *arguments))["coordinates"][0], [])


for order in ("SpatiaLite first", "SpatiaLite last"):
    db = connect(extensions=["mod_spatialite", EXTENSION] if "first" in order else [EXTENSION])
    same(order + ": functions added", value(db, "proj_st_functions()"), 0 if "first" in order else 7)
    if "last" in order:
        db.load_extension("mod_spatialite")
    value(db, "InitSpatialMetadata(1, 'WGS84')")
    same(order + ": ST_MinX is SpatiaLite's", value(db, "ST_MinX('POINT(1 2)')"), None)
    for line in LINES:
        shape = value(db, "GeomFromWKB(?, 4326)", shapes.wkb((5, [line]), random.choice(list(shapes.THOUSANDS))))
        for write, read in ENCODINGS:
            near(f"{order}: {write}",
                 coordinates(db, read.format(f"proj_transform_geom(4326, 32632, {write.format('?')})"), shape),
                 coordinates(db, f"ST_Transform(SetSRID({read.format(write.format('?'))}, 4326), 32632)", shape), 1e-6)
    value(db, "EnableTinyPoint()")
    same(order + ": TinyPoint",
         value(db, "length(p) || AsEWKT(p) FROM (SELECT proj_transform_geom(32632, MakePoint(9, 0, 4326)) AS p)"),
         "24SRID=32632;POINT(500000 0)")
    layers.add_layer(db, "roads", LINES)
    same(order + ": proj_reproject", value(db, "proj_reproject('roads', 32632)"), len(LINES))

# The package is GDAL's own. Some targets are custom, and some need WKT2.
path, source = f"{folder.name}/roads.gpkg", f"{folder.name}/roads.geojson"
with open(source, "w") as file:
    json.dump({"type": "FeatureCollection",
               "features": [{"type": "Feature", "geometry": shapes.geojson(line, "Z"), "properties": {}}
                            for line in LINES]}, file)
run("ogr2ogr", "-s_srs", "EPSG:4326", "-t_srs", "+proj=laea +lat_0=51 +lon_0=9 +datum=WGS84", "-nln", "it's", path,
    source)
for target in ["EPSG:32632", "ESRI:54009", "+proj=tmerc +lon_0=9.5 +datum=WGS84", "EPSG:8857", "EPSG:4979",
               "+proj=natearth +datum=WGS84", "EPSG:25832+3855", "EPSG:4326"]:
    same(target, value(connect(path), "proj_reproject('it''s', ?)", target), len(LINES))
    run(sys.executable, "-m", "osgeo_utils.samples.validate_gpkg", "--extra", "--warning-as-error", path)
    run("ogrinfo", "-ro", "-al", path)
    features = json.loads(run("ogr2ogr", "-f", "GeoJSON", "-t_srs", "EPSG:4326", "/vsistdout/", path))["features"]
    near(target + ": GDAL takes it back",
         [n for feature in features for n in feature["geometry"]["coordinates"][0][:2]],
         [n for line in LINES for n in line[1][0][:2]], 1e-7)
finish()
