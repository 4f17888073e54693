"""The wheel, and pip from a git URL."""
import sys
import tarfile

from harness import check, finish, same
from installed import BUILDING, HOME, JOB, NO_FILES, ROOT, VERSION, check_job, check_terms, git_url, package
from installed import python_with, run

START = "import sqlite3, sqlite_proj\ndb = sqlite3.connect(':memory:')\n"


def error_of(python, code):
    return run(python, "-c", f"{START}try: {code}\nexcept Exception as error: print(repr(error))")


wheel = package("sqlite_proj-{version}-*.whl")
run(sys.executable, "-m", "wheel", "unpack", wheel)  # which checks each file against its recorded hash
for name, requirement in (("git", "git+" + git_url()), ("wheel", wheel)):
    python = python_with(requirement, name)
    check_job(name, run(python, "-c", f"{START}sqlite_proj.load(db)\ndb.execute({NO_FILES!r})\n"
                                      f"print(db.execute({JOB!r}).fetchone()[0])"))
    check_terms(name, HOME / name)

path = run(python, "-c", START + "print(sqlite_proj.loadable_path())")
check_job("loadable_path", run("sqlite3", ":memory:", f".load {path}", NO_FILES, JOB))
LOAD, AGAIN = "sqlite_proj.load(db); ", "db.load_extension(sqlite_proj.loadable_path())"
same("with loading off", error_of(python, f"db.enable_load_extension(False); {LOAD}db.execute({JOB!r})"), "")
check("not authorized" in error_of(python, f"db.enable_load_extension(False); {LOAD}{AGAIN}"), "loading stays off")
same("loading stays on", error_of(python, f"db.enable_load_extension(True); {LOAD}{AGAIN}"), "")
said = error_of(python, "sqlite_proj.load(type('Connection', (), {'execute': None})())")
check("NotSupportedError" in said and "--enable-loadable-sqlite-extensions" in said, f"no extensions: {said}")
check("sqlite3.connect(), not str" in error_of(python, "sqlite_proj.load('my.db')"), "a path for a connection")

(HOME / "typed.py").write_text(f"{START}sqlite_proj.load(db)\nreveal_type(sqlite_proj.loadable_path())\n")
check('"builtins.str"' in run("mypy", "--strict", "--python-executable", python, "typed.py"), "the types are seen")

run(sys.executable, "-B", "-m", "build", "--sdist", "--no-isolation", "--outdir", HOME, ROOT, env=BUILDING)
with tarfile.open(HOME / f"sqlite_proj-{VERSION}.tar.gz") as archive:
    archive.extractall(HOME / "sdist")
plan = run("make", "-n", "-C", f"sdist/sqlite_proj-{VERSION}", "build/proj.so", "build/NOTICE.md", env=BUILDING)
check("ext/entry.c" in plan, "make finds all that it needs in the sdist")
finish()
