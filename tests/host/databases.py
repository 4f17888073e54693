"""proj_config's 'database' and 'aux_database', and PROJ_AUX_DB."""
import os
import sqlite3
import tempfile
from pathlib import Path

from harness import check, connect, finish, near, refused, same, value

SITE = """
INSERT INTO conversion(auth_name, code, name, method_auth_name, method_code, method_name,
    param1_auth_name, param1_code, param1_name, param1_value, param1_uom_auth_name, param1_uom_code,
    param2_auth_name, param2_code, param2_name, param2_value, param2_uom_auth_name, param2_uom_code, deprecated)
  VALUES ('ACME', 1, 'Quarry', 'EPSG', 9807, 'Transverse Mercator', 'EPSG', 8802, 'Longitude of natural origin', 10.3,
    'EPSG', 9110, 'EPSG', 8806, 'False easting', 100, 'PROJ', 'DM', 0);
INSERT INTO projected_crs VALUES ('ACME', 1, 'Quarry grid', NULL, 'EPSG', 4400, 'EPSG', 4326, 'ACME', 1, NULL, 0);
INSERT INTO alias_name VALUES ('projected_crs', 'ACME', 1, 'The pit', 'ACME');
"""
TEXTS = """
INSERT INTO projected_crs(auth_name, code, name, text_definition, deprecated) VALUES
    ('Mine', 'A', 'Twin', '+proj=merc +ellps=intl +towgs84=1,2,3', 0), ('Mine', 'B', 'Twin', '+proj=moll', 0),
    ('Mine', 'LOOP', 'Loop', 'Mine:LOOP', 0);
INSERT INTO projected_crs VALUES ('Mine', 'BROKEN', 'Broken', NULL, 'EPSG', 4400, 'EPSG', 1, 'EPSG', 16031, NULL, 0),
    ('Mine', 'FLAT', 'Flat', NULL, 'EPSG', 6499, 'EPSG', 4326, 'EPSG', 16031, NULL, 0);
DROP TABLE helmert_transformation;
DROP TABLE conversion;
"""


def make(path, script):
    db = sqlite3.connect(path)
    db.executescript(Path("sql/auxiliary.sql").read_text() + script)
    db.close()
    return str(path)


def test_auxiliary(folder):
    site, texts = make(folder / "site's.db", SITE), make(folder / "texts.db", TEXTS)
    db = connect()
    refused("before", value(db, "proj_crs_info('ACME:1')"), "no CRS ACME:1")
    running = db.execute("SELECT code FROM proj_crs WHERE auth = 'OGC'")
    running.fetchone()
    value(db, "proj_config('aux_database', ?)", site + os.pathsep + texts)
    same("a query that was running ends whole", len(running.fetchall()), 3)
    same("the setting", value(db, "proj_config('aux_database')"), site + os.pathsep + texts)
    near("a site grid", value(db, "proj_transform(4326, 'acme:1', 10.5, 0)"), [10, 0], 1e-9)
    same("by alias", value(db, "proj_crs_info('the pit') ->> 'code'"), "ACME:1")
    same("identified", value(db, "proj_crs_identify('+proj=tmerc +lon_0=10.5 +x_0=10')"), "ACME:1")
    same("listed", value(db, "count(*) FROM proj_crs WHERE auth IN ('ACME', 'Mine')"), 6)
    same("held as text", value(db, "proj_crs_info('mine:a') ->> 'name'"), "Twin")
    refused("two with one name", value(db, "proj_crs_info('Twin')"), '"Twin" is ambiguous; did you mean')
    refused("defined by itself", value(db, "proj_crs_info('Mine:LOOP')"), "by itself")
    refused("a missing part", value(db, "proj_crs_info('Mine:BROKEN')"), "no CRS EPSG:1")
    refused("a wrong part", value(db, "proj_crs_info('Mine:FLAT')"), "do not fit together")
    value(db, "proj_config('aux_database', '')")
    refused("after", value(db, "proj_transform(4326, 'acme:1', 10.5, 0)"), "no CRS acme:1")
    os.environ["PROJ_AUX_DB"] = site
    same("PROJ_AUX_DB", value(connect(), "proj_crs_info('ACME:1') ->> 'name'"), "Quarry grid")
    os.environ["PROJ_AUX_DB"] = str(folder / "gone.db")
    refused("PROJ_AUX_DB that is gone", value(connect(), "proj_crs_info(4326)"), "gone.db")
    del os.environ["PROJ_AUX_DB"]


def test_refusals(folder):
    (folder / "notes.txt").write_text("a secret " * 200)
    cases = [
        (str(folder / "missing.db"), "cannot open"), (str(folder / "notes.txt"), "is not a PROJ database"),
        (make(folder / "other.db", "DROP TABLE metadata"), "is not a PROJ database"),
        (make(folder / "future.db", "UPDATE metadata SET value = 2"), "has database layout 2.2"),
        (make(folder / "past.db", "UPDATE metadata SET value = 1"), "has database layout 1.1"),
        (make(folder / "narrow.db", "ALTER TABLE ellipsoid DROP COLUMN uom_code"), "no such column: uom_code"),
    ]
    db = connect()
    endless = make(folder / "endless.db", "DROP TABLE metadata; CREATE VIEW metadata(key, value) AS "
                   "WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n FROM r) SELECT n, n FROM r")
    refused("a view without end", value(db, "proj_config('aux_database', ?)", endless), "takes far too long")
    for key in "database", "aux_database":
        for path, part in cases:
            got = value(db, "proj_config(?, ?)", key, path)
            refused(f"{path} as {key}", got, part)
            check(path in str(got) and "secret" not in str(got), f"{got} should name the file and not quote it")
    check(not (folder / "missing.db").exists(), "a missing file was created")
    same("nothing changed", value(db, "proj_crs_info(4326) ->> 'name'"), "WGS 84")


def test_database(folder):
    db = connect()
    schema = TEXTS.split("DROP")[0] + (
        "CREATE TABLE supersession(superseded_table_name, superseded_auth_name, superseded_code, "
        "replacement_table_name, replacement_auth_name, replacement_code, same_source_target_crs);"
        "CREATE TABLE deprecation(table_name, deprecated_auth_name, deprecated_code, replacement_auth_name, "
        "replacement_code, source);"
        "CREATE TABLE authority_to_authority_preference(source_auth_name, target_auth_name, allowed_authorities);")
    value(db, "proj_config('database', ?)", make(folder / "only.db", schema))
    same("only its CRSs", value(db, "count(*) FROM proj_crs"), 5)
    value(db, "proj_config('database', '')")
    same("the built-in one again", value(db, "count(*) FROM proj_crs WHERE srid = 4326"), 1)


with tempfile.TemporaryDirectory() as name:
    for test in test_auxiliary, test_refusals, test_database:
        test(Path(name))
finish()
