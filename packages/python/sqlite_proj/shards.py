"""One job over many SQLite or GeoPackage files, on a Dask cluster whose workers see the same paths.

Each shard's output goes into one folder, under the shard's name, whole or not at all. Shards are only read.
"""
from __future__ import annotations

import json
import os
import shutil
import sqlite3
import sys
import uuid
from concurrent.futures import Executor, as_completed
from contextlib import closing
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Iterable, Mapping, Protocol, Sequence, Union

from . import load

__all__ = ["Outcome", "ShardsFailed", "query", "reproject"]

AnyPath = Union[str, "os.PathLike[str]"]
Value = Union[None, int, float, str, bytes]
JOB_FILE, DRAFTS = ".job.json", ".drafts"


class Cluster(Protocol):
    """What is used of a `dask.distributed.Client`."""

    def get_executor(self, *, pure: bool) -> Executor: ...


@dataclass(frozen=True)
class Outcome:
    """The outputs that this run wrote, and those that an earlier one had."""

    written: list[Path]
    skipped: list[Path]


class ShardsFailed(Exception):
    """Raised once all the other shards are done. `errors` has the cause for each that failed."""

    def __init__(self, errors: Mapping[Path, BaseException]) -> None:
        super().__init__(errors)
        self.errors = errors

    def __str__(self) -> str:
        lines = [f"{shard}: {error}" for shard, error in list(self.errors.items())[:10]]
        return "\n".join([f"{len(self.errors)} of the shards failed; the next run tries only those", *lines])


@dataclass(frozen=True)
class _Job:
    sql: str
    parameters: list[Value]
    settings: dict[str, str]
    on_copy: bool  # whether the SQL changes a copy of the shard, or fills an empty database from it


def query(client: Cluster, shards: Iterable[AnyPath], folder: AnyPath, sql: str, parameters: Sequence[Value] = (), *,
          table: str = "result", settings: Mapping[str, str] | None = None, progress: bool = True) -> Outcome:
    """Runs a SELECT on each shard, and saves its rows as `table`. `settings` go to `proj_config`."""
    name = '"' + table.replace('"', '""') + '"'
    job = _Job(f"CREATE TABLE main.{name} AS {sql}", list(parameters), dict(settings or {}), on_copy=False)
    return _run(client, shards, folder, job, progress)


def reproject(client: Cluster, shards: Iterable[AnyPath], folder: AnyPath, layer: str, target: int | str,
              options: str = "", *, settings: Mapping[str, str] | None = None, progress: bool = True) -> Outcome:
    """Saves a copy of each GeoPackage with `proj_reproject` run on it. `settings` go to `proj_config`."""
    job = _Job("SELECT proj_reproject(?, ?, ?)", [layer, target, options], dict(settings or {}), on_copy=True)
    return _run(client, shards, folder, job, progress)


def _run(client: Cluster, shards: Iterable[AnyPath], folder: AnyPath, job: _Job, progress: bool) -> Outcome:
    home = Path(folder).resolve()
    outputs = _outputs(shards, home)
    _claim(home, job)
    left = {shard: output for shard, output in outputs.items() if not _is_done(shard, output)}
    executor = client.get_executor(pure=False)
    futures = {executor.submit(_write, job, shard, output): shard for shard, output in left.items()}
    errors: dict[Path, BaseException] = {}
    bar = _Bar(len(outputs), len(outputs) - len(left), progress)
    try:
        for future in as_completed(futures):
            error = future.exception()
            if error:
                errors[futures[future]] = error
            bar.advance()
    finally:
        bar.close()
        executor.shutdown(wait=False)
    shutil.rmtree(home / DRAFTS, ignore_errors=True)
    if errors:
        raise ShardsFailed(errors)
    return Outcome(list(left.values()), [output for shard, output in outputs.items() if shard not in left])


def _outputs(shards: Iterable[AnyPath], folder: Path) -> dict[Path, Path]:
    if isinstance(shards, (str, os.PathLike)):
        raise TypeError(f"shards must be a list of files, not the one path {shards}; for a pattern, use glob.glob")
    by_name: dict[str, Path] = {}
    for given in map(Path, shards):
        shard = given.resolve()
        if not shard.is_file():
            raise FileNotFoundError(f"the shard {given} is not a file")
        if shard.parent == folder:
            raise ValueError(f"the shard {given} is in the output folder; name another folder")
        if by_name.setdefault(given.name, shard) != shard:
            raise ValueError(f"{by_name[given.name]} and {shard} would have the same output; rename one")
    if not by_name:
        raise ValueError("the list of shards is empty")
    return {shard: folder / name for name, shard in by_name.items()}


def _claim(folder: Path, job: _Job) -> None:
    """Another job's outputs would pass for this one's, so a folder remembers its job."""
    note, description = folder / JOB_FILE, json.dumps(asdict(job), sort_keys=True, default=repr)
    (folder / DRAFTS).mkdir(parents=True, exist_ok=True)
    if note.exists() and note.read_text() == description:
        return
    if set(os.listdir(folder)) - {JOB_FILE, DRAFTS}:
        raise FileExistsError(f"{folder} holds files that this job did not write; name a new or empty folder")
    note.write_text(description)


def _is_done(shard: Path, output: Path) -> bool:
    log = Path(f"{shard}-wal")
    try:
        logged = log.stat().st_mtime_ns if log.stat().st_size else 0
    except FileNotFoundError:
        logged = 0
    return output.exists() and output.stat().st_mtime_ns >= max(shard.stat().st_mtime_ns, logged)


def _write(job: _Job, shard: Path, output: Path) -> None:
    """Runs on a worker. A draft has a name of its own, for Dask may give one shard to a second worker."""
    draft = output.parent / DRAFTS / uuid.uuid4().hex
    source = f"{shard.as_uri()}?mode=ro"
    try:
        with closing(sqlite3.connect(draft.as_uri(), uri=True, isolation_level=None)) as db:
            db.execute("PRAGMA synchronous = OFF")
            if job.on_copy:
                with closing(sqlite3.connect(source, uri=True)) as original:
                    original.backup(db)
            else:
                db.execute("ATTACH ? AS shard", (source,))
            load(db)
            for setting in job.settings.items():
                db.execute("SELECT proj_config(?, ?)", setting).fetchall()
            db.execute(job.sql, job.parameters).fetchall()
        with open(draft, "r+b") as file:
            os.fsync(file.fileno())
        os.replace(draft, output)
    finally:
        draft.unlink(missing_ok=True)


class _Bar:
    WIDTH = 40

    def __init__(self, total: int, done: int, shown: bool) -> None:
        self.total, self.done, self.shown = total, done, shown
        self.advance(0)

    def advance(self, count: int = 1) -> None:
        self.done += count
        filled = "#" * (self.WIDTH * self.done // self.total)
        self._print(f"\r[{filled:{self.WIDTH}}] {self.done}/{self.total} shards")

    def close(self) -> None:
        self._print("\n")

    def _print(self, text: str) -> None:
        if self.shown:
            print(text, end="", file=sys.stderr, flush=True)
