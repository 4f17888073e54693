"""Seeds for the WKT target: the texts of the SQL tests, and objects of every kind as the extension writes them."""
import re

import harness
from seeds import literals

OBJECTS = ["4326", "4979", "4978", "4807", "27572", "3857", "32661", "2065", "2056", "6201", "5715", "7405", "9895",
           "ESRI:54099", "ESRI:115700", "IAU_2015:49912", "urn:ogc:def:coordinateOperation:EPSG::8047",
           "urn:ogc:def:coordinateOperation:EPSG::1241", "urn:ogc:def:datum:EPSG::6807",
           "urn:ogc:def:ellipsoid:EPSG::7007", "+proj=bacon +ellps=intl +towgs84=1,2,3,4,5,6,7",
           "+proj=longlat +nadgrids=a +geoidgrids=b +lon_wrap=180", "+proj=ob_tran +o_proj=longlat +o_lat_p=30"]


def exported(*formats):
    db = harness.connect()
    texts = (harness.value(db, "proj_crs_export(?, ?)", name, form) for name in OBJECTS for form in formats)
    return [text.encode() for text in texts if isinstance(text, str)]


def seeds():
    written = exported("WKT2", "WKT2_2015", "WKT1_GDAL", "WKT1_ESRI")
    return written + [text for text in literals() if re.match(rb"\s*[A-Za-z_]+\[", text)]
