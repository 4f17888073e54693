"""The runner behind `make conformance`: its lines, its resources folder and its list of known differences."""
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import check, finish

SCRIPT = "<gie>\r\noperation +init=local:1\r\naccept 1 2\r\nexpect 2 2\r\nexpect 3 2\r\n</gie>\r\n"

with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    (folder / "resources").mkdir()
    (folder / "resources/local").write_text("<1> +proj=affine +xoff=1 <>\n")
    (folder / "a.gie").write_bytes(SCRIPT.encode("utf-16"))
    for known, status, part in [("", 1, "FAIL a.gie:5: got 2 2 0"),
                                ("a.gie 5 # why", 0, "a.gie: 1 passed, 0 failed, 1 known, 0 skipped"),
                                ("a.gie 4 5", 1, "a.gie:4: passes now")]:
        (folder / "known").write_text(known)
        done = subprocess.run([sys.executable, "tests/conformance/run.py", name, name, folder / "known"],
                              capture_output=True, text=True)
        check(done.returncode == status and part in done.stdout, f"with {known!r} known: {done}")
    done = subprocess.run([sys.executable, "tests/conformance/run.py", folder / "resources", name], capture_output=True)
    check(done.returncode == 1 and b"no .gie file" in done.stderr, f"a folder without scripts: {done}")
finish()
