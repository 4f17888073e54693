-- set, geoc, topocentric, affine, geogoffset, vertoffset, horner and molodensky.
.read tests/support/begin.sql

CREATE TEMP TABLE d AS SELECT
    '+proj=topocentric +ellps=WGS84 +X_0=3652755.3058 +Y_0=319574.6799 +Z_0=5201547.3536' AS enu,
    '+proj=affine +xoff=1 +yoff=2 +zoff=3 +toff=4 +s11=2 +s12=3 +s13=5 +s21=7 +s22=11 +s23=13 +s31=17 +s32=19 +s33=23 +tscale=29' AS affine,
    '+proj=vertoffset +lat_0=46 +lon_0=179 +dh=1 +slope_lat=2 +slope_lon=3' AS slope,
    '+proj=molodensky +a=6378160 +rf=298.25 +da=-23 +df=-8.120449e-8 +dx=-134 +dy=-48 +dz=149' AS molodensky,
    '+proj=horner +deg=2 +fwd_origin=10,20 +fwd_u=1,10,100,1000,10000,100000 +fwd_v=2,20,200,2000,20000,200000' AS real_sum,
    '+proj=horner +deg=2 +fwd_origin=5e5,6e6 +fwd_u=9e5,1,1e-8,0.02,2e-8,3e-8 +fwd_v=7e6,1,4e-8,-0.02,5e-8,6e-8' AS gentle,
    '+proj=horner +deg=1 +fwd_origin=10,20 +fwd_c=1,2,30,400' AS complex_sum;

INSERT INTO near SELECT title, got, wanted, tolerance, source FROM (
    SELECT 'set' AS title, cct_fwd('+proj=set +v_2=0 +v_4=2020', 1, 2, 3, 4) AS got, '[1,0,3,2020]' AS wanted, 0 AS tolerance, 'by definition' AS source
    UNION ALL SELECT 'set, inverse', cct_inv('+proj=set +v_1=5 +v_3=6', 1, 2, 3, 4), '[5,2,6,4]', 0, 'by definition'
    UNION ALL SELECT 'geoc', cct_fwd('+proj=geoc', 1, 2), '[1,1.986622004]', 1e-9, 'cct 9.1.1'
    UNION ALL SELECT 'geoc, inverse', cct_inv('+proj=geoc', 1, 1.986622004), '[1,2]', 1e-9, 'cct 9.1.1'
    UNION ALL SELECT 'geoc, from Paris', cct_fwd('+proj=geoc +pm=paris', 1, 2), '[-1.337229167,1.986622004]', 1e-9, 'cct 9.1.1'
    UNION ALL SELECT 'topocentric, in km', cct_fwd('+proj=topocentric +lon_0=0 +lat_0=0 +units=km', 6378138, 20, 3), '[0.02,0.003,0.001]', 1e-12, 'by definition'
    UNION ALL SELECT 'horner, in km from a false origin', cct_inv(complex_sum || ' +x_0=8 +units=km', 1.27, -0.709), '[12,23]', 1e-12, 'arithmetic' FROM d
    UNION ALL SELECT 'geoc, pole', cct_fwd('+proj=geoc', 1, -90), '[1,-90]', 1e-13, 'by definition'
    UNION ALL SELECT 'topocentric keeps the time', cct_fwd(enu, 3771793.968, 140253.342, 5124304.349, 2020),
        '[-189013.869,-128642.040,-4220.171,2020]', 1e-3, 'IOGP Guidance Note 7-2' FROM d
    UNION ALL SELECT 'topocentric, by latitude', cct_inv('+proj=topocentric +ellps=WGS84 +lon_0=5 +lat_0=55 +h_0=200',
        -189013.869, -128642.040, -4220.171), '[3771793.968,140253.342,5124304.349]', 1e-3, 'IOGP Guidance Note 7-2'
    UNION ALL SELECT 'topocentric, no height', cct_fwd('+proj=topocentric +lon_0=0 +lat_0=0', 6378138, 20, 3), '[20,3,1]', 1e-9, 'by definition'
    UNION ALL SELECT 'affine', cct_fwd(affine, 1, 10, 100, 2), '[533,1419,2510,62]', 0, 'arithmetic' FROM d
    UNION ALL SELECT 'affine, inverse', cct_inv(affine, 533, 1419, 2510, 62), '[1,10,100,2]', 1e-11, 'arithmetic' FROM d
    UNION ALL SELECT 'geogoffset', cct_fwd('+proj=geogoffset +dlon=1800 +dlat=-900 +dh=2', 10, 20, 30), '[10.5,19.75,32]', 1e-13, 'arithmetic'
    UNION ALL SELECT 'vertoffset, across the antimeridian', cct_fwd(slope, -179, 47, 0), '[-179,47,4.290003393]', 1e-9, 'cct 9.1.1' FROM d
    UNION ALL SELECT 'vertoffset, inverse', cct_inv(slope, 178, 47, 0), '[178,47,-0.9716287]', 1e-9, 'cct 9.1.1' FROM d
    UNION ALL SELECT 'molodensky', cct_fwd(molodensky, 144.9667, -37.8, 50), '[144.968019682,-37.798480369,46.378553482]', 1e-9, 'cct 9.1.1' FROM d
    UNION ALL SELECT 'molodensky, abridged', cct_fwd(molodensky || ' +abridged', 144.9667, -37.8, 50),
        '[144.968019692,-37.798480353,46.378115058]', 1e-9, 'cct 9.1.1' FROM d
    UNION ALL SELECT 'molodensky inverts at latitude ' || value, cct_inv(molodensky, p.x, p.y, p.z), json_array(30, value, 50), 1e-8, 'the point itself'
        FROM d, json_each('[-37.8, 0, 89.9]'), cct_fwd(molodensky, 30, value, 50) AS p
    UNION ALL SELECT 'horner, real', cct_fwd(real_sum, 12, 23, 5), '[963421,925862,5]', 0, 'cct 9.1.1' FROM d
    UNION ALL SELECT 'horner, real, iterated', cct_inv(gentle, p.x, p.y), '[800000,5600000]', 1e-8, 'the point itself'
        FROM d, cct_fwd(gentle, 8e5, 5.6e6) AS p
    UNION ALL SELECT 'horner, complex', cct_fwd(complex_sum, 12, 23), '[1262,-709]', 0, 'cct 9.1.1' FROM d
    UNION ALL SELECT 'horner, uneg', cct_fwd(complex_sum || ' +uneg', 12, 23), '[1142,891]', 0, 'cct 9.1.1' FROM d
    UNION ALL SELECT 'horner, vneg, iterated', cct_inv(complex_sum || ' +vneg', 1262, -709), '[12,17]', 1e-12, 'cct 9.1.1' FROM d
    UNION ALL SELECT 'horner, given inverse', cct_inv(complex_sum || ' +inv_origin=1,1 +inv_c=1,2,30,400', 12, 23), '[9132,-3739]', 0, 'cct 9.1.1' FROM d);

INSERT INTO near VALUES
    ('horner, linear', cct_fwd('+proj=horner +deg=1 +fwd_origin=1,2 +fwd_u=5,2,3 +fwd_v=7,4,-1', 10, 20, 0), '[77.000000000,70.000000000,0.000000000]', 0, 'cct 9.1.1'),
    ('molodensky, to ED50', cct_fwd('+proj=molodensky +ellps=WGS84 +da=251 +df=1.41927e-5 +dx=84.87 +dy=96.49 +dz=116.95', 2.13, 53.81, 73),
        '[2.131415853,53.810762591,28.022675560]', 1e-8, 'cct 9.1.1'),
    ('vertoffset, Swiss', cct_fwd('+proj=vertoffset +lat_0=46d55 +lon_0=8d11 +dh=-0.245 +slope_lat=-0.21 +slope_lon=-0.032', 9.67, 47.33, 473),
        '[9.670000000,47.330000000,472.690784973]', 1e-8, 'cct 9.1.1'),
    ('the pipeline of the catalog', (SELECT cct_fwd(definition, 691875.632, 6098907.825) FROM proj_catalog WHERE id = 'pipeline'),
        '[308124.368,6098907.825]', 1e-3, '12°E lies halfway between the two zones');

INSERT INTO refused VALUES
    ('cct_fwd(''+proj=helmert +dx=0.02 +t_epoch=2000'', 1, 2, 3, 20210101)', 't = 20210101 is no epoch for helmert'),
    ('cct_inv(''+proj=helmert +dx=0.02 +t_epoch=2000'', 1, 2, 3, 1.6e9)', 'give a decimal year'),
    ('cct_fwd(''+proj=topocentric +X_0=1 +Y_0=2'', 1, 2, 3)', 'needs X_0, Y_0 and Z_0, or lon_0 and lat_0'),
    ('cct_fwd(''+proj=topocentric +X_0=1 +Y_0=2 +Z_0=3 +h_0=4'', 1, 2, 3)', 'not both'),
    ('cct_inv(''+proj=affine +s11=0'', 1, 2)', 'inver'),
    ('cct_fwd(''+proj=molodensky +dx=1 +dy=1 +dz=1 +da=1'', 1, 2)', 'df'),
    ('cct_fwd(molodensky, 10, 90) FROM d', 'molodensky'),
    ('cct_inv(molodensky, 10, 89.9999) FROM d', 'molodensky'),
    ('cct_fwd(molodensky, 10, 95) FROM d', 'latitude 95'),
    ('cct_fwd(real_sum || '' +range=2'', 12, 23) FROM d', 'horner'),
    ('cct_inv(gentle, 1.5e6, 7e6) FROM d', 'horner'),
    ('cct_inv(''+proj=horner +deg=0 +fwd_origin=0,0 +fwd_c=1,2'', 5, 5)', 'horner'),
    ('cct_fwd(complex_sum || '',5'', 1, 2) FROM d', '+fwd_c has 5 numbers and needs 4'),
    ('cct_fwd(complex_sum || '' +inv_origin=1,1'', 1, 2) FROM d', '+inv_u is missing'),
    ('cct_fwd(complex_sum || '' +inv_c=1,2,3,4'', 1, 2) FROM d', '+inv_origin is missing'),
    ('cct_fwd(complex_sum || '' +fwd_u=1,2,3'', 1, 2) FROM d', 'not both'),
    ('cct_fwd(''+proj=horner +deg=101 +fwd_origin=0,0'', 1, 2)', '100');

.read tests/support/end.sql
