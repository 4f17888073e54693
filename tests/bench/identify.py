"""Identifying a .prj text, beside pyproj."""
import pyproj
from harness import connect, fastest, value

db = connect()
for code in 4326, 2263, 32632, 27700:
    text = value(db, "proj_crs_export(?, 'WKT1_ESRI')", code)
    ours, theirs = fastest(lambda: value(db, "proj_crs_identify(?)", text), lambda: pyproj.CRS(text).to_authority())
    print(f"identify the .prj of EPSG:{code}: {ours * 1e3:.2f} ms, {theirs / ours:.1f} times pyproj's speed")
