"""What a database's schema may call with trusted_schema=OFF, what it may never call, and what stays text."""
import itertools
import json
import random
import re
import sqlite3
import tempfile
from pathlib import Path

from harness import EXTENSION, check, connect, finish, refused, same, value

CHANGING = {"proj_config": "proj_config('network', 1)", "proj_grid_add": "proj_grid_add('planted', 'x')",
            "proj_reproject": "proj_reproject('sites', 3857)", "proj_st_functions": "proj_st_functions()"}
INDEXED = [*(f"proj_transform_x(4326, {code}, lon, lat)" for code in (32632, 3857, 3035, 3034, 31467, 3413, 23032)),
           "proj_transform(4326, 4978, lon, lat, 100)", "proj_fwd_y('+proj=robin', lon, lat)",
           "cct_fwd('+proj=vgridshift +grids=egm96_15.gtx', lon, lat, 0)",
           "proj_inv_geom(25832, format('LINESTRING(%f %f,1 2,3 4,5 6,7 8,9 10)', lon * 5e4, lat * 1e5))",
           "geod_distance(lon, lat, 0, 0)", "proj_factors(25832, lon, lat)", "proj_utm_crs(lon, lat)"]


def wary(path=":memory:"):
    db = connect(path)
    db.execute("PRAGMA trusted_schema = OFF")
    return db


def outcome(db, script):
    try:
        db.executescript(script)
    except sqlite3.Error as error:
        return error


def test_flags():
    deterministic, direct_only, innocuous = 0x800, 0x80000, 0x200000
    db = wary()
    db.execute("SELECT proj_st_functions()")
    for name, flags in db.execute("SELECT name, flags FROM pragma_function_list WHERE name GLOB 'proj_*' OR name GLOB "
                                  "'c[cs]*_*' AND NOT builtin OR name GLOB 'geod_*' OR name GLOB 'st_*'"):
        same(f"{name}: flags", flags & (direct_only | innocuous), direct_only if name in CHANGING else innocuous)
        check(flags & deterministic or name in (*CHANGING, "proj_debug", "proj_extension_version"),
              f"{name} is not deterministic")


def test_tour():
    """Every computing function and table, in a view and in a trigger."""
    db = wary()
    db.executescript(Path("tests/support/tour_setup.sql").read_text() + "CREATE TABLE fired(n)")
    script = Path("tests/support/tour.sql").read_text().split("-- These change")[0]
    for sql in re.findall(r"^SELECT.*?(?=;$)", script, re.M | re.S):
        same(f"a view or trigger of {sql}", outcome(db, f"""
            DROP VIEW IF EXISTS shown; DROP TRIGGER IF EXISTS firing;
            CREATE VIEW shown AS {sql}; SELECT * FROM shown;
            CREATE TRIGGER firing AFTER INSERT ON fired BEGIN {sql}; END; INSERT INTO fired VALUES (1)"""), None)
        check(db.execute("SELECT * FROM shown").fetchall() == db.execute(sql).fetchall(), f"as a view: {sql}")


def test_widths(path):
    db = wary(path)
    db.execute("CREATE TABLE site(lon, lat, east AS (proj_fwd_x(25832, lon, lat)) STORED, "
               "north AS (proj_fwd_y(25832, lon, lat)), CHECK (geod_distance(lon, lat, 10, 52) < 1e6))")
    for number, expression in enumerate([*INDEXED, "north"]):
        db.execute(f"CREATE INDEX by_{number} ON site({expression}) WHERE proj_dms(lat) > 0")
    random.seed(1)
    db.execute("BEGIN")
    db.executemany("INSERT INTO site VALUES (?, ?)",
                   [(random.uniform(6, 14), random.uniform(48, 55)) for _ in range(200)])
    db.execute("COMMIT")
    # The x86-64 baseline has no FMA, and is not promised the same bits.
    for width in ("auto", "scalar", "avx2", "avx512", "neon"):
        db = wary(path)
        if not isinstance(value(db, "proj_config('simd', ?)", width), Exception):
            same(f"integrity at {width}", db.execute("PRAGMA integrity_check").fetchall(), [("ok",)])
            same(f"stored at {width}", value(db, "sum(east = proj_fwd_x(25832, lon, lat)) FROM site"), 200)
    db.execute("SELECT proj_config('tmerc_algo', 'evenden_snyder')")
    check("missing from index" in db.execute("PRAGMA integrity_check").fetchone()[0], "the check cannot see a drift")


def test_direct_only(path):
    """The file is made with harmless functions of the same names. Its schema is read before or after loading."""
    places = {"a view": "CREATE TABLE t(a); CREATE VIEW v AS SELECT {}",
              "a trigger": "CREATE TABLE t(a); CREATE TRIGGER g AFTER INSERT ON t BEGIN SELECT {}; END",
              "an index": "CREATE TABLE t(a); CREATE INDEX i ON t(a || {})",
              "a partial index": "CREATE TABLE t(a); CREATE INDEX i ON t(a) WHERE {}",
              "a generated column": "CREATE TABLE t(a, b AS ({}) STORED)",
              "a virtual column": "CREATE TABLE t(a, b AS ({}))",
              "a default": "CREATE TABLE t(a, b DEFAULT ({}))",
              "a check": "CREATE TABLE t(a CHECK ({} IS NOT 'never'))"}
    cases = [(name, call, place) for name, call in CHANGING.items() for place in places]
    for name, call, place in cases + [("proj_sync", "* FROM proj_sync", place) for place in ("a view", "a trigger")]:
        path.unlink(missing_ok=True)
        maker = sqlite3.connect(path)
        maker.create_function(name, -1, lambda *arguments: 1, deterministic=True)
        maker.executescript("PRAGMA synchronous = OFF;" + places[place].format(call))
        maker.close()
        for trusted, early in itertools.product(("ON", "OFF"), (False, True)):
            db = connect(path, extensions=())
            db.execute(f"PRAGMA trusted_schema = {trusted}")
            if early:
                value(db, "count(*) FROM t")
            db.load_extension(EXTENSION)
            got = outcome(db, "INSERT INTO t(a) VALUES (1); SELECT * FROM t; SELECT * FROM v")
            check(re.search("unsafe use|non-deterministic functions prohibited", str(got)),
                  f"{name} in {place}, trusted_schema {trusted}, read {'early' if early else 'late'}: {got}")
            db.close()
    db = wary()
    db.execute("""CREATE TABLE "x"" proj_config("(proj_config CHECK (proj_config('network', 1)))""")
    refused("a mention is no call", outcome(db, """INSERT INTO "x"" proj_config("(proj_config) -- proj_config(
        VALUES ('proj_config(' /* proj_config( */)"""), "unsafe use")
    for name in ("PROJ_Config ", '"proj_config"', "[proj_config]/**/", "`proj_config`--\n", "0+proj_config"):
        same(f"a direct call as {name}", value(db, f"'it''s --' > '' AND {name}('tile_cache', 5) = 5"), 1)


def test_quotes():
    db = wary()
    for name in ['O\'Neill "west"', '"],ID["EPSG",4326', "a\\\", \"b\": \"", "'); DROP TABLE axis; --", "%s%n ü\t<b>"]:
        wkt = ('GEOGCS["{0}",DATUM["{0}",SPHEROID["{0}",6378000,300]],PRIMEM["{0}",1],'
               'UNIT["degree",0.0174532925199433]]'.format(name.replace('"', '""')))
        for form in ("WKT2", "WKT2_2015", "WKT1_GDAL", "PROJJSON"):
            back = json.loads(value(db, "proj_crs_export(proj_crs_export(?, ?), 'PROJJSON')", wkt, form))
            same(f"{name} through {form}", (back["name"], back["datum"]["ellipsoid"]["name"]), (name, name))
        same(f"{name} through ESRI's WKT",
             value(db, "semi_major FROM proj_crs_info(proj_crs_export(?, 'WKT1_ESRI'))", wkt), 6378000)
        same(f"{name} in proj_crs_info", json.loads(value(db, "proj_crs_info(?)", wkt))["name"], name)
        auxiliary = sqlite3.connect(":memory:")
        auxiliary.executescript(Path("sql/auxiliary.sql").read_text() + value(db, "proj_crs_export(?, 'SQL')", wkt))
        same(f"{name} in SQL", value(auxiliary, "name FROM geodetic_crs"), name)


with tempfile.TemporaryDirectory() as folder:
    test_flags()
    test_tour()
    test_widths(Path(folder, "sites.db"))
    test_direct_only(Path(folder, "stranger.db"))
    test_quotes()
finish()
