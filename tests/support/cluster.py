"""sqlite_proj.shards on two worker processes on loopback, one of which is ended midway."""
import contextlib
import io
import os
import random
import shutil
import signal
import sqlite3
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from distributed import Client, Nanny, Scheduler, SpecCluster

import layers
import sqlite_proj
from harness import check, finish, refused, same
from sqlite_proj import shards

NO_FILES = {"search_path": ""}
SQL = "SELECT fid, proj_transform_geom(?, geom) AS geom, geod_length(geom) AS metres FROM roads"
PATIENCE_SECONDS = 300


def keep_to_loopback(event, arguments):
    if event in ("socket.bind", "socket.connect") and arguments[1][0] != "127.0.0.1":
        raise RuntimeError(f"{event} to {arguments[1]}")


sys.addaudithook(keep_to_loopback)  # the workers import this file too


def opened(path):
    db = sqlite3.connect(path, isolation_level=None)
    sqlite_proj.load(db)
    db.execute("SELECT proj_config('search_path', '')").fetchall()
    return contextlib.closing(db)


def make_shards():
    Path("in").mkdir()
    paths = [Path(f"in/part {number}?#é.gpkg").resolve() for number in range(8)]
    for number, path in enumerate(paths):
        with opened(path) as db:
            db.execute(f"PRAGMA journal_mode = {'WAL' if number == 7 else 'DELETE'}")
            layers.add_layer(db, "roads", layers.lines(random.Random(number), 1000, 20))
    return paths


def content(path):
    """Every table, save for the time of the last change."""
    with opened(path) as db:
        db.execute("BEGIN")
        db.execute("UPDATE gpkg_contents SET last_change = ''")
        tables = [name for name, in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()]
        return repr([db.execute(f"SELECT * FROM {name}").fetchall() for name in ["sqlite_master", *tables]])


def reprojected_here(path):
    with opened(shutil.copy(path, "single.gpkg")) as db:
        db.execute("SELECT proj_reproject('roads', 25832)").fetchall()
    return content("single.gpkg")


def rows(path, sql, *parameters):
    with opened(path) as db:
        return repr(db.execute(sql, parameters).fetchall())


def outcome_of(function, *arguments, **options):
    try:
        return function(*arguments, **{"settings": NO_FILES, "progress": False, **options})
    except Exception as error:
        return error


def worker_with_open(path, pids):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while time.monotonic() < deadline:
        for pid in pids:
            with contextlib.suppress(FileNotFoundError):
                if any(os.readlink(link) == str(path) for link in Path(f"/proc/{pid}/fd").iterdir()):
                    return pid
        time.sleep(0.01)
    raise TimeoutError(f"no worker opened {path}")


def check_lost_worker(client, paths):
    """A lock on one shard holds a worker in the middle of its task, with a draft begun."""
    pids, held = client.run(os.getpid).values(), paths[3]
    same("worker processes", len(set(pids) - {os.getpid()}), 2)
    with ThreadPoolExecutor() as pool, contextlib.redirect_stderr(io.StringIO()) as bar:
        with opened(held) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            running = pool.submit(outcome_of, shards.reproject, client, paths, "utm", "roads", 25832, progress=True)
            ended = worker_with_open(held, pids)
            os.kill(ended, signal.SIGKILL)
            check(os.listdir("utm/.drafts") and not Path("utm", held.name).exists(), "a draft, and no output")
        outcome = running.result(PATIENCE_SECONDS)
    same("the outcome", outcome, shards.Outcome([Path("utm", path.name).resolve() for path in paths], []))
    check(ended not in client.run(os.getpid).values(), "the worker is gone")
    same("the folder", sorted(os.listdir("utm")), [".job.json", *(path.name for path in paths)])
    check("] 0/8 shards" in bar.getvalue() and bar.getvalue().endswith("#] 8/8 shards\n"), f"the bar: {bar.getvalue()}")
    for path in paths:
        check(content(Path("utm", path.name)) == reprojected_here(path), f"{path.name}: a single process's bits")


def check_second_runs(client, paths):
    def written():
        return [path.name for path in outcome_of(shards.reproject, client, paths, "utm", "roads", 25832).written]

    stamps = {path: path.stat().st_mtime_ns for path in Path("utm").iterdir()}
    same("nothing is left to do", written(), [])
    same("nothing was touched", {path: path.stat().st_mtime_ns for path in stamps}, stamps)
    Path("utm", paths[0].name).unlink()
    with opened(paths[1]) as changed, opened(paths[7]) as logged:
        for db in (changed, logged):
            db.execute("DELETE FROM roads WHERE fid > 10")
        same("a lost output and changed shards", written(), [paths[i].name for i in (0, 1, 7)])
    same("rows still in a log count", rows(Path("utm", paths[7].name), "SELECT count(*) FROM roads"), "[(10,)]")
    refused("another job", outcome_of(shards.reproject, client, paths, "utm", "roads", 3857), "new or empty folder")


def check_query(client, paths):
    broken = Path("in/broken.gpkg").resolve()
    broken.write_text("no database" * 100)
    failure = outcome_of(shards.query, client, [broken, *paths], "rows", SQL, [3035], table="roads")
    refused("a broken shard", failure, f"{broken}: file is not a database")
    same("the others are done", sorted(os.listdir("rows")), [".job.json", *(path.name for path in paths)])
    for path in paths:
        check(rows(Path("rows", path.name), "SELECT * FROM roads") == rows(path, SQL, 3035), f"{path.name}: the rows")
    shutil.copy(paths[0], broken)
    outcome = outcome_of(shards.query, client, [broken, *paths], "rows", SQL, [3035], table="roads")
    same("once it is mended", (len(outcome.written), len(outcome.skipped)), (1, 8))


def check_refusals(client, paths):
    for given, folder, part in [("in/*.gpkg", "new", "glob.glob"), ([], "new", "is empty"),
                                (["absent"], "new", "not a file"), (paths, "in", "in the output folder"),
                                (paths, ".", "new or empty folder"),
                                ([paths[0], Path("utm", paths[0].name)], "new", "the same output")]:
        refused(part, outcome_of(shards.query, client, given, folder, "SELECT 1"), part)
    refused("a bad layer", outcome_of(shards.reproject, client, paths[:1], "bad", "rods", 3857), 'no layer "rods"')


def main():
    paths = make_shards()
    options = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    worker = {"cls": Nanny, "options": {**options, "nthreads": 1, "local_directory": "dask"}}
    scheduler = {"cls": Scheduler, "options": {**options, "port": 0}}
    with SpecCluster({0: worker, 1: worker}, scheduler) as cluster, Client(cluster) as client:
        client.wait_for_workers(2)
        for step in (check_lost_worker, check_second_runs, check_query, check_refusals):
            step(client, paths)
    finish()


if __name__ == "__main__":
    main()
