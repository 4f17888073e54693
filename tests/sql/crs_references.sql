-- Codes, URNs, URLs and names, as people write them.
.read tests/support/begin.sql

INSERT INTO same SELECT 'the spelling ' || quote(column1), proj_crs_info(column1) ->> 'code', 'EPSG:25832' FROM (VALUES
    ('EPSG:25832'), ('epsg:25832'), (' EPSG: 25832 '), ('EPSG : 25832'), ('EPSG::25832'), ('EPSG:9.8.1:25832'), ('25832'),
    (25832), (25832.0), ('25832.0'), ('EPSG 25832'), ('epsg25832'), ('EPSG_25832'), ('SRID=25832'), ('"EPSG:25832"'),
    (char(0xfeff) || 'EPSG:' || char(0xa0) || '25832' || char(13, 10)), (CAST('EPSG:25832' AS BLOB)),
    ('+init=epsg:25832'), ('+init=EPSG:25832 +no_defs +type=crs'), ('urn:ogc:def:crs:EPSG::25832'),
    ('URN:OGC:DEF:CRS:epsg:6.6:25832'), ('urn:x-ogc:def:crs:EPSG:25832'), ('urn:opengis:crs:EPSG::25832'),
    ('http://www.opengis.net/def/crs/EPSG/0/25832'), ('https://www.opengis.net/def/crs/EPSG/0/25832/'),
    ('http://www.opengis.net/gml/srs/epsg.xml#25832'), ('ETRS89 / UTM zone 32N'), ('etrs89/utm zone 32n'),
    ('ETRS_1989_UTM_Zone_32N'));

INSERT INTO same SELECT column1, proj_crs_info(column1) ->> 'code', column2 FROM (VALUES
    (102001, 'ESRI:102001'), ('esri:54009', 'ESRI:54009'), ('ignf:lamb93', 'IGNF:LAMB93'), ('CRS84', 'OGC:CRS84'),
    ('CRS:84', 'OGC:CRS84'), ('ogc:crs84h', 'OGC:CRS84h'), ('urn:ogc:def:crs:OGC:1.3:CRS84', 'OGC:CRS84'),
    ('IAU:49900', 'IAU_2015:49900'), ('urn:ogc:def:crs:IAU:2015:49900', 'IAU_2015:49900'), ('WGS 84', 'EPSG:4326'),
    ('WGS84', 'EPSG:4326'), ('NAD83', 'EPSG:4269'), ('CH1903+ / LV95', 'EPSG:2056'), ('CH1903+', 'EPSG:4150'),
    ('CH1903', 'EPSG:4149'), ('British National Grid', 'EPSG:27700'), ('WGS 84 + EGM96 height', 'EPSG:9707'),
    ('+init=IGNF:LAMB93', 'IGNF:LAMB93'));

INSERT INTO same SELECT column1, proj_crs_equal(column1, 3901), 1 FROM (VALUES
    ('EPSG:2393+5717'), ('EPSG:2393 + EPSG:5717'), ('2393+5717'), ('urn:ogc:def:crs,crs:EPSG::2393,crs:EPSG::5717'),
    ('http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/2393&2=http://www.opengis.net/def/crs/EPSG/0/5717'));

INSERT INTO same VALUES
    ('two names', proj_crs_equal('CH1903+ / LV95 + LN02 height', 'EPSG:2056+5728'), 1),
    ('a height above the ellipsoid', proj_crs_equal('EPSG:4326+4326', 4979), 1),
    ('a projected CRS with one', json_array_length(proj_crs_info('EPSG:32631+4979') -> 'axes'), 3),
    ('a projected CRS from its parts',
     proj_crs_equal('urn:ogc:def:crs,crs:EPSG::4326,cs:EPSG::4400,coordinateOperation:EPSG::16031', 32631), 1),
    ('+init is longitude first', proj_crs_equal('+init=epsg:4326', 'OGC:CRS84'), 1),
    ('so is GML 2', proj_crs_equal('http://www.opengis.net/gml/srs/epsg.xml#4326', 'OGC:CRS84'), 1),
    ('+init is in degrees', proj_crs_info('+init=epsg:4807') ->> 'units', 'degree'),
    ('+init with a change', proj_crs_info('+init=epsg:2193 +units=ft') ->> 'units', 'foot'),
    ('an init file', proj_crs_info('+init=nad27:101') ->> 'datum', 'North American Datum 1927'),
    ('an ellipsoid by URN', instr(proj_crs_export('urn:ogc:def:ellipsoid:EPSG::7001', 'WKT2'), 'Airy 1830') > 0, 1),
    ('an operation by name', instr(proj_crs_export('OSGB36 to WGS 84 (6)', 'WKT2'), '446.448') > 0, 1),
    ('operations in a row', instr(proj_crs_export(
         'urn:ogc:def:coordinateOperation,coordinateOperation:EPSG::1763,coordinateOperation:EPSG::1193', 'WKT2'),
         'CONCATENATEDOPERATION'), 1);

INSERT INTO refused SELECT 'proj_crs_info(' || quote(column1) || ')', column2 FROM (VALUES
    (999999, 'neither EPSG nor ESRI has the CRS 999999'), ('EPSG:102001', 'did you mean ESRI:102001?'),
    ('ACME:1', 'the registry has no CRS ACME:1'), ('  ', 'the definition is empty'),
    ('WGS 84 / UTM zone 32', 'did you mean "WGS 84 / UTM zone 32N" (EPSG:32632)'),
    ('Britsh National Grid', 'OSGB36 / British National Grid'), ('UTM zone 32N', 'did you mean'), ('Lambert-93', '(EPSG:2154)'),
    ('qqqq', 'is not the name of a CRS; give a code'), ('EPSG:1314', 'is an operation, not a CRS'),
    ('EPSG:7030', 'is an ellipsoid (WGS 84), not a CRS'), ('urn:ogc:def:datum:EPSG::6326', 'is a datum'),
    ('EPSG:5717+2393', 'cannot be joined'), ('EPSG:4979+5773', 'cannot be joined'), ('EPSG:4326+999999', '999999'),
    ('urn:ogc', 'write it like'), ('urn:ogc:def:crs:EPSG', 'write it like'), ('urn:ogc:def:crs,a', 'write it like'),
    ('urn:ogc:def:uom:EPSG::9001', '"uom" is not a kind of object'), ('http://example.org/4326', 'write it like'),
    ('urn:ogc:def:crs,datum:EPSG::6326,crs:EPSG::5717', 'only two CRSs'),
    ('urn:ogc:def:crs,crs:EPSG::32631,cs:EPSG::4400,coordinateOperation:EPSG::16031', 'write it like'),
    ('urn:ogc:def:coordinateOperation,crs:EPSG::4326,crs:EPSG::4326', 'must be one transformation'));
INSERT INTO refused VALUES
    ('proj_crs_info(hex(zeroblob(501)))', 'is too long for a code or a name'),
    ('proj_crs_info(hex(zeroblob(600000)))', 'limit');

.read tests/support/end.sql
