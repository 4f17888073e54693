-- proj_gie. Each case gives "line:ok" for every row, with "-" for a skipped check.
.read tests/support/begin.sql

CREATE TEMP TABLE scripts(title, wanted, script);
INSERT INTO scripts VALUES
('a loose section', '9:1 10:1 13:1 15:0', 'expect nothing outside
<gie>
Prose is passed over.
operation proj=affine ;
   xoff = 1 # a comment
-----
accept 1_000
   2
expect 1_001 2
roundtrip
direction inverse
tolerance 2 km
expect 0 0
tolerance 1 um
expect 999.001 2
</gie>
expect nothing here'),
('a strict section', '6:1 7:0 8:0', '<gie-strict>
operation +proj=affine \
    # between the lines
    +xoff=1
accept 1 2
expect 2 2
Prose is a fault.
    +yoff=1
echo words
</gie-strict>'),
('angles are measured in metres', '5:1 6:0 8:1', '<gie>
operation +proj=geoc +R=6378137
tolerance 1.2 m
accept 12d30''W 0d0''75"
expect -12.50001 0d1''15"N
expect -12.50002 0d1''15"N
tolerance 3cm
expect -12.50002 0d1''15"N
</gie>'),
('heights count if expected', '4:1 5:0', '<gie>
operation +proj=affine
accept 1 2 3 4
expect 1 2
expect 1 2 4
</gie>'),
('failures and their classes', '4:1 5:1 6:1 7:0 8:0 9:0 10:0 11:1 13:0 15:1 16:1 17:0', '<gie>
operation +proj=merc
accept 0 95
expect failure
expect failure errno coord_transfm_invalid_coord
expect failure errno coord_transfm
expect failure errno invalid_op
expect failure errno nonsense
expect 0 0
roundtrip 1
expect HUGE_VAL HUGE_VAL
accept 0 0
expect failure
operation +proj=molodensky
expect failure errno invalid_op_missing_arg
expect failure pjd_err_missing_args
expect 0 0
</gie>'),
('round trips', '4:0 5:1 6:0 7:0 8:0 9:1', '<gie>
operation +proj=pipeline +step +proj=affine +xoff=1 +omit_inv
accept 0 0
roundtrip
roundtrip 3 3 m
roundtrip 4 3 m
roundtrip 100001 1e9
roundtrip often
roundtrip 100000 100 km
</gie>'),
('skipping', '5:- 8:- 11:1 13:-', '<gie>
operation +proj=hgridshift +grids=absent.gsb
ignore pjd_err_failed_to_load_grid
accept 0 0
expect 0 0
operation +proj=noop
require_grid absent.gsb
expect 1 1
operation +proj=noop
use_proj4_init_rules true
expect 0 0
skip
expect 1 1
</gie>'),
('two CRSs', '5:1 6:1 9:1 10:0 13:0', '<gie-strict>
crs_src EPSG:4326
crs_dst EPSG:32632
accept 55 12
expect 691875.6321 6098907.8250
roundtrip 2
direction inverse
accept 691875.6321 6098907.8250
expect 55 12
expect 55 12.00001

crs_dst EPSG:4326
expect 55 12
</gie-strict>'),
('commands that cannot be read', '2:0 4:0 5:0 6:0 7:0 8:0 9:0 10:0 10:0', '<gie-strict>
expect 1 2
operation +proj=noop
accept 1
accept 1,2 3
expect 1 2x
tolerance 1 parsec
direction up
ignore nonsense
tolerance -1');

INSERT INTO same SELECT title || way, (SELECT group_concat(line || ':' || coalesce(ok, '-'), ' ') FROM proj_gie(saved)), wanted FROM (
    SELECT title, wanted, '' AS way, script AS saved FROM scripts
    UNION ALL SELECT title, wanted, ', saved on Windows', CAST(char(65279) || replace(script, char(10), ' ' || char(13, 10)) AS BLOB)
        FROM scripts WHERE title NOT LIKE 'round%'
    UNION ALL SELECT title, wanted, ', with other spaces and line ends', replace(replace(script, char(10), char(13)), ' ', char(160, 9))
        FROM scripts WHERE title NOT LIKE 'round%');

INSERT INTO same SELECT 'a failed row', json_array(operation, deviation, message),
    '["+proj=noop",5.0,"got 0 0 0, which is 5 m off; the tolerance is 0.0005 m"]'
FROM proj_gie('<gie>
operation +proj=noop
expect 3 4
</gie>');
INSERT INTO same SELECT 'NULL', count(*), 0 FROM proj_gie(NULL);
INSERT INTO refused VALUES ('* FROM proj_gie(''tests.gie'')', 'proj_gie: the text has no <gie>');

.read tests/support/end.sql
