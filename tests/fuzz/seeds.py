"""Writes a fuzz target's first inputs, taken from the project's own tests: seeds.py NAME FOLDER.

A target says which in a comment, `Seeds: PATTERN`: every text or BLOB literal of the tests that the regular expression
matches. One whose inputs must be built has tests/fuzz/NAME.py instead, with a function seeds() that gives bytes.
"""
import hashlib
import importlib
import re
import sys
from pathlib import Path


def literals():
    for path in sorted(Path("tests").rglob("*.sql")):
        for blob, text in re.findall(r"--[^\n]*|([xX]?)'((?:[^']|'')*)'", path.read_text(errors="replace")):
            text = text.replace("''", "'")
            yield bytes.fromhex(text) if blob else text.encode()
            yield from (inner.replace("''", "'").encode() for inner in re.findall(r"'((?:[^']|'')*)'", text))
    for path in sorted([*Path("tests/unit").glob("*.c"), *Path("tests/property").glob("*.c")]):
        for text in re.findall(r'"((?:[^"\\\n]|\\.)*)"', path.read_text(errors="replace")):
            yield text.replace('\\"', '"').replace("\\n", "\n").encode()


def seeds(name):
    if Path(f"tests/fuzz/{name}.py").exists():
        return importlib.import_module(name).seeds()
    pattern = re.search(r"Seeds: (.*?)( \*/)?$", Path(f"tests/fuzz/{name}.c").read_text(), re.M)[1].encode()
    return [literal for literal in literals() if re.search(pattern, literal, re.S)]


if __name__ == "__main__":
    found = set(seeds(sys.argv[1]))
    for seed in found:
        Path(sys.argv[2], hashlib.sha1(seed).hexdigest()).write_bytes(seed)
    sys.exit(0 if found else f"no seeds for {sys.argv[1]}")
