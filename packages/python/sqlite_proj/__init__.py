"""Map projections and coordinate transformations for SQLite: `sqlite_proj.load(connection)`."""
import sqlite3
import sys
from pathlib import Path

__all__ = ["load", "loadable_path"]


def loadable_path() -> str:
    """The extension's file, for any other way of loading it."""
    name = {"darwin": "proj.dylib", "win32": "proj.dll"}.get(sys.platform, "proj.so")
    return str(Path(__file__).resolve().parent / "lib" / name)


def load(connection: sqlite3.Connection) -> None:
    """Adds the extension's functions and tables to the connection. Whether it may load others stays as it was."""
    if not hasattr(connection, "execute"):
        raise TypeError(f"sqlite_proj.load takes a connection from sqlite3.connect(), not {type(connection).__name__}")
    if not hasattr(connection, "enable_load_extension"):
        raise sqlite3.NotSupportedError(
            f"sqlite_proj.load: this connection cannot load extensions. If it comes from sqlite3.connect(), then "
            f"{sys.executable} was built without them: use a Python from your Linux distribution, Homebrew or conda, "
            "or build one with --enable-loadable-sqlite-extensions")
    try:
        connection.load_extension(loadable_path())
        return
    except sqlite3.OperationalError as error:
        if "not authorized" not in str(error):
            raise
    # While it is on, any SQL that the connection runs could load any library.
    connection.enable_load_extension(True)
    try:
        connection.load_extension(loadable_path())
    finally:
        connection.enable_load_extension(False)
