"""Runs the named test files from the project's root, and adds up the "N passed, N failed" that each ends with."""
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

BUILD = os.environ.get("BUILD", "build")
SHELL = shlex.split(os.environ.get("SQLITE_SHELL", "sqlite3"))  # a cross-build's runs under an emulator
SETTINGS = ("PROJ_DATA", "PROJ_LIB", "PROJ_NETWORK", "PROJ_NETWORK_ENDPOINT", "PROJ_AUX_DB",
            "PROJ_USER_WRITABLE_DIRECTORY")


def command(path):
    if path.endswith(".sql"):
        loads = [f".load {BUILD}/proj", f".load {BUILD}/probe"]
        return [*SHELL, "-bail", "-init", os.devnull, ":memory:", *loads, f".read {path}"]
    return [sys.executable, path] if path.endswith(".py") else [f"{BUILD}/{path[:-2]}"]


def run(path):
    """Each test has an empty folder as its home, so that the user's own grids and settings do not count."""
    with tempfile.TemporaryDirectory() as scratch:
        environment = {key: value for key, value in os.environ.items() if key not in SETTINGS}
        environment.update(XDG_DATA_HOME=scratch, TMPDIR=scratch)
        if os.environ.get("PRELOAD") and not path.endswith(".c"):
            environment["LD_PRELOAD"] = os.environ["PRELOAD"]
            if path.endswith(".py"):  # the interpreter itself leaks
                environment["ASAN_OPTIONS"] = "detect_leaks=0"
        try:
            done = subprocess.run(command(path), env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                  stderr=subprocess.STDOUT, timeout=1200)
        except subprocess.TimeoutExpired:
            return 0, 1, "no end in 20 minutes\n"
    output = done.stdout.decode(errors="replace")
    counts = re.findall(r"^(\d+) passed, (\d+) failed", output, re.M)
    passed, failed = map(int, counts[-1]) if counts else (0, 0)
    if not failed and (done.returncode or not passed):
        failed, output = 1, f"{output}exit status {done.returncode}\n"
    return passed, failed, output


def main(paths):
    total_passed = total_failed = 0
    with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        for path, (passed, failed, output) in zip(paths, pool.map(run, paths)):
            print(f"{'FAIL' if failed else 'ok  '} {path} ({passed})", flush=True)
            if failed:
                print("".join("     " + line for line in output.splitlines(True)[-60:]), end="")
            total_passed += passed
            total_failed += failed
    print(f"{total_passed} passed, {total_failed} failed")
    return 1 if total_failed or not total_passed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
