"""Grids over the network, from a server on loopback: ranges, faults, retries and the disk cache."""
import array
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from grid_server import Server
from grid_writers import MESH, Mesh, geotiff, gtx, height, triangulation
from harness import check, connect, finish, near, refused, same, value

scratch = tempfile.TemporaryDirectory()
os.environ.update(XDG_DATA_HOME=scratch.name, PROJ_NETWORK="OFF")
server = Server()
LARGE = Mesh(4, 50, 1 / 128, 512, 512)
server.files = {"large.gtx": gtx(LARGE, height), "large.tif": geotiff(LARGE, height, tile=128),
                "us_nga_egm96_15.tif": geotiff(MESH, height),
                "tin.json": triangulation([[0, 0, 1, 0], [1, 0, 2, 0], [0, 1, 1, 1]], [[0, 1, 2]])}


def online(**settings):
    db = connect()
    for key, setting in {"search_path": "", "network": 1, "cache": "off", **settings}.items():
        db.execute("SELECT proj_config(?, ?)", (key, setting))
    server.requests.clear()
    return db


def up(db, grid, lat=51):
    return value(db, "cct_fwd_z(?, 5, ?, 0)", f"+proj=vgridshift +multiplier=1 +grids={grid}", lat)


def right(title, db, grid, lat=51):
    near(title, up(db, grid, lat), height(5, lat), 1e-5)


del os.environ["PROJ_NETWORK"]
refused("off by default", up(connect(), "large.tif"), "is not found")
same("and nothing is asked", server.requests, [])
os.environ["PROJ_NETWORK"] = "ON"
right("PROJ_NETWORK=ON", connect(), "large.tif")
check(any(Path(scratch.name, "proj/sqlite-proj-cache").glob("*.chunk")), "no cache in the user's folder")

right("a GeoTIFF", online(), "large.tif", 51.5)
asked = sum(int(last) - int(first) + 1 for first, last in (span[6:].split("-") for _, span in server.requests))
check(asked < len(server.files["large.tif"]) / 2, f"one point fetched {asked} bytes")
right("any format", online(), "large.gtx")
right("an old name", online(), "egm96_15.gtx")
right("the endpoint's own URL", online(), f"{server.url}/large.gtx")
same("a model", value(online(), "cct_fwd('+proj=tinshift +file=tin.json', 0.25, 0.25)"), [1.25, 0.25])
near("the CRS search", value(online(), "proj_transform_z(4979, 'EPSG:4326+5773', 5, 51, 0)"), -height(5, 51), 1e-5)
for definition in ("+proj=vgridshift +grids=a/b.tif", "+proj=vgridshift +grids=a?b", "+init=large.gtx:a",
                   "+proj=vgridshift +grids=http://127.0.0.1:1/a"):
    got = value(online(), "cct_fwd(?, 5, 51)", definition)
    check(isinstance(got, Exception) and not server.requests, f"{definition} asks for {server.requests}")

# Faults that pass are retried; those that stay give an error after a bounded number of requests.
for fault in ("drop", 503, 429, "wrong range", "redirect", "no ranges"):
    db, server.faults = online(), [fault]
    right(f"{fault}, once", db, "large.gtx")
same("a server that ignores ranges is asked once", len(server.requests), 1)
db, server.faults = online(), [None, "no ranges"]
right("ranges ignored later", db, "large.gtx")
db, server.faults = online(timeout=1), ["stall"]
right("a time-out", db, "large.gtx")
for fault, part, requests in [(503, "HTTP 503", 4), ("drop", "cannot be fetched", 4), (403, "HTTP 403", 1),
                              ("redirect", "redirects", 6), (404, f"nor at {server.url}", 1)]:
    db, server.always = online(), fault
    refused(f"{fault}, always", up(db, "large.gtx"), part)
    same(f"{fault}: requests", len(server.requests), requests)
    server.always = None
    right(f"{fault}, over", db, "large.gtx")
right("an optional grid that the server lacks", online(), "@absent.tif,large.tif")
refused("a model that it lacks", value(online(), "cct_fwd('+proj=tinshift +file=no.json', 0, 0)"), 'model "no.json"')
db, server.faults = online(), [403]
refused("an optional grid is not skipped for a fault", up(db, "@large.tif,null"), "HTTP 403")
for grid in ("large.gtx", "large.tif"):
    db, definition = online(), f"+proj=vgridshift +grids={grid}"
    block = ("cct_fwd_array(?, ?, 2, '--or-null')", definition, array.array("d", [5, 52.5] * 200).tobytes())
    value(db, "cct_fwd_array(?, ?, 2, '--or-null')", definition, array.array("d", [5, 50.1]).tobytes())
    server.always, before = 404, len(server.requests)
    refused("an outage in a block", value(db, *block), "HTTP 404")
    check(len(server.requests) - before <= 2, f"one block made {len(server.requests) - before} requests")
    server.always = None
    near("after it", array.array("d", value(db, *block)).tolist(), [5, 52.5] * 200, 1e-12)

# The disk cache.
cache = Path(scratch.name, "cache")
right("filling the cache", online(cache=str(cache)), "large.gtx")
right("from the cache", online(cache=str(cache)), "large.gtx")
same("with no request", server.requests, [])
right("past its age", online(cache=str(cache), cache_ttl=0), "large.gtx")
same("with one", len(server.requests), 1)
for number, chunk in enumerate(cache.iterdir()):
    data = chunk.read_bytes()
    chunk.write_bytes(data[:100] if number % 2 else data[:64] + bytes(len(data) - 64))
right("a damaged cache", online(cache=str(cache)), "large.gtx")
right("a cache that cannot be written", online(cache=str(chunk / "inside")), "large.gtx")

flat = gtx(LARGE, lambda *p: 1)
for server.tag_header in ("ETag", "Last-Modified", None):
    name, db = f"by{server.tag_header}.gtx", online(cache=str(cache))
    server.files[name] = server.files["large.gtx"]
    right("before a new edition", db, name)
    server.files[name] = flat + (b"" if server.tag_header else b"\0")
    refused(f"editions never mix, {name}", up(db, name, 53.5), "has changed while in use")
    same("the new edition", up(online(cache=str(cache)), name), 1)
server.tag_header = "ETag"

small = Path(scratch.name, "small")
small.mkdir()
(small / "notes.txt").write_text("not ours")
abandoned = small / ("0" * 64 + ".chunk.1-0.proj.part")
abandoned.write_text("left by a process that was killed")
os.utime(abandoned, (1e9, 1e9))
db = online(cache=str(small), cache_size=0.3)
for lat in (50.5, 51.5, 52.5, 53.5):
    right("a small cache", db, "large.gtx", lat)
check(0 < sum(file.stat().st_size for file in small.glob("*.chunk")) <= 0.3 * 2 ** 20, "the cache is past its size")
check((small / "notes.txt").exists() and not abandoned.exists(), "trimming removes the wrong files")

# Several processes share a cache that is too small, and one is killed as it works.
WORKER = """
import sys
from grid_writers import height
from harness import connect, value
for turn in range(int(sys.argv[2])):
    db, lat = connect(), 50 + turn * 1.7 % 3.9
    value(db, "proj_config('cache', ?), proj_config('cache_size', 0.5)", sys.argv[1])
    assert abs(value(db, "cct_fwd_z('+proj=vgridshift +grids=large.gtx', 5, ?, 0)", lat) + height(5, lat)) < 1e-5
    print(flush=True)
"""
workers = [subprocess.Popen([sys.executable, "-c", WORKER, str(small), str(turns)], stdout=subprocess.PIPE)
           for turns in (10 ** 4, 12, 12)]
for _ in range(5):
    workers[0].stdout.readline()
workers[0].kill()
same("workers", [worker.communicate() and worker.returncode for worker in workers], [-9, 0, 0])
for lat in (50.5, 51.5, 52.5, 53.5):
    right("after the kill", online(cache=str(small)), "large.gtx", lat)

db = online()
right("before a fork", db, "large.gtx", 50.1)
child = os.fork()
if child == 0:
    got = up(db, "large.gtx", 52.5)
    os._exit(0 if isinstance(got, float) and abs(got - height(5, 52.5)) < 1e-5 else 1)
same("after a fork, the child", os.waitpid(child, 0)[1], 0)
right("and the parent", db, "large.gtx", 53.5)
finish()
