"""For the Python tests, oracles and benchmarks: a connection with the extension, checks, and the tally."""
import json
import os
import sqlite3
import sys
import time

BUILD = os.path.abspath(os.environ.get("BUILD", "build"))
EXTENSION = os.path.join(BUILD, "proj.so")
# Under the sanitizers an address-space cap cannot be set, and heap sizes mean nothing.
SANITIZED = bool(os.environ.get("PRELOAD"))
tally = {True: 0, False: 0}


def connect(database=":memory:", extensions=(EXTENSION,)):
    db = sqlite3.connect(database, isolation_level=None, check_same_thread=False)
    db.enable_load_extension(True)
    for extension in extensions:
        db.load_extension(extension)
    return db


def value(db, expression, *arguments):
    """The value of one expression, with a JSON array decoded; the exception if it fails."""
    try:
        row = db.execute("SELECT " + expression, arguments).fetchone()
    except sqlite3.Error as error:
        return error
    result = row[0] if row else None
    return json.loads(result) if isinstance(result, str) and result[:1] == "[" else result


def check(ok, report):
    tally[bool(ok)] += 1
    if not ok:
        print("FAIL", report)
    return ok


def same(title, got, wanted):
    return check(got == wanted, f"{title}: got {got!r}, wanted {wanted!r}")


def is_near(got, wanted, tolerance):
    """Whether a number, or the leading numbers of a list, are within the tolerance."""
    if not isinstance(wanted, (list, tuple)):
        got, wanted = [got], [wanted]
    return (isinstance(got, (list, tuple)) and len(got) >= len(wanted)
            and all(isinstance(g, (int, float)) and abs(g - w) <= tolerance for g, w in zip(got, wanted)))


def near(title, got, wanted, tolerance):
    return check(is_near(got, wanted, tolerance), f"{title}: got {got!r}, wanted {wanted!r} within {tolerance}")


def refused(title, got, part):
    return check(isinstance(got, Exception) and part in str(got),
                 f"{title}: got {got!r}, wanted an error with {part!r}")


def finish():
    print(f"{tally[True]} passed, {tally[False]} failed")
    sys.exit(1 if tally[False] else 0)


def fastest(*jobs, rounds=7, clock=time.perf_counter):
    """For benchmarks: the best time of each job, taking turns so that noise falls on all alike."""
    best = [float("inf")] * len(jobs)
    for _ in range(rounds):
        for index, job in enumerate(jobs):
            start = clock()
            job()
            best[index] = min(best[index], clock() - start)
    return best
