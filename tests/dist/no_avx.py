"""The x86-64 archive under qemu, on a processor with nothing newer than SSE3: any later instruction would end it."""
import shutil

from emulated import check_sql_tests
from harness import BUILD, finish, same
from installed import JOB, NO_FILES, check_job, run, unpacked

SHELL = ["qemu-x86_64", "-cpu", "qemu64", shutil.which("sqlite3")]
extension = unpacked("linux-x86_64") / "lib/proj.so"

check_job("no AVX", run(*SHELL, ":memory:", f".load {extension}", NO_FILES, JOB))
same("the vectors", run(*SHELL, ":memory:", f".load {extension}", "SELECT proj_config('simd')"), "baseline")
check_sql_tests(SHELL, extension, f"{BUILD}/probe.so")
finish()
