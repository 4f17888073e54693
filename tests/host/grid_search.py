"""Finding files: the search path and its limits, old and new names, init files, proj.ini, and files that change."""
import os
import tempfile
from pathlib import Path

from grid_writers import MESH, Mesh, geotiff, gtx, height, north_first, ntv2, shift, shifted
from harness import check, connect, finish, near, refused, same, value

scratch = tempfile.TemporaryDirectory()
root = Path(scratch.name).resolve()
for name in ("PROJ_DATA", "PROJ_LIB", "PROJ_NETWORK", "PROJ_NETWORK_ENDPOINT", "PROJ_USER_WRITABLE_DIRECTORY"):
    os.environ.pop(name, None)
os.environ["XDG_DATA_HOME"] = str(root / "home")


def write(path, data):
    (root / path).parent.mkdir(parents=True, exist_ok=True)
    (root / path).write_bytes(data)


def level(number):
    return gtx(MESH, lambda *p: number)


def up(db, grid, lat=51, multiplier=1):
    return value(db, "cct_fwd_z(?, 5, ?, 0)", f"+proj=vgridshift +multiplier={multiplier} +grids={grid}", lat)


def config(db, *arguments):
    return value(db, f"proj_config({', '.join('?' * len(arguments))})", *arguments)


def searching(folder):
    db = connect()
    config(db, "search_path", str(root / folder))
    return db


# The user's folder, then PROJ_DATA or else PROJ_LIB, then the system's.
for number, folder in enumerate(["home/proj", "first", "second", "old", "own"], 1):
    write(f"{folder}/everywhere.gtx", level(number))
    write(f"{folder}/only{number}.gtx", level(number))
os.environ["PROJ_LIB"] = str(root / "old")
same("PROJ_LIB", up(connect(), "only4.gtx"), 4)
os.environ["PROJ_DATA"] = f"{root}/first:{root}/second/"
db = connect()
same("the order", [up(db, grid) for grid in ("everywhere.gtx", "only2.gtx", "only3.gtx")], [1, 2, 3])
refused("PROJ_DATA hides PROJ_LIB", up(db, "only4.gtx"), f'"only4.gtx" is not found in {root}/home/proj:{root}/first:')
check(config(db, "search_path").endswith("/share/proj"), "the system's folder is not last")
same("setting it", config(db, "search_path", f' "{root}/own/./" ;{root}//old'), f"{root}/own:{root}/old")
same("plans follow the setting", up(db, "everywhere.gtx"), 5)
refused("it is all that is searched", up(db, "only1.gtx"), "proj_grid_add")
config(db, "search_path", None)
same("back to the default", up(db, "everywhere.gtx"), 1)
os.environ["PROJ_USER_WRITABLE_DIRECTORY"] = str(root / "own")
same("another user folder", up(connect(), "everywhere.gtx"), 5)
del os.environ["PROJ_USER_WRITABLE_DIRECTORY"]
refused("too many folders", config(db, "search_path", ":".join(f"{root}/{n}" for n in range(257))), "at most 256")
refused("too long a folder", config(db, "search_path", "/" + "x" * 2048), "too long")

# Nothing outside the search path is read.
write("first/inner/deep.gtx", level(6))
write("firstborn/near.gtx", level(7))
write("second/outer", b"<a> +proj=noop")
write("first/leaky", b"<a> +init=../second/outer:a\n<b> +proj=vgridshift +grids=../second/only3.gtx")
os.mkfifo(root / "first/pipe")
os.chdir(root / "first/inner")
db = searching("first")
inside = ("inner/deep.gtx", f"{root}/first/inner/deep.gtx", "./deep.gtx", "./only2.gtx")
same("paths inside it", [up(db, name) for name in inside], [6, 6, 6, 2])
for name in ("../second/only3.gtx", "@../second/only3.gtx", "inner/../../second/only3.gtx", "..\\second\\only3.gtx",
             f"{root}/second/only3.gtx", f"{root}/firstborn/near.gtx", f"{root}/first/../second/only3.gtx",
             f"{root}/second/absent.gtx"):
    refused(name, up(db, name), "only files inside the search path; add the folder with proj_config('search_path'")
for definition in ("+init=../second/outer:a", f"+init={root}/second/outer:a", "+init=leaky:a", "+init=leaky:b",
                   "+proj=tinshift +file=../second/outer"):
    refused(definition, value(db, "cct_fwd(?, 5, 51)", definition), "inside the search path")
refused("a URL", up(db, "http://127.0.0.1:1/only2.gtx"), "cannot choose a host")
same("a published address is only a name", up(db, "https://cdn.proj.org/only2.gtx"), 2)
for name in ("pipe", "inner", "deep.gtx"):
    refused(name, up(db, name), "is not found")
refused("letter case", up(db, "ONLY2.gtx"), '"only2.gtx" is there, but letter case counts')
os.chdir(root)

# Old and new names.
write("named/ntf_r93.gsb", ntv2((MESH, shift)))
write("named/us_noaa_conus.tif", geotiff(MESH, north_first(shift)))
write("named/vertconc.gtx", level(250))
write("named/us_noaa_vertcone.tif", geotiff(MESH, lambda *p: 0.25))
write("named/mine.gtx", level(1))
write("named/notes.txt", b"not a grid")
db = searching("named")
for name in ("ntf_r93.gsb", "fr_ign_ntf_r93.tif", "conus", "us_noaa_conus.tif"):
    near(name, value(db, "cct_fwd(?, 5, 51)", f"+proj=hgridshift +grids={name}"), shifted(5, 51), 1e-12)
near("+datum=NAD27", value(db, "cct_inv('+proj=longlat +datum=NAD27', 5, 51)"), shifted(5, 51), 1e-12)
near("VERTCON's new name means metres", up(db, "us_noaa_vertconc.tif"), 0.25, 1e-12)
near("its old name means millimetres", up(db, "vertcone.gtx", multiplier=0.001), 0.25, 1e-12)
for part in ('"egm96_15.gtx" (or "us_nga_egm96_15.tif")', str(root / "named"), "proj_config('network', 1)",
             "proj_sync('--file us_nga_egm96_15.tif')"):
    refused("a missing grid", up(db, "egm96_15.gtx"), part)

refused("--only-best", value(db, "proj_transform(4979, 'EPSG:4326+5773', 5, 51, 0, '--only-best')"),
        '"us_nga_egm96_15.tif" (or "egm96_15.gtx") is not found')

# Grids in a table, and the list of grids.
same("optional and absent", up(db, "@stored"), 0)
db.execute("CREATE TABLE my_grids(name, data)")
db.executemany("INSERT INTO my_grids VALUES (?, ?)",
               [("stored", level(8)), ("us_nga_egm96_15.tif", level(9)), ("mine.gtx", level(10))])
db.execute("SELECT proj_grid_add(name, data) FROM my_grids").fetchall()
same("cached plans see them", [up(db, name) for name in ("@stored", "egm96_15.gtx", "./mine.gtx")], [8, 9, 10])
same("replaced while a statement runs", db.execute(
    "SELECT proj_grid_add('stored', data) > 0, cct_fwd_z('+proj=vgridshift +grids=stored', 5, 51, rowid * 0) "
    "FROM my_grids").fetchall(), [(1, -8), (1, -9), (1, -10)])
same("proj_grids", db.execute("SELECT name, old_name, format, location FROM proj_grids "
                              "WHERE present AND name NOT LIKE '%vertcon%' ORDER BY 1").fetchall(),
     [("fr_ign_ntf_r93.tif", "ntf_r93.gsb", "NTv2", f"{root}/named/ntf_r93.gsb"), ("mine.gtx", None, "GTX", "memory"),
      ("stored", None, "GTX", "memory"), ("us_nga_egm96_15.tif", "egm96_15.gtx", "GTX", "memory"),
      ("us_noaa_conus.tif", "conus", "GeoTIFF", f"{root}/named/us_noaa_conus.tif")])
check(value(db, "count(*) FROM proj_grids WHERE NOT present AND url LIKE 'https:%'") > 200, "no grids of the registry")

# Init files and proj.ini, as editors save them.
INIT = """# <one> +proj=merc
<metadata> +version=1
<One> +proj=affine +xoff=5 <>
< one > proj=affine # +xoff=9 café
  +xoff=1 <>
<two> +init=own:one +yoff=2
<loop> +init=own:loop"""
INI = """[general]
; network = on
  TMERC_default_algo=Auto ; café
cache_size_MB = -1
cache_enabled = off
cdn_endpoint = "http://127.0.0.1:1/"
cache_ttl_sec = soon
unknown = 1"""
for encoding, newline in [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]:
    write("texts/own", INIT.replace("\n", newline).encode(encoding))
    write("texts/proj.ini", INI.replace("\n", newline).encode(encoding))
    db = searching("texts")
    same(f"an init file in {encoding}", [value(db, "cct_fwd(?, 0, 0)", "+init=own:" + name)
                                         for name in ("one", "One", "TWO")], [[1, 0], [5, 0], [1, 2]])
    wanted = {"tmerc_algo": "auto", "cache_size": 2 ** 20, "cache": "off", "endpoint": "http://127.0.0.1:1",
              "cache_ttl": 86400, "network": 0}
    same(f"proj.ini in {encoding}", {key: config(db, key) for key in wanted}, wanted)
refused("a loop", value(db, "cct_fwd('+init=own:loop', 0, 0)"), "init")
refused("no such section", value(db, "cct_fwd('+init=own:three', 0, 0)"), "no section <three>")
config(db, "tmerc_algo", "evenden_snyder")
config(db, "search_path", str(root / "texts"))
same("a setting outlasts proj.ini", [config(db, "tmerc_algo"), config(db, "tmerc_algo", None)],
     ["evenden_snyder", "auto"])
write("texts/proj.ini", b"network = on\ncdn_endpoint = http://127.0.0.1:1")
same("proj.ini turns the network on", config(searching("texts"), "network"), 1)
for setting in ("OFF", "maybe"):
    os.environ["PROJ_NETWORK"] = setting
    same("the environment wins", config(searching("texts"), "network"), 0)
write("texts/proj.ini", b"\0\1\2\0\0\0\3" * 9)
same("a binary proj.ini", config(searching("texts"), "tmerc_algo"), "poder_engsager")
with open(root / "texts/huge", "wb") as huge:
    huge.truncate(2 ** 26 + 1)
refused("a huge text file", value(searching("texts"), "cct_fwd('+init=huge:a', 0, 0)"), "64 MB")

# A file that changes in use gives an error or the old values. The two points are in different tiles.
TALL = Mesh(4, 50, 1 / 128, 300, 500)
for old, new in [(gtx(TALL, height), gtx(TALL, lambda *p: 0)),
                 (geotiff(TALL, height, tile=128), geotiff(TALL, lambda *p: 0, tile=128))]:
    for change in ("truncated", "overwritten", "renamed over"):
        write("live/grid", old)
        os.utime(root / "live/grid", (1e9, 1e9))
        db = searching("live")
        near("before", up(db, "grid", 50.1), height(5, 50.1), 1e-5)
        if change == "renamed over":
            write("live/new", new)
            os.replace(root / "live/new", root / "live/grid")
            near(change, up(db, "grid", 53.5), height(5, 53.5), 1e-5)
        else:
            write("live/grid", new[:1000] if change == "truncated" else new)
            refused(change, up(db, "grid", 53.5), 'live/grid" has changed while in use')
        near(f"{change}: what was read", up(db, "grid", 50.2), height(5, 50.2), 1e-5)
    config(db, "search_path", config(db, "search_path"))
    same("read anew", up(db, "grid", 53.5), 0)
finish()
