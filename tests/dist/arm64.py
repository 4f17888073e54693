"""The arm64 archive under qemu: the SQL tests, and the same bits as x86-64 with FMA."""
from emulated import check_same_bits, check_sql_tests
from harness import finish, same
from installed import JOB, NO_FILES, ROOT, check_job, check_terms, run, unpacked

SHELL = ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", ROOT / "build/hosts/arm64/sqlite3"]
folder = unpacked("linux-aarch64")
extension = folder / "lib/proj.so"

check_terms("arm64", folder)
check_job("arm64", run(*SHELL, ":memory:", f".load {extension}", NO_FILES, JOB))
same("the vectors", run(*SHELL, ":memory:", f".load {extension}", "SELECT proj_config('simd')"), "neon")
check_same_bits(SHELL, extension)
check_sql_tests(SHELL, extension, ROOT / "build/arm64/probe.so")
finish()
