"""Text as it reaches us from hosts: CSVs through the shell's .import, UTF-16 databases, a decimal-comma locale."""
import json
import locale
import os
import subprocess
import tempfile
from pathlib import Path

import harness
from harness import check, near, refused, same, value

UTM = "+proj=utm +zone=32 +ellps=GRS80"
AT = [723842.2602, 6100394.7568]  # 12.5° E, 55° N, by proj 9.1.1


def imported(folder, content, separator, expression):
    (folder / "places.csv").write_bytes(content)
    done = subprocess.run(["sqlite3", "-bail", ":memory:", f".load {harness.EXTENSION}", ".mode csv",
                           f'.separator "{separator}"', ".import places.csv places", ".mode list",
                           f"SELECT coalesce({expression}, 'null') FROM places"], cwd=folder, capture_output=True,
                          env={**os.environ, "LD_PRELOAD": os.environ.get("PRELOAD", "")})
    return [json.loads(line) for line in done.stdout.splitlines()], done.stderr.decode()


def test_spreadsheets(folder):
    forward, inverse = f"proj_fwd('{UTM}', x, y)", f"proj_inv('{UTM}', x, y)"
    for title, text, encoding, separator, expression, wanted in [
        ("CSV UTF-8", "x,y\r\n12.5,55\r\n,\r\n", "utf-8-sig", ",", forward, AT),
        ("semicolons", "x;y\r\n12,5;55,0\r\n;\r\n", "cp1252", ";", forward, AT),
        ("quoted decimal commas", 'x,y\n"12,500","55,000"\n"",""\n', "utf-8", ",", forward, AT),
        ("stray spaces", "x\ty\n 12.5 \t\u00a055\u00a0\n \t\u00a0\n", "cp1252", "\\t", forward, AT),
        ("DMS in a code page", 'x;y\r\n"12°30’00"" E";55° N\r\n12;\r\n', "cp1252", ";", forward, AT),
        ("digit groups", "x;y\r\n723\u00a0842,2602;6.100.394,7568\r\n;1\r\n", "cp1252", ";", inverse, [12.5, 55]),
        ("scientific", "x;y\r\n7,238422602E+05;6,1003947568E+06\r\n;\r\n", "utf-8", ";", inverse, [12.5, 55]),
    ]:
        rows, errors = imported(folder, text.encode(encoding), separator, expression)
        check(rows[1:] == [None] and harness.is_near(rows[0], wanted, 1e-4), f"{title}: {rows} {errors}")
    for cell, expression in [("#N/A", forward), ("12.500.000", forward), ("12. Mai", forward), ("Østerbro", forward),
                             ("723,842", inverse), ("723842 m", inverse)]:
        rows, errors = imported(folder, f"x;y\r\n{cell};55\r\n".encode("cp1252"), ";", expression)
        check(not rows and f'"{cell}"' in errors, f"{cell}: {rows} {errors}")


def test_connection(title, db):
    near(f"{title}: typed", value(db, "proj_fwd(?, '12°30′ E', '55,0')", UTM), AT, 1e-4)
    near(f"{title}: a BLOB", value(db, "proj_fwd(CAST(? AS BLOB), 12.5, 55)", UTM), AT, 1e-4)
    near(f"{title}: a name", value(db, "proj_transform_x(4258, 'ETRS89 / UTM zone 32N', '12.5', 55)"), AT[0], 1e-4)
    same(f"{title}: JSON", value(db, "cct_fwd('+proj=affine +xoff=0.25', 1, 2.5) || ''"), [1.25, 2.5])
    same(f"{title}: DMS", value(db, "proj_to_dms(55.50417, 'lat')"), "55d30'15.012\"N")
    check("+k=0.9996 " in str(got := value(db, "proj_crs_export('+proj=tmerc +k=0.9996', 'PROJ')")), f"{title}: {got}")
    check("298.257223563" in str(got := value(db, "proj_crs_export(4326, 'WKT2')")), f"{title}: {got}")
    refused(f"{title}: an error", value(db, "proj_fwd(?, 12, 95.25)", UTM), "95.25")


def test_utf16():
    for encoding in "UTF-16le", "UTF-16be":
        db = harness.connect()
        db.execute(f"PRAGMA encoding = '{encoding}'")
        db.execute("CREATE TABLE fixes_the_encoding(x)")
        same("the encoding", value(db, "* FROM pragma_encoding"), encoding)
        test_connection(encoding, db)


def test_decimal_comma(folder):
    """Compiles a locale of numbers alone, so that the system need have none. localedef warns of the rest."""
    (folder / "source").write_text('LC_NUMERIC\ndecimal_point ","\nthousands_sep "."\ngrouping 3\nEND LC_NUMERIC\n')
    subprocess.run(["localedef", "-c", "-i", folder / "source", folder / "comma"], capture_output=True)
    os.environ["LOCPATH"] = str(folder)
    locale.setlocale(locale.LC_NUMERIC, "comma")
    test_connection("decimal comma", harness.connect())
    same("the host's locale is left alone", locale.localeconv()["decimal_point"], ",")


with tempfile.TemporaryDirectory() as name:
    test_spreadsheets(Path(name))
    test_utf16()
    test_decimal_comma(Path(name))
harness.finish()
