-- WKT2, PROJJSON and the arguments of proj_crs_export. Texts that are wanted whole are what projinfo 9.1.1 prints.
.read tests/support/begin.sql

INSERT INTO same VALUES ('WKT2', proj_crs_export(7789, 'WKT2'),
    'GEODCRS["ITRF2014",DYNAMIC[FRAMEEPOCH[2010]],DATUM["International Terrestrial Reference Frame 2014",ELLIPSOID["GRS 1980",6378137,298.257222101,LENGTHUNIT["metre",1]]],PRIMEM["Greenwich",0,ANGLEUNIT["degree",0.0174532925199433]],CS[Cartesian,3],AXIS["(X)",geocentricX,ORDER[1],LENGTHUNIT["metre",1]],AXIS["(Y)",geocentricY,ORDER[2],LENGTHUNIT["metre",1]],AXIS["(Z)",geocentricZ,ORDER[3],LENGTHUNIT["metre",1]],USAGE[SCOPE["Geodesy."],AREA["World."],BBOX[-90,-180,90,180]],ID["EPSG",7789]]');
INSERT INTO same VALUES ('WKT2_2015', proj_crs_export(4326, 'wkt2:2015'),
    'GEODCRS["WGS 84",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563,LENGTHUNIT["metre",1]]],PRIMEM["Greenwich",0,ANGLEUNIT["degree",0.0174532925199433]],CS[ellipsoidal,2],AXIS["geodetic latitude (Lat)",north,ORDER[1],ANGLEUNIT["degree",0.0174532925199433]],AXIS["geodetic longitude (Lon)",east,ORDER[2],ANGLEUNIT["degree",0.0174532925199433]],SCOPE["Horizontal component of 3D system."],AREA["World."],BBOX[-90,-180,90,180],ID["EPSG",4326]]');
INSERT INTO same VALUES ('PROJJSON', proj_crs_export('urn:ogc:def:ellipsoid:EPSG::7008', 'PROJJSON'),
    '{"$schema":"https://proj.org/schemas/v0.5/projjson.schema.json","type":"Ellipsoid","name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8,"id":{"authority":"EPSG","code":7008}}');
INSERT INTO same VALUES ('an ellipsoid as PROJ', proj_crs_export('urn:ogc:def:ellipsoid:EPSG::7008', 'PROJ'), '+ellps=clrk66');
INSERT INTO same VALUES ('a CRS as PROJ', proj_crs_export(32632, 'PROJ'), '+proj=utm +zone=32 +datum=WGS84 +units=m +no_defs +type=crs');
INSERT INTO same VALUES ('pretty WKT', proj_crs_export('ELLIPSOID["e",1e6,0]', 'WKT2', '--pretty'),
    'ELLIPSOID["e",1000000,0,' || char(10) || '    LENGTHUNIT["metre",1]]');
INSERT INTO same VALUES ('pretty JSON', json(proj_crs_export(7405, 'PROJJSON', '--pretty')), proj_crs_export(7405, 'PROJJSON', '--single-line'));
INSERT INTO same VALUES ('PROJJSON is JSON to SQLite', json_type(json_array(proj_crs_export(4326, 'PROJJSON')), '$[0]'), 'object');
INSERT INTO same VALUES ('NULL', coalesce(proj_crs_export(NULL, 'WKT2'), proj_crs_export(4326, NULL)), NULL);

CREATE TEMP TABLE texts AS SELECT
    'PROJECTEDCRS["site ""A""",BASEGEODCRS["b",TRF["WGS 84",ELLIPSOID["e",6378137,298.257223563]]],CONVERSION["c",PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",9],PARAMETER["Scale factor at natural origin",0.9996],PARAMETER["FE",500,UNIT["km",1000]]],CS[cartesian,2],AXIS["(N)",north,ORDER[2]],AXIS["(E)",east,ORDER[1]],UNIT["m",1]]' AS terse,
    'ENGCRS["e",EDATUM["d",ANCHOR["peg"]],CS[Cartesian,2],AXIS["x",southEast],AXIS["y",southWest],LENGTHUNIT["chain",20.1168],USAGE[SCOPE["a"]],USAGE[SCOPE["b"],BBOX[1,2,3,4]],ID["SITE","a1"],REMARK["r"]]' AS site,
    'VERTCRS["v",ENSEMBLE["ours",MEMBER["a"],MEMBER["b"],ENSEMBLEACCURACY[0.5]],CS[vertical,1],AXIS["",up],UNIT["metre",1],GEOIDMODEL["GEOID18"]]' AS height,
    proj_crs_export('urn:ogc:def:coordinateOperation:EPSG::1314', 'WKT2') AS helmert,
    proj_crs_export(32632, 'PROJJSON') AS json;

INSERT INTO same SELECT 'defaults and other spellings', proj_crs_equal(terse, 32632), 1 FROM texts;
INSERT INTO same SELECT 'quotes in JSON', proj_crs_export(terse, 'PROJJSON') ->> '$.name', 'site "A"' FROM texts;
INSERT INTO same SELECT 'quotes in WKT', substr(proj_crs_export(terse, 'WKT2'), 1, 21), 'PROJCRS["site ""A""",' FROM texts;
INSERT INTO same SELECT 'a name wins over a code', proj_crs_export(replace(proj_crs_export(32632, 'WKT2'), 'ID["EPSG",9807]', 'ID["EPSG",9801]'), 'PROJ'), proj_crs_export(32632, 'PROJ');
INSERT INTO same SELECT 'an edited operation loses its code', proj_crs_export(replace(helmert, '446.448', '446'), 'PROJJSON') ->> '$.id', NULL FROM texts;
INSERT INTO same SELECT 'a method by its name', proj_crs_export(replace(helmert, ',ID["EPSG",9606]', ''), 'PROJJSON') ->> '$.method.id.code', 9606 FROM texts;
INSERT INTO same SELECT 'a method by a short name', proj_crs_export(replace(helmert, ' transformation (geog2D domain)",ID["EPSG",9606]', '"'), 'PROJJSON') ->> '$.method.id.code', 9606 FROM texts;
INSERT INTO near SELECT 'an operation runs', cct_fwd(helmert, 52, -1), cct_fwd('urn:ogc:def:coordinateOperation:EPSG::1314', 52, -1), 1e-12, 'EPSG:1314' FROM texts;
INSERT INTO same SELECT 'an inverse method', proj_crs_export(replace(helmert, 'METHOD["', 'METHOD["Inverse of '), 'PROJJSON') ->> '$.steps[0].target_crs.id.code', 4277 FROM texts;
INSERT INTO same VALUES ('the abridged scale', proj_crs_export('+proj=longlat +ellps=intl +towgs84=1,2,3,4,5,6,7', 'WKT2') LIKE '%"Scale difference",1.000007,ID%', 1);
INSERT INTO same VALUES ('planetocentric base', proj_crs_equal(replace(proj_crs_export('IAU_2015:49912', 'WKT2'), 'ID["IAU"', 'NOTE["IAU"'), 'IAU_2015:49912'), 1);

-- Each of these is written the same after a trip through either format.
WITH object(text) AS (SELECT site FROM texts UNION ALL SELECT height FROM texts UNION ALL VALUES
    ('EPSG:4807'), ('EPSG:4302'), ('EPSG:7789'), ('EPSG:32661'), ('EPSG:7405'), ('EPSG:9895'), ('IAU_2015:49902'), ('IAU_2015:49912'),
    ('+proj=longlat +ellps=intl +towgs84=1,2,3,4,5,6,7'), ('+proj=longlat +ellps=intl +nadgrids=conus +geoidgrids=egm96_15.gtx'),
    ('+proj=utm +zone=3 +over +datum=WGS84'), ('+proj=bacon +lon_0=3 +datum=WGS84'), ('+proj=ob_tran +o_proj=longlat +o_lat_p=30 +datum=WGS84'),
    ('urn:ogc:def:ellipsoid:EPSG::7007'), ('urn:ogc:def:datum:EPSG::6807'), ('urn:ogc:def:datum:EPSG::6326'), ('urn:ogc:def:datum:EPSG::5100'),
    ('+proj=pipeline +step +proj=axisswap +order=2,1'), ('EDATUM["d"]'))
INSERT INTO same SELECT text || ' through ' || column1, proj_crs_export(proj_crs_export(text, column1), 'WKT2_2015' ), proj_crs_export(text, 'WKT2_2015')
FROM object, (VALUES ('WKT2'), ('PROJJSON')) WHERE text <> 'EPSG:9895';

WITH operation(urn) AS (SELECT 'urn:ogc:def:coordinateOperation:EPSG::' || column1 FROM (VALUES (1314), (1241), (1763), (8047), (8970), (1078), (9327), (16031)))
INSERT INTO same SELECT urn || ' through ' || column1, proj_crs_export(proj_crs_export(urn, column1), 'PROJ'), proj_crs_export(urn, 'PROJ')
FROM operation, (VALUES ('WKT2'), ('PROJJSON'));

WITH edit(old, new, part) AS (VALUES
    ('UNIT["m",1]]', 'UNIT["m",1]', 'expected a comma or ] at character 344, where the text ends'),
    ('0.9996]', '0.9996;', 'expected a comma or ] at character 225, found ";,PARAMETER'),
    ('0.9996]', ']', 'expected a keyword, a number or a quoted text'),
    ('"m",1]]', '"m,1]]', 'expected a closing quote'),
    ('"m",1]]', '"m",1]] x', 'expected the end of the text'),
    ('"m",1]]', '"m",1]],1', 'expected a keyword and a bracket'),
    ('CONVERSION["c",', 'CONVERSION[', 'expected a quoted name in the CONVERSION'),
    ('BASEGEODCRS', 'BASE', 'expected BASEGEOGCRS'),
    ('TRF', 'FRAME', 'expected DATUM in the BASEGEODCRS'),
    ('cartesian,2', 'cartesian,3', 'as many AXIS as its CS says'),
    ('cartesian', 'polar', 'expected ellipsoidal, Cartesian'),
    ('cartesian', 'vertical', 'cannot have a 2-dimensional vertical coordinate system'),
    ('ORDER[2]', 'ORDER[1]', 'each once'),
    ('north', 'nord', 'a direction, such as north'),
    (',UNIT["m",1]', '', 'needs a unit of length'),
    ('UNIT["m",1]', 'AXIS["a",up],AXIS["b",up]', 'at most three AXIS'),
    ('UNIT["km"', 'ANGLEUNIT["km"', 'must be a length'),
    ('500,', '1e308,', 'is too large'),
    ('"m",1]]', '"m",1],ID["EPSG"]]', 'an authority and a code'),
    ('PROJECTEDCRS', 'TIMECRS', 'found TIMECRS'),
    ('PROJECTEDCRS', 'COMPOUNDCRS', 'expected two CRSs'),
    ('PROJECTEDCRS', 'BOUNDCRS', 'expected SOURCECRS'),
    ('PARAMETER["FE"', replace(hex(zeroblob(200)), '00', 'PARAMETER["p",0],') || 'PARAMETER["FE"', 'more than 200 parameters'))
INSERT INTO refused SELECT format('proj_crs_export(%Q, ''WKT2'')', replace(terse, old, new)), part FROM edit, texts;

WITH bad(text, part) AS (
    SELECT replace(hex(zeroblob(33)), '00', 'PROJCS['), 'nested more than 32 deep' UNION ALL
    SELECT 'COMPOUNDCRS["c",' || height || ',' || height || ']', 'must join one of two axes and a vertical one' FROM texts UNION ALL
    SELECT 'VERTCRS["v",DERIVINGCONVERSION["c"]]', 'a derived VERTCRS is not supported' UNION ALL
    SELECT 'BOUNDCRS[SOURCECRS[]]', 'expected a CRS in the SOURCECRS' UNION ALL
    SELECT replace(replace(helmert, 'COORDINATEO', 'CONCATENATEDO'), 'METHOD[', 'STEP[],METHOD['), 'expected an operation' FROM texts UNION ALL
    SELECT replace(replace(helmert, 'COORDINATEO', 'CONCATENATEDO'), 'METHOD[', replace(hex(zeroblob(101)), '00', 'STEP[],') || 'METHOD['), 'more than 100 steps' FROM texts UNION ALL
    SELECT '{"type":"TemporalCRS"}', 'found the type "TemporalCRS"' UNION ALL
    SELECT '{"name":"x"}', 'PROJJSON: expected "type" as text in the object at character 1' UNION ALL
    SELECT '{"type":"CompoundCRS","components":[]}', 'an array of a horizontal and a vertical CRS' UNION ALL
    SELECT '{"type":"Ellipsoid","name":"e","semi_major_axis":1,"semi_minor_axis":0}', 'a positive length' UNION ALL
    SELECT '{"type":"Ellipsoid","name":"e","radius":{"value":1,"unit":"degree"}}', 'expected "radius" as a length' UNION ALL
    SELECT json_remove(json, '$.conversion'), 'expected "conversion" as an object' FROM texts UNION ALL
    SELECT json_remove(json, '$.id.code'), 'expected "code"' FROM texts UNION ALL
    SELECT json_set(json, '$.conversion.parameters[0].unit', 'degrees'), 'expected "unit"' FROM texts UNION ALL
    SELECT json_set(json, '$.conversion.parameters[0].value', '12'), 'must be an angle' FROM texts UNION ALL
    SELECT json_set(json, '$.coordinate_system.subtype', 'polar'), 'expected "subtype"' FROM texts UNION ALL
    SELECT json_set(json, '$.coordinate_system.axis', json('[1,2,3,4]')), 'at most three' FROM texts UNION ALL
    SELECT json_set(json, '$.coordinate_system.axis[0].direction', 'right'), 'expected "direction"' FROM texts UNION ALL
    SELECT json_set(json, '$.base_crs', json(json)), 'it must be geodetic' FROM texts)
INSERT INTO refused SELECT format('proj_crs_export(%Q, ''WKT2'')', text), part FROM bad;

INSERT INTO refused VALUES
    ('proj_crs_export(4326, ''GML'')', 'proj_crs_export: unknown format "GML"; use PROJ, WKT2,'),
    ('proj_crs_export(4326, ''WKT2'', ''--prety'')', 'unknown option "--prety"'),
    ('proj_crs_export(4326, ''SQL'', ''--output-id 12'')', 'such as SITE:1'),
    ('proj_crs_export(9895, ''WKT2_2015'')', 'cannot express the projected 3D CRS'),
    ('proj_crs_export(''urn:ogc:def:coordinateOperation:EPSG::8047'', ''WKT2_2015'')', 'cannot express the concatenated operation'),
    ('proj_crs_export(''urn:ogc:def:datum:EPSG::6326'', ''PROJ'')', 'cannot express the datum'),
    ('proj_crs_export(''LOCAL_CS["site"]'', ''SQL'')', 'no table for the engineering CRS "site"');

INSERT INTO refused SELECT format('cct_fwd(%Q, 52, -1)', replace(helmert, 'Position Vector transformation', 'Geocentric translations')),
    'has no use for the parameter "X-axis rotation"' FROM texts;
INSERT INTO same VALUES ('method 1037 has its own name',
    proj_crs_export('urn:ogc:def:coordinateOperation:IGNF::TSG1004_TAHAAGEO_TO_RGPFGEO', 'PROJJSON') ->> '$.method.name',
    'Position Vector transformation (geog3D domain)');
INSERT INTO same VALUES ('a sphere has no planetocentric latitudes',
    proj_crs_export(replace(proj_crs_export('IAU_2015:51680', 'WKT2_2015'), 'ID["IAU"', 'NOTE["IAU"'), 'PROJJSON') ->> '$.base_crs.type', 'GeographicCRS');

WITH tahaa(urn) AS (VALUES ('urn:ogc:def:coordinateOperation:IGNF::TSG1004_TAHAAGEO_TO_RGPFGEO'))
INSERT INTO same SELECT 'method 1037 as PROJ 9.1 names it', cct_fwd(replace(proj_crs_export(urn, 'WKT2'), 'Position Vector transformation', 'Geocentric translations'), -151.5, -16.6, 0),
    cct_fwd(urn, -151.5, -16.6, 0) FROM tahaa;

.read tests/support/end.sql
