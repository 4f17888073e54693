-- cct_fwd of an operation that is no PROJ string, proj_fwd of a CRS, and the methods that the registry does not use.
.read tests/support/begin.sql

INSERT INTO near VALUES
    ('a code', cct_fwd('EPSG:1314', 52, -1), '[52.000439574, -1.001526226]', 1e-9, 'libproj 9.1.1'),
    ('backwards', cct_inv('EPSG:1314', 52.000439574, -1.001526226), '[52, -1]', 1e-7, 'the same'),
    ('a URN, concatenated', cct_fwd('urn:ogc:def:coordinateOperation:EPSG::8094', 52, 1), '[46.799954113, 3.236568736]', 1e-8, 'libproj 9.1.1'),
    ('a name', cct_fwd('OSGB36 to WGS 84 (6)', 52, -1), '[52.000439574, -1.001526226]', 1e-9, 'libproj 9.1.1'),
    ('WKT', cct_fwd(proj_crs_export('EPSG:1314', 'WKT2'), 52, -1), '[52.000439574, -1.001526226]', 1e-9, 'libproj 9.1.1'),
    ('PROJJSON', cct_fwd(proj_crs_export('EPSG:8094', 'PROJJSON'), 52, 1), '[46.799954113, 3.236568736]', 1e-8, 'libproj 9.1.1'),
    ('a conversion', cct_fwd('EPSG:16032', 12, 55), '[691875.6321, 6098907.8250]', 1e-4, 'libproj 9.1.1'),
    ('between projected CRSs', cct_fwd('EPSG:10087', 550000, 400000), '[250000.52692, 150000.59202]', 1e-5, 'libproj 9.1.1'),
    ('a geoid', cct_fwd('EPSG:10084', 52, 13, 50), '[52, 13, 8.191673]', 1e-5, 'libproj 9.1.1'),
    ('height to depth in feet', cct_fwd_z('EPSG:7987', 0, 0, 10), -17.257217848, 1e-8, 'libproj 9.1.1'),
    ('a slope', cct_fwd('EPSG:4651', -1, 52, 10), '[-1, 52, 10.008657009]', 1e-8, 'libproj 9.1.1'),
    ('rates', cct_fwd('EPSG:6276', -4052051.7643, 4212836.2017, -2545106.0245, 2020),
     '[-4052050.79338, 4212836.41637, -2545107.46144]', 1e-5, 'libproj 9.1.1'),
    ('a projected CRS, easting first', proj_fwd(31467, 9, 50), '[3500000, 5540279.5420]', 1e-4, 'proj 9.1.1'),
    ('and back', proj_inv('EPSG:2263', 984250, 194305.3389), '[-74, 40.7]', 1e-8, 'libproj 9.1.1'),
    ('in degrees from its own meridian', proj_fwd(27572, 0, 46.8), '[600000, 2200000]', 1e-6, 'its origin'),
    ('of a compound CRS', proj_fwd('EPSG:2263+6360', -74, 40.7, 10), '[984250, 194305.3389, 10]', 1e-4, 'libproj 9.1.1');

CREATE TEMP TABLE crs AS SELECT
    proj_crs_export(4326, 'WKT2') AS wgs84, proj_crs_export(4230, 'WKT2') AS ed50, proj_crs_export(4979, 'WKT2') AS wgs84_3d,
    proj_crs_export(4231, 'WKT2') AS ed87, proj_crs_export(23031, 'WKT2') AS ed50_utm, proj_crs_export(25831, 'WKT2') AS etrs_utm,
    proj_crs_export(5701, 'WKT2') AS odn;
CREATE TEMP TABLE operation AS WITH parts(name, source, target, method, parameters) AS (
    SELECT 'molodensky', wgs84_3d, wgs84_3d, 'Molodensky',
        'PARAMETER["X-axis translation",84.87,LENGTHUNIT["metre",1]],PARAMETER["Y-axis translation",96.49,LENGTHUNIT["metre",1]],'
        || 'PARAMETER["Z-axis translation",116.95,LENGTHUNIT["metre",1]],PARAMETER["Semi-major axis length difference",251,'
        || 'LENGTHUNIT["metre",1]],PARAMETER["Flattening difference",1.41927e-5,SCALEUNIT["unity",1]]' FROM crs UNION ALL
    SELECT 'similarity', ed50_utm, etrs_utm, 'Similarity transformation',
        'PARAMETER["Ordinate 1 of evaluation point in target CRS",-129.549,LENGTHUNIT["metre",1]],'
        || 'PARAMETER["Ordinate 2 of evaluation point in target CRS",-208.185,LENGTHUNIT["metre",1]],'
        || 'PARAMETER["Scale factor for source CRS axes",1.0000015504,SCALEUNIT["unity",1]],'
        || 'PARAMETER["Rotation angle of source CRS axes",1.56504,ANGLEUNIT["arc-second",4.84813681109536E-06]]' FROM crs UNION ALL
    SELECT 'offsets', ed50_utm, etrs_utm, 'Cartesian Grid Offsets',
        'PARAMETER["Easting offset",10,LENGTHUNIT["foot",0.3048]],PARAMETER["Northing offset",-2,LENGTHUNIT["metre",1]]' FROM crs UNION ALL
    SELECT 'rotation', ed50, wgs84, 'Longitude rotation', 'PARAMETER["Longitude offset",1,ANGLEUNIT["degree",0.0174532925199433]]' FROM crs UNION ALL
    SELECT 'lacking', ed50, wgs84, 'Geocentric translations (geog2D domain)', 'PARAMETER["X-axis translation",1,LENGTHUNIT["metre",1]]' FROM crs UNION ALL
    SELECT 'no file', ed50, wgs84, 'NTv2', 'PARAMETER["X-axis translation",1,LENGTHUNIT["metre",1]]' FROM crs UNION ALL
    SELECT 'not geodetic', odn, wgs84, 'Longitude rotation', 'PARAMETER["Longitude offset",1,ANGLEUNIT["degree",0.0174532925199433]]' FROM crs)
SELECT name, format('COORDINATEOPERATION["%s",SOURCECRS[%s],TARGETCRS[%s],METHOD["%s"],%s]', name, source, target, method, parameters) AS wkt
FROM parts;
INSERT INTO near VALUES
    ('Molodensky', cct_fwd((SELECT wkt FROM operation WHERE name = 'molodensky'), 53.809394444, 2.12955, 73),
     '[53.810157, 2.130966]', 1e-6, 'IOGP Guidance Note 7-2'),
    ('a similarity', cct_fwd((SELECT wkt FROM operation WHERE name = 'similarity'), 300000, 4500000),
     '[299905.060, 4499796.515]', 1e-3, 'IOGP Guidance Note 7-2'),
    ('grid offsets', cct_fwd((SELECT wkt FROM operation WHERE name = 'offsets'), 300000, 4500000), '[300003.048, 4499998]', 1e-9, 'by hand'),
    ('a longitude rotation that no meridian explains', cct_fwd((SELECT wkt FROM operation WHERE name = 'rotation'), 50, 10),
     '[50, 11]', 1e-12, 'by hand');

INSERT INTO refused VALUES
    ('cct_fwd((SELECT wkt FROM operation WHERE name = ''lacking''), 50, 10)', 'needs the parameter "Y-axis translation"'),
    ('cct_fwd((SELECT wkt FROM operation WHERE name = ''no file''), 50, 10)', 'names no grid file'),
    ('cct_fwd((SELECT wkt FROM operation WHERE name = ''not geodetic''), 50, 10)', 'needs a geodetic CRS'),
    ('cct_fwd(''EPSG:8546'', 50, 10)', 'NADCON5'),
    ('cct_fwd(''EPSG:1241'', 40, -100)', 'us_noaa_conus.tif'),
    ('cct_fwd(''EPSG:32632'', 12, 55)', 'proj_transform'),
    ('proj_fwd(4326, 12, 55)', 'no projection');

INSERT INTO same VALUES
    ('height to depth', cct_fwd('EPSG:7812', 1, 2, 3), '[1,2,-3]'),
    ('a change of axis order', cct_fwd('EPSG:15498', 1, 2), '[2,1]');

.read tests/support/end.sql
