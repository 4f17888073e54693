-- One pair of CRSs for each rule of the search and each kind of method. The grids are those of Debian's proj-data.
.read tests/support/begin.sql

CREATE TEMP TABLE pair(title, source, target, point, wanted);
INSERT INTO pair VALUES
    ('one datum, a projection', 4326, 32632, '[55, 12]', '[691875.6321, 6098907.8251]'),
    ('a null shift', 4326, 2154, '[47, 3]', '[700000.0000, 6655530.8603]'),
    ('a Helmert shift, against its direction', 4326, 27700, '[52, -1]', '[468748.5557, 233978.3388]'),
    ('from a projected CRS', 27700, 4326, '[468748, 233978]', '[51.999997019, -1.000008149]'),
    ('projected to projected', 27700, 25830, '[468748, 233978]', '[637293.8156, 5762926.4660]'),
    ('NAD27 in Kansas', 4267, 4326, '[38, -98]', '[38.000031498, -98.000342138]'),
    ('NAD27 in Cuba', 4267, 4326, '[22, -80]', '[22.000495363, -79.999819221]'),
    ('NAD27 in Alberta', 4267, 4326, '[54, -114]', '[54.000025397, -114.000930484]'),
    ('NAD83 in Hawaii', 4269, 4326, '[21, -157.5]', '[20.999995796, -157.500005205]'),
    ('the Aleutians, east of 180°', 4269, 4326, '[52, -175]', '[52.000008021, -175.000002538]'),
    ('the Aleutians, west of 180°', 4269, 4326, '[52, 175]', '[52.000008021, 175.000002538]'),
    ('Fiji, across 180° in the projected area', 3460, 4326, '[2200000, 4000000]', '[-16.991303148, -179.371746659]'),
    ('outside every area, the ballpark', 4277, 4326, '[0, 0]', '[0.000000000, 0.000000000]'),
    ('outside every area, no ballpark left', 4807, 4326, '[10, 10]', '[9.002133929, 11.336994500]'),
    ('an offshore area does not take the land', 4223, 4326, '[36, 10]', '[36.001516352, 10.000572060]'),
    ('a grid under its old name', 4314, 4258, '[50, 10]', '[49.998857303, 9.998811456]'),
    ('a grid that is distributed the other way round', 4275, 4171, '[47, 2]', '[46.999941819, 1.999283776]'),
    ('by way of a hub', 4203, 7844, '[-25, 120]', '[-24.998657741, 120.001382666]'),
    ('by way of a hub datum', 4283, 9057, '[-25, 135]', '[-24.999986279, 135.000008167]'),
    ('a sibling on the same datum', 7084, 4230, '[2, 47]', '[47.000963244, 2.001236030]'),
    ('an ensemble''s member', 4326, 9057, '[10, 10]', '[10.000000000, 10.000000000]'),
    ('IGNF''s own transformation', 'IGNF:LAMB1', 4326, '[600000, 200000]', '[49.499927468, 2.336496133]'),
    ('ESRI''s own transformation', 'ESRI:104105', 4326, '[40, -4]', '[40.000000000, -4.000000000]'),
    ('Paris and grads', 4807, 4326, '[52, 1]', '[46.799954113, 3.236568736]'),
    ('Jakarta', 4326, 4813, '[-6, 107]', '[-6.000145497, 0.190822370]'),
    ('a longitude rotation', 4807, 4275, '[52, 1]', '[46.800000000, 3.237229167]'),
    ('Molodensky-Badekas', 4326, 2169, '[49.7, 6.1]', '[85053.4621, 75085.4087]'),
    ('geographic offsets', 4120, 4121, '[38, 23]', '[37.998372222, 23.000077778]'),
    ('an affine transformation', 24100, 24200, '[550000, 400000]', '[250000.5269, 150000.5920]'),
    ('US feet', 4326, 2263, '[40.7, -74]', '[984250.0000, 194305.3389]'),
    ('axes west and south', 4326, 2053, '[-26, 29]', '[-0.0000, 2876834.5726]'),
    ('Krovak', 4326, 5513, '[50, 15]', '[1058147.2740, 703011.8819]'),
    ('a 2D CRS keeps the height', 4326, 4277, '[52, -1, 50]', '[51.999560351, -0.998473616, 50.00000000]'),
    ('two 3D CRSs move it', 4979, 4985, '[52, -1, 50]', '[51.999973346, -1.000153889, 46.93242996]'),
    ('to geocentric', 4979, 4978, '[52, 13, 50]', '[3834137.6789, 885180.4305, 5002842.7460]'),
    ('from geocentric', 4978, 4985, '[3834000, 885000, 5003000]', '[52.002080940, 12.997737135, 63.27647853]'),
    ('an epoch', 7789, 8401, '[3496737.2679, 743254.4507, 5264462.962, 2019]', '[3496737.7577, 743253.9940, 5264462.7011]'),
    ('a geoid', 4979, 'EPSG:4326+5773', '[52, 13, 50]', '[52.000000000, 13.000000000, 8.19167328]'),
    ('a geoid and a shift', 4979, 'EPSG:27700+5773', '[52, -1, 50]', '[468748.5557, 233978.3388, 2.2435]'),
    ('from a geoid', 'EPSG:4258+5773', 4937, '[52, 13, 50]', '[52.000000000, 13.000000000, 91.80832672]'),
    ('feet without a geoid', 4979, 'EPSG:2263+6360', '[40.7, -74, 50]', '[984250.0000, 194305.3389, 164.0417]'),
    ('a height beside a 2D CRS', 4326, 'EPSG:2263+6360', '[40.7, -74, 50]', '[984250.0000, 194305.3389, 50.0000]'),
    ('feet to metres', 'EPSG:4269+6360', 'EPSG:4269+5703', '[40, -74, 100]', '[40.000000000, -74.000000000, 30.48006096]'),
    ('height to depth', 'EPSG:4326+5714', 'EPSG:4326+5715', '[40, -74, 100]', '[40.000000000, -74.000000000, -100.00000000]'),
    ('a vertical offset', 'EPSG:4167+4440', 'EPSG:4167+5759', '[-37, 175, 100]', '[-37.000000000, 175.000000000, 100.34000000]'),
    ('an offset and slope', 'EPSG:27700+5701', 'EPSG:4258+5730', '[468748, 233978, 100]', '[51.999997012, -1.000008123, 100.00865694]'),
    ('by way of a third vertical datum', 'EPSG:4258+5709', 'EPSG:4258+5710', '[51.3, 4.5, 100]', '[51.300000000, 4.500000000, 102.31103366]'),
    ('offsets recorded for a compound CRS', 7414, 4979, '[35.7, 139.7, 10]', '[35.703236111, 139.696797222, 48.50000000]'),
    ('+towgs84', '+proj=longlat +ellps=intl +towgs84=-87,-98,-121', 4326, '[3, 47]', '[46.999042946, 2.998773140]'),
    ('+towgs84 to another datum', '+proj=longlat +ellps=intl +towgs84=-87,-98,-121', 4322, '[3, 47]', '[46.999013534, 2.998619251]'),
    ('+towgs84 at both ends', '+proj=longlat +ellps=intl +towgs84=-87,-98,-121', '+proj=longlat +ellps=airy +towgs84=446,-125,542,0.15,0.25,0.84,-20.5', '[-1, 52]', '[-0.999924254, 51.998695255]'),
    ('+towgs84 at one end shifts nothing', '+proj=longlat +ellps=intl +towgs84=-87,-98,-121', '+proj=longlat +ellps=airy', '[-1, 52]', '[-1.000000000, 52.000000000]'),
    ('+nadgrids', '+proj=longlat +ellps=bessel +nadgrids=BETA2007.gsb', 4326, '[10, 50]', '[49.998857303, 9.998811456]'),
    ('+geoidgrids', 4979, '+proj=utm +zone=32 +datum=WGS84 +geoidgrids=egm96_15.gtx +vunits=ft', '[52, 10, 50]', '[568649.7049, 5761510.3166, 18.3901]'),
    ('+lon_wrap', 4326, '+proj=longlat +datum=WGS84 +lon_wrap=180', '[10, -10]', '[350.000000000, 10.000000000]'),
    ('a rotated pole', 4326, '+proj=ob_tran +o_proj=longlat +o_lat_p=40 +o_lon_p=10 +lon_0=20 +datum=WGS84', '[50, 10]', '[3.591173613, 0.428617756]'),
    ('a geocentric ballpark', 4978, '+proj=geocent +ellps=intl', '[3834000, 885000, 5003000]', '[3834000.0000, 885000.0000, 5003000.0000]'),
    ('Mars, planetographic to planetocentric', 'IAU_2015:49901', 'IAU_2015:49902', '[40, 10]', '[39.667247531, -10.000000000]');
INSERT INTO near
SELECT title,
       CASE json_array_length(point)
           WHEN 2 THEN cs2cs_transform(source, target, point ->> 0, point ->> 1)
           WHEN 3 THEN cs2cs_transform(source, target, point ->> 0, point ->> 1, point ->> 2)
           ELSE cs2cs_transform(source, target, point ->> 0, point ->> 1, point ->> 2, point ->> 3) END,
       wanted, CASE WHEN abs(wanted ->> 0) + abs(wanted ->> 1) > 600 THEN 1e-4
                    WHEN source IN (4807, 'IGNF:LAMB1') THEN 1e-8 -- EPSG's Paris, which we take, is 0.3 mm from PROJ's
                    WHEN json_array_length(point) = 2 THEN 1e-9 ELSE 1e-5 END, 'libproj 9.1.1'
FROM pair;

-- Where PROJ 9.1.1 is wrong. The values are its own, from the pairs in which it is right.
INSERT INTO near VALUES
    ('a missing geoid keeps the horizontal shift', cs2cs_transform(4979, 'EPSG:27700+5701', 52, -1, 0),
     '[468748.5557, 233978.3388, 0]', 1e-4, 'libproj 9.1.1, 4326 to 27700'),
    ('and so from geocentric', cs2cs_transform(4978, 'EPSG:27700+5701', 3977163.2951385537, -18548.855688361964, 4969626.955513516),
     cs2cs_transform(4978, 27700, 3977163.2951385537, -18548.855688361964, 4969626.955513516), 1e-9, 'the 2D CRS'),
    ('and between two compound CRSs', cs2cs_transform('EPSG:4326+3855', 'EPSG:27700+5701', 52, -1, 0),
     '[468748.5557, 233978.3388, 0]', 1e-4, 'libproj 9.1.1, 4326 to 27700'),
    ('a datum shift leaves a height above the geoid alone', cs2cs_transform_z('EPSG:4326+5773', 'EPSG:4277+5773', 52, -1, 10),
     10, 0, 'the vertical CRS is the same'),
    ('a longitude past 180° finds its area', cs2cs_transform(4267, 4326, 38, 262), '[38.000031498, -98.000342138]', 1e-9,
     'libproj 9.1.1 at -98'),
    ('+towgs84 counts on a geocentric CRS', cs2cs_transform(4978, '+proj=geocent +ellps=intl +towgs84=1,2,3', 3834000, 885000, 5003000),
     '[3833999, 884998, 5002997]', 1e-6, 'by hand');

-- A vertical CRS on its own, and engineering CRSs.
INSERT INTO near VALUES
    ('a vertical CRS takes the other end''s position', cs2cs_transform(5773, 4979, 52, 13, 50), '[52, 13, 91.80832672]', 1e-5, 'libproj 9.1.1'),
    ('two vertical CRSs take degrees', proj_transform(5701, 5730, -1, 52, 10), '[-1, 52, 10.008657009]', 1e-8, 'libproj 9.1.1'),
    ('two engineering CRSs on one datum',
     proj_transform('LOCAL_CS["a",LOCAL_DATUM["site",0],UNIT["metre",1],AXIS["E",EAST],AXIS["N",NORTH]]',
                    'LOCAL_CS["b",LOCAL_DATUM["site",0],UNIT["foot",0.3048],AXIS["E",EAST],AXIS["N",NORTH]]', 3.048, 0.3048),
     '[10, 1]', 1e-12, 'by hand');

-- Without identifiers.
INSERT INTO near VALUES
    ('a datum known by its name', proj_transform('GEOGCS["x",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],'
     || 'PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]', 4326, -1, 52), '[-1.001526226, 52.000439574]', 1e-9, 'libproj 9.1.1'),
    ('a datum''s name on another ellipsoid is no datum', proj_transform('GEOGCS["x",DATUM["D_OSGB_1936",SPHEROID["b",6378000,300]],'
     || 'PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]', 4326, -1, 52), '[-1, 52]', 1e-12, 'a ballpark');

-- A geocentric CRS on a datum that counts from Paris is the same CRS however it is given.
CREATE TEMP VIEW bare_geocentric AS
SELECT 'GEOCCS["x",DATUM["Ancienne_Triangulation_Francaise_Paris",SPHEROID["Plessis 1817",6376523,308.64]],'
       || 'PRIMEM["Paris RGS",2.33720833333333],UNIT["metre",1]]' AS atf,
       'GEOCCS["x",DATUM["Nouvelle_Triangulation_Francaise_Paris",SPHEROID["Clarke 1880 (IGN)",6378249.2,293.466021293627]],'
       || 'PRIMEM["Paris",2.33722917],UNIT["metre",1],AUTHORITY["SITE","1"]]' AS ntf;
INSERT INTO near
SELECT 'ATF geocentric ' || column1, cs2cs_transform(column2, 4978, 4200000, 170000, 4780000), '[4201118, 170023, 4780066]',
       1e-6, 'libproj 9.1.1'
FROM (VALUES ('by code', 'IGNF:ATIG'), ('without identifiers', (SELECT atf FROM bare_geocentric)),
             ('as our PROJ string', proj_crs_export('IGNF:ATIG', 'PROJ')));
INSERT INTO near VALUES
    ('ATF geographic to geocentric', cs2cs_transform('IGNF:ATIGG', 'IGNF:ATIG', 0, 60, 0), '[3752862.2168, 153171.6511, 5136226.8184]',
     1e-4, 'by hand: 54° N, 2.33720833° E on Plessis''s ellipsoid'),
    ('on another datum X is at the prime meridian, whatever the identifier',
     cs2cs_transform((SELECT ntf FROM bare_geocentric), 4978, 4200000, 170000, 4780000), '[4189405.2768, 341078.9131, 4780320]',
     1e-3, 'libproj 9.1.1, whose Paris is 0.3 mm from EPSG''s');

-- A change of unit as PROJ writes it, without its CRSs.
INSERT INTO near VALUES
    ('a change of vertical unit', cct_fwd('CONVERSION["c",METHOD["Change of Vertical Unit"],'
     || 'PARAMETER["Unit conversion scalar",0.3048,SCALEUNIT["unity",1]]]', 1, 2, 100), '[1, 2, 30.48]', 1e-12, 'by hand');
INSERT INTO refused VALUES
    ('cct_fwd(''CONVERSION["c",METHOD["Change of Vertical Unit"]]'', 1, 2, 100)', 'needs a "Unit conversion scalar"');

-- Options.
INSERT INTO near VALUES
    ('--3d', cs2cs_transform_z(31370, 4979, 171160.576105325, 172833.962098988, -33.041749736, '--3d'), 10.000165, 1e-5, 'cs2cs 9.1.1'),
    ('--no-ballpark stretches a real operation', cs2cs_transform(4277, 4326, 0, 0, '--no-ballpark'),
     cct_fwd('EPSG:1314', 0, 0), 1e-12, 'the operation itself'),
    ('--only-best, where nothing is better', proj_transform(4326, 32632, 12, 55, '--only-best'), '[691875.6321, 6098907.8251]', 1e-4, 'libproj 9.1.1');
INSERT INTO same VALUES
    ('--area by name', (SELECT code FROM proj_operations(4267, 4326, '--area Cuba')), 'EPSG:15978'),
    ('--area by code', (SELECT count(*) FROM proj_operations(4267, 4326, '--area EPSG:1077')),
     (SELECT count(*) FROM proj_operations(4267, 4326, '--area cuba'))),
    ('--bbox', (SELECT code FROM proj_operations(4269, 4326, '--bbox -158,20,-157,21 --accuracy 4') WHERE north < 30), 'EPSG:1252'),
    ('--accuracy', (SELECT max(accuracy) FROM proj_operations(4277, 4326, '--accuracy 10')), 10),
    ('--authority', (SELECT count(*) FROM proj_operations(4277, 4326, '--authority esri') WHERE code LIKE 'EPSG%'), 0),
    ('--authority any', (SELECT count(DISTINCT substr(code, 1, 4)) FROM proj_operations(4277, 4326, '--authority any')), 2);

INSERT INTO refused VALUES
    ('proj_transform(4326, ''IAU_2015:49900'', 0, 0)', 'same celestial body'),
    ('proj_transform(4326, ''LOCAL_CS["site",UNIT["metre",1]]'', 0, 0)', '"site" is a local engineering CRS'),
    ('proj_transform(4326, 27700, -1, 52, ''--only-best'')', 'OSTN15'),
    ('proj_transform(4326, 27700, -1, 52, ''--only-best --or-null'')', 'OSTN15'),
    ('proj_transform(4979, ''EPSG:4326+3855'', 13, 52, 0, ''--only-best'')', 'us_nga_egm08_25.tif'),
    ('proj_transform(4326, 4902, 2, 47, ''--no-ballpark'')', 'but a ballpark'),
    ('proj_transform(4326, 27700, -1, 52, ''--accuracy 0.001'')', 'meets --accuracy'),
    ('proj_transform(4326, 27700, -1, 52, ''--accuracy 1'')', 'OSTN15'),
    ('proj_transform(4326, 27700, -1, 52, ''--area Atlantis'')', 'no area of use is named "Atlantis"'),
    ('proj_transform(4326, 27700, -1, 52, ''--area onshore'')', 'several areas'),
    ('proj_transform(4326, 27700, -1, 52, ''--authority EPSH'')', '"EPSH" has no transformations'),
    ('proj_transform(''+proj=longlat +ellps=bessel +nadgrids=absent.gsb'', 4326, 10, 50)', 'absent.gsb'),
    ('proj_transform(4326, 27700, 52, 139)', 'swapped');

INSERT INTO refused VALUES
    ('proj_transform(4267, 4326, -98, 38, ''--accuracy 2'')', 'outside the area of every operation'),
    ('proj_transform(4277, 4326, 10, 50, ''--accuracy 2'')', 'outside the area of every operation');
INSERT INTO same VALUES
    ('--accuracy in its area', proj_transform(4267, 4326, -80, 22, '--accuracy 2'), proj_transform(4267, 4326, -80, 22)),
    ('an operation claims no accuracy outside its area',
        (SELECT json_array(operation, accuracy) FROM proj_transform(4267, 4326, 2, 49, '--no-ballpark')), '["NAD27 to WGS 84 (3)",null]');

INSERT INTO same VALUES
    ('a compound CRS''s authority is asked first', (SELECT name LIKE '%OSGB36 to WGS 84 (6)%' FROM proj_operations('ESRI:102400', 7405) LIMIT 1), 1),
    ('near twins are not joined through a hub for a sibling', (SELECT accuracy FROM proj_operations(8316, 'OGC:CRS83') LIMIT 1), 0.13);

INSERT INTO same VALUES ('a .prj stands where its code does',
    proj_transform('IGNF:CSG67G', proj_crs_export(32621, 'WKT1_ESRI'), -54.8, 4.2), proj_transform('IGNF:CSG67G', 32621, -54.8, 4.2));

.read tests/support/end.sql
