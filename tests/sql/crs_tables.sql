-- proj_crs, proj_crs_info, proj_crs_identify, proj_crs_equal and proj_utm_crs. Values are the EPSG dataset's.
.read tests/support/begin.sql

CREATE TEMP TABLE listed AS SELECT * FROM proj_crs;
INSERT INTO same VALUES
    ('every CRS', (SELECT count(DISTINCT code) >= 13098 AND count(*) = count(DISTINCT code) FROM listed), 1),
    ('a row', (SELECT json_array(auth, srid, name, type, deprecated, west, south, east, north, units, method, datum, body)
               FROM proj_crs WHERE code = 'EPSG:2263'),
     '["EPSG",2263,"NAD83 / New York Long Island (ftUS)","projected",0,-74.26,40.47,-71.8,41.3,"US survey foot",' ||
     '"Lambert Conic Conformal (2SP)","North American Datum 1983","Earth"]'),
    ('a CRS held as text', (SELECT method || ', ' || units FROM proj_crs WHERE srid = 54009), 'Mollweide, metre'),
    ('a compound CRS', (SELECT method FROM proj_crs WHERE srid = '7405'), 'Transverse Mercator'),
    ('a code of letters', (SELECT srid IS NULL FROM proj_crs WHERE code = 'IGNF:LAMB93'), 1),
    ('no such code', (SELECT count(*) FROM proj_crs WHERE code IN ('4326', 'EPSG:', 'epsg:4326', NULL)), 0),
    ('another collation', (SELECT count(*) FROM proj_crs WHERE code = 'epsg:4326' COLLATE NOCASE), 1),
    ('by authority and type', (SELECT count(*) FROM proj_crs WHERE auth = 'ESRI' AND type = 'vertical'),
                              (SELECT count(*) FROM listed WHERE auth = 'ESRI' AND type = 'vertical')),
    ('by type', (SELECT count(*) FROM proj_crs WHERE type = 'geocentric'), (SELECT count(*) FROM listed WHERE type = 'geocentric')),
    ('a join with itself', (SELECT b.name FROM proj_crs a JOIN proj_crs b ON b.srid = a.srid + 1 WHERE a.code = 'EPSG:32632'),
     'WGS 84 / UTM zone 33N');

INSERT INTO same VALUES
    ('info', (SELECT json_array(code, type, units, datum, vertical_datum, ellipsoid, semi_major, inverse_flattening, west)
              FROM proj_crs_info(7405)),
     '["EPSG:7405","compound","metre","Ordnance Survey of Great Britain 1936","Ordnance Datum Newlyn","Airy 1830",6377563.396,299.3249646,-7.06]'),
    ('axes', (SELECT group_concat(value ->> 'direction') FROM json_each(proj_crs_info('EPSG:4326+5715'), '$.axes')), 'north,east,down'),
    ('a vertical CRS', (SELECT ellipsoid IS NULL AND units = 'US survey foot' FROM proj_crs_info(6360)), 1),
    ('NULL', coalesce(proj_crs_info(NULL), proj_crs_identify(NULL), proj_crs_equal(4326, NULL), proj_utm_crs(1, NULL)), NULL),
    ('no rows for NULL', (SELECT count(*) FROM proj_crs_info(NULL)) + (SELECT count(*) FROM proj_crs_identify(NULL)), 0);
INSERT INTO near VALUES
    ('a meridian in grads', proj_crs_info(4807) ->> 'prime_meridian', 2.33722917, 1e-12, 'EPSG:8903'),
    ('flattening from two axes', proj_crs_info(4267) ->> 'inverse_flattening', 294.978698214, 1e-8, 'Clarke 1866');

INSERT INTO same SELECT column1 || ' and ' || column2, proj_crs_equal(column1, column2) || proj_crs_equal(column1, column2, ' --ignore-axis-order '),
    column3 FROM (VALUES
    (4326, 4326, '11'), (4149, 4150, '00'), (4326, 'OGC:CRS84', '01'), (4326, 4979, '00'), (4258, 4283, '00'), (25832, 3044, '01'), (32661, 5041, '01'),
    (3857, 900913, '11'), (32632, 32633, '00'), (32632, '+proj=utm +zone=32 +datum=WGS84', '11'), (2263, 32118, '00'),
    (32632, '+proj=utm +zone=32 +ellps=WGS84', '00'), (5714, 5715, '00'), (4326, 4978, '00'), (54050, 54050, '11'), (54050, 54051, '00'),
    ('+proj=aea +lat_1=20 +lat_2=50', '+proj=aea +lat_1=50 +lat_2=20', '11'), ('+proj=merc +lat_ts=60 +R=1', '+proj=merc +k=0.5 +R=1', '11'),
    ('+proj=merc +lon_0=180', '+proj=merc +lon_0=-180', '11'), ('+proj=merc +x_0=0.01', '+proj=merc', '00'),
    ('+proj=longlat +ellps=GRS80', '+proj=longlat +ellps=WGS84', '00'), ('+proj=longlat +lon_wrap=180', '+proj=longlat', '00'),
    ('+proj=longlat +ellps=intl +towgs84=1,2,3', '+proj=longlat +ellps=intl +towgs84=1,2,3,0,0,0,0', '11'),
    ('+proj=longlat +ellps=intl +towgs84=1,2,3', '+proj=longlat +ellps=intl +towgs84=1,2,4', '00'),
    ('+proj=longlat +ellps=intl +nadgrids=a', '+proj=longlat +ellps=intl +nadgrids=b', '00'));

INSERT INTO same SELECT 'identify ' || column1, proj_crs_identify(column1), column2 FROM (VALUES
    (26729, 'EPSG:26729'), (102100, 'ESRI:102100'), ('+proj=longlat +datum=WGS84', 'EPSG:4326'), ('+proj=geocent', 'EPSG:4978'),
    ('+proj=utm +zone=32 +datum=WGS84', 'EPSG:32632'), ('+proj=moll +datum=WGS84', 'ESRI:54009'),
    (proj_crs_export(3857, 'PROJ'), 'EPSG:3857'), (proj_crs_export(2263, 'PROJ'), 'EPSG:2263'),
    (proj_crs_export(27700, 'PROJ'), 'EPSG:27700'), ('+proj=utm +zone=32 +ellps=GRS80', NULL), ('+proj=longlat +ellps=intl', NULL),
    ('+proj=longlat +ellps=mod_airy +pm=3', NULL), ('+proj=tmerc +lon_0=1.2345', NULL), ('EPSG:27700+5701', 'EPSG:7405'),
    ('EPSG:32631+5773', 'EPSG:32631+5773'), ('+vunits=m', NULL));
INSERT INTO same SELECT 'the .prj of ' || column1, proj_crs_identify(proj_crs_export(column1, 'WKT1_ESRI')), 'EPSG:' || column1
    FROM (VALUES (4326), (4807), (2193), (2263), (3035), (25832), (27572), (3031), (5703), (7415));
INSERT INTO same VALUES
    ('confidence', (SELECT group_concat(code || ' ' || confidence, ', ') FROM proj_crs_identify(25832) WHERE code LIKE 'EPSG%' AND confidence > 25),
     'EPSG:25832 100, EPSG:3044 70'),
    ('parameters win over a name',
     (SELECT group_concat(code || ' ' || confidence, ', ')
      FROM proj_crs_identify(replace(proj_crs_export(32632, 'WKT1_ESRI'), '9.0]', '15.0]')) WHERE code LIKE 'EPSG%'),
     'EPSG:32633 70, EPSG:32632 25');

INSERT INTO same SELECT 'zone at ' || column1 || ' ' || column2, proj_utm_crs(column1, column2), column3 FROM (VALUES
    (9, 55, 32632), (12, 55, 32633), (-180, 0, 32601), (180, -1, 32760), (190, 10, 32602), (-0.001, 84, 32630), (0, 84.1, 32661),
    (0, -80, 32731), (0, -80.1, 32761), ('74°W', '40,7', 32618));

INSERT INTO refused VALUES
    ('proj_utm_crs(35, 139)', 'are the two swapped?'), ('proj_utm_crs(500000, 10)', 'is it in degrees?'),
    ('proj_crs_equal(4326, 4326, ''--ignore'')', 'the only one is --ignore-axis-order'),
    ('proj_crs_equal(4326, 999999)', '999999'), ('* FROM proj_crs_identify(''qqqq'')', 'qqqq');

.read tests/support/end.sql
