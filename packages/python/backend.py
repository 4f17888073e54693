"""The build backend (PEP 517): make builds the library, and this zips it with the loader.

It needs no other package, so pip builds from a git URL without a network. It runs in the project's root.
"""
from __future__ import annotations

import base64
import hashlib
import io
import os
import subprocess
import sys
import sysconfig
import tarfile
import zipfile
from pathlib import Path

VERSION = Path("ext/version.h").read_text().split('"')[1]
NAME = f"sqlite_proj-{VERSION}"
METADATA = Path("packages/python/METADATA").read_text().replace("@VERSION@", VERSION).encode()
SOURCES = ("LICENSE", "Makefile", "README.md", "pyproject.toml", "base", "docs/registry.md", "engine", "ext", "grids",
           "packages", "sql")


def built_files() -> tuple[Path, Path]:
    build = Path(os.environ.get("BUILD", "build"))
    library = build / {"darwin": "proj.dylib", "win32": "proj.dll"}.get(sys.platform, "proj.so")
    notice = build / "NOTICE.md"
    jobs = [] if "MAKEFLAGS" in os.environ else [f"-j{os.cpu_count() or 1}"]
    if subprocess.run(["make", *jobs, library.as_posix(), notice.as_posix()], close_fds=False).returncode:
        sys.exit("sqlite-proj could not be built; docs/install.md lists what building needs")
    return library, notice


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None) -> str:
    library, notice = built_files()
    # The library knows nothing of Python, so one wheel serves every interpreter on the platform.
    tag = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
    info = f"{NAME}.dist-info"
    package = [path for path in sorted(Path("packages/python/sqlite_proj").iterdir()) if path.is_file()]
    files = {f"sqlite_proj/{path.name}": path.read_bytes() for path in package}
    files[f"sqlite_proj/lib/{library.name}"] = library.read_bytes()
    files.update({f"{info}/{path.name}": path.read_bytes() for path in (Path("LICENSE"), notice)})
    files[f"{info}/METADATA"] = METADATA
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: {NAME}\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    files[f"{info}/RECORD"] = ("".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n").encode()
    path = Path(wheel_directory, f"{NAME}-{tag}.whl")
    with zipfile.ZipFile(path, "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    path = Path(sdist_directory, f"{NAME}.tar.gz")
    with tarfile.open(path, "w:gz") as archive:
        for source in SOURCES:
            archive.add(source, f"{NAME}/{source}", filter=lambda entry: None if "__pycache__" in entry.name else entry)
        entry = tarfile.TarInfo(f"{NAME}/PKG-INFO")
        entry.size = len(METADATA)
        archive.addfile(entry, io.BytesIO(METADATA))
    return path.name
