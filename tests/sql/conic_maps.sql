-- The conic, pseudoconic and polyconic projections: known points, both ways; bad parameters; points off the map.
.read tests/support/begin.sql
.read tests/support/known_points.sql

INSERT INTO known_points VALUES
    ('+proj=eqdc +lat_1=-20 +lat_2=-50 +lat_0=-30', 25, -41, 2019194.6806, -1471613.8038, 1e-3, 'PROJ 9.1.1'),
    ('+proj=eqdc +lat_1=-20 +lat_2=-50 +lat_0=-30', 180, 0, 12499024.1399, -12142228.2423, 1e-3, 'PROJ 9.1.1'),
    ('+proj=eqdc +lat_1=-20 +lat_2=-50 +lat_0=-30', 0, -90, 0, -6681852.3314, 1e-3, 'PROJ 9.1.1'),
    ('+proj=eqdc +lat_1=40 +lat_2=40 +R=6400000', -70, 10, -7762139.1828, 4331807.7831, 1e-3, 'PROJ 9.1.1'),
    ('+proj=lcca +lat_0=-35 +k_0=0.9', 12, -44, 875327.1079, -955633.4133, 1e-3, 'PROJ 9.1.1'),
    ('+proj=euler +lat_1=-67 +lat_2=-75 +lat_0=-20', 40, -55, 2436609.6837, -4730183.2537, 1e-3, 'PROJ 9.1.1'),
    ('+proj=murd1 +lat_1=30 +lat_2=50 +lat_0=20', 40, 55, 2556551.1330, 4479633.0069, 1e-3, 'PROJ 9.1.1'),
    ('+proj=murd1 +lat_1=30 +lat_2=50 +lat_0=20', 0, 20, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=murd1 +lat_1=30 +lat_2=50 +lat_0=20', -180, -60, -16845010.2747, 17896622.2289, 1e-3, 'PROJ 9.1.1'),
    ('+proj=murd2 +lat_1=30 +lat_2=50', 40, 55, 2513103.5958, 7629922.5226, 1e-3, 'PROJ 9.1.1'),
    ('+proj=murd2 +lat_1=30 +lat_2=50', 20, 89, 45490.7578, 12694185.3191, 1e-3, 'PROJ 9.1.1'),
    ('+proj=murd3 +lat_1=50 +lat_2=30', 40, 55, 2551916.5150, 6708073.0737, 1e-3, 'PROJ 9.1.1'),
    ('+proj=pconic +lat_1=25 +lat_2=75', 40, 55, 2214373.0939, 8001382.2631, 1e-3, 'PROJ 9.1.1'),
    ('+proj=tissot +lat_1=60 +lat_2=65 +lat_0=20', 40, 55, 3902804.3412, 2334956.3434, 1e-3, 'PROJ 9.1.1'),
    ('+proj=vitk1 +lat_1=45 +lat_2=55', 40, 55, 2442684.9149, 6793560.5594, 1e-3, 'PROJ 9.1.1'),
    ('+proj=bonne +lat_1=-40', 100, 35, 8636451.5953, 5757110.7449, 1e-3, 'PROJ 9.1.1'),
    ('+proj=bonne +lat_1=-40', 0, 90, 0, 14431494.7595, 1e-3, 'PROJ 9.1.1'),
    ('+proj=bonne +lat_1=-40', 180, 0, 11988884.2197, -8733260.9142, 1e-3, 'PROJ 9.1.1'),
    ('+proj=bonne +lat_1=-40', 0, -40, 0, 0.0000, 1e-3, 'PROJ 9.1.1'),
    ('+proj=bonne +lat_1=90 +R=6400000', -60, -10, -6222820.9116, -9276195.0738, 1e-3, 'PROJ 9.1.1'),
    ('+proj=bonne +lat_1=90 +R=6400000', 0, 90, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=poly +lat_0=30', 17, 52, 1156917.9892, 2579097.7105, 1e-3, 'PROJ 9.1.1'),
    ('+proj=poly +lat_0=30', 0, 90, 0, 6681852.3314, 1e-3, 'PROJ 9.1.1'),
    ('+proj=poly +lat_0=30', 180, 0, 20037508.3428, -3320113.3978, 1e-3, 'PROJ 9.1.1'),
    ('+proj=poly +lat_0=30', 0, -30, 0, -6640226.7957, 1e-3, 'PROJ 9.1.1'),
    ('+proj=poly +lat_0=30', -150, -70, -1466729.9700, -15225721.4958, 1e-3, 'PROJ 9.1.1'),
    ('+proj=poly +R=6400000', 40, -20, 4158804.4471, -2732903.4336, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rpoly +lat_0=30 +lat_ts=-40', 100, 35, 7770858.1138, 4913021.3220, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rpoly +lat_0=30 +lat_ts=-40', 0, -90, 0, -13358338.8952, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rpoly', -120, -50, -5224488.0338, -9757058.1348, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rpoly', 70, 0, 7792364.3555, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=imw_p +lat_1=32 +lat_2=36', 2.5, 33, 233505.6161, 113620.7389, 1e-3, 'PROJ 9.1.1'),
    ('+proj=imw_p +lat_1=32 +lat_2=36', 0, 32, 0, 0.0000, 1e-3, 'PROJ 9.1.1'),
    ('+proj=imw_p +lat_1=32 +lat_2=36', 40, 50, 2861799.1546, 2825744.6025, 1e-3, 'PROJ 9.1.1'),
    ('+proj=imw_p +lat_1=-64 +lat_2=-68', -5, -65, -235527.3584, 325098.8260, 1e-3, 'PROJ 9.1.1'),
    ('+proj=imw_p +lat_1=80 +lat_2=84', 9, 81, 156547.0481, 123796.3822, 1e-3, 'PROJ 9.1.1'),
    ('+proj=imw_p +lat_1=0 +lat_2=10 +lon_1=5', 4, 0, 445277.9632, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=imw_p +lat_1=0 +lat_2=10 +lon_1=5', 4, 6, 441239.5069, 662548.4252, 1e-3, 'PROJ 9.1.1'),
    ('+proj=bipc +ns', -100, 40, -2237322.5352, 2697595.4193, 1e-3, 'PROJ 9.1.1'),
    ('+proj=bipc +ns', -50, -20, 2488482.0020, -3969751.5488, 1e-3, 'PROJ 9.1.1'),
    ('+proj=bipc', -120, 60, 5588348.6266, -1716372.7580, 1e-3, 'PROJ 9.1.1');

-- PROJ 9.1.1's forward is 12 km off here, where the two cones meet; its inverse follows Snyder.
INSERT INTO near VALUES ('bipc beside its axis', proj_fwd('+proj=bipc', -97.97335376379, -7.27732082451), '[100000, 4000000]', 2e-3, 'the inverse of PROJ 9.1.1');
INSERT INTO near VALUES ('imw_p has no jump at the equator', proj_fwd('+proj=imw_p +lat_1=30 +lat_2=-40', 10, 0),
    '[915825.36, 4427594.92]', 0.02, 'PROJ 9.1.1 at 0.000001°N, less 0.11 m');

INSERT INTO refused VALUES
    ('proj_fwd(''+proj=eqdc +lat_1=10 +lat_2=-10'', 0, 0)', 'opposite'),
    ('proj_fwd(''+proj=lcca'', 0, 0)', 'lat_0 must not be 0'),
    ('proj_fwd(''+proj=euler +lat_1=10'', 0, 0)', 'lat_2 is missing'),
    ('proj_fwd(''+proj=murd1 +lat_1=10 +lat_2=10'', 0, 0)', 'neither equal nor opposite'),
    ('proj_fwd(''+proj=pconic +lat_1=25 +lat_2=75 +lat_0=-60'', 0, 0)', 'lat_0 must be less'),
    ('proj_fwd(''+proj=bonne'', 0, 0)', 'lat_1 must be given'),
    ('proj_fwd(''+proj=imw_p +lat_1=5 +lat_2=-5'', 0, 0)', 'neither equal nor opposite'),
    ('proj_fwd(''+proj=imw_p +lat_1=60 +lat_2=64 +lon_1=170'', 0, 0)', 'lon_1 is too far'),
    ('proj_fwd(''+proj=pconic +lat_1=25 +lat_2=75'', 0, -60)', 'outside'),
    ('proj_fwd(''+proj=bipc'', 100, -10)', 'outside'),
    ('proj_inv(''+proj=eqdc +lat_1=55 +lat_2=60'', 0, -20000000.0)', 'off the map'),
    ('proj_inv(''+proj=bonne +lat_1=40'', 20000000.0, 0)', 'off the map'),
    ('proj_inv(''+proj=poly'', 21000000.0, 0)', 'off the map'),
    ('proj_inv(''+proj=rpoly'', 21000000.0, 0)', 'off the map'),
    ('proj_inv(''+proj=bipc'', 50000000.0, 0)', 'off the map'),
    ('proj_inv(''+proj=imw_p +lat_1=32 +lat_2=36'', 0, 90000000.0)', 'off the map');

.read tests/support/end.sql
