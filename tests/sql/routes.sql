-- proj_operations, proj_pipeline, proj_bounds, proj_crs_guess, and what the table form says of the operation.
.read tests/support/begin.sql

-- The order is that of projinfo 9.1.1 with --spatial-test intersects.
INSERT INTO same VALUES
    ('the ranking', (SELECT group_concat(code, ' ') FROM proj_operations(4277, 4326) WHERE usable),
     'EPSG:1314 EPSG:1195 EPSG:1196 EPSG:1197 EPSG:1198 EPSG:1199 EPSG:5622'),
    ('the ballpark is the last that can be used', (SELECT group_concat(ballpark, '') FROM proj_operations(4277, 4326) WHERE usable), '00000001'),
    ('a missing grid is listed', (SELECT code || ' ' || grids || ' ' || accuracy FROM proj_operations(4277, 4326) WHERE NOT usable),
     'EPSG:7710 uk_os_OSTN15_NTv2_OSGBtoETRS.tif 1.0'),
    ('a method that cannot be run has no pipeline', (SELECT pipeline IS NULL AND NOT usable FROM proj_operations(4267, 4269) WHERE code = 'EPSG:8555'), 1),
    ('an area', (SELECT json_array(west, south, east, north) FROM proj_operations(4269, 4326) WHERE code = 'EPSG:1251'), '[172.42,51.3,-164.84,54.34]'),
    ('a superseded operation is left out', (SELECT count(*) FROM proj_operations(4289, 4326) WHERE code = 'EPSG:1672'), 0),
    ('no ballpark where one operation covers all', (SELECT count(*) FROM proj_operations(4326, 2154)), 1),
    ('a name', (SELECT name FROM proj_operations(32631, 4171)), 'Inverse of UTM zone 31N + Inverse of RGF93 v1 to WGS 84 (1)'),
    ('nothing to do', (SELECT name || ' ' || accuracy FROM proj_operations(4326, 4979)), 'Conversion from WGS 84 to WGS 84 0.0'),
    ('NULL', (SELECT count(*) FROM proj_operations(NULL, 4326)), 0),
    ('VERTCON''s GeoTIFF is in metres', (SELECT pipeline LIKE '%us_noaa_vertconw.tif +multiplier=1 %' FROM proj_operations(5702, 5703) WHERE west < -120 AND grids NOT NULL), 1),
    ('a grid of geocentric translations', (SELECT pipeline LIKE '%xyzgridshift +grids=fr_ign_gr3df97a.tif +grid_ref=output_crs +ellps=GRS80%'
     FROM proj_operations(4275, 4171) WHERE code = 'EPSG:9327'), 1),
    ('a PROJ string of the registry', (SELECT grids FROM proj_operations(2393, 3067) WHERE code = 'PROJ:YKJ_TO_ETRS35FIN'), 'fi_nls_ykj_etrs35fin.json'),
    ('two geoids', (SELECT grids FROM proj_operations('EPSG:4326+5773', 'EPSG:4326+3855') WHERE grids NOT NULL), 'us_nga_egm96_15.tif,us_nga_egm08_25.tif');

INSERT INTO same VALUES
    ('the table form', (SELECT json_array(operation, accuracy, ballpark) FROM proj_transform(4326, 27700, -1, 52)),
     '["Inverse of OSGB36 to WGS 84 (6) + British National Grid",2.0,0]'),
    ('a ballpark', (SELECT json_array(accuracy, ballpark) FROM proj_transform(4326, 27700, -1, 42)), '[null,1]'),
    ('a missing geoid is visible', (SELECT ballpark FROM cs2cs_transform(4979, 'EPSG:4326+3855', 52, 13, 0)), 1),
    ('a geocentric point is chosen for too', (SELECT operation FROM cs2cs_transform(4978, 4267, 1027408, -5826718, 2374400)),
     (SELECT operation FROM proj_transform(4326, 4267, -80, 22)));

INSERT INTO same VALUES
    ('a pipeline', proj_pipeline(4326, 32632), '+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=utm +zone=32 +ellps=WGS84'),
    ('the first by default', proj_pipeline(4267, 4326), (SELECT pipeline FROM proj_operations(4267, 4326))),
    ('at a point', cct_fwd(proj_pipeline(4267, 4326, -80, 22), -80, 22), proj_transform(4267, 4326, -80, 22)),
    ('at a point as people type it', proj_pipeline(4267, 4326, '80°W', '22 N', '--no-ballpark'), proj_pipeline(4267, 4326, -80, 22)),
    ('with options', proj_pipeline(4267, 4326, '--area Cuba'), proj_pipeline(4267, 4326, -80, 22)),
    ('through a geoid', cct_fwd(proj_pipeline(4979, 'EPSG:27700+5773', -1, 52), -1, 52, 9), proj_transform(4979, 'EPSG:27700+5773', -1, 52, 9)),
    ('at NULL', proj_pipeline(4267, 4326, NULL, 22), NULL),
    ('of NULL', proj_pipeline(NULL, 4326), NULL),
    ('--or-null', proj_pipeline(4326, 3857, 0, 95, '--or-null'), NULL);

INSERT INTO near VALUES
    ('a box across 180°', proj_bounds(32601, 4326, 365474, 7591951, 477094, 7696071),
     '[179.581954197, 68.408168571, -177.558540624, 69.373069689]', 1e-6, 'libproj 9.1.1'),
    ('from a box across 180°', proj_bounds(4326, 3832, 170, 0, -170, 0),
     json_array(proj_transform_x(4326, 3832, 170, 0), 0, proj_transform_x(4326, 3832, -170, 0), 0), 1e-6, 'its corners'),
    ('and on to degrees', proj_bounds(4326, 4269, 170, 0, -170, 1), '[170, 0, -170, 1]', 1e-9, 'a null shift'),
    ('an edge that bulges', proj_bounds(4326, 32632, 6.3, 50, 12, 55) ->> 1, proj_transform_y(4326, 32632, 9, 50), 1e-6, 'the central meridian'),
    ('around the north pole', proj_bounds(3413, 4326, -1e6, -1e6, 1e6, 1e6),
     json_array(-180, proj_transform_y(3413, 4326, 1e6, 1e6), 180, 90), 1e-9, 'its corner'),
    ('around the south pole, off centre', proj_bounds(3031, 4326, -123456, -1e6, 1e6, 54321),
     json_array(-180, -90, 180, proj_transform_y(3031, 4326, 1e6, -1e6)), 1e-9, 'its corner'),
    ('the pole at a corner', proj_bounds(3031, 4326, 0, 0, 1e6, 1e6), '[0, -90, 90]', 1e-6, 'a quadrant'),
    ('the whole world', proj_bounds(3857, 4326, -20037508.342789244, -20037508.342789244, 20037508.342789244, 20037508.342789244),
     '[-180, -85.0511287798, 180, 85.0511287798]', 1e-9, 'the definition of web tiles'),
    ('extremes inside the box', proj_bounds(4326, '+proj=ortho +R=6371000 +lat_0=10', -180, -90, 180, 90),
     '[-6371000, -6371000, 6371000, 6371000]', 1000, 'the disc');
INSERT INTO same VALUES
    ('a NULL edge', proj_bounds(4326, 3857, 0, NULL, 1, 1), NULL),
    ('a NULL CRS', proj_bounds(4326, NULL, 0, 0, 1, 1), NULL),
    ('a box off the map, --or-null', proj_bounds(4326, '+proj=ortho +R=6371000', 170, 0, 175, 1, '--or-null'), NULL);

INSERT INTO same VALUES
    ('a guess', (SELECT code FROM proj_crs_guess(468748.6, 233978.3, -1, 52)), 'EPSG:27700'),
    ('the datum tells', (SELECT code FROM proj_crs_guess(proj_transform_x(4326, 23030, -3.7, 40.4), proj_transform_y(4326, 23030, -3.7, 40.4), -3.7, 40.4)), 'EPSG:23030'),
    ('degrees', (SELECT code FROM proj_crs_guess(12, 55, 12, 55)), 'EPSG:4326'),
    ('beside 180°', (SELECT code FROM proj_crs_guess(2200000, 4000000, -179.371746659, -16.991303148)), 'EPSG:3460'),
    ('nearest first', (SELECT max(step) <= 0.01 FROM (SELECT lag(distance) OVER () - distance AS step FROM proj_crs_guess(984250, 194305, -74.1, 40.6))), 1),
    ('nothing near', (SELECT count(*) FROM proj_crs_guess(9e9, 9e9, 0, 0)), 0),
    ('NULL', (SELECT count(*) FROM proj_crs_guess(NULL, 1, 0, 0)), 0);

INSERT INTO refused VALUES
    ('count(*) FROM proj_operations(4326, 999999)', '999999'),
    ('proj_pipeline(4326, 3857, 0, 95)', 'latitude 95'),
    ('proj_pipeline(4326, 3857, ''abc'', 5)', 'abc'),
    ('proj_bounds(4326, 3857, 0, 10, 1, 5)', 'south 10 is greater than north 5'),
    ('proj_bounds(3857, 4326, 10, 0, 5, 1)', 'west 10 is greater than east 5'),
    ('proj_bounds(4326, 3857, 0, 10, 1, 120)', 'latitude 120 is past the pole'),
    ('proj_bounds(4326, 4978, 0, 0, 1, 1)', 'not geocentric'),
    ('proj_bounds(4326, ''+proj=ortho +R=6371000'', 170, 0, 175, 1)', '172.5'),
    ('count(*) FROM proj_crs_guess(1, 1, 35, 139)', 'swapped');

INSERT INTO near VALUES
    ('a box past the outline of a world map', proj_bounds('ESRI:54009', 4326, -2e7, -1e7, 2e7, 1e7), '[-180, -90, 180, 90]', 1e-5, 'the whole world'),
    ('the world on another datum', proj_bounds(4326, 4807, -180, -90, 180, 90), '[-200, -100, 200, 100]', 0, 'the whole world, in grads');

.read tests/support/end.sql
