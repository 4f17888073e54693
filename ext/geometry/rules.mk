# The peers of tests/oracle/geodesics.py and geometries.py.
CI_PACKAGES += geographiclib-tools python3-mpmath python3-gdal
