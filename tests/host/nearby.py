"""The recipe sql/nearby.sql finds what a scan of every place finds, and does not scan."""
import random
from pathlib import Path

from harness import check, connect, finish, same

random.seed(1)
db = connect()
db.executescript(Path("sql/nearby.sql").read_text())
same("the recipe's own answer", db.execute("SELECT count(*) FROM within WHERE radius = 50e3").fetchone(), (8,))

CENTRES = [(179.9, -16.8), (-180, 65), (180, 0), (30, 89.8), (0, -90), (-170, -89.5), (12, 55)]
for centre in CENTRES:
    db.executemany("INSERT INTO place(lon, lat) SELECT lon, lat FROM geod_fwd(?, ?, ?, ?)",
                   [(*centre, random.uniform(0, 360), random.uniform(0, 150e3)) for _ in range(300)])
db.execute("INSERT OR REPLACE INTO place_index SELECT id, lon, lon, lat, lat FROM place")

SCAN = "SELECT id FROM (SELECT id, geod_distance(?, ?, lon, lat) AS metres FROM place) "
for centre in CENTRES + [(-100, 0)]:
    db.execute("UPDATE here SET lon = ?, lat = ?", centre)
    same(f"within 50 km of {centre}", db.execute("SELECT id FROM within WHERE radius = 50e3 ORDER BY id").fetchall(),
         db.execute(SCAN + "WHERE metres <= 50e3 ORDER BY id", centre).fetchall())
    same(f"nearest to {centre}", db.execute("SELECT id FROM nearest").fetchall(),
         db.execute(SCAN + "ORDER BY metres LIMIT 10", centre).fetchall())

measured = []
db.execute("UPDATE here SET lon = 179.9, lat = -16.8")
db.create_function("geod_distance", 4, lambda *ends: measured.append(ends) or 0, deterministic=True)
db.execute("SELECT id FROM within WHERE radius = 50e3").fetchall()
check(0 < len(measured) < 300, f"the index left {len(measured)} of 2116 places to measure")
finish()
