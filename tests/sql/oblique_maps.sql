-- The oblique and transverse cylinders, and ob_tran: known points, both ways; bad parameters; points off the map.
.read tests/support/begin.sql
.read tests/support/known_points.sql

INSERT INTO known_points VALUES
    ('+proj=cass +lat_0=50 +lon_0=10', 13, 52, 205975.5701, 226748.2489, 1e-3, 'PROJ 9.1.1'),
    ('+proj=cass +lat_0=50 +lon_0=10', 10, 50, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=cass +lat_0=50 +lon_0=10', 10, 90, 0, 4461118.6877, 1e-3, 'PROJ 9.1.1'),
    ('+proj=cass +lat_0=50 +lon_0=10', 45, 20, 3632526.8536, -2894351.4451, 1e-3, 'PROJ 9.1.1'),
    ('+proj=cass +R=6400000 +lat_0=50', 130, -20, 5142917.6405, -22393814.0024, 1e-3, 'PROJ 9.1.1'),
    ('+proj=cass +R=6400000 +lat_0=50', 180, 10, 0, 13404128.6553, 1e-3, 'PROJ 9.1.1'),
    ('+proj=cass +hyperbolic +lat_0=-16.25 +lon_0=179.33', -179.5, -17.5, 124252.5558, -138705.4804, 1e-3, 'PROJ 9.1.1'),
    ('+proj=omerc +lat_0=4 +lonc=115 +alpha=53.3 +gamma=53.1 +k_0=0.99984', 117, 6, 220676.7027, 222205.4754, 1e-3, 'PROJ 9.1.1'),
    ('+proj=omerc +lat_0=4 +lonc=115 +alpha=53.3 +gamma=53.1 +k_0=0.99984', 115, 4, 0, -0.0000, 1e-3, 'PROJ 9.1.1'),
    ('+proj=omerc +lat_0=4 +lonc=115 +alpha=53.3 +gamma=53.1 +k_0=0.99984', 0, 90, 3203071.3326, 11133141.2557, 1e-3, 'PROJ 9.1.1'),
    ('+proj=omerc +lat_0=4 +lonc=102.25 +alpha=323 +no_uoff', 101, 6, -471435.6578, 663204.8191, 1e-3, 'PROJ 9.1.1'),
    ('+proj=omerc +lat_0=47 +lonc=19 +alpha=89', 21, 46, 154933.4773, -109188.8926, 1e-3, 'PROJ 9.1.1'),
    ('+proj=omerc +lat_0=40 +gamma=20 +no_rot', 5, 44, 5381871.9273, 155428.9415, 1e-3, 'PROJ 9.1.1'),
    ('+proj=omerc +lat_0=-20 +lat_1=-30 +lon_1=170 +lat_2=5 +lon_2=-160', 180, -10, -804.1226, 1108877.5167, 1e-3, 'PROJ 9.1.1'),
    ('+proj=somerc +lat_0=46.95 +lon_0=7.44 +ellps=bessel', 9, 46, 120836.5592, -104393.3162, 1e-3, 'PROJ 9.1.1'),
    ('+proj=somerc +lat_0=46.95 +lon_0=7.44 +ellps=bessel', 7.44, 46.95, 0, -0.0000, 1e-3, 'PROJ 9.1.1'),
    ('+proj=somerc +lat_0=46.95 +lon_0=7.44 +ellps=bessel', 50, -10, 6775923.5172, -4898432.8949, 1e-3, 'PROJ 9.1.1'),
    ('+proj=gstmerc +lat_0=-21.1 +lon_0=55.5 +k_0=0.9', 56, -20, 47091.6503, 109533.8662, 1e-3, 'PROJ 9.1.1'),
    ('+proj=gstmerc +lat_0=-21.1 +lon_0=55.5 +k_0=0.9', 100, 50, 2793190.3904, 8004543.1722, 1e-3, 'PROJ 9.1.1'),
    ('+proj=ocea +lat_0=20 +lonc=10 +alpha=30 +k_0=2', 50, 40, 26612786.9514, 716825.1321, 1e-3, 'PROJ 9.1.1'),
    ('+proj=ocea +lat_0=20 +lonc=10 +alpha=30 +k_0=2', -100, -30, -18043425.0566, -1659907.5210, 1e-3, 'PROJ 9.1.1'),
    ('+proj=ocea +lat_0=20 +lonc=10 +alpha=30 +k_0=2', 0, 90, 20037508.3428, -1498372.0683, 1e-3, 'PROJ 9.1.1'),
    ('+proj=ocea +lat_1=-20 +lon_1=10 +lat_2=30 +lon_2=70', 50, 40, 15605114.4116, -1964199.5030, 1e-3, 'PROJ 9.1.1'),
    ('+proj=ob_tran +o_proj=laea +o_lat_p=45 +o_lon_p=-90 +lon_0=-90', 50, 40, -293009.4536, 6394822.1297, 1e-3, 'PROJ 9.1.1'),
    ('+proj=ob_tran +o_proj=laea +o_lat_p=45 +o_lon_p=-90 +lon_0=-90', 0, 90, -6392402.9688, 6349619.3309, 1e-3, 'PROJ 9.1.1'),
    ('+proj=ob_tran +o_proj=merc +o_alpha=30 +o_lon_c=10 +o_lat_c=20', 50, 40, -6107781.5337, -845458.1538, 1e-3, 'PROJ 9.1.1'),
    ('+proj=ob_tran +o_proj=eqc +o_lon_1=10 +o_lat_1=-20 +o_lon_2=50 +o_lat_2=40', 180, 0, 12447763.1653, 6749237.2961, 1e-3, 'PROJ 9.1.1'),
    ('+proj=ob_tran +o_proj=longlat +o_lat_p=39.25 +lon_0=18', 5, 52, -0.1390213557, 0.0340408822, 1e-9, 'PROJ 9.1.1');

INSERT INTO near VALUES ('cass on its false northing',
    proj_inv('+proj=cass +lon_0=20 +y_0=5000', 111319.49079327, 5000), '[21, 0]', 1e-9, 'a degree of the equator');

INSERT INTO near VALUES
    ('omerc heading east', proj_fwd('+proj=omerc +lat_0=47 +lonc=7 +alpha=90', 7, 47), '[0, 0]', 1e-6, 'its centre'),
    ('ocea from 90°W', proj_fwd_y('+proj=ocea +lon_1=-90 +lat_1=20 +lon_2=70 +lat_2=30', 70, 30), 0, 1e-6, 'its central line'),
    ('ocea from the equator', proj_fwd_y('+proj=ocea +lon_1=10 +lon_2=70 +lat_2=30', 70, 30), 0, 1e-6, 'its central line');

INSERT INTO near
SELECT 'cass inverts where its series curls round the pole', proj_fwd('+proj=cass', back.x, back.y), json_array(image.x, image.y), 1e-3,
    'the round trip'
FROM proj_fwd('+proj=cass', 178.4, -83.4) AS image, proj_inv('+proj=cass', image.x, image.y) AS back;

INSERT INTO refused VALUES
    ('proj_fwd(''+proj=omerc'', 0, 0)', 'give alpha or gamma'),
    ('proj_fwd(''+proj=omerc +lat_0=90 +alpha=0'', 0, 0)', 'must not be a pole'),
    ('proj_fwd(''+proj=omerc +lat_0=60 +gamma=80'', 0, 0)', 'never reaches'),
    ('proj_fwd(''+proj=ocea'', 0, 0)', 'give alpha'),
    ('proj_fwd(''+proj=ob_tran +o_lat_p=10'', 0, 0)', 'o_proj must name'),
    ('proj_fwd(''+proj=ob_tran +o_proj=ob_tran +o_lat_p=10'', 0, 0)', 'o_proj must name'),
    ('proj_fwd(''+proj=ob_tran +o_proj=merc'', 0, 0)', 'give o_lat_p'),
    ('proj_fwd(''+proj=ob_tran +o_proj=merc +o_alpha=1 +o_lat_c=90'', 0, 0)', 'must not be a pole'),
    ('proj_fwd(''+proj=ob_tran +o_proj=cart +o_lat_p=1'', 0, 0)', 'not a projection'),
    ('proj_fwd(''+proj=gstmerc +R=1'', 90, 0)', 'outside'),
    ('proj_fwd(''+proj=somerc'', 0, 90)', 'outside'),
    ('proj_inv(''+proj=somerc'', 21000000.0, 0)', 'off the map'),
    ('proj_inv(''+proj=cass +R=1'', 1.6, 0)', 'off the map'),
    ('proj_inv(''+proj=ocea +alpha=10'', 0, 7000000.0)', 'off the map');

.read tests/support/end.sql
