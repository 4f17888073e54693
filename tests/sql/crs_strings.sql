-- PROJ strings as CRSs, and CRSs as PROJ strings.
.read tests/support/begin.sql

-- As projinfo 9.1.1 writes them.
CREATE TEMP TABLE written AS SELECT column1 AS code, column2 || ' +no_defs +type=crs' AS text FROM (VALUES
    (4326, '+proj=longlat +datum=WGS84'), (4978, '+proj=geocent +datum=WGS84 +units=m'), (6360, '+vunits=us-ft'),
    (4258, '+proj=longlat +ellps=GRS80 +towgs84=0,0,0,0,0,0,0'), (4230, '+proj=longlat +ellps=intl'),
    (4807, '+proj=longlat +ellps=clrk80ign +pm=paris +towgs84=-168,-60,320,0,0,0,0'),
    (32733, '+proj=utm +zone=33 +south +datum=WGS84 +units=m'), (4269, '+proj=longlat +datum=NAD83'),
    (3857, '+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null +wktext'),
    (2056, '+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +x_0=2600000 +y_0=1200000 ' ||
           '+ellps=bessel +towgs84=674.374,15.056,405.346,0,0,0,0 +units=m'),
    (3031, '+proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=0 +x_0=0 +y_0=0 +datum=WGS84 +units=m'),
    (54003, '+proj=mill +R_A +lon_0=0 +x_0=0 +y_0=0 +datum=WGS84 +units=m'));
INSERT INTO same SELECT code || ' as a string', proj_crs_export(code, 'PROJ'), text FROM written;
INSERT INTO same SELECT code || ' read back', proj_crs_export(text, 'PROJ'), text FROM written;

INSERT INTO same SELECT column1, proj_crs_export(column1, 'PROJ'), coalesce(column2, column1) || ' +no_defs +type=crs' FROM (VALUES
    ('+proj=utm +zone=3 +ellps=bessel +towgs84=1,2,3,0,0,0,0 +units=m +geoidgrids=a.gtx +geoid_crs=horizontal_crs +vunits=ft', NULL),
    ('+proj=longlat +ellps=clrk66 +nadgrids=conus,@null', NULL), ('+geoidgrids=a.gtx +geoid_crs=WGS84 +vunits=m', NULL),
    ('+proj=longlat +ellps=clrk66 +pm=3 +lon_0=10 +lon_wrap=180', NULL), ('+proj=longlat +a=3396190 +b=3376200 +geoc', NULL),
    ('+proj=ob_tran +o_proj=longlat +o_lat_p=30 +o_lon_p=0 +lon_0=10 +R=6371229', NULL),
    ('+proj=healpix +lon_0=3 +rot_xy=45 +a=6378000 +rf=300 +to_meter=2', NULL),
    ('+proj=longlat +axis=wnd +datum=WGS84 +vunits=ft', NULL), ('+axis=end +vunits=m', NULL),
    ('+proj=ortho +f=0 +lat_0=90 +lon_0=0 +x_0=0 +y_0=0 +datum=WGS84 +units=m', NULL),
    ('+proj=mill +datum=WGS84 +units=m +wktext', NULL),
    ('+proj=etmerc +lon_0=9 +k_0=0.9996 +k=5 +x_0=500000 +approx', '+proj=utm +zone=32 +datum=WGS84 +units=m +approx'),
    ('+proj=ups +south', '+proj=stere +lat_0=-90 +lon_0=0 +k=0.994 +x_0=2000000 +y_0=2000000 +datum=WGS84 +units=m'),
    ('+proj=longlat +datum=NAD83 +pm=paris', '+proj=longlat +ellps=GRS80 +pm=paris +towgs84=0,0,0,0,0,0,0'),
    ('+proj=longlat +datum=WGS84 +towgs84=0,0,0 +units=degrees', '+proj=longlat +datum=WGS84'),
    ('+proj=geocent +ellps=intl +towgs84=1,2,3 +units=km', '+proj=geocent +ellps=intl +towgs84=1,2,3,0,0,0,0 +units=km'));

INSERT INTO same SELECT column1, proj_crs_info(column1) ->> 'method', column2 FROM (VALUES
    ('+proj=merc +lat_ts=10', 'Mercator (variant B)'), ('+proj=merc +k=0.9', 'Mercator (variant A)'),
    ('+proj=merc +lat_ts=10 +k=2', 'PROJ merc'), ('+proj=merc +R=6378137 +nadgrids=@null +lat_ts=5', 'Mercator (variant B)'),
    ('+proj=lcc +lat_1=33', 'Lambert Conic Conformal (1SP)'), ('+proj=lcc +lat_1=33 +lat_2=45', 'Lambert Conic Conformal (2SP)'),
    ('+proj=lcc +lat_1=33 +lat_0=20', 'Lambert Conic Conformal (1SP variant B)'),
    ('+proj=stere +lat_0=90 +lat_ts=90', 'Polar Stereographic (variant A)'), ('+proj=stere +lat_0=50', 'Stereographic'),
    ('+proj=stere +lat_0=-90 +lat_ts=71 +k=1', 'Polar Stereographic (variant B)'),
    ('+proj=omerc +lat_0=4 +alpha=30 +no_off', 'Hotine Oblique Mercator (variant A)'), ('+proj=omerc +gamma=30', 'PROJ omerc'),
    ('+proj=tmerc +axis=wsu', 'Transverse Mercator (South Orientated)'), ('+proj=tmerc +axis=wsu +x_0=5', 'Transverse Mercator'),
    ('+proj=krovak', 'Krovak (North Orientated)'), ('+proj=krovak +czech', 'Krovak'), ('+proj=krovak +czech +x_0=5', 'PROJ krovak czech'),
    ('+proj=geos +h=3e7 +sweep=y', 'Geostationary Satellite (Sweep Y)'), ('+proj=geos +h=3e7 +sweep=x', 'Geostationary Satellite (Sweep X)'),
    ('+proj=laea +R_A', 'PROJ laea R_A'), ('+PROJ=UTM +zone=32', 'Transverse Mercator'));

INSERT INTO same VALUES
    ('+datum', proj_crs_info('+proj=longlat +datum=potsdam') ->> 'datum', 'Deutsches Hauptdreiecksnetz'),
    ('a compound CRS', proj_crs_export(5498, 'PROJ'), '+proj=longlat +datum=NAD83 +towgs84=0,0,0,0,0,0,0 +vunits=m +no_defs +type=crs'),
    ('a shift that is recorded from WGS 84 is reversed (projinfo 9.1.1 does not)',
     instr(proj_crs_export(6991, 'PROJ'), '+towgs84=23.772,17.49,17.859,') > 0, 1),
    ('a shift for the very area wins', instr(proj_crs_export(3066, 'PROJ'), '+towgs84=-112,-110.3,-140.2,') > 0, 1),
    ('+title', proj_crs_info('+title=Site +proj=longlat') ->> 'name', 'Site'),
    ('a body by its radius', proj_crs_info('+proj=longlat +R=1737400') ->> 'body', 'Moon'),
    ('no known body', proj_crs_info('+proj=longlat +R=1') ->> 'body', 'Non-Earth body'),
    ('a rotated pole', proj_crs_info('+proj=ob_tran +o_proj=latlon +o_lat_p=30') ->> 'type', 'derived geographic'),
    ('a southing is kept (projinfo 9.1.1 drops it)', instr(proj_crs_export(8044, 'PROJ'), '+axis=swu') > 0, 1);

-- A string means the same as a CRS and as a projection.
INSERT INTO near SELECT column1, cs2cs_transform('+proj=longlat +ellps=bessel', column1 || ' +ellps=bessel', 15, 50),
    proj_fwd(column1 || ' +ellps=bessel', 15, 50), 1e-6, 'proj_fwd' FROM (VALUES
    ('+proj=lcc +lat_1=33'), ('+proj=lcc +lat_1=33 +lat_0=20 +k_0=0.9'), ('+proj=wintri'), ('+proj=krovak +czech'),
    ('+proj=krovak +czech +x_0=5'), ('+proj=krovak +axis=swu +x_0=5'), ('+proj=mod_krovak +czech +x_0=5e6 +y_0=5e6'),
    ('+proj=tmerc +axis=wsu +x_0=5 +lon_0=14'), ('+proj=omerc +lat_0=45 +lonc=14 +gamma=30'), ('+proj=laea +R_A +units=us-ft'),
    ('+proj=somerc +lat_0=46 +lon_0=7 +k_0=0.9'), ('+proj=eqc +lat_0=10 +lat_ts=20'), ('+proj=cea +k_0=0.9'),
    ('+proj=stere +lat_0=90 +lat_ts=70 +axis=neu'), ('+proj=utm +zone=33 +south +pm=paris'), ('+proj=moll +geoc'));

-- Methods that PROJ 9.1.1 lacks or runs otherwise.
INSERT INTO near SELECT column1, proj_fwd(column1, column2, column3), column4, column5, 'IOGP Guidance Note 7-2' FROM (VALUES
    (31300, '5d48''26.533"', '50d40''46.461"', '[251763.20, 153034.13]', 0.01),
    (22700, '34d08''11.291"', '37d31''17.625"', '[15707.96, 623165.96]', 0.01),
    (2985, '140d04''17.040"', '-66d36''18.820"', '[303169.52, 244055.72]', 0.01),
    (5516, '16d50''59.179"', '50d12''32.442"', '[-5568990.91, -6050538.71]', 0.02),
    (6201, '-83d10''', '43d45''', '[2308335.75, 160210.48]', 0.01));
INSERT INTO near VALUES
    ('Tunisia''s mines', cs2cs_transform(4816, 22300, 38.97997, 8.22437), '[302, 598]', 1e-6, 'IOGP Guidance Note 7-2'),
    ('and back, in the south', cs2cs_transform(22300, 4816, 270, 260), '[35.5944, 7.83445]', 1e-9, 'its definition'),
    ('UTM in zones', proj_transform(4326, 32600, 11, 55),
     json_array(32e6 + proj_transform_x(4326, 32632, 11, 55), proj_transform_y(4326, 32632, 11, 55)), 1e-6, 'its definition'),
    ('and back', proj_transform(32600, 4326, 1500000, 0), '[-177, 0]', 1e-12, 'its definition'),
    ('two unknown datums keep their shifts', cs2cs_transform('+proj=geocent +ellps=intl +towgs84=100,0,0',
     '+proj=geocent +ellps=intl +towgs84=0,0,0', 6378388, 0, 0), '[6378488, 0, 0]', 1e-6, 'the shift itself'),
    ('a negative scale', proj_fwd(102470, 16, -30), cs2cs_transform(4222, 22275, -30, 16), 1e-3, 'the same grid in EPSG'),
    ('a false westing', cs2cs_transform(4658, 3053, 65, -18), '[500000, 500000]', 1e-6, 'the origin of EPSG:3053'),
    ('the authalic sphere', proj_fwd(9311, -110, 40),
     proj_fwd('+proj=laea +R=6370997.24 +lat_0=45 +lon_0=-100', -110, 40), 1e-3, 'Snyder: the radius for Clarke 1866');

INSERT INTO refused SELECT 'proj_crs_info(' || quote(column1) || ')', column2 FROM (VALUES
    ('+proj=tmrec', 'did you mean "tmerc"'), ('+proj=helmert +x=1', 'is an operation, not a CRS'),
    ('+proj=pipeline +step +proj=merc', 'is an operation, not a CRS'), ('+proj=longlat +towgs84=1,2', '3 or 7 numbers'),
    ('+proj=longlat +nadgrids', 'needs the name of a grid'), ('+proj=merc +axis=eeu', '+axis=eeu'),
    ('+proj=merc +lon_0=east', 'lon_0'), ('+proj=merc +units=cubit', 'cubit'), ('+proj=longlat +datum=WSG84', 'WSG84'),
    ('+proj=merc +geoidgrids=a +geoid_crs=b', '+geoid_crs is WGS84 or horizontal_crs'), ('+proj=isea +mode="a b"', 'a space'),
    ('+proj=merc' || (SELECT group_concat(' +p' || value, '') FROM generate_series(1, 40)), 'at most 31 parameters'));
INSERT INTO refused VALUES
    ('proj_fwd(54050, 0, 0)', 'the projection method "Fuller" is not supported'),
    ('proj_transform(32600, 4326, 99e6, 0)', 'proj_transform');

INSERT INTO same VALUES
    ('NAD83 carries its shift', proj_crs_export(26918, 'PROJ'), '+proj=utm +zone=18 +datum=NAD83 +towgs84=0,0,0,0,0,0,0 +units=m +no_defs +type=crs'),
    ('a height carries its geoid', proj_crs_export('EPSG:4326+5773', 'PROJ'),
        '+proj=longlat +datum=WGS84 +geoidgrids=us_nga_egm96_15.tif +geoid_crs=WGS84 +vunits=m +no_defs +type=crs'),
    ('but not one of several', proj_crs_export(5703, 'PROJ'), '+vunits=m +no_defs +type=crs');
INSERT INTO near VALUES ('the string gives the heights of the code',
    proj_transform_z(4979, proj_crs_export('EPSG:4326+5773', 'PROJ'), -74, 40.7, 0), 32.7736, 1e-4, 'cs2cs');

INSERT INTO same VALUES ('a string keeps its datum', proj_crs_export('+proj=utm +zone=32 +datum=potsdam', 'PROJ'),
    '+proj=utm +zone=32 +datum=potsdam +units=m +no_defs +type=crs');

.read tests/support/end.sql
