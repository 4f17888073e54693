"""The file that users load: its one symbol, what it links, its size, and the demo."""
import os
import subprocess

import harness


def output(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


symbols = [line.split()[-1] for line in output("nm", "-D", "--defined-only", harness.EXTENSION).splitlines()]
harness.same("exported symbols", symbols, ["sqlite3_proj_init"])
needed = [line.split()[-1] for line in output("objdump", "-p", harness.EXTENSION).splitlines() if "NEEDED" in line]
harness.same("libraries that must not be linked",
             [name for name in needed if name.startswith(("libsqlite", "libproj", "libtiff", "libcurl"))], [])
if not harness.SANITIZED and not harness.BUILD.endswith("coverage"):
    harness.check(os.path.getsize(harness.EXTENSION) < 10_000_000, "the library is under 10 MB")

demo = output("sqlite3", "-bail", ":memory:", f".load {harness.EXTENSION}", ".read sql/demo.sql")
harness.check("Europe/London" in demo and "530201.12" in demo, f"the demo puts London where cs2cs 9.1.1 does: {demo}")
logged = output("sqlite3", "-bail", ":memory:", ".log stdout", *[f".load {harness.EXTENSION}"] * 2)
harness.same("what loading twice puts in the host's log", logged, "")
harness.finish()
