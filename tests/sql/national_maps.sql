-- The grids of single countries and regions: known points, both ways; bad parameters; points off the map.
.read tests/support/begin.sql
.read tests/support/known_points.sql

INSERT INTO known_points VALUES
    ('+proj=mil_os +R=6400000', 35, -20, 1591105.4678, -4057580.2332, 1e-3, 'PROJ 9.1.1'),
    ('+proj=mil_os +R=6400000', 20, 18, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=lee_os +R=6400000', 180, 20, -1237743.2080, 2482501.1503, 1e-3, 'PROJ 9.1.1'),
    ('+proj=gs48 +R=6370997', -75, 43, 1681222.1916, 639092.0080, 1e-3, 'PROJ 9.1.1'),
    ('+proj=gs50', -157, 21, -3882688.2404, -1684702.2380, 1e-3, 'PROJ 9.1.1'),
    ('+proj=gs50 +R=1', -80, 26, 3919052.0421, -1178688.7444, 1e-3, 'PROJ 9.1.1'),
    ('+proj=alsk', -165, 55, -829093.9450, -917220.9391, 1e-3, 'PROJ 9.1.1'),
    ('+proj=alsk +R=1', -135, 58, 990862.7542, -536956.9272, 1e-3, 'PROJ 9.1.1'),
    ('+proj=tunisia_mining +lat_0=32.93676 +lon_0=7.051005 +x_0=270000 +y_0=360000', 7.401933, 35.081973, 302000, 598000, 1e-3,
        'the formulas of EPSG method 9816: 8.22437 and 38.97997 grads'),
    ('+proj=nzmg', 173, -41, 2510000.0000, 6023150.0000, 1e-3, 'PROJ 9.1.1'),
    ('+proj=nzmg', 167, -46, 2045455.8585, 5450754.7510, 1e-3, 'PROJ 9.1.1'),
    ('+proj=nzmg', 178.5, -37.7, 2994976.0164, 6374559.3433, 1e-3, 'PROJ 9.1.1'),
    ('+proj=krovak', 14.4, 50.1, -744215.0965, -1041500.0769, 1e-3, 'PROJ 9.1.1'),
    ('+proj=krovak +czech +k_0=1 +lat_0=49 +lon_0=42.5 +x_0=100 +y_0=7', 36, 48, 484542.0843, 1305540.8365, 1e-3, 'PROJ 9.1.1'),
    ('+proj=calcofi +ellps=clrk66', -125, 38, 55.5798683264, 71.3907263584, 1e-9, 'PROJ 9.1.1'),
    ('+proj=calcofi +ellps=clrk66', -121.15, 34.15, 80.0000000000, 60.0000000000, 1e-9, 'PROJ 9.1.1'),
    ('+proj=rouss +lat_0=45 +k_0=0.9', 4, 43, 293583.2597, -192899.4416, 1e-3, 'PROJ 9.1.1'),
    ('+proj=rouss +lat_0=45 +k_0=0.9', 0, 45, 0, 0, 1e-3, 'PROJ 9.1.1'),
    ('+proj=labrd +lat_0=-18.9 +lon_0=46.44 +azi=18.9 +k_0=0.9995 +ellps=intl', 49.3, -12.3, 311510.6293, 727805.7076, 1e-3, 'PROJ 9.1.1'),
    ('+proj=labrd +lat_0=-18.9 +lon_0=46.44 +azi=18.9 +k_0=0.9995 +ellps=intl', 43.7, -23.4, -280113.5819, -500422.0365, 1e-3, 'PROJ 9.1.1'),
    ('+proj=col_urban +lat_0=4.68 +lon_0=-74.15 +h_0=2550', -74.25, 4.8, -11097.6027, 13275.9309, 1e-3, 'PROJ 9.1.1'),
    ('+proj=col_urban +lat_0=4.68 +lon_0=-74.15 +h_0=2550', -72, 8, 237117.8226, 367639.5609, 1e-3, 'PROJ 9.1.1'),
    ('+proj=mod_krovak +x_0=5000000 +y_0=5000000', 14.4, 50.1, -5744215.1214, -6041500.0506, 1e-3, 'krovak of PROJ 9.1.1, less the polynomial of EPSG method 1042'),
    ('+proj=mod_krovak +czech +x_0=5000000 +y_0=5000000', 14.4, 50.1, 5744215.1214, 6041500.0506, 1e-3, 'krovak of PROJ 9.1.1, less the polynomial of EPSG method 1042');

INSERT INTO same VALUES ('labrd takes the manual''s name for its azimuth',
    proj_fwd('+proj=labrd +lat_0=-18.9 +azimuth=18.9', 3, -12), proj_fwd('+proj=labrd +lat_0=-18.9 +azi=18.9', 3, -12));

INSERT INTO near
SELECT 'nzmg inverts from 12°S to 62°S', max(abs(proj_inv_y('+proj=nzmg', x, y) + value)), 0, 1e-9, 'the round trip'
FROM generate_series(12, 62), proj_fwd('+proj=nzmg', 165 + value % 15, -value);

INSERT INTO near SELECT 'krovak ignores the given ellipsoid both ways', proj_inv('+proj=krovak +ellps=GRS80', x, y),
    '[14.4, 50.1]', 1e-9, 'the round trip' FROM proj_fwd('+proj=krovak +ellps=bessel', 14.4, 50.1);
INSERT INTO near VALUES ('mil_os stays centred on an ellipsoid', proj_fwd('+proj=mil_os +ellps=GRS80', 20, 18), '[0, 0]', 1e-6, 'its centre');

INSERT INTO refused VALUES
    ('proj_fwd(''+proj=krovak +lat_0=-90'', 0, 0)', 'must not be a pole'),
    ('proj_fwd(''+proj=rouss +lat_0=90'', 0, 0)', 'must not be a pole'),
    ('proj_fwd(''+proj=labrd'', 0, 0)', 'lat_0 must be given'),
    ('proj_fwd(''+proj=mil_os +R=6400000'', -160, -18)', 'outside'),
    ('proj_fwd(''+proj=calcofi'', 0, 90)', 'outside'),
    ('proj_inv(''+proj=calcofi'', 2000, 0)', 'off the map'),
    ('proj_inv(''+proj=krovak'', 0, 1000000.0)', 'off the map'),
    ('proj_inv(''+proj=col_urban'', 0, 20000000.0)', 'off the map'),
    ('proj_inv(''+proj=rouss'', 0, 90000000.0)', 'off the map'),
    ('proj_inv(''+proj=nzmg'', 2510000, 900000000000.0)', 'off the map'),
    ('proj_inv(''+proj=calcofi'', 4, 4165)', 'off the map'),
    ('proj_fwd(''+proj=mod_krovak'', 156, -50)', 'outside'),
    ('proj_inv(''+proj=mod_krovak'', 90000000.0, 0)', 'off the map');

.read tests/support/end.sql
