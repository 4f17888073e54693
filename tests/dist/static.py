"""The archive for this machine: the example, linked to the static library as C and as C++, and the loadable file."""
from harness import finish, same
from installed import HOME, JOB, NO_FILES, ROOT, check_job, check_terms, run, unpacked

folder = unpacked("linux-x86_64")
library = folder / "lib/libsqlite_proj.a"
check_terms("the archive", folder)
check_job("the archive", run("sqlite3", ":memory:", f".load {folder}/lib/proj", NO_FILES, JOB))
same("global names", run("nm", "--extern-only", "--defined-only", "--just-symbols", library), "sqlite3_proj_init")


def built(compiler, source, *options):
    run(compiler, "-Wall", "-Wextra", "-Werror", f"-I{folder}/include", source, library, "-lsqlite3", "-lm", *options,
        "-o", "program", env={"PATH": "/usr/bin"})
    return HOME / "program"


for compiler in ("cc", "g++"):
    example = built(compiler, ROOT / "packages/c/example.c")
    same(f"{compiler}: the example", run(example)[:11], "[691875.632")
    check_job(compiler, run(example, f"{NO_FILES}; {JOB}"))

(HOME / "direct.c").write_text("#include <sqlite_proj.h>\n"
                               "int main(void) { return sqlite3_proj_init(0, 0, 0) != SQLITE_MISUSE; }\n")
same("a call without SQLite's routines is refused", run(built("cc", "direct.c")), "")
finish()
