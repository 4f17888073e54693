"""proj_sync against a server on loopback: choosing files, checksums, and files that appear whole or not at all."""
import hashlib
import json
import os
import sqlite3
import subprocess
import sys
import tempfile
from pathlib import Path

from grid_server import Server
from grid_writers import MESH, gtx, height
from harness import check, connect, finish, near, refused, same, value

scratch = tempfile.TemporaryDirectory()
os.environ.update(XDG_DATA_HOME=scratch.name, PROJ_NETWORK="OFF")
home, server, db = Path(scratch.name, "proj"), Server(), connect()
GRID = gtx(MESH, height)


def offer(name, area, *boxes, data=GRID, **properties):
    server.files[name] = data
    parts = [[[[w, s], [w, n], [e, n], [e, s], [w, s]]] for w, s, e, n in boxes]
    geometry = ({"type": "MultiPolygon", "coordinates": parts} if len(parts) > 1
                else {"type": "Polygon", "coordinates": parts[0]} if parts else None)
    return {"type": "Feature", "geometry": geometry, "properties": {
        "name": name, "source_id": name[:5], "area_of_use": area, "file_size": len(data),
        "url": f"{server.url}/unused", "sha256sum": hashlib.sha256(data).hexdigest(), **properties}}


def publish(*features):
    server.files["files.geojson"] = json.dumps({"type": "FeatureCollection", "features": features}).encode()


def sync(options, column="name"):
    try:
        return [row[0] for row in db.execute(f"SELECT {column} FROM proj_sync(?)", (options,))]
    except sqlite3.Error as error:
        return error


def content():
    return {path: path.read_bytes() for path in home.glob("*") if path.is_file()}


# The sizes are those at which SHA-256 pads differently.
publish(offer("aa_xx_low.gtx", "Low Countries", (4, 50, 9, 54)), offer("aa_xx_README", "", data=b"x" * 55),
        offer("bb_yy_sea.gtx", "Pacific", (170, 0, 180, 9), (-180, 0, -170, 9), data=b"y" * 56),
        offer("cc_zz_all.gtx", "World", (-180, -90, 180, 90), data=b"z" * 64, version_added="1.9"),
        offer("cc_zz_old.gtx", "Old", version_removed="1.2"), offer("cc_zz_new.gtx", "New", version_added="99.0"))
refused("the network is off", sync("--all"), "proj_config('network', 1)")
Path(scratch.name, "my list.json").write_bytes(server.files["files.geojson"])
same("a local list", sync(f"--local-geojson-file '{scratch.name}/my list.json' --list-files --file low"),
     ["aa_xx_low.gtx"])
same("and nothing is asked", server.requests, [])
value(db, "proj_config('network', 1)")

for options, wanted in [
        ("", "low README sea all"), ("--file sea", "sea"), ("--source-id=aa_xx", "low README"),
        ("--source-id ?", "low README sea all"), ("--area-of-use low countries -q", "low"),
        ('--area-of-use "Low Countries" --file sea', ""), ("--bbox 5,51,6,52", "low all"),
        ("--bbox 5,51,6,52 --exclude-world-coverage", "low"), ("--bbox -175,1,-174,2", "sea all"),
        ("--bbox 160,-5,-160,20 --spatial-test contains", "sea"), ("--bbox 0,0,8,60 --spatial-test contains", ""),
        ("--source-id cc --no-version-filtering", "all old new"), (f"--endpoint {server.url}/ --file all", "all")]:
    same(options, [name[6:].removesuffix(".gtx") for name in sync("--list-files " + options)], wanted.split())
same("with no options it lists", value(db, "count(*) FROM proj_sync"), 4)
same("a dry run", sync("--all --dry-run", "status"), ["available"] * 4)
same("neither downloads", content(), {})
for options, part in [("--fiel x", "did you mean --file?"), ("everything", "give --file"), ("--file", "needs a value"),
                      ("--file 'x", "quotes"), ("--dry-run", "say which files"), ("--bbox 1,2,3", "--bbox"),
                      ("--all --spatial-test near", "contains or intersects")]:
    refused(options, sync(options), part)

SHIFT = "cct_fwd_z('+proj=vgridshift +grids=@aa_xx_low.gtx', 5, 51, 0)"
server.always = 404
same("before the download", value(db, SHIFT), 0)
server.always = None
same("a download", sync("--file low", "status || ' ' || path"), [f"downloaded {home}/aa_xx_low.gtx"])
near("cached plans see it", value(db, SHIFT), -height(5, 51), 1e-9)
same("the rest", sync("--all", "status"), ["present", "downloaded", "downloaded", "downloaded"])
same("listed as present", sync("--list-files", "status"), ["present"] * 4)
before = content()
(home / "aa_xx_low.gtx").write_bytes(GRID[::-1])
server.faults = [None, "drop", 503]
same("a damaged copy is replaced, through faults", (sync("--file low", "status"), content()), (["downloaded"], before))
same("another folder", sync(f"--file low --target-dir {scratch.name}/a/b", "path"),
     [f"{scratch.name}/a/b/aa_xx_low.gtx"])
refused("one that cannot be made", sync(f"--file low --target-dir {home}/aa_xx_low.gtx/c"), "cannot be written")
value(db, "proj_config('search_path', '')")
refused("no folder", sync("--all"), "--target-dir")
same("the user's folder", sync("--file low --user-writable-directory", "path"), [f"{home}/aa_xx_low.gtx"])
check("/share/proj/" in sync("--file low --system-directory --dry-run", "path")[0], "the system's folder")
value(db, "proj_config('search_path', NULL)")

for properties, faults, part in [
        ({"sha256sum": "0" * 64}, [], "does not have the sha256"), ({"sha256sum": None}, [], "no sha256sum"),
        ({"file_size": 3}, [], "more than the 3 bytes"), ({"file_size": 2 ** 34 + 1}, [], "impossible size"),
        ({}, [None, 404], "HTTP 404"), ({}, [None] + ["drop"] * 4, "cannot be fetched")]:
    publish(offer("aa_xx_low.gtx", "", data=b"a new edition", **properties))
    server.faults = faults
    refused(part, sync("--all"), part)
    same(f"{part}: the folder is as it was", content(), before)
publish(offer("../escape", ""))
refused("a name that leads out of the folder", sync("--all"), "no plain file name")
server.files["files.geojson"] = b"<html>"
refused("not a list", sync("--all"), "not a GeoJSON list")

publish(offer("dd_ww_killed.gtx", ""))
server.faults = [None, "stall"]
DOWNLOAD = "import harness; harness.value(harness.connect(), \"* FROM proj_sync('--all')\")"
child = subprocess.Popen([sys.executable, "-c", DOWNLOAD], env={**os.environ, "PROJ_NETWORK": "ON"})
check(server.stalled.wait(120), "the download never began")
child.kill()
child.wait()
check(not (home / "dd_ww_killed.gtx").exists(), "a killed download leaves a file")
for draft in home.glob("*.part"):
    os.utime(draft, (1e9, 1e9))
same("the next run finishes, and tidies", (sync("--all", "status"), list(home.glob("*.part"))), (["downloaded"], []))

db.execute("CREATE VIEW sneaky AS SELECT * FROM proj_sync('--all')")
refused("not from a schema", value(db, "* FROM sneaky"), "unsafe use")
finish()
