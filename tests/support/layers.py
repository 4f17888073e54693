"""Builds GeoPackages for tests and benchmarks, with the tables and triggers of OGC 12-128."""
import shapes

WGS84 = ('GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
         'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]')

PACKAGE = f"""
PRAGMA application_id = 1196444487;
PRAGMA user_version = 10200;
CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
    organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL), ('WGS 84', 4326, 'EPSG', 4326, '{WGS84}', 'it''s GPS');
CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
    column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
    PRIMARY KEY (table_name, column_name));
CREATE TABLE gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
    definition TEXT NOT NULL, scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name));
"""

ENTRY = "NEW.fid, ST_MinX(NEW.geom), ST_MaxX(NEW.geom), ST_MinY(NEW.geom), ST_MaxY(NEW.geom)"
PUT, DROP = "INSERT OR REPLACE INTO {0} VALUES (" + ENTRY + ");", "DELETE FROM {0} WHERE id = OLD.fid;"
FILLED, EMPTY = "(NEW.geom NOTNULL AND NOT ST_IsEmpty(NEW.geom))", "(NEW.geom ISNULL OR ST_IsEmpty(NEW.geom))"
TRIGGERS = [("insert", "INSERT", FILLED, PUT), ("update1", "UPDATE OF geom", f"OLD.fid = NEW.fid AND {FILLED}", PUT),
            ("update2", "UPDATE OF geom", f"OLD.fid = NEW.fid AND {EMPTY}", DROP),
            ("update3", "UPDATE", f"OLD.fid != NEW.fid AND {FILLED}", DROP + PUT),
            ("update4", "UPDATE", f"OLD.fid != NEW.fid AND {EMPTY}", DROP),
            ("delete", "DELETE", "OLD.geom NOTNULL", DROP)]


def quoted(name):
    return '"' + name.replace('"', '""') + '"'


def register(db, name, srs_id):
    db.execute("INSERT INTO gpkg_contents(table_name, data_type, srs_id) VALUES (?, 'features', ?)", (name, srs_id))
    db.execute("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 'GEOMETRY', ?, 2, 2)", (name, srs_id))


def add_layer(db, name, geometries, srs_id=4326, indexed=True, dims=""):
    """`geometries` gives shapes, or None. The connection has the extension, and gets the ST_ functions."""
    if not db.execute("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_contents'").fetchone():
        db.executescript(PACKAGE)
    db.execute("SELECT proj_st_functions()").fetchall()
    db.execute("BEGIN")
    db.execute(f"CREATE TABLE {quoted(name)} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom GEOMETRY)")
    register(db, name, srs_id)
    if indexed:
        index = f"rtree_{name}_geom"
        db.execute(f"CREATE VIRTUAL TABLE {quoted(index)} USING rtree(id, minx, maxx, miny, maxy)")
        db.execute("INSERT INTO gpkg_extensions VALUES (?, 'geom', 'gpkg_rtree_index', "
                   "'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')", (name,))
        for suffix, event, condition, action in TRIGGERS:
            db.execute(f"CREATE TRIGGER {quoted(index + '_' + suffix)} AFTER {event} ON {quoted(name)} "
                       f"WHEN {condition} BEGIN {action.format(quoted(index))} END")
    db.executemany(f"INSERT INTO {quoted(name)} (geom) VALUES (?)",
                   ((shape and shapes.geopackage(shape, dims, "<", srs_id),) for shape in geometries))
    db.execute("COMMIT")


def lines(random, count, length):
    """Short lines scattered over Germany."""
    for _ in range(count):
        lon, lat, east, north = random.uniform(7, 11), random.uniform(48, 54), random.random(), random.random()
        yield 2, [(lon + east * i / 1e4, lat + north * i / 1e4, 100.0, 0.0) for i in range(length)]
