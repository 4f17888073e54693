"""The Windows DLL under wine: the SQL tests, the same bits as Linux, and what only Windows does."""
import atexit
import shutil
import subprocess

import grid_writers
from emulated import check_same_bits, check_sql_tests
from harness import check, finish, same
from installed import HOME, JOB, NO_FILES, ROOT, check_job, check_terms, run, unpacked

# The overrides keep wine from offering to download .NET and a browser.
WINE = ["env", f"WINEPREFIX={HOME}/wine", f"TMPDIR={HOME}", "WINEDEBUG=-all", "LC_ALL=C.UTF-8",
        "WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe="]
SHELL = [*WINE, "PROJ_DATA=Z:/usr/share/proj", shutil.which("wine"), ROOT / "build/hosts/windows/sqlite3.exe"]
folder = unpacked("windows-x86_64")
extension = folder / "proj.dll"


def printed(*commands, variables=()):
    return run(*WINE, *variables, *SHELL[-2:], ":memory:", f".load {extension}", *commands)


# One server, and one start of Windows, serve all the commands. Both would hold a pipe open.
(HOME / "wine").mkdir()
atexit.register(subprocess.run, [*WINE, "wineserver", "--kill"])
for command in (["/usr/lib/wine/wineserver64", "--persistent=600"], ["wine", "wineboot"]):
    subprocess.run([*WINE, *command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)

check_terms("Windows", folder)
check_job("Windows", printed(NO_FILES, JOB))
widest = printed("SELECT proj_config('simd')")
for width in {"avx512": ["scalar", "avx2", "avx512"], "avx2": ["scalar", "avx2"]}.get(widest, []):
    check_same_bits(SHELL, extension, width)
check_sql_tests(SHELL, extension, ROOT / "build/windows/probe.dll")

# Files, in a folder whose name no one code page holds.
grids = HOME / "Höhen 高さ"
grids.mkdir()
mesh = grid_writers.Mesh(10, 50, 1, 3, 3)
(grids / "level.gtx").write_bytes(grid_writers.gtx(mesh, lambda lon, lat: 42))
(grids / "level.tif").write_bytes(grid_writers.geotiff(mesh, lambda lon, lat: (42,)))
name = "Z:" + str(grids).replace("/", "\\")
SHIFT = "SELECT cct_fwd_z('+proj=vgridshift +grids=level.gtx +multiplier=1', 11, 51, 0)"
CONFIGURE = f"SELECT proj_config('search_path', CAST(x'{name.encode().hex()}' AS TEXT)) ISNULL"
same("a folder from proj_config", printed(CONFIGURE, SHIFT).split(), ["0", "42.0"])
same("a folder from PROJ_DATA", printed(SHIFT, variables=[f"PROJ_DATA=C:\\absent;{name}"]), "42.0")
said = printed(CONFIGURE, "SELECT name FROM proj_grids WHERE present ORDER BY name")
same("its listing", said.split(), ["0", "level.gtx", "level.tif"])
said = printed(CONFIGURE, "SELECT proj_check('+proj=vgridshift +grids=level.tif')")
check("this build was made without libtiff" in said, f"GeoTIFF is refused in words: {said}")

# Windows has 1088 slots for thread-local storage, and SQLite unloads the DLL with its last connection.
(HOME / "again.sql").write_text(f".open :memory:\n.load {extension}\nSELECT proj_fwd_x('+proj=eqc', 0, 0);\n" * 1200)
same("many loads", printed(".read again.sql").split().count("0.0"), 1200)
finish()
