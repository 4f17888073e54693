"""Runs the gie scripts under a folder: run.py FOLDER DATA_FOLDER [KNOWN_LIST].

Prints a line for each script. Fails on any failed check that known.txt does not list, and on any listed check that
passes, so the list only shrinks and a check that once passed may not fail again.
"""
import os
import sqlite3
import sys
from pathlib import Path

import harness


def read_known(path: Path) -> set[tuple[str, int]]:
    rows = (line.partition("#")[0].split() for line in path.read_text().splitlines())
    return {(row[0], int(line)) for row in rows for line in row[1:]}


def run_script(db: sqlite3.Connection, script: Path, folder: Path, known: set[tuple[str, int]]) -> tuple[int, int]:
    """Gives how many checks passed, and how many faults there are."""
    try:
        checks = db.execute("SELECT line, operation, ok, message FROM proj_gie(?)", [script.read_bytes()]).fetchall()
    except sqlite3.Error as error:
        checks = [(1, None, 0, str(error))]
    passed = skipped = excused = 0
    faults = []
    for line, operation, ok, message in checks:
        listed = (script.name, line) in known
        if ok is None:
            skipped += 1
        elif ok and listed:
            faults.append(f"{script.name}:{line}: passes now; take it off the list of known differences")
        elif ok:
            passed += 1
        elif listed:
            excused += 1
        else:
            faults.append(f"{script.name}:{line}: {message} [{(operation or '')[:160]}]")
    print(f"{script.relative_to(folder)}: {passed} passed, {len(faults)} failed, {excused} known, {skipped} skipped")
    for fault in faults:
        print("  FAIL", fault)
    return passed, len(faults)


def main(folder_name: str, data_folder: str, known_list: str = str(Path(__file__).with_name("known.txt"))) -> None:
    folder = Path(folder_name).resolve()
    scripts = sorted(folder.rglob("*.gie")) if folder_name else []
    if not scripts:
        sys.exit(f"no .gie file under '{folder_name}'; name a folder: make conformance GIE=folder")
    os.environ["PROJ_DATA"] = os.pathsep.join([str(folder / "resources"), data_folder])
    db, known = harness.connect(), read_known(Path(known_list))
    passed, failed = map(sum, zip(*(run_script(db, script, folder, known) for script in scripts)))
    print(f"{passed} passed, {failed} failed")
    sys.exit(1 if failed else 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
