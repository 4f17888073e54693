-- A tour of every function and table, for the tests that fail allocations, run threads and unload the library.
-- Each statement succeeds on its own after tour_setup.sql, and gives the same rows every time.

SELECT proj_fwd('+proj=laea +lat_0=52 +lon_0=10', '12°30′ E', '55,5'),
    proj_fwd_x('+proj=laea +lat_0=52 +lon_0=10', '12°30′ E', '55,5'),
    proj_fwd_y('+proj=laea +lat_0=52 +lon_0=10', '12°30′ E', '55,5'),
    proj_fwd_z('+proj=laea +lat_0=52 +lon_0=10', '12°30′ E', '55,5'),
    proj_fwd_t('+proj=laea +lat_0=52 +lon_0=10', '12°30′ E', '55,5'),
    proj_fwd_geom('+proj=laea +lat_0=52 +lon_0=10', 'POLYGON((9 50,10 50,10 51,9 50))', '--or-null'),
    proj_fwd_array('+proj=laea +lat_0=52 +lon_0=10', zeroblob(96), 4, '--or-null'), *
    FROM sites, proj_fwd('+proj=laea +lat_0=52 +lon_0=10', '12°30′ E', '55,5');
SELECT proj_inv(25832, 500000, '6 000 000,5'),
    proj_inv_x(25832, 500000, '6 000 000,5'),
    proj_inv_y(25832, 500000, '6 000 000,5'),
    proj_inv_z(25832, 500000, '6 000 000,5'),
    proj_inv_t(25832, 500000, '6 000 000,5'),
    proj_inv_geom(25832, '{"type": "Point", "coordinates": [500000, 6000000]}', '--or-null'),
    proj_inv_array(25832, zeroblob(96), 4, '--or-null'), *
    FROM sites, proj_inv(25832, 500000, '6 000 000,5');
SELECT cct_fwd('+init=own:b', 12, 55),
    cct_fwd_x('+init=own:b', 12, 55),
    cct_fwd_y('+init=own:b', 12, 55),
    cct_fwd_z('+init=own:b', 12, 55),
    cct_fwd_t('+init=own:b', 12, 55),
    cct_fwd_geom('+init=own:b', x'010100000000000000000022400000000000004940', '--or-null'),
    cct_fwd_array('+init=own:b', zeroblob(96), 4, '--or-null'), *
    FROM sites, cct_fwd('+init=own:b', 12, 55);
SELECT cct_inv('+init=ITRF2014:ITRF2008', 3.5e6, 7e5, 5.2e6, 2020),
    cct_inv_x('+init=ITRF2014:ITRF2008', 3.5e6, 7e5, 5.2e6, 2020),
    cct_inv_y('+init=ITRF2014:ITRF2008', 3.5e6, 7e5, 5.2e6, 2020),
    cct_inv_z('+init=ITRF2014:ITRF2008', 3.5e6, 7e5, 5.2e6, 2020),
    cct_inv_t('+init=ITRF2014:ITRF2008', 3.5e6, 7e5, 5.2e6, 2020),
    cct_inv_geom('+init=ITRF2014:ITRF2008', '010100008000000000000022400000000000004940000000000000f03f', '--or-null'),
    cct_inv_array('+init=ITRF2014:ITRF2008', zeroblob(96), 4, '--or-null'), *
    FROM sites, cct_inv('+init=ITRF2014:ITRF2008', 3.5e6, 7e5, 5.2e6, 2020);
SELECT cs2cs_transform('WGS 84', 'urn:ogc:def:crs:EPSG::32632', 55, 12),
    cs2cs_transform_x('WGS 84', 'urn:ogc:def:crs:EPSG::32632', 55, 12),
    cs2cs_transform_y('WGS 84', 'urn:ogc:def:crs:EPSG::32632', 55, 12),
    cs2cs_transform_z('WGS 84', 'urn:ogc:def:crs:EPSG::32632', 55, 12),
    cs2cs_transform_t('WGS 84', 'urn:ogc:def:crs:EPSG::32632', 55, 12),
    cs2cs_transform_geom('WGS 84', 'urn:ogc:def:crs:EPSG::32632', 'SRID=4326;MULTIPOINT(55 12,56 11)', '--or-null'),
    cs2cs_transform_array('WGS 84', 'urn:ogc:def:crs:EPSG::32632', zeroblob(96), 4, '--or-null'), *
    FROM sites, cs2cs_transform('WGS 84', 'urn:ogc:def:crs:EPSG::32632', 55, 12);
SELECT proj_transform(4326, 27700, -1, 52),
    proj_transform_x(4326, 27700, -1, 52),
    proj_transform_y(4326, 27700, -1, 52),
    proj_transform_z(4326, 27700, -1, 52),
    proj_transform_t(4326, 27700, -1, 52),
    proj_transform_geom(4326, 27700, geom, '--or-null'),
    proj_transform_array(4326, 27700, zeroblob(96), 4, '--or-null'), *
    FROM sites, proj_transform(4326, 27700, -1, 52);

-- Searches of each kind, and the operations that read files or keep tables.
SELECT proj_transform(4275, 4171, 2, 48), proj_transform(4979, 'EPSG:4326+5773', 5, 51, 0, '--only-best');
SELECT proj_transform(4313, 4258, 4, 51, '--area Belgium --accuracy 5 --no-ballpark --authority EPSG');
SELECT proj_transform('+proj=longlat +ellps=intl +towgs84=1,2,3 +geoidgrids=level.tif', 4978, 5.5, 51.5, 0, '--3d');
SELECT proj_transform(7789, 8401, 3496737, 743254, 5264462, 2019), proj_transform_geom(3857, geom) FROM sites;
SELECT cct_fwd('urn:ogc:def:coordinateOperation:EPSG::8047', 60, 3), cct_inv('+proj=tinshift +file=tin.json', 3, 4);
SELECT cct_fwd('+proj=pipeline +step +proj=push +v_3 +step +proj=vgridshift +grids=level.tif +step +proj=pop +v_3
    +step +proj=ob_tran +o_proj=moll +o_lat_p=30', 5.5, 51.5, 0), proj_inv('+proj=wintri', 1e6, 1e6);
SELECT error FROM proj_transform(4326, 3857, 35, 139);

-- CRSs: each format is written and read back.
SELECT proj_crs_export(proj_crs_export(7405, 'WKT2'), 'WKT1_GDAL');
SELECT proj_crs_export(proj_crs_export(27572, 'WKT1_GDAL'), 'WKT1_ESRI');
SELECT proj_crs_export(CAST(proj_crs_export(2263, 'WKT1_ESRI') AS BLOB), 'PROJJSON', '--pretty');
SELECT proj_crs_export(proj_crs_export('+proj=utm +zone=32 +ellps=intl +towgs84=1,2,3', 'PROJJSON'), 'WKT2_2015');
SELECT proj_crs_export(2056, 'PROJ'), proj_crs_export('+proj=tmerc +lon_0=7 +a=6378000 +rf=300', 'SQL');
SELECT proj_crs_export(proj_crs_export('urn:ogc:def:coordinateOperation:EPSG::1314', 'WKT2'), 'PROJJSON');
SELECT proj_crs_info(2263), * FROM proj_crs_info('EPSG:2393+5717');
SELECT proj_crs_identify('+proj=longlat +datum=NAD27'), * FROM proj_crs_identify(proj_crs_export(2056, 'WKT1_ESRI'));
SELECT proj_crs_equal(4326, 'OGC:CRS84', '--ignore-axis-order'), proj_utm_crs(12, 55);
SELECT * FROM proj_crs WHERE code = 'EPSG:25832';
SELECT * FROM proj_crs_guess(400000, 4115000, 73.5, -53.1);
SELECT * FROM proj_operations(4314, 4258, '--bbox 9,50,10,51');
SELECT proj_pipeline(4326, 2193), proj_pipeline(4277, 4326, -1, 52), proj_bounds(32601, 4326, 4e5, 7e6, 5e5, 8e6);

SELECT proj_factors(2222, -110, 31), * FROM proj_factors('+proj=robin', 12, 55);
SELECT proj_check('+proj=utm +zone=32 +elps=intl'), proj_check('+proj=tmrec'), proj_check('ETRS89 / UTM zone 32');
SELECT proj_dms('N 45 30.25'), proj_to_dms(45.5, 'lat', 2);
SELECT * FROM proj_gie('<gie>
    operation +proj=merc +R=1
    accept 0 0
    expect 0 0
    roundtrip 2
    operation +proj=nonesuch
    expect failure
    crs_src EPSG:4326
    crs_dst EPSG:3857
    accept 0 0
    expect 0 0
    </gie>');

SELECT geod_distance(0, 0, 10, 10, 'clrk66'), geod_inv(0, 0, 10, 10, 4230), * FROM geod_inv(0, 0, 10, 10, '+R=1');
SELECT geod_fwd(0, 0, 45, 1e6), geod_box(0, 0, 1e5), * FROM geod_fwd(0, 0, 45, 1e6), geod_box(0, 0, 1e5);
SELECT geod_polygon(lon, lat, 'intl') FROM (SELECT * FROM geod_arc(0, 0, 1e5, 0, 90, 4) UNION ALL
    SELECT * FROM geod_line(0, 0, 1, 1, 2));
SELECT geod_area('POLYGON((0 0,1 0,1 1,0 0))'), geod_length('SRID=4230;LINESTRING(0 0,1 1)');

SELECT count(*) FROM proj_catalog WHERE kind = 'datum';
SELECT * FROM proj_projections WHERE id = 'merc' UNION ALL SELECT *, 0, 0 FROM proj_ellipsoids WHERE id = 'intl';
SELECT * FROM proj_parameters LIMIT 20;
SELECT * FROM proj_units WHERE id = 'ft';
SELECT * FROM proj_datums, proj_prime_meridians LIMIT 3;
SELECT name FROM proj_grids LIMIT 3;
SELECT proj_extension_version(), proj_debug();

-- These change the connection or the database.
SELECT name, status FROM proj_sync('--list-files --bbox 5,50,6,52 --local-geojson-file tests/support/files.geojson');
SELECT proj_grid_add('own', '<a> +proj=noop'), proj_config('tile_cache', 64), proj_config('search_path', '/a:/b');
SELECT proj_st_functions() IS NULL;
SELECT proj_reproject('sites', 32632);
