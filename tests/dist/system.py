"""`make install` from a clone, and the .deb. Each goes into a root that holds only the shell: no PROJ, no libtiff."""
import os
import re
import shutil

from harness import check, finish, same
from installed import BUILDING, HOME, JOB, NO_FILES, check_job, check_terms, git_url, package, run

AS_ROOT = () if os.geteuid() == 0 else ("unshare", "--map-root-user")


def bare_root(name):
    root = HOME / name
    for path in ["/usr/bin/sqlite3", "/etc/ld.so.conf", "/etc/ld.so.conf.d/libc.conf",
                 *re.findall(r"/\S+", run("ldd", "/usr/bin/sqlite3"))]:
        (root / path[1:]).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, root / path[1:])
    return root


def job_in(root):
    return run(*AS_ROOT, "/usr/sbin/chroot", root, "/usr/bin/sqlite3", ":memory:", ".load proj", JOB)


def files(folder):
    return {path for path in folder.rglob("*") if path.is_symlink() or path.is_file()}


def make(*arguments):
    return run("make", "-C", "clone", *arguments, env=BUILDING)


run("git", "clone", git_url(), "clone")
root = bare_root("a root")
before = files(root)
make("install", f"DESTDIR={root}")
added = files(root) - before
check(all(path.is_relative_to(root / "usr/local") for path in added), f"all goes under /usr/local: {added}")
check_terms("make install", root)
run(*AS_ROOT, "/sbin/ldconfig", "-r", root)
check_job("make install", job_in(root))
make("uninstall", f"DESTDIR={root}")
same("what uninstall leaves", files(root) & added, set())
same("what else it takes", before - files(root), set())

prefix = HOME / "own prefix"
said = make("install", f"PREFIX={prefix}", "LDCONFIG=true")
check("LD_LIBRARY_PATH" in said or run("sqlite3", ":memory:", ".load proj", "SELECT 1"), f"a hint in {said!r}")
check_job("a prefix", run("sqlite3", ":memory:", ".load proj", NO_FILES, JOB, env={"LD_LIBRARY_PATH": f"{prefix}/lib"}))
make("uninstall", f"PREFIX={prefix}", "LDCONFIG=true")
same("what uninstall leaves of a prefix", files(prefix), set())

deb, root = package("sqlite-proj_{version}_*.deb"), bare_root("debian")
run("dpkg-deb", "--extract", deb, root)
check_job(".deb", job_in(root))
check_terms(".deb", root)
depends = run("dpkg-deb", "--field", deb, "Depends")
same(".deb: Depends", re.sub(r" \(.*?\)", "", depends), "libc6, libsqlite3-0, libtiff6")
check("libcurl4" in run("dpkg-deb", "--field", deb, "Recommends"), ".deb: libcurl is recommended")
plan = run("apt-get", "install", "--simulate", "--reinstall", "--no-install-recommends", deb, env=os.environ)
check("Conf sqlite-proj " in plan, f".deb: apt can meet the dependencies: {plan}")
finish()
