"""Fails each allocation in turn while grids are found, read and fetched: an error or the right result, and no leak."""
import ctypes
import hashlib
import json
import os
import tempfile
from pathlib import Path

from grid_server import Server
from grid_writers import (SMALL, component, date, deformation_model, geotiff, gtx, height, image, ntv2, shift, tiff,
                          triangulation)

Allocate = ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_int)
Resize = ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_void_p, ctypes.c_int)
CONFIG_MALLOC, CONFIG_GET_MALLOC = 4, 5
countdown = -1


class Allocator(ctypes.Structure):
    _fields_ = [("allocate", Allocate), ("free", ctypes.c_void_p), ("resize", Resize), ("rest", ctypes.c_void_p * 5)]


def failing(function):
    def call(*arguments):
        global countdown
        countdown -= 1
        return None if countdown == -1 else function(*arguments)
    return call


# The allocator can be replaced only before Python's sqlite3 module starts SQLite.
library, own, ours = ctypes.CDLL("libsqlite3.so.0"), Allocator(), Allocator()
library.sqlite3_config(CONFIG_GET_MALLOC, ctypes.byref(own))
library.sqlite3_config(CONFIG_GET_MALLOC, ctypes.byref(ours))
ours.allocate, ours.resize = Allocate(failing(own.allocate)), Resize(failing(own.resize))
library.sqlite3_config(CONFIG_MALLOC, ctypes.byref(ours))

from harness import check, connect, finish, same  # noqa: E402

scratch = tempfile.TemporaryDirectory()
os.environ.update(XDG_DATA_HOME=scratch.name, PROJ_DATA=scratch.name, PROJ_NETWORK="ON")
server, BOX = Server(), (5, 51, 5.75, 51.5)
KNOTS = {"model": [{"epoch": date(2000), "scale_factor": 2}], "before_first": "zero", "after_last": "constant"}
for name, data in {
        "a.gsb": ntv2((SMALL, shift)), "b.tif": tiff(*[image(SMALL, height, items={"grid_name": "b"})] * 2),
        "c.tif": geotiff(SMALL, lambda *p: (1, 2, 3), deflate=True), "own": b"<a> +proj=hgridshift +grids=@a.gsb",
        "proj.ini": b"cache_enabled = on\nca_bundle_path = none",
        "tin.json": triangulation([node * 2 for node in SMALL.nodes()], SMALL.triangles()),
        "model.json": deformation_model(BOX, component("c.tif", BOX, time={"type": "piecewise", "parameters": KNOTS}))
}.items():
    Path(scratch.name, name).write_bytes(data)
server.files["far.gtx"] = gtx(SMALL, height)
server.files["files.geojson"] = json.dumps({"features": [{"properties": {
    "name": "far.gtx", "sha256sum": hashlib.sha256(server.files["far.gtx"]).hexdigest()}}]}).encode()


def attempt(db, query, spared):
    """With one allocation failed after so many, the rows or the error; whether it came to that; and a second try."""
    global countdown
    countdown = spared
    try:
        got = db.execute("SELECT " + query).fetchall()
    except (MemoryError, db.Error) as error:
        got = error
    reached, countdown = countdown < 0, -1
    return got, reached, db.execute("SELECT " + query).fetchall()


def fail_each(query, fresh):
    """Each attempt has a new connection, or one that has forgotten its plans and files."""
    idle, db = library.sqlite3_memory_used(), connect()
    wanted, spared, reached = attempt(db, query, -1)[0], 0, True
    while reached:
        if fresh:
            db.close()
            db = connect()
        else:
            db.execute("SELECT proj_config('search_path', NULL), proj_config('cache_ttl', 0)").fetchall()
        got, reached, again = attempt(db, query, spared)
        check(again == wanted and (got == wanted or isinstance(got, MemoryError)),
              f"{query}, allocation {spared}: {got!r}, then {again}")
        spared += 1 + spared // 100 * 20  # past 100 it is the same few for each row of a table
    db.close()
    check(spared > 3, f"{query}: no allocation was failed")
    same(f"{query}: bytes in use", library.sqlite3_memory_used(), idle)


fail_each("proj_config('search_path', '/a:/b'), proj_config('cache', '/c'), proj_grid_add('a', 'b')", True)
for query in ["cct_inv('+init=own:a', 5.1, 51.1)",
              "cct_fwd('+proj=vgridshift +grids=@b.tif,null', 5.1, 51.1, 0)",
              "cct_fwd('+proj=vgridshift +grids=@near.gtx,@far.gtx,null', 5.1, 51.1, 0)",
              "cct_fwd('+proj=tinshift +file=tin.json', 5.1, 51.1)",
              "cct_fwd('+proj=defmodel +model=model.json', 5.1, 51.1, 0, 2020)",
              "proj_config('network', 0), proj_check('+proj=vgridshift +grids=absent.gtx')",
              "count(*) FROM proj_grids WHERE present",
              f"name FROM proj_sync('--file far --target-dir {scratch.name}/synced')"]:
    fail_each(query, False)
finish()
