-- World maps at their poles, rims, centres and axes, off the map, and with bad parameters. Angles on the unit sphere.
.read tests/support/begin.sql

CREATE TEMP TABLE landmark(definition, lon, lat, x, y, source);
INSERT INTO landmark VALUES
    ('+proj=moll', 0, 90, 0, sqrt(2), 'an ellipse of area 4π and ratio 2'),
    ('+proj=moll', -180, 0, -sqrt(8), 0, 'the same'),
    ('+proj=hammer', 0, -90, 0, -sqrt(2), 'the same'),
    ('+proj=hammer', 180, 0, sqrt(8), 0, 'the same'),
    ('+proj=sinu', 0, -90, 0, -pi() / 2, 'true lengths'),
    ('+proj=sinu', 180, 60, pi() / 2, pi() / 3, 'true lengths'),
    ('+proj=eck4', 180, 90, 2 * sqrt(pi() / (4 + pi())), 2 * sqrt(pi() / (4 + pi())), 'a square and two semicircles'),
    ('+proj=eck6', -180, -90, -pi() / sqrt(2 + pi()), -pi() / sqrt(2 + pi()), 'the pole is half the equator'),
    ('+proj=eck3', 180, 90, 2 * sqrt(pi() / (4 + pi())), 2 * sqrt(pi() / (4 + pi())), 'the outline of Eckert IV'),
    ('+proj=eck2', 180, 90, sqrt(2 * pi() / 3), sqrt(2 * pi() / 3), 'two trapezoids of area 4π'),
    ('+proj=collg', 0, 90, 0, sqrt(pi()), 'the apex'),
    ('+proj=collg', 180, -90, sqrt(8 * pi()), sqrt(pi()) * (1 - sqrt(2)), 'a triangle of area 4π'),
    ('+proj=crast', 0, 90, 0, sqrt(3 * pi()) / 2, 'the formula'),
    ('+proj=nell_h', 180, 90, pi() / 2, pi() - 2, 'the formula'),
    ('+proj=fouc', 0, 90, 0, 2, 'the formula'),
    ('+proj=loxim +lat_1=60', 180, 60, pi() / 2, 0, 'true length on the central parallel'),
    ('+proj=loxim', 0, -90, 0, -pi() / 2, 'true length on the central meridian'),
    ('+proj=robin', 0, 90, 0, 1.3523, 'Robinson''s table'),
    ('+proj=robin', 180, 0, 0.8487 * pi(), 0, 'Robinson''s table'),
    ('+proj=hourglass', 180, 90, sqrt(2 * pi()), sqrt(2 * pi()), 'two triangles of area 4π'),
    ('+proj=cea', 180, 90, pi(), 1, 'Archimedes'),
    ('+proj=gall', -180, -90, -pi() / sqrt(2), -1 - sqrt(0.5), 'the construction'),
    ('+proj=tcea', 90, 0, 1, 0, 'Archimedes'),
    ('+proj=tcc', 45, 0, 1, 0, 'tan 45°'),
    ('+proj=aitoff', 180, 0, pi(), 0, 'true length on the equator'),
    ('+proj=wintri', 180, 90, 1, pi() / 2, 'half of the cylinder''s corner'),
    ('+proj=wintri', 180, 0, 1 + pi() / 2, 0, 'the mean of the two equators'),
    ('+proj=vandg', 0, 90, 0, pi(), 'a circle of radius π'),
    ('+proj=vandg', 180, 60, pi() * sqrt(0.75), pi() / 2, 'the construction'),
    ('+proj=vandg', 0, 54, 0, pi() / 3, 'the construction'),
    ('+proj=vandg2', -120, 0, -2 * pi() / 3, 0, 'true length on the equator'),
    ('+proj=vandg4', 0, 45, 0, pi() / 4, 'true length on the central meridian'),
    ('+proj=nicol', 90, 30, pi() / 2 * sqrt(0.75), pi() / 4, 'the rim is evenly divided'),
    ('+proj=bacon', 90, 30, pi() / 2 * sqrt(0.75), pi() / 4, 'the rim is evenly divided'),
    ('+proj=apian', 90, 54, 0.4 * pi(), 0.3 * pi(), 'a circle of radius π/2'),
    ('+proj=ortel', 180, 90, pi() / 2, pi() / 2, 'the pole is half the equator'),
    ('+proj=lagrng', 180, 0, 2, 0, 'a circle of radius 2'),
    ('+proj=lagrng +W=0.5', 45, 0, 2, 0, '2 tan 45°'),
    ('+proj=august', 180, 0, 16 / 3.0, 0, 'a nephroid'),
    ('+proj=august', 0, 90, 0, 8 / 3.0, 'its cusp'),
    ('+proj=larr', 180, 90, pi() / 2, pi() * sqrt(2 / 3.0), 'the formula'),
    ('+proj=bertin1953', 16.5, 42, 0, 0, 'its centre'),
    ('+proj=igh', -40, 30, radians(-100 + 60 * sqrt(0.75)), pi() / 6, 'an edge is on the western lobe'),
    ('+proj=igh_o', 60, 30, radians(130 - 70 * sqrt(0.75)), pi() / 6, 'an edge is on the outer lobe'),
    ('+proj=imoll', -100, 90, radians(-100), sqrt(2), 'the tip of a lobe'),
    ('+proj=interrupted +base=sinu', 60, 60, pi() / 6, pi() / 3, 'an edge is on the western gore'),
    ('+proj=sinu +over', 240, 60, 2 * pi() / 3, pi() / 3, 'true lengths'),
    ('+proj=vandg +over', 240, 0, 4 * pi() / 3, 0, 'true length on the equator'),
    ('+proj=wintri +over', 240, 0, 4 / 3.0 + 2 * pi() / 3, 0, 'the mean of the two equators'),
    ('+proj=igh +over', 200, 0, radians(200), 0, 'true length on the equator');
INSERT INTO landmark SELECT '+proj=' || id, 0, 0, 0, 0, 'the centre' FROM proj_projections
WHERE family = 'pseudocylindrical' AND example IS NULL;

INSERT INTO near SELECT format('%s at %d %d', definition, lon, lat), proj_fwd(definition || ' +R=1', lon, lat),
    json_array(x, y), 1e-12, source FROM landmark;
INSERT INTO near SELECT format('%s back to %d %d', definition, lon, lat), proj_inv(definition || ' +R=1', x, y),
    json_array(lon, lat), 1e-9, source FROM landmark;

INSERT INTO near VALUES
    ('the rim, rounded outwards to a centimetre', proj_inv('+proj=moll +R=6371000', 18019909.22, 0), '[180,0]', 1e-9, '√8 R'),
    ('Winkel II next to the pole', proj_fwd('+proj=wink2 +R=6400000 +lat_1=0.5', 179.999, 89.999),
     '[10059801.87273,10053039.37175]', 1e-4, 'the formula, by bisection in 60 digits'),
    ('the pole, rounded outwards', proj_inv('+proj=sinu +R=6371000', 0, 10007543.40), '[0,90]', 1e-9, 'πR/2'),
    ('beside the level pole of an ellipse', proj_inv_y('+proj=moll +R=6371000', 5, 6371000 * sqrt(2)), 90, 1e-6, '√2 R'),
    ('a cylinder repeats sideways', proj_inv('+proj=cea +R=1', radians(200), 0), '[-160,0]', 1e-9, 'the formula'),
    ('Greenland, shown again beside America', proj_inv('+proj=igh +R=6371000', -7000000, 7500000),
     '[-16.61583893,70.85421091]', 1e-7, 'PROJ 9.1.1');

CREATE TEMP TABLE off_map(call, definition, x, y);
INSERT INTO off_map VALUES
    ('inv', 'moll', 2, 1.2), ('inv', 'moll', 0, 1.4143), ('inv', 'moll', 0.01, sqrt(2)), ('inv', 'eck4', -2.65, -1.3),
    ('inv', 'eqearth', 0, -1.4), ('inv', 'natearth', 0, 1.5), ('inv', 'patterson', 0, 1.8), ('inv', 'robin', 2.7, 0),
    ('inv', 'collg', 0, -0.8), ('inv', 'hourglass', 0.1, 0), ('inv', 'cea', 0, 1.001), ('inv', 'tcea', 1.001, 0),
    ('inv', 'tcc', 0, 3.2), ('inv', 'tobmerc', 0, 50), ('inv', 'gins8', 3, 0), ('inv', 'denoy', 9, 0),
    ('inv', 'vandg', 3, 1), ('inv', 'vandg', 0, -1e100), ('inv', 'apian', 0.1, 1.6), ('inv', 'lagrng', 2, 1),
    ('inv', 'august', 0, 3), ('inv', 'hammer', 2.5, 1), ('inv', 'wag7', 0, 1.4), ('inv', 'aitoff', 3, 1),
    ('inv', 'wintri', 2.5, 1.2), ('inv', 'larr', 0, 2.3), ('inv', 'lask', 3, 1.5), ('inv', 'bertin1953', 2.5, 1.5),
    ('inv', 'igh', -0.7, 0.5), ('inv', 'imoll', 0, 1.5), ('inv', 'interrupted +base=sinu', 1, 1),
    ('inv', 'tmerczoned', 0, 0), ('fwd', 'cc', 0, 90), ('fwd', 'tcc', 90, 0), ('fwd', 'tobmerc', 0, -90),
    ('fwd', 'hammer +W=1', -180, 0), ('fwd', 'lagrng +W=0.5', 90, 0), ('fwd', 'gn_sinu +m=0 +n=2', 1, 80);
INSERT INTO refused SELECT format('proj_%s(''+proj=%s +R=1'', %!.17g, %!.17g)', call, definition, x, y),
    iif(call = 'inv', 'is off the map of', 'is outside the domain of')
FROM off_map;

CREATE TEMP TABLE unsound(definition, part);
INSERT INTO unsound VALUES
    ('cea +lat_ts=90', 'lat_ts must lie between'), ('wag3 +lat_ts=-90', 'lat_ts must lie between'),
    ('loxim +lat_1=90', 'lat_1 must lie between'), ('lagrng +lat_1=90', 'lat_1 must lie between'),
    ('lagrng +W=-1', 'W='), ('hammer +W=0', 'W must not be 0'), ('hammer +M=0', 'M must not be 0'),
    ('fouc_s +n=2', 'n='), ('urmfps', '+n'), ('urmfps +n=0', 'n='), ('urm5 +n=1.2', 'n='),
    ('urm5 +n=1 +alpha=90', 'alpha must'), ('urm5 +n=1 +q=-1', 'folds the map'), ('gn_sinu +n=1', '+m'),
    ('gn_sinu +m=-1 +n=1', 'm='), ('hourglass +n=0', 'n='), ('hourglass +s=-1', 's='),
    ('interrupted', '+base'), ('interrupted +base=moll', 'sinu'), ('interrupted +base=sinu +gores=2.5', 'whole number'),
    ('interrupted +base=sinu +gores=361', '1 to 360'), ('interrupted +base=sinu +gores=1,0', 'must be positive'),
    ('interrupted +base=tmerc +gores=2', 'too wide'), ('tmerczoned +width=0', 'width');
INSERT INTO refused SELECT format('proj_fwd(''+proj=%s'', 1, 1)', definition), part FROM unsound;

.read tests/support/end.sql
