-- The geod_ functions and tables. "Karney" is the worked examples of "Algorithms for geodesics" (2013); GeodSolve and
-- Planimeter are GeographicLib's tools.
.read tests/support/begin.sql

INSERT INTO near VALUES
    ('JFK to Heathrow', geod_distance(-73.8, 40.6, -0.5, 51.6), 5551759.4003186785, 15e-9, 'GeodSolve'),
    ('as people type it', geod_distance('73d48''W', '40°36′ N', '−0,5', ' 51.6 '), 5551759.4003186785, 15e-9, 'GeodSolve'),
    ('a turn further', geod_distance(286.2, 40.6, -0.5, 51.6), 5551759.4003186785, 15e-9, 'GeodSolve'),
    ('pole to pole', geod_distance(0, 90, 0, -90), 20003931.458625447, 15e-9, 'GeodSolve'),
    ('off the equator', geod_distance(0, 0, 179.5, 0), 19980861.908890963, 15e-9, 'GeodSolve'),
    ('along the equator', geod_distance(0, 0, 90, 0), 6378137 * pi() / 2, 15e-9, 'a quarter of a circle'),
    ('nowhere', geod_distance(5, 5, 5, 5), 0, 0, 'the same point'),
    ('a sphere', geod_distance(0, 0, 0, 90, '+R=1000'), 500 * pi(), 1e-12, 'a quarter of a circle'),
    ('flattened by half', geod_distance(0, 10, 100, 40, '+a=6378137 +f=0.5'), 10214818.988749987, 3e-8, 'GeodSolve -E');
INSERT INTO near
SELECT 'Clarke 1866 as ' || value, geod_distance(-73.8, 40.6, -0.5, 51.6, value), 5551916.281430796, 3e-8, 'GeodSolve'
FROM json_each('["clrk66", " CLRK66 ", "+ellps=clrk66", "+a=6378206.4 +b=6356583.8", "a=6378206.4 rf=294.9786982138982",
                 "+datum=NAD27", "+proj=longlat +ellps=clrk66", 4267, "EPSG:26711", "urn:ogc:def:ellipsoid:EPSG::7008",
                 "ELLIPSOID[\"Clarke\",6378206.4,294.9786982138982]", "urn:ogc:def:datum:EPSG::6267"]');
INSERT INTO near
SELECT 'prolate as ' || value, geod_distance(0, 10, 180, -10, '+a=6378137 ' || value), 20043789.190026183, 3e-8, 'GeodSolve -E'
FROM json_each('["+f=-0.02", "+rf=-50", "+b=6505699.74", "+es=-0.0404"]');

INSERT INTO near VALUES
    ('direct', (SELECT json_array(lon, lat, final_azimuth, back_azimuth) FROM geod_fwd(0, 40, 30, 10000000)),
     '[137.84490004377, 41.79331020506, 149.09016931807, -30.90983068193]', 1e-11, 'Karney, table 2'),
    ('nearly antipodal', (SELECT json_array(azimuth, final_azimuth, back_azimuth) FROM geod_inv(0, -30, 179.8, 29.9)),
     '[161.89052473633, 18.09073724574, -161.90926275426]', 1e-11, 'Karney, table 5'),
    ('its length', geod_inv(0, -30, 179.8, 29.9) ->> 'distance', 19989832.827610, 1e-6, 'Karney, table 5'),
    ('a short line', geod_inv(0, -30.12345, 0.00005, -30.12344) ->> 'distance', 4.944208, 1e-6, 'Karney, table 3'),
    ('backwards', geod_fwd(137.84490004377, 41.79331020506, '149.09016931807', '-1e7') ->> 'lat', 40, 1e-10, 'Karney'),
    ('over the pole', (SELECT json_array(abs(lon), lat) FROM geod_fwd(0, 80, 0, 2 * geod_distance(0, 80, 0, 90))),
     '[180, 80]', 1e-12, 'symmetry'),
    ('the middle of a line', (SELECT json_array(lon, lat, azimuth) FROM geod_line(170, 0, -150, 0, 4) WHERE i = 2),
     '[-170, 0, 90]', 1e-12, 'the equator'),
    ('an arc', (SELECT json_array(lon, lat, distance, azimuth) FROM geod_arc(0, 40, 1e7, -30, 30, 3) WHERE i = 2),
     '[137.84490004377, 41.79331020506, 1e7, 30]', 1e-11, 'Karney, table 2'),
    ('a box', (SELECT json_array(west, south, east, north) FROM geod_box(175, 45, pi() / 6, '+R=1')),
     '[130, 15, -140, 75]', 1e-10, 'asin(sin 30° / cos 45°) = 45°'),
    ('a box with a pole', (SELECT json_array(west, south, east, north) FROM geod_box(5, -70, pi() / 6, '+R=1')),
     '[-180, -90, 180, -40]', 1e-10, 'a sphere');

INSERT INTO same VALUES
    ('both ends as given', (SELECT group_concat(i || ' ' || lon || ' ' || lat) FROM geod_line(-73.8, 40.6, -0.5, 51.6, 1)),
     '0 -73.8 40.6,1 -0.5 51.6'),
    ('the last distance', (SELECT max(distance) FROM geod_line(1, 2, 3, 4, 7)), geod_distance(1, 2, 3, 4)),
    ('the same bits', (SELECT distance FROM geod_inv(1, 2, 3, 4)), geod_distance(1, 2, 3, 4)),
    ('an arc''s rows', (SELECT count(*) FROM geod_arc(0, 0, 1, 0, 10, 36)), 36),
    ('the scalar', geod_inv(0, 0, 0, 0) ->> 'distance', 0),
    ('NULL', coalesce(geod_distance(1, 1, NULL, 2), geod_distance(1, 1, ' ', 2), geod_distance(1, 1, 2, 2, NULL),
                      geod_inv(1, NULL, 2, 2), geod_fwd(1, 1, NULL, 2), geod_box(1, 1, NULL), geod_area(NULL),
                      geod_length('')), NULL),
    ('a join keeps its row', (SELECT count(*) || count(lon) FROM geod_fwd(NULL, 1, 2, 3)), '10'),
    ('no line', (SELECT count(*) FROM geod_line(1, 2, 3, 4, NULL)), 0),
    ('a pole is one point', geod_distance(0, 90, 10, 90), 0),
    ('no polygon', (SELECT geod_polygon(NULL, 1)), NULL),
    ('the most rows', (SELECT i FROM geod_line(1, 2, 3, 4, 10000000) LIMIT 1), 0);

INSERT INTO near VALUES
    ('a square degree', geod_area('POLYGON((0 0, 1 0, 1 1, 0 1, 0 0))'), 12308778361.469, 0.01, 'Planimeter'),
    ('clockwise and open', geod_area('POLYGON((0 1, 1 1, 1 0, 0 0))'), 12308778361.469, 0.01, 'Planimeter'),
    ('less a hole', geod_area('POLYGON((0 0, 1 0, 1 1, 0 1, 0 0), (.25 .25, .75 .25, .75 .75, .25 .75, .25 .25))'),
     12308778361.469 - 3077164136.655, 0.01, 'Planimeter'),
    ('across the antimeridian', geod_area('{"type": "Polygon", "coordinates": [[[179.5,0], [-179.5,0], [-179.5,1], [179.5,1]]]}'),
     12308778361.469, 0.01, 'Planimeter'),
    ('around the pole', geod_area('POLYGON((0 80, 120 80, -120 80, 0 80))'), 1634782820860.688, 0.1, 'Planimeter'),
    ('cut at the antimeridian', geod_area('POLYGON((-180 -80, -60 -80, 60 -80, 180 -80, 180 -90.0000000000001, -180 -90))'),
     1634782820860.688, 0.1, 'Planimeter'),
    ('an octant', geod_area('GEOMETRYCOLLECTION(POINT(1 1), POLYGON((0 0, 90 0, 0 90, 0 0)))'), 63758202715511.055, 0.1, 'Planimeter'),
    ('a line has none', geod_area('LINESTRING(0 0, 1 0, 1 1)'), 0, 0, 'definition'),
    ('a perimeter', geod_length('POLYGON((0 0, 1 0, 1 1, 0 1))'), 443770.9172483, 1e-7, 'Planimeter'),
    ('lines', geod_length('MULTILINESTRING Z((0 0 9, 1 0 99, 1 1 9), (1 1 0, 0 1 0, 0 0 0))'), 443770.9172483, 1e-7, 'Planimeter'),
    ('on its own datum', geod_area('SRID=4267;POLYGON((0 0, 1 0, 1 1, 0 1))', 'clrk66'), 12308125980.470, 0.01, 'Planimeter'),
    ('in grads', geod_length('SRID=4807;LINESTRING(0 0, 100 0)', '+R=2'), pi(), 1e-12, 'a quarter of a circle');

CREATE TEMP TABLE field AS
SELECT 'SRID=32632;POLYGON((500000 5000000, 501000 5000000, 501000 5001000, 500000 5001000, 500000 5000000))' AS shape;
INSERT INTO near SELECT 'projected', geod_area(shape), 1000800.474, 0.002, 'invproj and Planimeter' FROM field;
INSERT INTO near SELECT 'with an ellipsoid', geod_length(shape, 'WGS84'), 4001.60061974, 1e-7, 'the same' FROM field;

-- Each line crosses from the area of one datum shift into another's, which would add or take metres.
INSERT INTO near VALUES
    ('across two datum shifts', geod_length('SRID=26716;LINESTRING(500000 5426000, 500000 5428000)'), 2000 / 0.9996, 0.05, 'UTM''s scale'),
    ('and two others', geod_length('SRID=23032;LINESTRING(500000 6423500, 500000 6424000)'), 500 / 0.9996, 0.02, 'UTM''s scale');
-- A grid of zeros that ends at 8.952°E stands in for Germany's.
SELECT 1 WHERE proj_config('search_path', '') IS NULL;
SELECT 1 WHERE proj_grid_add('BETA2007.gsb', CAST(CAST('CTABLE V2' AS BLOB) || zeroblob(87)
    || x'000000000000c03f000000000000ec3f000000000000a03f000000000000a03f0200000002000000' || zeroblob(56) AS BLOB)) = 0;
INSERT INTO near VALUES
    ('off the edge of a grid', geod_length('SRID=4314;LINESTRING(8.95 51, 8.96 51)'),
     geod_distance(8.95, 51, 8.96, 51, 'bessel'), 1e-6, 'its own ellipsoid');

CREATE TEMP TABLE corner(lon, lat);
INSERT INTO corner VALUES (0, 0), (1, 0), (NULL, NULL), (1, 1), (0, 1);
INSERT INTO near SELECT 'anticlockwise', geod_polygon(lon, lat) ->> 'area', 12308778361.469, 0.01, 'Planimeter' FROM corner;
INSERT INTO near SELECT 'clockwise', geod_polygon(-lon, lat, 'clrk66') ->> 'area', -12308125980.47, 0.01, 'Planimeter' FROM corner;
INSERT INTO near SELECT 'perimeter', geod_polygon(lon, lat) ->> 'perimeter', 443770.9172483, 1e-7, 'Planimeter' FROM corner;

INSERT INTO refused VALUES
    ('geod_distance(35.7, 139.69, 0, 0)', 'geod_distance: latitude 139.69 is outside ±90°; longitude comes first'),
    ('geod_distance(0, 0, 500000, 50)', 'are not degrees'),
    ('geod_distance(0, 0, 720.5, 50)', 'are not degrees'),
    ('geod_distance(0, 0, 1e999, 50)', 'infinite'),
    ('geod_distance(''5N'', 0, 1, 1)', '5N'),
    ('geod_distance(0, 0, 1)', 'lon1, lat1, lon2, lat2 [, ellipsoid]'),
    ('geod_distance(0, 0, 1, 1, ''WGS48'')', 'unknown ellipsoid "WGS48"; did you mean'),
    ('geod_distance(0, 0, 1, 1, ''qqqqqqqqqq'')', 'give an id from proj_ellipsoids'),
    ('geod_distance(0, 0, 1, 1, ''EPSG:999999'')', '999999'),
    ('geod_distance(0, 0, 1, 1, ''+rf=300'')', 'gives no ellipsoid'),
    ('geod_distance(0, 0, 1, 1, ''+a=big'')', 'big'),
    ('geod_distance(0, 0, 1, 1, 5703)', 'has no ellipsoid'),
    ('geod_distance(0, 0, 1, 1, ''+a=1 +b=3.01'')', 'within a ratio of 3 to 1'),
    ('geod_distance(0, 0, 1, 1, ''+a=1 +f=0.7'')', 'within a ratio of 3 to 1'),
    ('geod_distance(0, 0, 1, 1, ''+R=1e200'')', 'give it in metres'),
    ('geod_fwd(0, 0, 0, 1e13)', 'times the ellipsoid''s radius'),
    ('geod_inv(0, 91, 0, 0)', 'geod_inv: latitude 91'),
    ('geod_box(0, 0, -1)', 'radius -1 is negative'),
    ('* FROM geod_line(0, 0, 1, 1, 0)', 'segments is 0; give a whole number from 1'),
    ('* FROM geod_line(0, 0, 1, 1, 2.5)', 'segments is 2.5'),
    ('* FROM geod_arc(0, 0, 1, 1, 1, 10000001)', 'from 0 to 10000000'),
    ('geod_polygon(0, 100)', 'latitude 100'),
    ('geod_area(''POLYGON((0 0, 500000 0, 500000 5000000))'')', 'vertex 2: longitude 500000 and latitude 0 are not degrees'),
    ('geod_length(''LINESTRING(0 0, 0 100)'')', 'vertex 2: latitude 100'),
    ('geod_length(''CIRCULARSTRING(0 0, 1 1, 2 0)'')', 'curved type'),
    ('geod_length(x''47500001FFFFFFFF010200000000000000'')', 'CRS is undefined'),
    ('geod_length(x''0081FFFFFFFF01000000000000F03F0000000000000040FE'')', 'CRS is undefined'),
    ('geod_length(''SRID=4314;LINESTRING(9 50, 9 95)'')', 'vertex 2: latitude 95'),
    ('geod_length(''SRID=999999;POINT(1 1)'')', '999999'),
    ('geod_length(''SRID=4978;POINT(1 1 1)'', ''WGS84'')', 'is a geocentric CRS');

.read tests/support/end.sql
