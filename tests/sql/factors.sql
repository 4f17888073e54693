-- proj_factors.
.read tests/support/begin.sql

CREATE TEMP TABLE cases(title, projection, lon, lat, wanted, tolerance, source);
-- Wanted: h, k, s, angular distortion, meridian/parallel angle, convergence, Tissot's a and b, and the derivatives.
INSERT INTO cases VALUES
    ('all columns', '+proj=sinu', 20, 50,
     '[1.0351342,1,1,15.2305652,75.029365,14.970635,1.1425982,0.8751983,0.6440539,-0.2671827,0,0.9991877]', 1e-7, 'PROJ 9.1.1'),
    ('units, axes and false origin', '+proj=sinu +axis=swu +units=ft +x_0=1e9', 20, 50,
     '[1.0351342,1,1,15.2305652,75.029365,14.970635]', 1e-7, 'PROJ 9.1.1'),
    ('a pipeline', '+proj=pipeline +step +proj=axisswap +order=2,1 +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=sinu
     +step +proj=unitconvert +xy_in=m +xy_out=ft', 20, 50, '[1.0351342,1,1,15.2305652,75.029365,14.970635]', 1e-7, 'PROJ 9.1.1'),
    ('Mercator', '+proj=merc +R=1', 0, 60, '[2,2,4,0,90,0,2,2,1,0,0,2]', 1e-9, 'sec 60°'),
    ('on the antimeridian', '+proj=merc +R=1', 180, 60, '[2,2,4]', 1e-9, 'sec 60°'),
    ('beside it', '+proj=merc +R=1', -179.9999, 60, '[2,2,4]', 1e-9, 'sec 60°'),
    ('near a singular pole', '+proj=merc +R=1', 0, 89.999, '[57295.779516,57295.779516]', 1e-3, 'sec 89.999°'),
    ('Web Mercator is taken on its sphere', 'EPSG:3857', 0, 60, '[2,2,4]', 1e-9, 'sec 60°'),
    ('the pole', '+proj=ups +ellps=WGS84', 20, 90, '[0.994,0.994,0.988036,0,90,20]', 1e-7, 'by definition'),
    ('beside the pole', '+proj=ups +south +ellps=WGS84', 20, -89.99999, '[0.994,0.994,0.988036,0,90,-20]', 1e-7, 'by definition'),
    ('the pole of UTM', '+proj=utm +zone=32', 12, 90, '[0.9996,0.9996,0.99920016,0,90,3]', 1e-7, 'by definition'),
    ('an interruption', '+proj=igh +R=1', -40, 0, '[1,1,1]', 1e-8, 'sinusoidal on the equator'),
    ('the limb', '+proj=ortho +R=1', 90, 0, '[1,0,0]', 1e-5, 'cos 90°'),
    ('a CRS in feet', 'EPSG:2222', -110.16666666666667, 31, '[0.9999,0.9999,0.99980001,0,90,0]', 1e-8, 'its scale factor'),
    ('northing first', 'EPSG:2393+5717', 27, 62, '[1,1,1,0,90,0]', 1e-8, 'its scale factor'),
    ('south and west', 'EPSG:2065', 37.666666666667, 50, '[1.0001956,1.0001956,1.0003912,0,90,-3.6083878]', 1e-6, 'PROJ 9.1.1, +proj=krovak'),
    ('text', '+proj=merc +R=1', '0°E', 'N 60', '[2,2]', 1e-9, 'sec 60°');

INSERT INTO near SELECT title, (SELECT json_group_array(value) FROM json_each(proj_factors(projection, lon, lat))), wanted, tolerance, source FROM cases;
INSERT INTO near SELECT 'as a table', parallel_scale, 0.9996, 1e-11, 'by definition' FROM proj_factors(32632, 9, 55);

INSERT INTO same VALUES
    ('NULL', coalesce(proj_factors(NULL, 1, 1), proj_factors('+proj=merc', NULL, 1), proj_factors('+proj=merc', 1, '')), NULL),
    ('--or-null', proj_factors('+proj=eqc', 0, 90, '--or-null'), NULL);

INSERT INTO refused VALUES
    ('proj_factors(''+proj=eqc'', 0, 90)', 'infinite or undefined at longitude 0, latitude 90'),
    ('proj_factors(''+proj=lcc +lat_1=45'', 0, 90)', 'infinite or undefined'),
    ('proj_factors(''+proj=ortho +R=1'', 170, 0)', '170'),
    ('proj_factors(''+proj=merc'', 35, 139)', '139'),
    ('proj_factors(''+proj=merc'', ''55N'', 1)', '55N'),
    ('proj_factors(4326, 1, 1, ''--or-null'')', '"4326" is not a map projection'),
    ('proj_factors(''+proj=cart'', 1, 1)', 'not a map projection'),
    ('proj_factors(''+proj=merc +inv'', 1, 1)', 'not a map projection'),
    ('proj_factors(999999, 1, 1)', '999999'),
    ('proj_factors(''+proj=tmrec'', 1, 1)', 'tmerc');

.read tests/support/end.sql
