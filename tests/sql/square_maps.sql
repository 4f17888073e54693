-- The conformal maps in a square: known points, both ways; bad parameters; points off the map.
.read tests/support/begin.sql
.read tests/support/known_points.sql

INSERT INTO known_points VALUES
    ('+proj=guyou', 60, -35, 6571395.0069, -5225222.2282, 1e-3, 'PROJ 9.1.1'),
    ('+proj=guyou', 0, 0, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=guyou', 40, 0, 4634815.0566, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=adams_hemi', 60, -35, 6289497.9495, -5152522.0817, 1e-3, 'PROJ 9.1.1'),
    ('+proj=adams_hemi', 0, 50, 0, 5977042.8704, 1e-3, 'PROJ 9.1.1'),
    ('+proj=adams_ws1', 150, -35, 9369928.8872, -2883813.4181, 1e-3, 'PROJ 9.1.1'),
    ('+proj=adams_ws2', 150, -35, 9299430.0808, -3588676.2324, 1e-3, 'PROJ 9.1.1'),
    ('+proj=adams_ws2', -20, 80, -820912.7390, 7025520.7059, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q', 20, 30, 2438566.3921, -6931164.0325, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q', 20, -30, 2438566.3921, -16719920.5676, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q', 100, -30, 16450595.2420, 1219810.3270, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q', -170, -30, -1219810.3270, 16450595.2420, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q', 0, 90, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q +shape=square', -70, -30, -10098442.3820, -13547096.0465, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q +shape=horizontal +scrollx=0.3', 100, -30, 18815703.7021, 1219810.3270, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q +shape=horizontal +scrollx=0.3', 20, 30, 4803674.8521, -6931164.0325, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q +shape=vertical', 100, -30, 7200489.3581, 10605731.9730, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q +shape=nhemisphere', 100, 30, 7200489.3581, 1219810.3270, 1e-3, 'PROJ 9.1.1'),
    ('+proj=peirce_q +shape=shemisphere', 100, -30, 7200489.3581, 1219810.3270, 1e-3, 'PROJ 9.1.1'),
    ('+proj=spilhaus +R=6400000 +lon_0=70 +lat_0=30 +azi=0', 150, -35, 2360121.7733, -5930915.7524, 1e-3, 'ob_tran and adams_ws2 of PROJ 9.1.1, turned by 45°'),
    ('+proj=spilhaus', 66.94970198, -49.56371678, 0, 0, 1e-3, 'its centre');

INSERT INTO near VALUES
    ('a pole is a corner', proj_fwd('+proj=adams_ws2 +R=1', 0, 90), '[0, 2.6220576]', 1e-7, '√2 K'),
    ('a corner of the rim', proj_fwd('+proj=guyou +R=1', 90, 45), '[1.8540747, 1.8540747]', 1e-7, 'K');

INSERT INTO near
SELECT 'adams_ws2 inverts beside the antimeridian', max(abs(proj_inv_x('+proj=adams_ws2', x, y) - (180 - pow(0.5, value)))), 0, 9e-9,
    'the round trip'
FROM generate_series(1, 40), proj_fwd('+proj=adams_ws2', 180 - pow(0.5, value), 20);

INSERT INTO refused VALUES
    ('proj_fwd(''+proj=peirce_q +shape=round'', 0, 0)', 'shape'),
    ('proj_fwd(''+proj=peirce_q +scrollx=2'', 0, 0)', 'scrollx'),
    ('proj_fwd(''+proj=guyou'', 91, 0)', 'outside'),
    ('proj_fwd(''+proj=peirce_q +shape=nhemisphere'', 0, -1)', 'outside'),
    ('proj_fwd(''+proj=peirce_q +shape=shemisphere'', 0, 1)', 'outside'),
    ('proj_inv(''+proj=guyou'', 12000000.0, 0)', 'off the map'),
    ('proj_inv(''+proj=adams_ws2'', 0, 16722285)', 'off the map'),
    ('proj_inv(''+proj=adams_ws2'', 10000000.0, 10000000.0)', 'off the map'),
    ('proj_inv(''+proj=peirce_q'', 15000000.0, 10000000.0)', 'off the map'),
    ('proj_inv(''+proj=peirce_q +shape=horizontal'', 24000000.0, 0)', 'off the map'),
    ('proj_inv(''+proj=spilhaus'', 13000000.0, 0)', 'off the map');

.read tests/support/end.sql
