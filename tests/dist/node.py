"""The npm tarball, and npm from a git URL, with better-sqlite3."""
import json

from harness import check, finish, same
from installed import BUILDING, HOME, JOB, NO_FILES, ROOT, VERSION, check_job, check_terms, git_url, package, run

TOOLS = ROOT / "build/npm/node_modules"
PROGRAM = f"""
import Database from 'better-sqlite3';
import {{ load, loadablePath }} from 'sqlite-proj';
const db = new Database(':memory:');
load(db);
db.exec({json.dumps(NO_FILES)});
const file: string = loadablePath();
console.log(file);
console.log(db.prepare({json.dumps(JOB)}).pluck().get());
// @ts-expect-error: a path is no database
export const wrong = () => load('my.db');
"""

same("the version in package.json", json.loads((ROOT / "package.json").read_text())["version"], VERSION)
# Node looks for modules in the folders above a program too.
(HOME / "node_modules").symlink_to(TOOLS)
for name, source in (("git", "git+" + git_url()), ("tarball", package("sqlite-proj-{version}.tgz"))):
    app = HOME / name
    app.mkdir()
    (app / "package.json").write_text("{}")
    run("npm", "install", "--offline", "--no-audit", "--cache", HOME / "cache", source, env=BUILDING, cwd=app)
    (app / "main.mts").write_text(PROGRAM)
    run("node", TOOLS / "typescript/bin/tsc", "--strict", "--skipLibCheck", "--module", "node16", "main.mts", cwd=app)
    printed = run("node", "main.mjs", cwd=app)
    check(printed.startswith(f"{app}/node_modules/sqlite-proj/"), f"{name}: the library is the package's: {printed}")
    check_job(name, printed)
    check_terms(name, app)


def error_of(code):
    program = f"const proj = require('sqlite-proj'); try {{ {code} }} catch (error) {{ console.log(error) }}"
    return run("node", "-e", program, cwd=app)


check("takes an open database" in error_of("proj.load('my.db')"), "a path for a database")
said = error_of("Object.defineProperty(process, 'arch', {value: 's390x'}); proj.loadablePath()")
check("no library for linux-s390x" in said, f"a tarball from another machine: {said}")
finish()
