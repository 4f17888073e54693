-- WKT1 as GDAL and ESRI write it. Texts that are wanted whole are what projinfo 9.1.1 prints.
.read tests/support/begin.sql

CREATE TEMP TABLE texts AS SELECT
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]' AS wgs84,
    'PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]' AS prj,
    'GEOGCS["NTF (Paris)",DATUM["Nouvelle_Triangulation_Francaise_Paris",SPHEROID["Clarke 1880 (IGN)",6378249.2,293.466021293627,AUTHORITY["EPSG","7011"]],AUTHORITY["EPSG","6807"]],PRIMEM["Paris",2.33722917,AUTHORITY["EPSG","8903"]],UNIT["grad",0.0157079632679489,AUTHORITY["EPSG","9105"]],AUTHORITY["EPSG","4807"]]' AS paris;

INSERT INTO same SELECT 'ESRI geographic', proj_crs_export(4326, 'WKT1_ESRI'), wgs84 FROM texts;
INSERT INTO same SELECT 'ESRI projected', proj_crs_export(27700, 'WKT1_ESRI'), prj FROM texts;
INSERT INTO same SELECT 'GDAL geographic', replace(proj_crs_export(4807, 'WKT1:GDAL'), '67949', '679489'), paris FROM texts;
INSERT INTO same SELECT 'ESRI compound', proj_crs_export(7405, 'WKT1_ESRI'),
    prj || ',VERTCS["Newlyn",VDATUM["Ordnance_Datum_Newlyn"],PARAMETER["Vertical_Shift",0.0],PARAMETER["Direction",1.0],UNIT["Meter",1.0]]' FROM texts;
INSERT INTO same VALUES ('GDAL vertical', proj_crs_export(5715, 'WKT1_GDAL'),
    'VERT_CS["MSL depth",VERT_DATUM["Mean Sea Level",2005,AUTHORITY["EPSG","5100"]],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Depth",DOWN],AUTHORITY["EPSG","5715"]]');
INSERT INTO same VALUES ('an ellipsoid', proj_crs_export('urn:ogc:def:ellipsoid:EPSG::7001', 'WKT1_ESRI'), 'SPHEROID["Airy_1830",6377563.396,299.3249646]');

-- A .prj as people save it.
WITH saved(title, text) AS (
    SELECT 'small letters', lower(prj) FROM texts UNION ALL
    SELECT 'round brackets', replace(replace(prj, '[', '('), ']', ')') FROM texts UNION ALL
    SELECT 'CRLF', replace(prj, '],', '],' || char(13, 10, 9)) || char(13, 10, 26) FROM texts UNION ALL
    SELECT 'a byte-order mark', CAST(char(65279) || prj AS BLOB) FROM texts UNION ALL
    SELECT 'typographic quotes', replace(replace(replace(prj, '["', '[“'), '",', '”,'), '"]', '”]') FROM texts UNION ALL
    SELECT 'pasted spaces and minus signs', replace(replace(prj, ',-', ',−'), ',', ' ,' || char(160)) FROM texts UNION ALL
    SELECT 'a short degree', replace(prj, '0.0174532925199433', '0.0174533') FROM texts UNION ALL
    SELECT 'a quoted number', replace(prj, '49.0', '"49"') FROM texts UNION ALL
    SELECT 'GDAL''s name for the datum', replace(prj, 'D_OSGB_1936', 'OSGB_1936') FROM texts)
INSERT INTO same SELECT title, proj_crs_equal(text, 27700), 1 FROM saved;

-- Other spellings of the registry's CRSs.
WITH given(title, code, text) AS (
    SELECT 'Paris in grads', 4807, replace(paris, '2.33722917', '2.5969213') FROM texts UNION ALL
    SELECT 'LINUNIT', 4979, rtrim(wgs84, ']') || '],LINUNIT["Meter",1.0]]' FROM texts UNION ALL
    SELECT 'an ellipsoidal VERTCS', 4979, wgs84 || ',VERTCS["WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PARAMETER["Direction",1.0],UNIT["Meter",1.0]]' FROM texts UNION ALL
    SELECT 'an ellipsoidal VERT_CS', 4979, 'COMPD_CS["c",' || wgs84 || ',VERT_CS["h",VERT_DATUM["Ellipsoid",2002],UNIT["metre",1]]]' FROM texts UNION ALL
    SELECT 'GEOCCS', 4978, 'GEOCCS["g",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["metre",1],AXIS["X",OTHER],AXIS["Y",EAST],AXIS["Z",NORTH]]' UNION ALL
    SELECT 'Web Mercator by name', 3857, 'PROJCS["WGS_84_Pseudo_Mercator",' || wgs84 || ',PROJECTION["Mercator"],PARAMETER["standard_parallel_1",0.0],UNIT["Meter",1]]' FROM texts UNION ALL
    SELECT 'Web Mercator by GeoTools', 3857, 'PROJCS["Google",' || wgs84 || ',PROJECTION["Mercator_1SP"],PARAMETER["semi_minor",6378137],UNIT["m",1]]' FROM texts UNION ALL
    SELECT 'Web Mercator on a sphere', 3857, 'PROJCS["w",GEOGCS["g",DATUM["D_WGS_1984_Major_Auxiliary_Sphere",SPHEROID["s",6378137,0]],UNIT["Degree",0.0174532925199433]],PROJECTION["Mercator"],UNIT["Meter",1]]' UNION ALL
    SELECT 'a Mercator with a latitude', 3994, 'PROJCS["m",' || wgs84 || ',PROJECTION["Mercator_1SP"],PARAMETER["latitude_of_origin",-41],PARAMETER["central_meridian",100],PARAMETER["scale_factor",1],UNIT["m",1]]' FROM texts UNION ALL
    SELECT 'Behrmann', 6933, 'PROJCS["b",' || wgs84 || ',PROJECTION["Behrmann"],UNIT["m",1]]' FROM texts UNION ALL
    SELECT 'polar axes', 32661, 'PROJCS["p",' || wgs84 || ',PROJECTION["Polar_Stereographic"],PARAMETER["latitude_of_origin",90],PARAMETER["scale_factor",0.994],PARAMETER["false_easting",2E6],PARAMETER["false_northing",2e6],UNIT["m",1],AXIS["Northing",SOUTH],AXIS["Easting",SOUTH]]' FROM texts UNION ALL
    SELECT 'Krovak by its code', 5514, replace(proj_crs_export(5514, 'WKT1_GDAL'), ',AXIS["Easting",EAST],AXIS["Northing",NORTH]', ''))
INSERT INTO same SELECT title, proj_crs_equal(text, code, iif(code = 4979, '--ignore-axis-order', '')), 1 FROM given;

-- Each of these comes back from both dialects as it went in.
WITH crs(text) AS (VALUES ('EPSG:2065'), ('EPSG:5514'), ('EPSG:3031'), ('EPSG:3413'), ('EPSG:3571'), ('EPSG:3857'), ('EPSG:2056'), ('EPSG:29873'),
    ('EPSG:27572'), ('EPSG:2263'), ('EPSG:2314'), ('EPSG:3002'), ('EPSG:2963'), ('EPSG:3052'), ('EPSG:5715'), ('EPSG:7405'), ('EPSG:28406'), ('ESRI:115700'),
    ('ESRI:54050'), ('ESRI:54052'), ('+proj=webmerc +lon_0=10 +units=ft +datum=WGS84'), ('+proj=wag3 +lat_ts=20 +datum=WGS84'), ('+proj=longlat +R=3396190 +pm=12.5'))
INSERT INTO same SELECT text || ' in ' || column1, proj_crs_equal(proj_crs_export(text, column1), text, '--ignore-axis-order'), 1
FROM crs, (VALUES ('WKT1_GDAL'), ('WKT1_ESRI'));

WITH crs(text) AS (VALUES ('EPSG:4978'), ('EPSG:4326'), ('EPSG:8044'), ('EPSG:9311'), ('IAU_2015:49901'), ('+proj=tmerc +axis=neu +datum=WGS84'),
    ('+proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121'), ('+proj=longlat +ellps=intl +towgs84=1,2,3,4,5,6,7'), ('+proj=bacon +lon_0=3 +datum=WGS84'),
    ('+proj=longlat +ellps=clrk66 +nadgrids=conus +geoidgrids=egm96_15.gtx'), ('+proj=longlat +datum=WGS84 +lon_wrap=180'),
    ('+proj=geos +h=35785831 +sweep=x +datum=WGS84'), ('+proj=eqc +lat_0=3 +lat_ts=4 +datum=WGS84'), ('LOCAL_CS["site",UNIT["foot",0.3048]]'))
INSERT INTO same SELECT text || ' in GDAL''s dialect', proj_crs_equal(proj_crs_export(text, 'WKT1_GDAL'), text), 1 FROM crs;

INSERT INTO same VALUES ('projected 3D', proj_crs_equal(proj_crs_export(9895, 'WKT1_ESRI'), 9895, '--ignore-axis-order'), 1);
INSERT INTO same VALUES ('geographic 3D', proj_crs_equal(proj_crs_export(4979, 'WKT1_ESRI'), 4979, '--ignore-axis-order'), 1);
INSERT INTO same SELECT 'a known datum needs no TOWGS84 in a .prj', proj_crs_export(replace(prj, '299.3249646]', '299.3249646],TOWGS84[375,-111,431]'), 'WKT1_ESRI') LIKE '%D_OSGB_1936%', 1 FROM texts;
INSERT INTO same SELECT 'an extension with a figure and a shift of its own',
    proj_crs_equal('PROJCS["MODIS",' || wgs84 || ',PROJECTION["Sinusoidal"],UNIT["m",1],EXTENSION["PROJ4","+proj=sinu +R=6371007.181 +nadgrids=@null"]]',
                   '+proj=sinu +R=6371007.181 +nadgrids=@null'), 1 FROM texts;

-- A datum is known by its name only where its ellipsoid agrees, and an identifier only where the parameters do.
INSERT INTO same SELECT 'an alias', proj_crs_export(prj, 'PROJJSON') ->> '$.base_crs.datum.id.code', 6277 FROM texts;
INSERT INTO same SELECT 'an alias on another ellipsoid', proj_crs_export(replace(prj, '6377563.396', '6377000'), 'PROJJSON') ->> '$.base_crs.datum.id.code', NULL FROM texts;
INSERT INTO same SELECT 'an identifier under another name', proj_crs_export(replace(paris, 'Nouvelle_Tri', 'Our_'), 'WKT1_GDAL') = proj_crs_export(4807, 'WKT1_GDAL'), 1 FROM texts;
INSERT INTO same SELECT 'identifiers on another ellipsoid', proj_crs_export(replace(paris, '6378249.2', '6378000'), 'WKT1_GDAL') GLOB '*"[467][08][01][71]"*', 0 FROM texts;
INSERT INTO same SELECT 'CH1903 and CH1903+ are two datums', proj_crs_export(proj_crs_export(column1, 'WKT1_ESRI'), 'PROJJSON') ->> '$.datum.id.code', column2
FROM (VALUES (4149, 6149), (4150, 6150));
INSERT INTO same SELECT 'a datum whose name leaves out its meridian',
    proj_crs_export(replace(replace(paris, 'Nouvelle_Triangulation_Francaise_Paris', 'NTF'), 'AUTHORITY', 'NOTE'), 'PROJJSON') ->> '$.datum.id.code', 6807 FROM texts;
INSERT INTO near VALUES ('a scale of -1', proj_fwd('PROJCS["Lo15",GEOGCS["GCS_Hartebeesthoek_1994",DATUM["D_Hartebeesthoek_1994",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["Central_Meridian",15],PARAMETER["Scale_Factor",-1],UNIT["Meter",1]]', 16, -30), proj_fwd(2046, 16, -30), 1e-6, 'EPSG:2046');
INSERT INTO near VALUES ('an edited false easting', proj_fwd(replace(proj_crs_export(32632, 'WKT1_GDAL'), '500000', '1500000'), 9, 0), '[1500000,0]', 1e-6, 'the origin');
INSERT INTO same VALUES ('loses its code', proj_crs_export(replace(proj_crs_export(32632, 'WKT1_GDAL'), '500000', '1500000'), 'PROJJSON') ->> '$.id', NULL);
INSERT INTO near SELECT 'the search finds a .prj''s datum', proj_transform(4326, prj, -1, 52), proj_transform(4326, 27700, -1, 52), 1e-6, 'EPSG:27700' FROM texts;

WITH edit(old, new, part) AS (VALUES
    ('49.0]', '49,5]', 'numbers take a decimal point'),
    ('49.0]', '49d30]', 'expected the parameter''s value as a number at character'),
    (',UNIT["Meter",1.0]', '', 'expected UNIT in the PROJCS at character 1'),
    ('PROJECTION["Transverse_Mercator"],', '', 'expected PROJECTION'),
    ('Transverse_Mercator', 'Transverse_Merkator', '"Transverse_Merkator" is not supported'),
    ('Latitude_Of_Origin', 'Lattitude', 'Lattitude'),
    ('"Meter",1.0', '"Meter",0', 'must be above zero'),
    ('6377563.396', '-1', 'needs a positive semi-major axis'),
    ('"Greenwich",0.0', '"Greenwich",400', 'outside ±360°'),
    ('299.3249646]', '299.3249646],TOWGS84[1,2,3,4]', 'expected 3 or 7 numbers'),
    ('299.3249646]', '299.3249646],TOWGS84[1,2,3,4,5,6,7,8]', 'expected 3 or 7 numbers'),
    ('SPHEROID', 'SPHERE', 'expected ELLIPSOID or SPHEROID in the DATUM at character 55'),
    ('1.0]]', '1.0]],VERTCS["v",VDATUM["d"],PARAMETER["Vertical_Shift",2],UNIT["m",1]]', 'Vertical_Shift of 2'),
    ('1.0]]', '1.0]],VERTCS["v",UNIT["m",1]]', 'expected VDATUM'),
    ('],UNIT["Meter",1.0]]', ']],UNIT["Meter",1.0]', 'is a bracket closed too early?'))
INSERT INTO refused SELECT format('proj_fwd(%Q, 0, 50)', replace(prj, old, new)), part FROM edit, texts;

INSERT INTO refused VALUES
    ('proj_crs_export(8857, ''WKT1_GDAL'')', 'proj_crs_export: WKT1_GDAL cannot express the method "Equal Earth"; use WKT2 or PROJJSON'),
    ('proj_crs_export(3993, ''WKT1_ESRI'')', 'cannot express the method "Guam Projection"'),
    ('proj_crs_export(9311, ''WKT1_ESRI'')', 'cannot express the method "Lambert Azimuthal Equal Area (Spherical)"'),
    ('proj_crs_export(''+proj=bacon'', ''WKT1_ESRI'')', 'cannot express the method'),
    ('proj_crs_export(''+proj=longlat +lon_wrap=180'', ''WKT1_ESRI'')', 'cannot express the PROJ arguments "+lon_wrap=180"'),
    ('proj_crs_export(''+proj=longlat +ellps=intl +towgs84=1,2,3'', ''WKT1_ESRI'')', 'cannot express the datum shift'),
    ('proj_crs_export(8044, ''WKT1_ESRI'')', 'cannot express the axis directions'),
    ('proj_crs_export(''IAU_2015:49901'', ''WKT1_ESRI'')', 'cannot express the axis directions'),
    ('proj_crs_export(''IAU_2015:49902'', ''WKT1_GDAL'')', 'cannot express the geocentric latitudes'),
    ('proj_crs_export(4978, ''WKT1_ESRI'')', 'cannot express the geocentric CRS'),
    ('proj_crs_export(4979, ''WKT1_GDAL'')', 'cannot express the geographic 3D CRS'),
    ('proj_crs_export(9895, ''WKT1_GDAL'')', 'cannot express the projected 3D CRS'),
    ('proj_crs_export(''LOCAL_CS["site"]'', ''WKT1_ESRI'')', 'cannot express the engineering CRS'),
    ('proj_crs_export(''+proj=ob_tran +o_proj=longlat +o_lat_p=30'', ''WKT1_GDAL'')', 'cannot express the derived geographic CRS'),
    ('proj_crs_export(''urn:ogc:def:datum:EPSG::5100'', ''WKT1_GDAL'')', 'on its own the datum'),
    ('proj_crs_export(''urn:ogc:def:coordinateOperation:EPSG::1314'', ''WKT1_GDAL'')', 'cannot express the operation');

-- Edited and rounded texts. The wanted values are cs2cs's for the registry's own CRS.
CREATE TEMP TABLE copied AS SELECT proj_crs_export(27700, 'WKT1_ESRI') AS prj, proj_crs_export(4326, 'WKT1_GDAL') AS wgs84,
    replace(proj_crs_export(31467, 'WKT1_GDAL'), '"7004"]],', '"7004"]],TOWGS84[500,70,400],') AS dhdn;
INSERT INTO near SELECT 'a rounded ellipsoid keeps the datum shift: ' || column2,
    proj_transform(4326, replace(prj, column1, column2), -1, 52), '[468748.5557, 233978.3388]', column3, 'cs2cs'
FROM copied, (VALUES ('299.3249646', '299.325', 1e-3), ('299.3249646', '299.32', 0.01), ('6377563.396', '6377563.4', 1e-3));
INSERT INTO same SELECT 'another ellipsoid does not', ballpark, 1 FROM copied, proj_transform(4326, replace(prj, '6377563.396', '6378137'), -1, 52);
INSERT INTO near VALUES ('another prime meridian keeps it',
    proj_transform(4326, replace(proj_crs_export(4230, 'WKT1_GDAL'), '"Greenwich",0', '"Mine",10'), 12, 42), '[2.0009386567, 42.000991931]', 1e-9, 'cs2cs');
INSERT INTO near SELECT 'an edit leaves the code its axis order', cs2cs_transform(replace(wgs84, '"degree",0.0174532925199433', '"grad",0.015707963267949'), 32632, 50, 10),
    '[500000, 4982950.4002]', 1e-3, 'cs2cs' FROM copied;
INSERT INTO near VALUES ('and its directions', cs2cs_transform(4326, replace(replace(proj_crs_export(5513, 'WKT1_GDAL'),
    ',AXIS["Southing",SOUTH],AXIS["Westing",WEST]', ''), '"metre",1,', '"kilometre",1000,'), 50, 15) ->> 0, cs2cs_transform_x(4326, 5513, 50, 15) / 1000, 1e-6, 'EPSG:5513');
INSERT INTO near VALUES ('polar axes are in the order of the code', cs2cs_transform(4326, proj_crs_export(32661, 'WKT1_GDAL'), 85, 20),
    '[1478040.7882, 2189977.6166]', 1e-3, 'cs2cs');
INSERT INTO near SELECT 'two shifts of one datum both count', proj_transform(dhdn, replace(dhdn, '[500,', '[600,'), 3500000, 5500000),
    proj_transform(4326, replace(dhdn, '[500,', '[600,'), x, y), 0.01, 'by way of WGS 84' FROM copied, proj_transform(dhdn, 4326, 3500000, 5500000);
INSERT INTO same SELECT 'a nameless conversion goes by its method', operation, 'Transverse Mercator' FROM copied, proj_transform(4277, prj, -1, 52);
INSERT INTO same VALUES ('the ellipsoid tells two datums of one name apart', proj_crs_equal(proj_crs_export('IGNF:RRAFG', 'WKT1_ESRI'), 'IGNF:RRAFG'), 1);

CREATE TEMP TABLE airport AS SELECT 'PROJCS["SFO",' || proj_crs_export(4269, 'WKT1_ESRI') || ',PROJECTION["Local"],PARAMETER["False_Easting",0],
    PARAMETER["False_Northing",0],PARAMETER["Scale_Factor",0.9999968],PARAMETER["Azimuth",27.7927777777777],
    PARAMETER["Longitude_Of_Center",-122.39394166666668],PARAMETER["Latitude_Of_Center",37.628969166666664],UNIT["Meter",1]]' AS prj;
INSERT INTO near SELECT 'a turned local grid', proj_fwd(prj, -122.3846388888889, 37.62607694444444), '[876.137, 98.974]', 1e-3,
    'cct: ortho, then the turn and scale of EPSG method 1130' FROM airport;
INSERT INTO same SELECT 'and through ' || column1, proj_crs_equal(proj_crs_export(prj, column1), prj), 1 FROM airport, (VALUES ('WKT2'), ('WKT1_ESRI'));
INSERT INTO refused VALUES ('proj_crs_export(''ESRI:102460'', ''PROJ'')', 'cannot express the turned and scaled orthographic');

WITH old(datum, a, rf, lon, lat, wanted) AS (VALUES
    ('System_Jednotne_Trigonometricke_Site_Katastralni', 6377397.155, 299.1528128, 15, 50, '[14.998832185, 49.999246574]'),
    ('Nouvelle Triangulation Française', 6378249.2, 293.466021293627, 2, 47, proj_transform(4275, 4326, 2, 47)),
    ('D_South_American_1969', 6378160, 298.247167427, -47, -15, proj_transform(4618, 4326, -47, -15)))
INSERT INTO near SELECT 'the datum ' || datum, proj_transform(format('GEOGCS["x",DATUM["%s",SPHEROID["e",%s,%s]],UNIT["degree",0.0174532925199433]]', datum, a, rf),
    4326, lon, lat), wanted, 1e-8, 'the datum''s own code' FROM old;
INSERT INTO same VALUES ('a renamed vertical datum has no geoid', proj_transform_z(4979,
    replace(proj_crs_export('EPSG:32632+5773', 'WKT2'), 'EGM96 geoid', 'Site benchmark'), 10, 50, 100), 100);
INSERT INTO refused VALUES ('proj_transform(''LOCAL_CS["north pit"]'', ''LOCAL_CS["south pit"]'', 1, 2)', 'no known place on the globe');

WITH alias(datum, a, rf, code) AS (VALUES ('NAD83', 6378137, 298.257222101, 4269), ('ETRS89', 6378137, 298.257222101, 4258),
    ('Reseau_Geodesique_Francais_1993', 6378137, 298.257222101, 4171), ('S_JTSK_JTSK03', 6377397.155, 299.1528128, 8351))
INSERT INTO same SELECT 'the alias ' || datum,
    proj_crs_equal(format('GEOGCS["x",DATUM["%s",SPHEROID["e",%s,%s]],UNIT["degree",0.0174532925199433]]', datum, a, rf), code, '--ignore-axis-order'), 1 FROM alias;

.read tests/support/end.sql
