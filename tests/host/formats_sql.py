"""What proj_crs_export writes as SQL makes an auxiliary database that gives the same objects back."""
import sqlite3
import tempfile
from pathlib import Path

from harness import connect, finish, near, same, value

SITE = ('PROJCS["O\'Neill\'s yard\'); DROP TABLE axis; --",GEOGCS["g",DATUM["Yard datum",SPHEROID["s",6378000,300]],'
        'PRIMEM["Gate",3.5],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
        'PARAMETER["central_meridian",2],PARAMETER["false_easting",100],UNIT["pace",0.75]]')
CRSS = [
    SITE, "EPSG:32661", "EPSG:7405", "EPSG:4978", "EPSG:4979", "IAU_2015:49902", "ESRI:54009",
    "+proj=stere +lat_0=-90 +lat_ts=-70 +lon_0=-120 +R=3396190",
    "+proj=tmerc +lon_0=3 +ellps=intl +towgs84=-87,-98,-121",
    "+proj=longlat +ellps=intl +towgs84=-87,-98,-121",
    "+proj=ob_tran +o_proj=longlat +o_lat_p=30 +datum=WGS84",
    'VERT_CS["Dock",VERT_DATUM["Sill",2005],UNIT["foot",0.3048]]',
]
OTHERS = {"ellipsoid": "7007", "datum": "6807", "coordinateOperation": "16031"}
SHIFT = "urn:ogc:def:coordinateOperation:EPSG::8047"

db = connect()
with tempfile.TemporaryDirectory() as folder:
    path = str(Path(folder, "site.db"))
    auxiliary = sqlite3.connect(path)
    auxiliary.executescript(Path("sql/auxiliary.sql").read_text(encoding="utf-8"))
    objects = {**dict(enumerate(CRSS)), "shift": SHIFT,
               **{kind: f"urn:ogc:def:{kind}:EPSG::{code}" for kind, code in OTHERS.items()}}
    for code, text in objects.items():
        auxiliary.executescript(value(db, "proj_crs_export(?, 'SQL', ?)", text, f"--output-id SITE:{code}"))
    auxiliary.executescript(value(db, "proj_crs_export(32632, 'SQL')"))
    auxiliary.executescript(value(db, "proj_crs_export(?, 'SQL')", SITE[:-1] + ',AUTHORITY["OWN","7"]]'))
    auxiliary.close()

    same("it loads", value(db, "proj_config('aux_database', ?)", path), path)
    for code, text in enumerate(CRSS):
        same(text, value(db, "proj_crs_equal(?, ?)", f"SITE:{code}", text), 1)
    for kind in OTHERS:
        name = "proj_crs_export(?, 'PROJJSON') ->> 'name'"
        same(kind, value(db, name, f"urn:ogc:def:{kind}:SITE::{kind}"), value(db, name, objects[kind]))
    same("the default code", value(db, "proj_crs_equal('USER:1', 32632)"), 1)
    same("its own code", value(db, "proj_crs_equal('OWN:7', ?)", SITE), 1)
    same("a name with quotes", value(db, "proj_crs_export('SITE:0', 'PROJJSON') ->> 'name'"), SITE.split('"')[1])
    near("a transformation", value(db, "cct_fwd('SITE:shift', 52, 3)"), value(db, "cct_fwd(?, 52, 3)", SHIFT), 1e-11)
finish()
