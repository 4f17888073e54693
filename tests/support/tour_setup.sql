-- What tests/support/tour.sql works on.

-- A deflated GeoTIFF from grid_writers.py: 40 m all over the square from 5°E 51°N to 6°E 52°N.
SELECT proj_grid_add('level.tif', CAST(
    x'49492a0076000000789c636050706240c2000b480189000000000000f03f000000000000f03f00000000000000000000000000000000' ||
    x'0000000000000000000000000000000000000000000014400000000000004a4000000000000000000100010001000200000400000100' ||
    x'020001040000010002000e00000104000100000002000000010104000100000002000000020103000100000020000000030103000100' ||
    x'000008000000060103000100000001000000110104000100000008000000150103000100000001000000160104000100000002000000' ||
    x'17010400010000000e0000001c01030001000000010000005301030001000000030000000e830c00030000001600000082840c000600' ||
    x'00002e000000af8703000c0000005e00000000000000' AS BLOB));
SELECT proj_grid_add('own', '<a> +proj=utm +zone=32 <b> +init=own:a +ellps=intl');
SELECT proj_grid_add('tin.json', '{"file_type": "triangulation_file", "format_version": "1.0",
    "transformed_components": ["horizontal"], "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
    "vertices": [[0,0,1,0], [8,0,9,0], [0,8,1,9]],
    "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"], "triangles": [[0,1,2]]}');

-- A GeoPackage layer with the one point (9 50).
CREATE TABLE gpkg_spatial_ref_sys(srs_name, srs_id INTEGER PRIMARY KEY, organization, organization_coordsys_id,
    definition, description);
CREATE TABLE gpkg_contents(table_name, data_type, last_change, min_x, min_y, max_x, max_y, srs_id);
CREATE TABLE gpkg_geometry_columns(table_name, column_name, geometry_type_name, srs_id, z, m);
CREATE TABLE sites(fid INTEGER PRIMARY KEY, geom);
INSERT INTO gpkg_spatial_ref_sys VALUES ('WGS 84', 4326, 'EPSG', 4326, '+proj=longlat +datum=WGS84', NULL);
INSERT INTO gpkg_contents(table_name, data_type, srs_id) VALUES ('sites', 'features', 4326);
INSERT INTO gpkg_geometry_columns VALUES ('sites', 'geom', 'POINT', 4326, 0, 0);
INSERT INTO sites VALUES (1, x'47500001e6100000010100000000000000000022400000000000004940');
