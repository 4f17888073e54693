-- proj_dms and proj_to_dms. The texts with a letter are those that cs2cs 9.1.1 prints.
.read tests/support/begin.sql

INSERT INTO same VALUES
    ('degrees, minutes, seconds', proj_dms('12d30''45"W'), -12.5125),
    ('a number', proj_dms(12), 12.0),
    ('blank', proj_dms(' '), NULL),
    ('minutes alone', proj_to_dms(12.5, 'lon'), '12d30''E'),
    ('seconds', proj_to_dms(55.50417, 'lat'), '55d30''15.012"N'),
    ('no minutes', proj_to_dms(12.0001, 'LON'), '12d0''0.36"E'),
    ('under a degree', proj_to_dms(-0.00001, 'lon'), '0d0''0.036"W'),
    ('rounding carries', proj_to_dms(-55.999999999, 'lat'), '56dS'),
    ('zero', proj_to_dms(0, 'lat'), '0dN'),
    ('whole seconds', proj_to_dms(55.50417, 'lat', 0), '55d30''15"N'),
    ('a sign', proj_to_dms(-0.5), '-0d30'''),
    ('most digits', proj_to_dms(1 / 7.0, NULL, 8), '0d8''34.28571429"'),
    ('from text', proj_to_dms('S 45 30,25', 'lat'), '45d30''15"S'),
    ('NULL', proj_to_dms(NULL, 'lat'), NULL);

INSERT INTO near SELECT 'there and back', max(abs(proj_dms(proj_to_dms(value * 0.3579, 'lon', 8)) - value * 0.3579)), 0, 2e-12, 'half the last digit'
FROM (WITH RECURSIVE n(value) AS (SELECT -500 UNION ALL SELECT value + 1 FROM n WHERE value < 500) SELECT * FROM n);

INSERT INTO refused VALUES
    ('proj_dms(''12°75′'')', 'proj_dms: "12°75′" has more than 60 minutes'),
    ('proj_to_dms(1, ''east'')', '"east"; give ''lat'', ''lon'''),
    ('proj_to_dms(95, ''lat'')', 'latitude 95 is outside'),
    ('proj_to_dms(''12E'', ''lat'')', 'is a longitude'),
    ('proj_to_dms(10001)', 'too large for degrees'),
    ('proj_to_dms(1, ''lat'', 9)', 'from 0 to 8');

.read tests/support/end.sql
