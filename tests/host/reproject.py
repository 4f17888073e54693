"""proj_reproject: the rows, the metadata and the index of all kinds of layer."""
import random
import subprocess
import tempfile

import layers
import shapes
from harness import EXTENSION, check, connect, finish, near, refused, same, value
from layers import add_layer, quoted

random.seed(1)
ROADS = [*layers.lines(random, 200, 5), None, (2, []), (1, (9, 50, 0, 0))]
CUSTOM = "+proj=tmerc +lon_0=9.5 +k=0.9999 +x_0=123456 +datum=WGS84"
folder = tempfile.TemporaryDirectory()


def package(path=":memory:", name="roads", geometries=ROADS, **options):
    db = connect(path)
    add_layer(db, name, geometries, **options)
    return db


def rows(db, sql, *arguments):
    return db.execute(sql, arguments).fetchall()


def geometries(db, name="roads"):
    return rows(db, f"SELECT geom FROM {quoted(name)}")


def transformed(db, source, target, name="roads"):
    return rows(db, f"SELECT proj_transform_geom(?, ?, geom) FROM {quoted(name)}", source, target)


def check_layer(title, db, srs_id, name="roads"):
    table, index = quoted(name), f"rtree_{name}_geom"
    db.execute("SELECT proj_st_functions()").fetchall()
    same(title + ": SRIDs", rows(db, f"SELECT DISTINCT ST_SRID(geom) FROM {table} WHERE geom NOTNULL"), [(srs_id,)])
    same(title + ": metadata",
         rows(db, "SELECT g.srs_id, c.srs_id, min_x, min_y, max_x, max_y FROM gpkg_geometry_columns AS g "
                  "JOIN gpkg_contents AS c USING (table_name) WHERE table_name = ?", name),
         rows(db, f"SELECT ?1, ?1, min(ST_MinX(geom)), min(ST_MinY(geom)), max(ST_MaxX(geom)), max(ST_MaxY(geom)) "
                  f"FROM {table}", srs_id))
    same(title + ": index",
         rows(db, f"SELECT id FROM {quoted(index)} LEFT JOIN {table} ON id = fid WHERE geom ISNULL OR "
                  "ST_MinX(geom) - minx BETWEEN 0 AND 2 AND maxx - ST_MaxX(geom) BETWEEN 0 AND 2 AND "
                  "ST_MinY(geom) - miny BETWEEN 0 AND 2 AND maxy - ST_MaxY(geom) BETWEEN 0 AND 2 ORDER BY id"),
         rows(db, f"SELECT fid FROM {table} WHERE NOT ST_IsEmpty(geom)"))
    if "'" not in name and '"' not in name:
        same(title + ": the tree", value(db, "rtreecheck(?)", index), "ok")
    same(title + ": keys", rows(db, "PRAGMA foreign_key_check"), [])
    check(not db.in_transaction, title + ": a transaction is left open")


SCHEMA = "SELECT name, sql FROM sqlite_master ORDER BY name"
for number, name in enumerate(["roads", 'it\'s a "road"; DROP TABLE x--', "Straßen.2020 %s", "select"]):
    path = f"{folder.name}/{number}.gpkg"
    package(path, name).close()
    db = connect(path)
    wanted, schema = transformed(db, 4326, 32632, name), rows(db, SCHEMA)
    same(name, value(db, "proj_reproject(?, 32632)", name), len(ROADS))
    check(geometries(db, name) == wanted, name + ": geometries")
    same(name + ": schema", rows(db, SCHEMA), schema)
    check_layer(name, db, 32632, name)
    same(name + ": the cache's size", rows(db, "PRAGMA cache_size"), rows(connect(path), "PRAGMA cache_size"))
same("the new CRS", rows(db, "SELECT srs_name, organization, organization_coordsys_id, substr(definition, 1, 7) "
                             "FROM gpkg_spatial_ref_sys WHERE srs_id = 32632"),
     [("WGS 84 / UTM zone 32N", "EPSG", 32632, "PROJCS[")])

# A CRS of no registry gets an id of its own, is read back from its WKT, and is not added twice.
db = package()
add_layer(db, "paths", ROADS, indexed=False)
original = value(db, "ST_MinX(geom) FROM roads")
same("each layer", rows(db, "SELECT proj_reproject(upper(table_name), ?) FROM gpkg_contents", CUSTOM),
     [(len(ROADS),)] * 2)
check_layer("custom", db, 300000)
same("one new row", rows(db, "SELECT srs_id, organization FROM gpkg_spatial_ref_sys WHERE srs_id > 4326"),
     [(300000, "NONE")])
value(db, "proj_reproject('roads', ?)", CUSTOM + " +y_0=1000")
check_layer("another custom", db, 300001)
value(db, "proj_reproject('roads', 'epsg:4326')")
near("and back", value(db, "ST_MinX(geom) FROM roads"), original, 1e-12)

# An srs_id is only a key.
db = package()
db.execute("INSERT INTO gpkg_spatial_ref_sys VALUES ('mine', 3857, 'epsg', 4326, 'undefined', NULL), "
           "('other', 7, 'EPSG', 32632, 'undefined', NULL)")
add_layer(db, "odd", ROADS, srs_id=3857)
wanted = value(db, "ST_MinX(proj_transform_geom(4326, 3857, geom)) FROM odd")
value(db, "proj_reproject('odd', 3857)")
check_layer("a code that is taken", db, 300000, "odd")
same("its coordinates", value(db, "ST_MinX(geom) FROM odd"), wanted)
value(db, "proj_reproject('odd', 32632)")
check_layer("a CRS under another id", db, 7, "odd")

# Under an srs_id that is not its code, a definition that differs from EPSG's counts, as in GDAL.
db = package(geometries=[(1, (9, 0))])
db.execute("INSERT INTO gpkg_spatial_ref_sys VALUES ('edited', 7, 'EPSG', 32632, "
           "replace(proj_crs_export(32632, 'WKT1_GDAL'), '500000', '400000'), NULL)")
add_layer(db, "edited", [(1, (400000, 0))], srs_id=7)
value(db, "proj_reproject('edited', 4326)")
near("an edited definition as the source", value(db, "ST_MinX(geom) FROM edited"), 9, 1e-12)
value(db, "proj_reproject('roads', 32632)")
check_layer("and is not taken for the target", db, 32632)

db = package()
value(db, "proj_reproject('roads', proj_crs_export(25832, 'WKT1_ESRI'))")
check_layer("a .prj is recognised", db, 25832)
value(db, "proj_reproject('roads', replace(proj_crs_export(32632, 'WKT1_GDAL'), '500000', '400000'))")
check_layer("an edited WKT does not keep its code", db, 300000)
near("and is what it says", value(db, "ST_MinX(geom) FROM roads WHERE fid = 203"), 400000, 0.001)

# WKT1 cannot express a geographic 3D CRS.
for keys in ("ON", "OFF"):
    db = package(dims="Z")
    db.execute(f"PRAGMA foreign_keys = {keys}")
    before = rows(db, "SELECT * FROM gpkg_spatial_ref_sys")
    same("to 3D", value(db, "proj_reproject('roads', 4979)"), len(ROADS))
    check_layer("to 3D", db, 4979)
    same("the rows that were there", [row[:6] for row in rows(db, "SELECT * FROM gpkg_spatial_ref_sys")][:3], before)
    same("WKT2", rows(db, "SELECT definition = 'undefined', substr(definition_12_063, 1, 7) "
                          "FROM gpkg_spatial_ref_sys WHERE srs_id > 0"), [(0, "GEODCRS"), (1, "GEODCRS")])
    same("the extension", value(db, "scope FROM gpkg_extensions WHERE extension_name = 'gpkg_crs_wkt'"), "read-write")
    same("foreign keys", rows(db, "PRAGMA foreign_keys"), [(keys == "ON",)])

# A coordinate epoch is the vertices' time.
db.executescript("ALTER TABLE gpkg_spatial_ref_sys ADD COLUMN epoch DOUBLE; UPDATE gpkg_spatial_ref_sys "
                 "SET organization_coordsys_id = 7912, epoch = 2005.5 WHERE srs_id = 4979")
value(db, "proj_reproject('roads', 7911)")
same("at an epoch", value(db, "ST_MinX(geom) FROM roads WHERE fid = 203"),
     value(db, "proj_transform_x(7912, 7911, 9, 50, 0, 2005.5)"))
same("which is kept", value(db, "epoch FROM gpkg_spatial_ref_sys WHERE srs_id = 7911"), 2005.5)

for title, damage in [("an entry missing", "DELETE FROM rtree_roads_geom WHERE id = 5"),
                      ("an entry too many", "INSERT INTO rtree_roads_geom VALUES (999, 0, 1, 0, 1)"),
                      ("an entry for an empty row", "UPDATE rtree_roads_geom SET id = 202 WHERE id = 5")]:
    db = package()
    db.execute(damage)
    value(db, "proj_reproject('roads', 3857)")
    check_layer(title, db, 3857)

db = package(geometries=[*ROADS, (1, (9, 95, 0, 0))])
same("--or-null", value(db, "proj_reproject('roads', 32632, '--or-null')"), len(ROADS) + 1)
same("the failing row", value(db, "geom FROM roads WHERE fid = 204"), None)
check_layer("--or-null", db, 32632)

db = package(geometries=[])
same("no rows", (value(db, "proj_reproject('roads', 3857)"), rows(db, "SELECT srs_id, min_x FROM gpkg_contents")),
     (0, [(3857, None)]))

db = package()
db.executescript("CREATE TABLE audit(fid);"
                 "CREATE TRIGGER note AFTER UPDATE ON roads BEGIN INSERT INTO audit VALUES (NEW.fid); END;"
                 "CREATE INDEX west ON roads(ST_MinX(geom)); CREATE VIEW shown AS SELECT fid, geom FROM roads;"
                 "CREATE VIEW apart AS SELECT 1 AS fid, NULL AS geom; CREATE VIEW broken AS SELECT geom FROM gone")
for view in ("apart", "broken", "shown"):
    layers.register(db, view, 4326)
last = value(db, "last_insert_rowid()")
value(db, "proj_reproject('roads', 3857)")
same("the user's trigger and index", (value(db, "count(*) FROM audit"), rows(db, "PRAGMA integrity_check")),
     (202, [("ok",)]))
same("last_insert_rowid", value(db, "last_insert_rowid()"), last)
same("views", rows(db, "SELECT table_name FROM gpkg_geometry_columns WHERE srs_id = 3857 ORDER BY 1"),
     [("roads",), ("shown",)])

db = package()
db.execute("ATTACH ? AS 'other one'", (f"{folder.name}/0.gpkg",))
same("attached", value(db, "proj_reproject('other one.roads', 3857)"), len(ROADS))
check_layer("attached", connect(f"{folder.name}/0.gpkg"), 3857)
same("main is left alone", value(db, "srs_id FROM main.gpkg_contents"), 4326)

# The shell shows the log, and can be as defensive as some hosts are.
path = f"{folder.name}/long.gpkg"
package(path, geometries=layers.lines(random, 10500, 2)).close()
shell = subprocess.run(["sqlite3", path, ".log stdout", ".dbconfig defensive on", f".load {EXTENSION}",
                        "SELECT proj_reproject('roads', 3857)"], capture_output=True, text=True)
check("roads: 10000 rows done, at key 10000 of 10500" in shell.stdout, f"progress: {shell.stdout} {shell.stderr}")
check_layer("defensive", connect(path), 3857)

STRAY = shapes.geopackage((1, (1, 2)), "", "<", 3857).hex()
for preparation, call, part in [
        ("", "'road', 3857", 'no layer "road" in gpkg_geometry_columns, which lists: roads'),
        ("", "'roads', 'EPSG:999999'", "999999"), ("", "'roads', 3857, '--sloppy'", "--sloppy"),
        ("", "'roads', 5703", "is a vertical CRS"),
        ("", "'roads', 4978", "has no Z"), ("DROP TABLE gpkg_geometry_columns", "'roads', 3857", "not a GeoPackage"),
        ("DROP TABLE roads", "'roads', 3857", "listed, but missing"),
        ("DROP TABLE roads; CREATE VIEW roads AS SELECT 1", "'roads', 3857", "is a view"),
        ("UPDATE gpkg_geometry_columns SET srs_id = -1", "'roads', 3857", "srs_id -1 is undefined in"),
        ("UPDATE gpkg_geometry_columns SET srs_id = 9", "'roads', 3857", "srs_id 9 is missing from"),
        ("UPDATE roads SET geom = 'POINT(1 2)' WHERE fid = 7", "'roads', 3857", "fid 7: it does not hold a GeoPackage"),
        (f"UPDATE roads SET geom = x'{STRAY}' WHERE fid = 7", "'roads', 32632", "srs_id 3857, but the layer has 4326"),
        ("CREATE TRIGGER t BEFORE UPDATE ON roads BEGIN SELECT RAISE(IGNORE); END", "'roads', 3857",
         "a trigger kept it"),
        ("PRAGMA journal_mode = OFF", "'roads', 3857", "journal_mode=OFF"),
        ("PRAGMA query_only = ON", "'roads', 3857", "readonly")]:
    db = package()
    db.executescript(preparation)
    refused(preparation or call, value(db, f"proj_reproject({call})"), part)
    check(not db.in_transaction, f"{preparation or call}: a transaction is left open")
db = connect(path)
db.execute("PRAGMA journal_mode = MEMORY")
refused("a file's journal in memory", value(db, "proj_reproject('roads', 4326)"), "journal_mode=MEMORY")
same("NULL", value(db, "proj_reproject(NULL, 3857)"), None)
finish()
