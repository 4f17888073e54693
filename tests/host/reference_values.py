"""Fails for any operation of the catalog that no test compares with a reference value."""
import glob
import re

import harness


def comparisons():
    """The text of each SQL row of expected numbers, and of each C or Python test that compares numbers."""
    for path in glob.glob("tests/sql/*.sql"):
        with open(path, encoding="utf-8") as script:
            statements = re.sub(r"--.*", "", script.read()).split(";\n")
        yield from (line for text in statements if re.search(r"INSERT INTO (?!refused|same)", text)
                    for line in re.split(r"\),\n", text) if re.search(r"[(\[,] ?-?\d", line))
    for path in glob.glob("tests/unit/*.c") + glob.glob("tests/host/*.py"):
        with open(path, encoding="utf-8") as source:
            text = source.read()
        if re.search(r"\b(CHECK_NEAR|near)\(", text):
            yield text


tested = {name for text in comparisons() for name in re.findall(r"(?:\bproj=|\")(\w+)[ '\"]", text)}
catalog = "SELECT id FROM proj_catalog WHERE kind IN ('projection', 'conversion', 'transformation')"
for (name,) in harness.connect().execute(catalog):
    harness.check(name in tested, f"no test compares +proj={name} with a reference value")
harness.finish()
