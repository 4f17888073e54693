-- The forms of the six verbs, their values, options and errors. UTM figures are from cct 9.1.1.
.read tests/support/begin.sql

CREATE TEMP TABLE utm AS SELECT '+proj=utm +zone=32' AS p, '[691875.632140, 6098907.825005]' AS there;
INSERT INTO near SELECT 'proj_fwd', proj_fwd(p, 12, 55), there, 1e-6, 'cct' FROM utm;
INSERT INTO near SELECT 'text', proj_fwd(p, ' 12,0 ', '55°N'), there, 1e-6, 'cct' FROM utm;
INSERT INTO near SELECT 'proj_inv', proj_inv(p, '691 875,632140', there ->> 1), '[12, 55]', 1e-10, 'cct' FROM utm;
INSERT INTO near VALUES
    ('latitude first', cs2cs_transform('EPSG:4326', 'EPSG:25832', 55, 12), '[691875.632140, 6098907.825005]', 1e-6, 'cs2cs'),
    ('longitude first', proj_transform(4326, 25832.0, 12, 55), '[691875.632140, 6098907.825005]', 1e-6, 'cs2cs'),
    ('grads as a number', proj_transform_y(4807, 4807, '2', '50'), 50, 1e-12, 'no change'),
    ('degrees where grads go', proj_transform_y(4807, 4807, 2, '45°N'), 50, 1e-12, '45 * 10 / 9');

-- Every verb has every form, and they agree to the bit. The doubles are 12, 55, 1 and 2020.
CREATE TEMP TABLE form(verb, json, x, y, z, t, packed, row);
INSERT INTO form SELECT 'proj_fwd', proj_fwd(p, 12, 55, 1, 2020), proj_fwd_x(p, 12, 55), proj_fwd_y(p, 12, 55), proj_fwd_z(p, 12, 55, 1), proj_fwd_t(p, 12, 55, 1, 2020),
    proj_fwd_array(p, x'00000000000028400000000000804b40', 2), (SELECT x FROM proj_fwd(p, 12, 55)) FROM utm;
INSERT INTO form SELECT 'proj_inv', proj_inv(p, 12, 55, 1, 2020), proj_inv_x(p, 12, 55), proj_inv_y(p, 12, 55), proj_inv_z(p, 12, 55, 1), proj_inv_t(p, 12, 55, 1, 2020),
    proj_inv_array(p, x'00000000000028400000000000804b40', 2), (SELECT x FROM proj_inv(p, 12, 55)) FROM utm;
INSERT INTO form SELECT 'cct_fwd', cct_fwd(p, 12, 55, 1, 2020), cct_fwd_x(p, 12, 55), cct_fwd_y(p, 12, 55), cct_fwd_z(p, 12, 55, 1), cct_fwd_t(p, 12, 55, 1, 2020),
    cct_fwd_array(p, x'00000000000028400000000000804b40', 2), (SELECT x FROM cct_fwd(p, 12, 55)) FROM utm;
INSERT INTO form SELECT 'cct_inv', cct_inv(p, 12, 55, 1, 2020), cct_inv_x(p, 12, 55), cct_inv_y(p, 12, 55), cct_inv_z(p, 12, 55, 1), cct_inv_t(p, 12, 55, 1, 2020),
    cct_inv_array(p, x'00000000000028400000000000804b40', 2), (SELECT x FROM cct_inv(p, 12, 55)) FROM utm;
INSERT INTO form SELECT 'cs2cs_transform', cs2cs_transform(4326, 3857, 12, 55, 1, 2020), cs2cs_transform_x(4326, 3857, 12, 55), cs2cs_transform_y(4326, 3857, 12, 55),
    cs2cs_transform_z(4326, 3857, 12, 55, 1), cs2cs_transform_t(4326, 3857, 12, 55, 1, 2020),
    cs2cs_transform_array(4326, 3857, x'00000000000028400000000000804b40', 2), (SELECT x FROM cs2cs_transform(4326, 3857, 12, 55));
INSERT INTO form SELECT 'proj_transform', proj_transform(4326, 3857, 12, 55, 1, 2020), proj_transform_x(4326, 3857, 12, 55), proj_transform_y(4326, 3857, 12, 55),
    proj_transform_z(4326, 3857, 12, 55, 1), proj_transform_t(4326, 3857, 12, 55, 1, 2020),
    proj_transform_array(4326, 3857, x'00000000000028400000000000804b40', 2), (SELECT x FROM proj_transform(4326, 3857, 12, 55));
INSERT INTO same SELECT verb || ' as an array', length(packed), 16 FROM form;
INSERT INTO same SELECT verb || ' as a table', row, x FROM form;
INSERT INTO near SELECT verb || ' as JSON', json ->> 0, x, abs(x) * 3e-16, 'SQLite reads JSON to an ulp' FROM form;
INSERT INTO same SELECT verb || ' keeps z and t', z || ' ' || t || ' ' || (json ->> 3), '1.0 2020.0 2020' FROM form;

INSERT INTO same VALUES
    ('as many numbers as given', cct_fwd('+proj=noop', 1, 2.5, 3), '[1,2.5,3]'),
    ('three where the result is geocentric', cct_fwd('+proj=cart +R=1', 0, 0), '[1,0,0]'),
    ('JSON nests as JSON', json_array(cct_fwd('+proj=noop', 1, 2)), '[[1,2]]'),
    ('a missing z is 0', cct_fwd_z('+proj=noop', 1, 2), 0.0),
    ('a missing t is NULL', cct_fwd_t('+proj=noop', 1, 2), NULL),
    ('a NULL coordinate', cct_fwd('+proj=noop', 1, 2, NULL), NULL),
    ('a blank coordinate', cct_fwd_x('+proj=noop', ' ', 2), NULL),
    ('a NULL definition', proj_transform(4326, NULL, 1, 2), NULL),
    ('NULL options', cct_fwd('+proj=noop', 1, 2, 3, 4, NULL), '[1,2,3,4]'),
    ('blank options', cct_fwd('+proj=noop', 1, 2, 3, 4, ''), '[1,2,3,4]'),
    ('are not then taken for options where z goes', cct_fwd('+proj=noop', 1, 2, ''), NULL),
    ('--or-null', proj_fwd_x('+proj=merc', 0, 95, '--or-null'), NULL),
    ('--or-null and infinity', proj_fwd_x('+proj=merc', 9e999, 0, '--or-null'), NULL),
    ('a dash from a word processor', proj_fwd('+proj=merc', 0, 95, ' –or-null'), NULL),
    ('a negative z is no option', cct_fwd('+proj=noop', 1, 2, '-3'), '[1,2,-3]'),
    ('options with values', cct_fwd('+proj=noop', 1, 2, '--bbox=-5, 47,15,55 --accuracy 0,5 --authority "EPSG" --3d'), '[1,2]'),
    ('a failed row', (SELECT (x IS NULL) || error FROM proj_fwd('+proj=merc', 35, 139.69)), '1latitude 139.69 is outside ±90°; longitude comes first here, are the two swapped?'),
    ('an unreadable row', (SELECT error LIKE '%abc%' FROM proj_fwd('+proj=merc', 'abc', 0)), 1),
    ('a NULL row', (SELECT count(*) || coalesce(x, error, '') FROM proj_fwd('+proj=merc', NULL, 0)), '1'),
    ('the table within OR', (SELECT count(*) FROM utm, proj_fwd(p, 12, 55) WHERE x > 0 OR y = 1), 1),
    ('an array of three', hex(cct_fwd_array('+proj=axisswap +order=3,1,2', x'000000000000f03f00000000000000400000000000000840', 3)), '0000000000000840000000000000F03F0000000000000040'),
    ('an array of four', length(cct_fwd_array('+proj=noop', zeroblob(32 * 300), 4)), 9600),
    ('an empty array', cct_fwd_array('+proj=noop', x'', 2), x''),
    ('a NULL array', cct_fwd_array('+proj=noop', NULL, 2), NULL),
    ('NaN in an array', hex(proj_fwd_array('+proj=merc', x'000000000000f87f0000000000000000', 2)), '000000000000F87F000000000000F87F'),
    ('--or-null in an array', hex(proj_fwd_array('+proj=merc', x'00000000000000000000000000005940', 2, '--or-null')), '000000000000F87F000000000000F87F');

-- More definitions than the cache holds, twice over, and options that come and go between rows.
INSERT INTO same SELECT 'each row gets its own plan', sum(cct_fwd_x('+proj=helmert +x=' || (value % 5000), 1, 0) = 1 + value % 5000), 10000 FROM generate_series(1, 10000);
INSERT INTO same SELECT 'options that vary', group_concat(cct_fwd('+proj=noop', 1, 2, iif(value % 2, '--3d', 7)), ''), '[1,2][1,2,7][1,2][1,2,7]' FROM generate_series(1, 4);
INSERT INTO same SELECT 'a constant source and a varying target', count(DISTINCT proj_transform_x(4326, 32631 + value % 3, 9, 50)), 3 FROM generate_series(1, 200);

INSERT INTO refused VALUES
    ('proj_fwd(''+proj=merc'', 1)', 'proj_fwd: wrong number of arguments (2); it takes proj_fwd(projection, x, y'),
    ('* FROM proj_fwd(''+proj=merc'')', 'wrong number of arguments'),
    ('* FROM proj_fwd(''+proj=mrec'', 1, 1)', 'proj_fwd: unknown projection'),
    ('proj_fwd(''+proj=mrec'', 1, 1, ''--or-null'')', 'unknown projection'),
    ('cs2cs_transform(4326, 3857, 139.69, 35)', 'latitude comes first here, are the two swapped?'),
    ('proj_fwd(''+proj=merc'', 691875, 6098907)', 'if it is projected'),
    ('cct_fwd(''+proj=pipeline +step +proj=axisswap +order=2,1 +step +proj=merc'', 95, 0)', 'latitude 95 is outside'),
    ('cct_fwd(''+proj=unitconvert +xy_in=km +xy_out=m'', 1e308, 0)', 'cct_fwd: '),
    ('proj_fwd(''+proj=merc'', 9e999, 0)', 'argument 2 is infinite'),
    ('proj_fwd(''+proj=merc'', x''00'', 0)', 'the _geom functions'),
    ('proj_fwd(''+proj=merc'', ''55N'', 0)', '55N'),
    ('proj_inv(''+proj=merc'', ''1,234'', 0)', '1,234'),
    ('proj_fwd(''+proj=merc'', 0, 0, ''--or-nul'')', 'did you mean "--or-null"?'),
    ('proj_fwd(''+proj=merc'', 0, 0, ''-verbose'')', 'there are --area'),
    ('proj_fwd(''+proj=merc'', 0, 0, ''--area --3d'')', '--area needs a value'),
    ('proj_fwd(''+proj=merc'', 0, 0, ''--area "France'')', 'closing quote'),
    ('proj_fwd(''+proj=merc'', 0, 0, ''--bbox 1,2,3'')', 'west,south,east,north'),
    ('proj_fwd(''+proj=merc'', 0, 0, ''--bbox 1,2,3,4 --area New Zealand'')', 'exclude each other'),
    ('proj_fwd(''+proj=merc'', 0, 0, ''--accuracy high'')', 'number of metres'),
    ('proj_fwd(''+proj=merc'', 0, 0, ''--3d=yes'')', 'takes no value'),
    ('proj_fwd(''+proj=merc'', 0, 0, ''--area '' || hex(zeroblob(3000)))', 'limit of 4096'),
    ('proj_fwd_array(''+proj=merc'', x''010203'', 2)', 'the BLOB has 3 bytes'),
    ('proj_fwd_array(''+proj=merc'', ''text'', 2)', 'no BLOB'),
    ('proj_fwd_array(''+proj=merc'', x'''', 5)', 'must be 2, 3 or 4'),
    ('cct_fwd_array(''+proj=cart'', zeroblob(16), 2)', 'geocentric'),
    ('proj_fwd_array(''+proj=merc'', x''00000000000000000000000000005940'', 2)', 'point 1 of 1: latitude 100');

.read tests/support/end.sql
