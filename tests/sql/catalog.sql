-- The tables of what a PROJ string can name, and the two functions about the build.
.read tests/support/begin.sql

INSERT INTO same VALUES
    ('kinds', (SELECT group_concat(DISTINCT kind) FROM proj_catalog), 'projection,conversion,transformation,ellipsoid,unit,datum,prime_meridian'),
    ('ids are unique in a kind', (SELECT count(*) - count(DISTINCT kind || id) FROM proj_catalog), 0),
    ('a definition', (SELECT definition FROM proj_catalog WHERE id = 'clrk66'), '+a=6378206.4 +b=6356583.8'),
    ('projections', (SELECT count(*) FROM proj_projections), (SELECT count(*) FROM proj_catalog WHERE kind = 'projection')),
    ('traits', (SELECT family || ellipsoidal || conformal || equal_area FROM proj_projections WHERE id = 'aea'), 'conic101'),
    ('own and shared parameters', (SELECT group_concat(key) FROM proj_parameters WHERE id = 'lcc'), 'lat_1,lat_2,lat_0,k_0'),
    ('a range', (SELECT type || minimum || '-' || maximum FROM proj_parameters WHERE id = 'utm' AND key = 'zone'), 'integer1.0-60.0'),
    ('a default', (SELECT default_value FROM proj_parameters WHERE id = '*' AND key = 'k_0'), 1.0),
    ('each parameter is described', (SELECT count(*) FROM proj_parameters WHERE coalesce(description, '') = ''), 0),
    ('ellipsoids', (SELECT count(*) FROM proj_ellipsoids), 46),
    ('a sphere has no rf', (SELECT rf FROM proj_ellipsoids WHERE id = 'sphere'), NULL),
    ('datums', (SELECT ellipsoid || ' ' || towgs84 FROM proj_datums WHERE id = 'GGRS87'), 'GRS80 -199.87,74.79,246.62'),
    ('the version', proj_extension_version() GLOB '[0-9]*.[0-9]*.[0-9]*', 1),
    ('the build', instr(proj_debug(), proj_extension_version()) > 0 AND proj_debug() LIKE '%EPSG%', 1);

INSERT INTO near VALUES
    ('b of WGS 84', (SELECT b FROM proj_ellipsoids WHERE id = 'WGS84'), 6356752.3142, 1e-4, 'NIMA TR8350.2'),
    ('the US survey foot', (SELECT to_si FROM proj_units WHERE id = 'us-ft'), 1200 / 3937.0, 0, 'its definition'),
    ('Paris', (SELECT longitude FROM proj_prime_meridians WHERE id = 'paris'), 2.337229167, 1e-9, 'cs2cs -lm');

.read tests/support/end.sql
