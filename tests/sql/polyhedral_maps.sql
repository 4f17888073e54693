-- The maps on polyhedra: known points, both ways; bad parameters; points off the map.
.read tests/support/begin.sql
.read tests/support/known_points.sql

INSERT INTO known_points VALUES
    ('+proj=qsc', 20, 35, 2823244.4235, 5291052.5348, 1e-3, 'PROJ 9.1.1'),
    ('+proj=qsc', 0, 0, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=qsc', -40, 10, -5715393.7532, 1725517.1590, 1e-3, 'PROJ 9.1.1'),
    ('+proj=qsc', 120, 10, 14225915.1048, 3201567.6811, 1e-3, 'PROJ 9.1.1'),
    ('+proj=qsc +lat_0=-90 +lon_0=100', 20, -60, -4297476.9940, 844304.6398, 1e-3, 'PROJ 9.1.1'),
    ('+proj=qsc +lat_0=-90 +lon_0=100', 0, -90, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=s2', 20, -35, 0.7231719544, 0.1027164554, 1e-9, 'PROJ 9.1.1'),
    ('+proj=s2 +lon_0=90 +UVtoST=linear', 100, 20, 0.5881634904, 0.6835554595, 1e-9, 'PROJ 9.1.1'),
    ('+proj=s2 +lon_0=180 +UVtoST=none', -170, 20, -0.3671109190, 0.1763269807, 1e-9, 'PROJ 9.1.1'),
    ('+proj=s2 +lon_0=-90 +UVtoST=tangent', -100, 20, 0.2760140286, 0.3888888889, 1e-9, 'PROJ 9.1.1'),
    ('+proj=s2 +lat_0=90', 30, 60, 0.2078337856, 0.3159199646, 1e-9, 'PROJ 9.1.1'),
    ('+proj=s2 +lat_0=-90', 30, -60, 0.6840800354, 0.7921662144, 1e-9, 'PROJ 9.1.1'),
    ('+proj=healpix', 100, 20, 11119505.1975, 2556949.4345, 1e-3, 'PROJ 9.1.1'),
    ('+proj=healpix', -100, -70, -13349179.9052, -7870501.9631, 1e-3, 'PROJ 9.1.1'),
    ('+proj=healpix', 180, 0, 20015109.3554, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=healpix', 0, 0, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=healpix +rot_xy=20 +R=6400000', 30, 60, 6073680.8300, 5096423.3443, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rhealpix +north_square=1 +south_square=3', 100, 60, -2527522.3787, 13191311.0550, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rhealpix +north_square=1 +south_square=3', 30, 60, -1820020.9615, 8946302.5519, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rhealpix +north_square=1 +south_square=3', -100, 60, -8187533.7162, 7531299.7176, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rhealpix +north_square=1 +south_square=3', -20, 60, -3235023.7959, 6823798.3004, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rhealpix +north_square=1 +south_square=3', -100, -70, 17148384.7312, -11669706.7891, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rhealpix +north_square=1 +south_square=3', 10, 10, 1111950.5197, 1297694.0301, 1e-3, 'PROJ 9.1.1'),
    ('+proj=isea', 50, 40, 7601885.8588, 6347176.5799, 1e-3, 'PROJ 9.1.1'),
    ('+proj=isea', -100, -30, -9840309.5239, -3905688.9474, 1e-3, 'PROJ 9.1.1'),
    ('+proj=isea', 170, 80, 17509916.2309, 5514400.6910, 1e-3, 'PROJ 9.1.1'),
    ('+proj=isea', 180, 10, 17896020.5754, -2292304.3123, 1e-3, 'PROJ 9.1.1'),
    ('+proj=isea +orient=pole +azi=20', 50, 40, 7503980.4094, 4202056.3413, 1e-3, 'PROJ 9.1.1'),
    ('+proj=isea +lat_0=30 +lon_0=20 +rescale', 50, 40, 12745644.6255, 7035525.8521, 1e-3, 'PROJ 9.1.1'),
    ('+proj=tsea +R=6400000', 25, -60, -1481832.2088, 2802115.3469, 1e-3, 'spherical trigonometry after Snyder (1992)'),
    ('+proj=tsea', 0, -90, 0, 0, 1e-3, 'the centre of the fixed face'),
    ('+proj=dsea +R=6400000 +lon_0=30 +lat_0=10', 30, 10, 0, 0, 1e-3, 'its origin'),
    ('+proj=isea +dual +lon_0=30 +lat_0=10', 30, 10, 0, 0, 1e-3, 'its origin'),
    ('+proj=dsea +R=6400000', 0, 46.565051177078, 0, 2183547.0289, 1e-3, 'spherical trigonometry after Snyder (1992)'),
    ('+proj=ivea +R=6400000 +orient_lat=90 +orient_lon=0', 0, 52.6226318593503, 0, 5563767.5314, 1e-3, 'isea of PROJ 9.1.1, at a face centre'),
    ('+proj=dsea +dual +R=6400000 +orient_lat=90 +orient_lon=0', 0, 31.717474411461, 0.0001, 3338260.5185, 1e-3, 'isea of PROJ 9.1.1, at the middle of an edge'),
    ('+proj=airocean +R=6400000', 16.6582636329871, 18.3542446802805, 14569487.9570, 23889221.7347, 1e-3, 'weights 0.2, 0.3, 0.5 on a triangle of Gray (1995)'),
    ('+proj=airocean +R=6400000 +orient=horizontal', 127.835252151559, 9.95390704078857, 10430505.2644, 4856495.9857, 1e-3, 'weights 0.2, 0.3, 0.5 on a triangle of Gray (1995)');

INSERT INTO near VALUES
    ('isea mode=dd', proj_fwd('+proj=isea +R=1 +mode=dd', 50, 40), '[-0.09572926928, 0.6204217975]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=di', proj_fwd('+proj=isea +R=1 +mode=di', -100, -30), '[7, 6]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=di aperture=4', proj_fwd('+proj=isea +R=1 +mode=di +aperture=4', -10, -80), '[15, 10]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=hex resolution=3', proj_fwd('+proj=isea +R=1 +mode=hex +resolution=3', 50, 40), '[36, 7]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=hex resolution=2', proj_fwd('+proj=isea +R=1 +mode=hex +resolution=2', 11, 58), '[0, 0]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=hex resolution=2', proj_fwd('+proj=isea +R=1 +mode=hex +resolution=2', -168, -58), '[11, 0]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=hex resolution=2', proj_fwd('+proj=isea +R=1 +mode=hex +resolution=2', 170, 80), '[1, 1]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=hex resolution=2', proj_fwd('+proj=isea +R=1 +mode=hex +resolution=2', 100, 10), '[9, 2]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=hex resolution=2', proj_fwd('+proj=isea +R=1 +mode=hex +resolution=2', -60, -20), '[7, 1]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=hex resolution=2', proj_fwd('+proj=isea +R=1 +mode=hex +resolution=2', 60, -50), '[24, 1]', 1e-9, 'PROJ 9.1.1'),
    ('isea mode=hex resolution=2', proj_fwd('+proj=isea +R=1 +mode=hex +resolution=2', -130, 10), '[6, 1]', 1e-9, 'PROJ 9.1.1'),
    ('the cell at a vertex', proj_inv('+proj=isea +R=1 +mode=hex', 0, 0), '[11.25, 58.28252559]', 1e-9, 'Snyder (1992)');

CREATE TEMP TABLE cells AS
SELECT map, lon, lat, proj_fwd(map, lon, lat) AS cell, proj_inv_x(map, x, y) AS centre_lon, proj_inv_y(map, x, y) AS centre_lat
FROM (SELECT '+proj=isea +R=1 +mode=hex +resolution=' || (2 + value % 2) AS map, value * 73 % 3600 / 10.0 - 180 AS lon,
             value * 37 % 1790 / 10.0 - 89.5 AS lat
      FROM generate_series(1, 3000)), proj_fwd(map, lon, lat);

INSERT INTO same SELECT 'the centre of each cell is in that cell', sum(proj_fwd(map, centre_lon, centre_lat) = cell), 3000 FROM cells;
INSERT INTO same SELECT 'no point is more than 15° from the centre of its cell',
    sum(sin(radians(lat)) * sin(radians(centre_lat)) +
        cos(radians(lat)) * cos(radians(centre_lat)) * cos(radians(lon - centre_lon)) > cos(radians(15))), 3000 FROM cells;
INSERT INTO same SELECT 'resolution 2 has 10 · 3² + 2 cells', count(DISTINCT cell), 92 FROM cells WHERE map LIKE '%2';

INSERT INTO refused VALUES
    ('proj_fwd(''+proj=s2 +UVtoST=cubic'', 0, 0)', 'UVtoST'),
    ('proj_fwd(''+proj=rhealpix +north_square=4'', 0, 0)', 'north_square'),
    ('proj_fwd(''+proj=dsea +net=star'', 0, 0)', 'dsea, a5, crescent, flower'),
    ('proj_fwd(''+proj=isea +mode=hex +resolution=31'', 0, 0)', 'lower it'),
    ('proj_fwd(''+proj=isea +dual +mode=hex'', 0, 0)', 'leave out'),
    ('proj_inv(''+proj=isea +mode=di'', 1, 1)', 'no inverse'),
    ('proj_fwd(''+proj=s2'', 120, 0)', 'outside'),
    ('proj_inv(''+proj=s2 +UVtoST=tangent'', 1.6, 0)', 'off the map'),
    ('proj_inv(''+proj=qsc'', 20000000.0, 0)', 'off the map'),
    ('proj_inv(''+proj=healpix'', 0, 9000000.0)', 'off the map'),
    ('proj_inv(''+proj=rhealpix'', 0, 9000000.0)', 'off the map'),
    ('proj_inv(''+proj=isea'', 0, 10500000.0)', 'off the map'),
    ('proj_inv(''+proj=tsea'', 90000000.0, 0)', 'off the map'),
    ('proj_inv(''+proj=airocean'', 0, 0)', 'off the map'),
    ('proj_inv(''+proj=isea +R=1 +mode=hex'', 12, 0)', 'off the map'),
    ('proj_inv(''+proj=isea +R=1 +mode=hex'', 1.5, 0)', 'off the map'),
    ('proj_inv(''+proj=isea +R=1 +mode=hex +resolution=3'', 1, 1)', 'off the map');

.read tests/support/end.sql
