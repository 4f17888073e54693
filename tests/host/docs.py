"""Runs every SQL example of the docs in the stock shell, and compares what it prints with the `-->` lines after it."""
import re
import sqlite3
import subprocess
from pathlib import Path

import harness

MARK = "next example"


def examples(page):
    """Each statement or shell command of the page's sql blocks, with the lines that it should print."""
    found, pending = [], ""
    for block in re.findall(r"^ *```sql\n(.*?)^ *```", page.read_text(), re.M | re.S):
        for line in map(str.strip, block.splitlines()):
            if line.startswith("-->"):
                found[-1][1].append(line[3:].strip())
            elif pending or not (line == "" or line.startswith(("--", ".load"))):
                pending += line + "\n"
                if pending.startswith(".") or sqlite3.complete_statement(pending):
                    found.append((pending, []))
                    pending = ""
        harness.check(not pending, f"{page}: a statement has no end: {pending}")
    return found


def printed(statements):
    script = f".load {harness.EXTENSION}\n" + "".join(f"{sql}SELECT '{MARK}';\n" for sql in statements)
    done = subprocess.run(["sqlite3", "-init", "/dev/null", ":memory:"], input=script, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True)
    text = re.sub(r"^(Runtime|Parse) error near line \d+:", "Error:", done.stdout, flags=re.M)
    return [[line.strip() for line in part.splitlines()] for part in text.split(MARK + "\n")]


for page in [Path("README.md"), *sorted(Path("docs").rglob("*.md"))]:
    found = examples(page)
    outputs = printed(sql for sql, _ in found) if found else [[]]
    harness.same(f"{page}: examples that ran", len(outputs) - 1, len(found))
    for (sql, wanted), got in zip(found, outputs):
        harness.same(f"{page}: {sql.strip()}", got, wanted)
    for link in re.findall(r"\]\(([^):#]+)(?:#[^)]*)?\)", page.read_text()):
        harness.check((page.parent / link).exists(), f"{page}: the link {link} leads nowhere")
harness.finish()
