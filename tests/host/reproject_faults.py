"""proj_reproject is all or nothing: a failing row, a full disk, an interrupt, a lock, no memory, a killed process."""
import ctypes
import itertools
import os
import random
import resource
import shutil
import signal
import tempfile
from pathlib import Path

import _sqlite3
import layers
import shapes
from harness import check, connect, finish, refused, same, value

random.seed(1)
folder = tempfile.TemporaryDirectory()
ORIGINAL, PATH = Path(folder.name, "original.gpkg"), Path(folder.name, "work.gpkg")
with connect(ORIGINAL) as builder:
    layers.add_layer(builder, "roads", layers.lines(random, 1500, 50))
    layers.add_layer(builder, "few", layers.lines(random, 3, 2), dims="Z")
builder.close()
DEFAULT_CACHE = "PRAGMA cache_size = -2000"
sqlite = ctypes.CDLL(getattr(_sqlite3, "__file__", None))


def fresh(*statements):
    """With a small cache, so that changed pages reach the file before the end."""
    shutil.copyfile(ORIGINAL, PATH)
    db = connect(PATH)
    db.executescript("PRAGMA cache_size = 10; PRAGMA synchronous = OFF;" + ";".join(statements))
    return db


def check_untouched(title, db=None):
    check(not (db and db.in_transaction), title + ": a transaction is left open")
    value(connect(PATH), "count(*) FROM roads")
    check(PATH.read_bytes() == ORIGINAL.read_bytes(), title + ": the file has changed")


def state(db):
    tables = ["sqlite_master", "few", "rtree_few_geom", "gpkg_spatial_ref_sys", "gpkg_geometry_columns",
              "gpkg_extensions"]
    return [sorted(map(repr, db.execute(f"SELECT * FROM {table}"))) for table in tables]


def in_child(work):
    """The exit code of a process that does the work, or minus the signal that ended it."""
    child = os.fork()
    if child == 0:
        os._exit(0 if work() else 1)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


bad = shapes.geopackage((2, [(9, 50), (9, 95)]), "", "<", 4326).hex()
db = fresh("SELECT proj_st_functions()", f"UPDATE roads SET geom = x'{bad}' WHERE fid = 1400")
before = PATH.read_bytes()
refused("a failing row", value(db, "proj_reproject('roads', 32632)"),
        "the row with fid 1400: vertex 2 (9 95): latitude")
check(PATH.read_bytes() == before and not db.in_transaction, "a failing row: the file has changed")

db.executescript("BEGIN; UPDATE gpkg_contents SET description = 'mine'")
refused("in the caller's transaction", value(db, "proj_reproject('roads', 32632)"), "the layer is unchanged")
same("which goes on", (db.in_transaction, value(db, "description || srs_id FROM gpkg_contents")), (True, "mine4326"))
same("and can undo a success", value(db, "proj_reproject('few', 32632)"), 3)
db.execute("ROLLBACK")
check(PATH.read_bytes() == before, "after the caller's rollback: the file has changed")
db.close()

db = fresh()
db.execute(f"PRAGMA max_page_count = {value(db, 'page_count FROM pragma_page_count')}")
refused("a full database", value(db, "proj_reproject('roads', ?)", layers.WGS84.replace("WGS 84", "long name " * 900, 1)
                                 .replace("298.257223563", "298").replace("WGS_1984", "mine")), "full")
check_untouched("a full database", db)


def on_a_full_disk():
    """The journal cannot grow past half of the layer."""
    db = fresh()
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (PATH.stat().st_size // 2,) * 2)
    return "disk" in str(value(db, "proj_reproject('roads', 32632)")) and not db.in_transaction


same("a full disk", in_child(on_a_full_disk), 0)
check_untouched("a full disk")


def until_killed(*settings):
    db = fresh(*settings, "CREATE TEMP TRIGGER t AFTER UPDATE ON roads WHEN NEW.fid = 1400 BEGIN SELECT die(); END")
    db.create_function("die", 0, lambda: os.kill(os.getpid(), signal.SIGKILL))
    value(db, "proj_reproject('roads', 32632)")


same("kill -9", in_child(until_killed), -signal.SIGKILL)
check(PATH.read_bytes() != ORIGINAL.read_bytes(), "kill -9: nothing had been written, so the test shows nothing")
check_untouched("kill -9")
same("kill -9 with WAL", in_child(lambda: until_killed("PRAGMA journal_mode = WAL")), -signal.SIGKILL)
check(Path(f"{PATH}-wal").stat().st_size > 100000, "kill -9 with WAL: nothing had been written")
db, original = connect(PATH), connect(ORIGINAL)
check(list(db.iterdump()) == list(original.iterdump()), "kill -9 with WAL: the content has changed")
db.close()
original.close()

db, reader = fresh("PRAGMA busy_timeout = 0"), connect(PATH)
reader.executescript("BEGIN; SELECT count(*) FROM roads")
refused("a reader holds off the commit", value(db, "proj_reproject('few', 32632)"), "locked")
reader.close()
check_untouched("a lock", db)

# Interrupts at every stage, by sqlite3_interrupt and by a progress handler. The target needs the WKT2 extension.
untouched = state(fresh())
value(db := fresh(), "proj_reproject('few', 4979)")
finished = state(db)
for keys, begin, by_handler in [("ON", "", False), ("OFF", "BEGIN", False), ("OFF", "", True), ("ON", "BEGIN", True)]:
    db, outcome = fresh(f"PRAGMA foreign_keys = {keys}", DEFAULT_CACHE), None
    for moment in itertools.count(0, 3):
        ticks = itertools.count()
        if begin and not db.in_transaction:
            db.execute(begin)
        db.set_progress_handler(lambda: next(ticks) >= moment and (by_handler or db.interrupt()), 1)
        outcome = value(db, "proj_reproject('few', 4979)")
        db.set_progress_handler(None, 1)
        now = state(db)
        if now != untouched or (db.in_transaction and not begin) or "interrupt" not in str(outcome):
            break
    check(now == finished and moment > 300 and db.in_transaction == bool(begin) and "unchanged" not in str(outcome),
          f"interrupted at step {moment} ({keys}, {begin}, {by_handler}): {outcome}")
    same("foreign keys", db.execute("PRAGMA foreign_keys").fetchone(), (keys == "ON",))
    db.close()

sqlite.sqlite3_memory_used.restype = sqlite.sqlite3_memory_highwater.restype = ctypes.c_int64
db = fresh("SELECT proj_transform(4326, 4979, 1, 1)", DEFAULT_CACHE)
for room in itertools.count(0, 512):
    sqlite.sqlite3_hard_heap_limit64(ctypes.c_int64(sqlite.sqlite3_memory_used() + room + 1))
    try:
        outcome = value(db, "proj_reproject('few', 4979)")
    except MemoryError:
        outcome = None
    sqlite.sqlite3_hard_heap_limit64(ctypes.c_int64(0))
    sqlite.sqlite3_soft_heap_limit64(ctypes.c_int64(0))
    if outcome is not None or state(db) != untouched or db.in_transaction:
        break
check(outcome == 3 and state(db) == finished and room > 0, f"with {room} bytes to spare: {outcome}")


def peak(count):
    db = connect(Path(folder.name, f"{count}.gpkg"))
    layers.add_layer(db, "roads", layers.lines(random, count, 4))
    db.executescript("PRAGMA cache_size = 10; PRAGMA shrink_memory; SELECT proj_reproject('roads', 32632)")
    sqlite.sqlite3_memory_highwater(1)
    start = sqlite.sqlite3_memory_used()
    same("rows", value(db, "proj_reproject('roads', 4326)"), count)
    return sqlite.sqlite3_memory_highwater(0) - start


small, large = peak(1000), peak(10000)
check(large < small + 20000, f"memory grows with the table: {small} bytes, then {large}")
finish()
