-- One case for each kind of trouble that users of PROJ and its wrappers report.
.read tests/support/begin.sql

-- Axis order and codes.
INSERT INTO near VALUES
    ('Santiago, longitude first', proj_transform(4326, 32719, -70.66, -33.45), '[345713.15425, 6297592.02838]', 1e-4, 'cs2cs 9.1.1'),
    ('a bare number that only ESRI has', proj_transform(4326, 102003, -104.99, 39.74), '[-762375.21477, 287144.17902]', 1e-4, 'cs2cs 9.1.1'),
    ('Sweden puts the northing first', cs2cs_transform(3006, 4326, 6580000, 674000), '[59.3228732176, 18.0579653368]', 1e-9, 'cs2cs 9.1.1'),
    ('but not in proj_transform', proj_transform(3006, 4326, 674000, 6580000), '[18.0579653368, 59.3228732176]', 1e-9, 'cs2cs 9.1.1');

-- Heights and time.
INSERT INTO near VALUES
    ('a shift between 2D CRSs leaves the height', cs2cs_transform(28992, 4326, 155000, 463000, 12.25), '[52.1551723029, 5.3872035085, 12.25]', 1e-9, 'cs2cs 9.1.1'),
    ('--3d moves it', proj_transform_z(2056, 4979, 2600000, 1200000, 550, '--3d'), 599.622137, 1e-5, 'cs2cs 9.1.1'),
    ('Australia drifts for ten years', proj_transform(7789, 7842, -4052052.7, 4212835.99, -2545104.6, 2030),
     '[-4052052.307417, 4212836.041593, -2545105.139630, 2030]', 1e-5, 'cs2cs 9.1.1'),
    ('without the geoid, Dublin still gets its datum shift', proj_transform(4978, 'EPSG:29903+5731', 3792809.1328, -416050.0790, 5093970.0782),
     '[315919.995, 234694.102]', 0.01, 'cs2cs 9.1.1 from EPSG:4326 to EPSG:29903');
INSERT INTO same
    SELECT 'and the missing geoid shows', ballpark, 1 FROM proj_transform(4979, 'EPSG:29903+5731', -6.26, 53.35, 100);

-- Boxes and old files.
INSERT INTO near VALUES
    ('Fiji lies on both sides of 180°', proj_bounds(32760, 4326, 700000, 8000000, 900000, 8200000),
     '[178.87158218, -18.07945475, -179.22264169, -16.24776953]', 1e-7, 'pyproj with 2000 points an edge');
INSERT INTO same VALUES
    ('a .prj with names of its own', proj_crs_identify('PROJCS["LKS94_Lithuania_TM",GEOGCS["GCS_LKS94",DATUM["D_Lithuania_1994",
        SPHEROID["GRS_1980",6378137,298.257222101]],PRIMEM["Greenwich",0],UNIT["Degree",0.017453292519943295]],
        PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",24],
        PARAMETER["scale_factor",0.9998],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["Meter",1]]'), 'EPSG:3346');

-- Awkward points of projections.
INSERT INTO near VALUES
    ('a few centimetres from the centre', proj_fwd('+proj=aeqd +R=6371000 +lat_0=60 +lon_0=25', 25.0000004, 59.9999997),
     json_array(6371000 * radians(4e-7) / 2, -6371000 * radians(3e-7)), 1e-8, 'the tangent plane'),
    ('exactly on the false northing', proj_inv('+proj=cass +lat_0=52 +lon_0=-2 +y_0=250000 +ellps=airy', -100000, 250000),
     '[-3.4560171542, 51.9910004135]', 1e-9, 'the mean of invproj 9.1.1 a millimetre to either side; it fails here');
INSERT INTO refused VALUES
    ('proj_inv(''+proj=eck4 +R=1'', 2.5, 1.3)', 'off the map'),
    ('proj_inv(''+proj=eck6 +R=1'', -2.7, 1.3)', 'off the map');

-- Units.
INSERT INTO near VALUES
    ('the scale of a CRS in feet has no unit', proj_factors(2236, -81, 28) ->> 'meridional_scale', 0.999941177, 1e-8, 'its k on its central meridian'),
    ('an operation reads minutes of arc', cct_fwd('+proj=utm +zone=33 +ellps=GRS80', '15d45''E', '60d15''N'), '[541516.634334, 6679489.567882]', 1e-5, 'proj 9.1.1');

.read tests/support/end.sql
