"""First inputs for the fuzz target of the same name."""
from grid_writers import SMALL, geotiff, height, image, shift, tiff
from tiff_codecs import CODECS, compressed


def seeds():
    items = {"DESCRIPTION": ["latitude_offset", "longitude_offset"], "UNITTYPE": ["degree"], "SCALE": ["1.5e0"],
             "OFFSET": [-1], "positive_value": [None, "west"], "grid_name": "a", "parent_grid_name": "b"}
    return [geotiff(SMALL, height, nodata=-9), geotiff(SMALL, shift, items=items, planar=True, strip=1),
            geotiff(SMALL, shift, tile=16, deflate=True, predictor=3), geotiff(SMALL, height, big=True, order=">"),
            geotiff(SMALL, lambda *p: (1, 2, 3), code="h", matrix=True), tiff(*[image(SMALL, shift, area=True)] * 2),
            *[tiff(compressed(compression, SMALL, height)) for compression in CODECS]]
