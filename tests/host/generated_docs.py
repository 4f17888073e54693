"""The pages that `make docs` writes must match the catalog."""
import os
import subprocess
from pathlib import Path

import harness

fresh = subprocess.run(["sqlite3", "-bail", "-init", os.devnull, ":memory:", f".load {harness.BUILD}/proj",
                        ".read sql/operations.sql"], capture_output=True, check=True).stdout
harness.check(fresh == Path("docs/operations.md").read_bytes(), "docs/operations.md is out of date: run `make docs`")

gallery = Path("docs/gallery.md").read_text(encoding="utf-8")
missing = [name for name, in harness.connect().execute("SELECT id FROM proj_projections")
           if f"(gallery/{name}.svg)" not in gallery or not Path(f"docs/gallery/{name}.svg").exists()]
harness.check(not missing, f"the gallery lacks {missing}: run `make docs`")
harness.finish()
