-- proj_config, proj_grid_add and the built-in init files. Tests that need files or a server are in tests/host.
.read tests/support/begin.sql

INSERT INTO same VALUES ('an empty search path', proj_config('search_path', ''), '');
INSERT INTO same VALUES
    ('the network is off', proj_config('network'), 0),
    ('keys in any case', proj_config('Tile_Cache'), 256),
    ('a number as people type it', proj_config('tile_cache', ' 0,5 '), 0.5),
    ('NULL gives the default', proj_config('tile_cache', NULL), 256),
    ('an endpoint', proj_config('endpoint', 'http://127.0.0.1:1//'), 'http://127.0.0.1:1'),
    ('a switch as a word', proj_config('network', 'No'), 0),
    ('no cache', proj_config('cache', 0), 'off'),
    ('a cache folder', proj_config('cache', '/data/./chunks/'), '/data/chunks'),
    ('the default cache', proj_config('cache', 'on') LIKE '%/proj/sqlite-proj-cache', 1),
    ('certificates', proj_config('ca_bundle', 'bundle.pem'), 'bundle.pem'),
    ('the algorithm', proj_config('tmerc_algo'), 'poder_engsager'),
    ('the built-in registry', proj_config('database'), NULL),
    ('no auxiliary one', proj_config('aux_database', NULL), NULL),
    ('the widest vectors', proj_config('simd', 'auto'), proj_config('simd', NULL));

INSERT INTO refused VALUES
    ('proj_config(''serch_path'')', 'did you mean "search_path"?'),
    ('proj_config(NULL)', 'the keys are search_path, database'),
    ('proj_config(''network'', ''perhaps'')', 'network cannot be "perhaps"; give 1 or 0'),
    ('proj_config(''endpoint'', ''example'')', 'starts with https://'),
    ('proj_config(''cache'', 300)', 'set the size with ''cache_size'''),
    ('proj_config(''cache'', printf(''%.3000c'', ''x''))', 'longer than 2047 bytes'),
    ('proj_config(''timeout'', 0)', 'give seconds, from 1 to 3600'),
    ('proj_config(''tile_cache'', ''lots'')', 'give megabytes, from 0 to 1048576'),
    ('proj_config(''simd'', ''mmx'')', 'or ''auto'''),
    ('proj_config(''tmerc_algo'', ''fast'')', 'give ''poder_engsager'''),
    ('proj_grid_add(''a.gtx'', NULL)', '"a.gtx" has no content'),
    ('proj_grid_add(''a.gtx'', x'''')', 'has no content'),
    ('proj_grid_add(NULL, x''00'')', 'cannot be a grid''s name'),
    ('proj_grid_add(''a,b'', x''00'')', 'no comma'),
    ('cct_fwd(''+proj=vgridshift +grids=a.gtx'', 0, 0)', 'the search path, which is empty'),
    ('cct_fwd(''+init=nad99:101'', 0, 0)', 'nad99'),
    ('cct_fwd(''+init=nad27:1'', 0, 0)', 'no section <1>');
INSERT INTO same VALUES ('a refused value changes nothing', proj_config('timeout'), 30);

CREATE VIEW setting AS SELECT proj_config('network', 0);
CREATE VIEW adding AS SELECT proj_grid_add('a', 'b');
INSERT INTO refused VALUES
    ('* FROM setting', 'unsafe use of proj_config'),
    ('* FROM adding', 'unsafe use of proj_grid_add');

INSERT INTO same VALUES ('adding gives the size', proj_grid_add('own', '<east> +proj=affine +xoff=1'), 27);
INSERT INTO near VALUES
    ('an init file in memory', cct_fwd('+init=own:east', 0, 0), '[1,0]', 0, 'its definition'),
    ('Alabama East at its origin', proj_fwd('+init=nad27:101', '85d50W', 30.5), '[152400.3048006,0]', 1e-6,
     'the zone''s false easting, 500,000 US feet'),
    ('a file name in capitals', proj_fwd('+init=NAD83:101', '85d50W', 30.5), '[200000,0]', 1e-6, 'its false easting'),
    ('ITRF2014 to ITRF2008', cct_fwd('+init=ITRF2014:ITRF2008', 0, 0, 0, 2010), '[0.0016,0.0019,0.0024]', 1e-12,
     'the parameters in the file'),
    ('the misprinted ITRF97', cct_fwd_x('+init=ITRF2014:ITRF97', 6e6, 0, 0, 2020), 6e6 + 0.0084 + 6e6 * 5e-9, 1e-8,
     'EPSG:8077: 7.4 mm + 0.1 mm a year, 3.8 ppb + 0.12 ppb a year');

.read tests/support/end.sql
