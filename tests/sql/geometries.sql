-- The _geom forms and the ST_ functions: arguments, spellings and refusals. tests/host/geometry_encodings.py has
-- every type in every encoding.
.read tests/support/begin.sql

-- Adds 10 to x, 20 to y and 30 to z.
CREATE TEMP VIEW shift(given, wanted) AS VALUES
    ('point(1 2)', 'point(11 22)'),
    (char(65279, 32) || 'POINT' || char(160) || '(−1' || char(13, 10) || '+2.0E0 )', 'POINT' || char(160) || '(9' || char(13, 10) || '22 )'),
    ('POINT(1 2 3)', 'POINT(11 22 33)'),
    ('POINT(1 2 3 4.000)', 'POINT(11 22 33 4.000)'),
    ('POINT ZM (1 2 NaN nan)', 'POINT ZM (11 22 NaN nan)'),
    ('srid = 4326 ; POINTM(1 2 3)', 'srid = 0 ; POINTM(11 22 3)'),
    ('GEOMCOLLECTIONM(POINT(1 2 3), POINT EMPTY)', 'GEOMCOLLECTIONM(POINT(11 22 3), POINT EMPTY)'),
    ('MULTIPOINT(1 2, (3 4), EMPTY)', 'MULTIPOINT(11 22, (13 24), EMPTY)'),
    ('\x0101000000000000000000f03f0000000000000040 ', '\x010100000000000000000026400000000000003640'),
    (x'0101000020E6100000000000000000F03F0000000000000040', x'01010000200000000000000000000026400000000000003640'),
    (x'47500001E61000000101000000000000000000F03F0000000000000040', x'47500001FFFFFFFF010100000000000000000026400000000000003640'),
    (x'0081E610000001000000000000F03F0000000000000040FE', x'0081FFFFFFFF0100000000000026400000000000003640FE'),
    (x'0001E6100000000000000000F03F0000000000000040000000000000F03F00000000000000407C01000000000000000000F03F0000000000000040FE',
     x'0001FFFFFFFF00000000000026400000000000003640000000000000264000000000000036407C0100000000000000000026400000000000003640FE'),
    (x'0001E6100000000000000000F03F0000000000000040000000000000084000000000000010407C05000000010000006942420F0003000000000000000000F03F00000000000000400000803F0000803F00000000000008400000000000001040FE',
     x'0001FFFFFFFF000000000000264000000000000036400000000000002A4000000000000038407C050000000100000069020000000300000000000000000026400000000000003640000000000000284000000000000037400000000000002A400000000000003840FE'),
    ('{"coordinates": [[1, 2], [1, 2, 3, 4.0], [1, 2, null]], "type": "LineString"}',
     '{"coordinates": [[11, 22], [11, 22, 33, 4.0], [11, 22, null]], "type": "LineString"}'),
    ('{"type":"Feature","id":1.50,"bbox":[0,0,0,0,0,0],"properties":{"bbox":[1],"geometry":{"type":"Point","coordinates":[1,2]}},"geometry":{"type":"Point","coordinates":[1,2,3]}}',
     '{"type":"Feature","id":1.50,"bbox":[11,22,33,11,22,33],"properties":{"bbox":[1],"geometry":{"type":"Point","coordinates":[1,2]}},"geometry":{"type":"Point","coordinates":[11,22,33]}}'),
    ('{"type":"FeatureCollection","features":[{"bbox":[1,2,3,4] ,"type":"Feature","geometry":null},{"type":"Feature","geometry":{"type":"MultiPoint","coordinates":[[5,2],[1,7]]}},{"type":"Feature","geometry":null,"bbox":[]}],"bbox":[0,0,0,0]}',
     '{"type":"FeatureCollection","features":[{"type":"Feature","geometry":null},{"type":"Feature","geometry":{"type":"MultiPoint","coordinates":[[15,22],[11,27]]}},{"type":"Feature","geometry":null}],"bbox":[11,22,15,27]}'),
    ('{"type":"Point","crs":{"type":"EPSG","properties":{"code":4326}},"coordinates":[1,2]}', '{"type":"Point","crs":null,"coordinates":[11,22]}'),
    (' ', NULL), (x'', NULL), (NULL, NULL);
INSERT INTO same SELECT quote(given), cct_fwd_geom('+proj=affine +xoff=10 +yoff=20 +zoff=30', given), wanted FROM shift;

CREATE TEMP VIEW utm AS SELECT 'POINT(' || replace(trim(proj_transform(4326, 32632, 12, 55), '[]'), ',', ' ') || ')' AS point;
INSERT INTO same SELECT column1, column2, point FROM utm, (VALUES
    ('proj_fwd_geom', proj_fwd_geom(32632, 'POINT(12 55)')),
    ('cs2cs_transform_geom is x/y too', cs2cs_transform_geom('EPSG:4326', 'EPSG:32632', 'POINT(12 55)')),
    ('with options', proj_transform_geom(4326, 32632, 'POINT(12 55)', '--no-ballpark')),
    ('from the SRID', substr(proj_transform_geom(32632, 'SRID=4326;POINT(12 55)'), 12)),
    ('and with options', substr(proj_transform_geom(32632, 'SRID=4326;POINT(12 55)', ' --or-null'), 12)),
    ('or none', substr(proj_transform_geom(32632, 'SRID=4326;POINT(12 55)', NULL), 12)));

INSERT INTO same VALUES
    ('proj_inv_geom', proj_inv_geom(32632, 'SRID=32632;POINT(500000 0)'), 'SRID=4326;POINT(9 0)'),
    ('cct_inv_geom', cct_inv_geom('+proj=affine +xoff=10', 'POINT(11 2)'), 'POINT(1 2)'),
    ('geocentric', proj_transform_geom(4979, 4978, 'POINT Z(0 0 1)'), 'POINT Z(6378138 0 0)'),
    ('GeoJSON is JSON', json_array(proj_transform_geom(3857, '{"type":"Point","coordinates":[0,0]}')), '[{"type":"Point","coordinates":[0,0]}]'),
    ('a named crs', proj_transform_geom('ESRI:54009', '{"crs":{"properties":{"name":"EPSG:3857"}},"type":"Point","coordinates":[0,0]}') ->> '$.crs.properties.name', 'ESRI:54009'),
    ('as a URN', proj_transform_geom(4326, '{"crs":{"properties":{"name":"urn:ogc:def:crs:EPSG::32632"}},"type":"Point","coordinates":[500000,0]}'),
     '{"crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS84"}},"type":"Point","coordinates":[9,0]}'),
    ('as a string', proj_transform_geom(4326, '{"crs":"EPSG:32632","type":"Point","coordinates":[500000,0]}'),
     '{"crs":"EPSG:4326","type":"Point","coordinates":[9,0]}'),
    ('an operation with latitude first', cct_fwd_geom('EPSG:1776', 'POINT(9 50)'),
     (SELECT format('POINT(%s %s)', p -> 1, p -> 0) FROM (SELECT cct_fwd('EPSG:1776', 50, 9) AS p))),
    ('and its inverse', cct_inv_geom('EPSG:1776', 'SRID=4258;POINT(9 50)'),
     (SELECT format('SRID=4314;POINT(%s %s)', p -> 1, p -> 0) FROM (SELECT cct_inv('EPSG:1776', 50, 9) AS p))),
    ('a PROJ string swaps as it says', cct_fwd_geom('+proj=axisswap +order=2,1', 'POINT(1 2)'), 'POINT(2 1)'),
    ('--or-null', proj_transform_geom(4326, 3857, 'LINESTRING(0 0, 0 95)', '--or-null'), NULL),
    ('NULL', coalesce(proj_transform_geom(NULL, 3857, 'POINT(1 1)'), proj_transform_geom(4326, 3857, NULL),
                      proj_transform_geom(4326, 'EPSG:3857', ''), proj_transform_geom(3857, NULL),
                      proj_transform_geom(NULL, 'SRID=4326;POINT(1 1)')), NULL);

INSERT INTO same VALUES ('added', proj_st_functions(), 7);
INSERT INTO same VALUES ('once', proj_st_functions(), 0);
INSERT INTO same
SELECT column1, format('%s %s %s %s %s %s', ST_SRID(column1), ST_IsEmpty(column1), ST_MinX(column1), ST_MinY(column1),
                       ST_MaxX(column1), ST_MaxY(column1)), column2
FROM (VALUES
    ('SRID=3857;LINESTRING(1 4, 3 2)', '3857 0 1.0 2.0 3.0 4.0'),
    ('POLYGON EMPTY', '0 1    '),
    ('CIRCULARSTRING(0 0, 2 0, 0 0)', '0 0 0.0 -1.0 2.0 1.0'),
    ('CIRCULARSTRING(0 0, 1 1, 2 2)', '0 0 0.0 0.0 2.0 2.0'),
    ('47500011E61000000101000000000000000000F87F000000000000F87F', '4326 1    '),
    ('{"crs":{"properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS83"}},"type":"Point","coordinates":[]}', '4269 1    '),
    (NULL, '     '));
INSERT INTO same VALUES ('ST_Transform', ST_Transform('SRID=32632;POINT(500000 0)', 4326), 'SRID=4326;POINT(9 0)');

INSERT INTO refused SELECT format('proj_transform_geom(4326, 3857, %s)', quote(column1)), column2 FROM (VALUES
    ('LINESTRING(0 0, 35.7 139.69)', 'proj_transform_geom: vertex 2 (35.7 139.69): latitude 139.69'),
    ('MULTILINESTRING((0 0, 1 1), (2 2, 3 95))', 'vertex 4 (3 95), number 2 of part 2'),
    ('LINESTRING(' || replace(hex(zeroblob(300)), '00', '1 1,') || '2 99)', 'vertex 301 (2 99)'),
    (x'010200000001000000000000000000F87F000000000000F87F', 'it is not a finite coordinate'),
    (x'0102000000FFFFFF7F', 'cut short or corrupt: at byte 9'),
    (x'0107000000FFFFFFFF07', 'no part can begin with 0x07'),
    (x'010D000000', 'unknown type 13'),
    (x'4750000B00000000', 'GeoPackage geometry is cut short'),
    (x'4750002100000000', 'a vendor''s own type'),
    (x'0001E610', 'SpatiaLite geometry is cut short'),
    (x'89504E470D0A1A0A0000000D0001', 'is not a geometry'),
    (12.5, 'the number 12.5 where a geometry belongs'),
    ('010', 'two digits for each byte'),
    ('Berlin', '"Berlin" is not a geometry'),
    ('POINT(12,5 55,7)', 'has ",5 55,7)" at byte 9, where a number should be'),
    ('POINT(1.2.3)', 'where a number should be'),
    ('POINT Z(1 2)', 'where a number should be'),
    ('LINESTRING(1 2, 3 4 5)', 'where ")" should be'),
    ('POINT(1 2', 'ends where ")" should follow'),
    ('POINT(1 2) POINT(3 4)', 'where the end should be'),
    ('POLYGON 1', '"(" or EMPTY'),
    ('GEOMETRYCOLLECTION((1 2))', 'a type such as POINT'),
    ('SRID=1.5;POINT(1 2)', 'a whole number'),
    ('SRID 4326', '"="'),
    ('SRID=4326 POINT(1 2)', '";"'),
    ('{"type":"Point","coordinates":["12","55"]}', 'has ["12","55"] at byte 31, where a position'),
    ('{"type":"Point","coordinates":[12]}', 'a position'),
    ('{"type":"Polygon","coordinates":[1]}', 'an array of coordinates'),
    ('{"type":"Topology"}', 'Feature or FeatureCollection'),
    ('{"type":"Point","Coordinates":[1,2]}', 'lacks its "coordinates" member'),
    ('{"type":"FeatureCollection","features":{}}', 'an array'),
    ('{"type":"Point","bbox":[],"bbox":[]}', 'no second "bbox"'));
INSERT INTO refused VALUES
    ('proj_transform_geom(3857, ''POINT(1 2)'')', 'no SRID'),
    ('proj_transform_geom(3857, ''{"type":"Point","coordinates":[1,2],"crs":null}'')', 'no SRID'),
    ('proj_transform_geom(3857, x''47500001E0930400010200000000000000'')', 'if the srs_id 300000 is the GeoPackage''s own'),
    ('proj_transform_geom(3857, ''{"type":"Point","coordinates":[1,2],"crs":"site grid"}'')', 'no SRID'),
    ('cct_fwd_geom(''EPSG:1776'', ''POINT(9 95)'')', 'vertex 1 (9 95): latitude 95'),
    ('proj_transform_geom(4326, 4978, ''POINT(1 2)'', ''--or-null'')', 'vertex 1 has no Z'),
    ('proj_transform_geom(4326, 3857, ''POINT(1'', ''--or-null'')', 'a number'),
    ('proj_fwd_geom(''+proj=tmrec'', ''POINT(1 2)'', ''--or-null'')', 'tmrec'),
    ('proj_transform_geom(4326, 3857, ''POINT(1−80)'')', 'a number'),
    ('proj_transform_geom(4326, 3857, ''POINT(1 2nan)'')', 'a number'),
    ('ST_MinX(x''0101'')', 'ST_MinX: the geometry is cut short');

.read tests/support/end.sql
