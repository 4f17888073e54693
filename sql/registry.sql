-- Copies the PROJ database that is attached as "source" into a slim one, indexed for our queries. The build runs it to
-- make the built-in registry; the extension runs it for proj_config's 'database' and, on top, for each 'aux_database'.
-- Tables and columns keep PROJ's names. Every connection parses the schema of "main" before its first result, so
-- that holds only what a geodetic or projected CRS is loaded from; "rest" is attached when a query first needs it.

CREATE TABLE IF NOT EXISTS rest.metadata(key PRIMARY KEY, value) WITHOUT ROWID;
INSERT OR IGNORE INTO rest.metadata SELECT key, value FROM source.metadata;

CREATE TABLE IF NOT EXISTS unit_of_measure(auth_name, code INT, name, type, conv_factor, deprecated,
  PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.unit_of_measure SELECT auth_name, code, name, type,
  -- Some releases of proj.db give the decimetre as 0.01 m.
  iif(proj_short_name IS 'dm', 0.1, conv_factor), deprecated FROM source.unit_of_measure;

CREATE TABLE IF NOT EXISTS celestial_body(auth_name, code INT, name, semi_major_axis,
  PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.celestial_body SELECT auth_name, code, name, semi_major_axis FROM source.celestial_body;

CREATE TABLE IF NOT EXISTS ellipsoid(auth_name, code INT, name, celestial_body_auth_name, celestial_body_code INT,
  semi_major_axis, uom_auth_name, uom_code INT, inv_flattening, semi_minor_axis, deprecated,
  PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.ellipsoid SELECT auth_name, code, name, celestial_body_auth_name, celestial_body_code,
  semi_major_axis, uom_auth_name, uom_code, inv_flattening, semi_minor_axis, deprecated FROM source.ellipsoid;

CREATE TABLE IF NOT EXISTS prime_meridian(auth_name, code INT, name, longitude, uom_auth_name, uom_code INT, deprecated,
  PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.prime_meridian SELECT auth_name, code, name, longitude, uom_auth_name, uom_code, deprecated
  FROM source.prime_meridian;

CREATE TABLE IF NOT EXISTS extent(auth_name, code INT, south_lat REAL, north_lat REAL, west_lon REAL, east_lon REAL,
  name, description, deprecated, PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.extent SELECT auth_name, code, south_lat, north_lat, west_lon, east_lon, name, description, deprecated
  FROM source.extent;

CREATE TABLE IF NOT EXISTS scope(auth_name, code INT, scope, PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.scope SELECT auth_name, code, scope FROM source.scope;

CREATE TABLE IF NOT EXISTS usage(object_table_name, object_auth_name, object_code INT, position, extent_auth_name,
  extent_code INT, scope_auth_name, scope_code INT,
  PRIMARY KEY(object_table_name, object_auth_name, object_code, position)) WITHOUT ROWID;
REPLACE INTO main.usage SELECT object_table_name, object_auth_name, object_code,
  row_number() OVER (PARTITION BY object_table_name, object_auth_name, object_code),
  extent_auth_name, extent_code, scope_auth_name, scope_code FROM source.usage;

CREATE TABLE IF NOT EXISTS geodetic_datum(auth_name, code INT, name, ellipsoid_auth_name, ellipsoid_code INT,
  prime_meridian_auth_name, prime_meridian_code INT, publication_date, frame_reference_epoch, ensemble_accuracy, anchor,
  deprecated, PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.geodetic_datum SELECT auth_name, code, name, ellipsoid_auth_name, ellipsoid_code,
  prime_meridian_auth_name, prime_meridian_code, publication_date, frame_reference_epoch, ensemble_accuracy, anchor,
  deprecated FROM source.geodetic_datum;
CREATE INDEX IF NOT EXISTS datum_by_ellipsoid ON geodetic_datum(ellipsoid_auth_name, ellipsoid_code);

CREATE TABLE IF NOT EXISTS rest.vertical_datum(auth_name, code INT, name, frame_reference_epoch, ensemble_accuracy, anchor,
  deprecated, PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO rest.vertical_datum SELECT auth_name, code, name, frame_reference_epoch, ensemble_accuracy, anchor,
  deprecated FROM source.vertical_datum;

CREATE TABLE IF NOT EXISTS geodetic_datum_ensemble_member(ensemble_auth_name, ensemble_code INT, sequence,
  member_auth_name, member_code INT, PRIMARY KEY(ensemble_auth_name, ensemble_code, sequence)) WITHOUT ROWID;
REPLACE INTO main.geodetic_datum_ensemble_member SELECT ensemble_auth_name, ensemble_code, sequence, member_auth_name,
  member_code FROM source.geodetic_datum_ensemble_member;

CREATE TABLE IF NOT EXISTS rest.vertical_datum_ensemble_member(ensemble_auth_name, ensemble_code INT, sequence,
  member_auth_name, member_code INT, PRIMARY KEY(ensemble_auth_name, ensemble_code, sequence)) WITHOUT ROWID;
REPLACE INTO rest.vertical_datum_ensemble_member SELECT ensemble_auth_name, ensemble_code, sequence, member_auth_name,
  member_code FROM source.vertical_datum_ensemble_member;

-- Each axis carries the type of its coordinate system.
CREATE TABLE IF NOT EXISTS axis(coordinate_system_auth_name, coordinate_system_code INT, coordinate_system_order, type,
  name, abbrev, orientation, uom_auth_name, uom_code INT,
  PRIMARY KEY(coordinate_system_auth_name, coordinate_system_code, coordinate_system_order)) WITHOUT ROWID;
REPLACE INTO main.axis SELECT s.auth_name, s.code, coordinate_system_order, s.type, name, abbrev, orientation,
  uom_auth_name, uom_code FROM source.axis JOIN source.coordinate_system s
  ON (s.auth_name, s.code) = (coordinate_system_auth_name, coordinate_system_code);

CREATE TABLE IF NOT EXISTS geodetic_crs(auth_name, code INT, name, description, type, coordinate_system_auth_name,
  coordinate_system_code INT, datum_auth_name, datum_code INT, text_definition, deprecated,
  PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.geodetic_crs SELECT auth_name, code, name, description, type, coordinate_system_auth_name,
  coordinate_system_code, datum_auth_name, datum_code, text_definition, deprecated FROM source.geodetic_crs;
CREATE INDEX IF NOT EXISTS geodetic_by_datum ON geodetic_crs(datum_auth_name, datum_code);

CREATE TABLE IF NOT EXISTS rest.vertical_crs(auth_name, code INT, name, description, coordinate_system_auth_name,
  coordinate_system_code INT, datum_auth_name, datum_code INT, deprecated, PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO rest.vertical_crs SELECT auth_name, code, name, description, coordinate_system_auth_name,
  coordinate_system_code, datum_auth_name, datum_code, deprecated FROM source.vertical_crs;
CREATE INDEX IF NOT EXISTS rest.vertical_by_datum ON vertical_crs(datum_auth_name, datum_code);

CREATE TABLE IF NOT EXISTS projected_crs(auth_name, code INT, name, description, coordinate_system_auth_name,
  coordinate_system_code INT, geodetic_crs_auth_name, geodetic_crs_code INT, conversion_auth_name, conversion_code INT,
  text_definition, deprecated, PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.projected_crs SELECT auth_name, code, name, description, coordinate_system_auth_name,
  coordinate_system_code, geodetic_crs_auth_name, geodetic_crs_code, conversion_auth_name, conversion_code,
  text_definition, deprecated FROM source.projected_crs;
CREATE INDEX IF NOT EXISTS projected_by_conversion ON projected_crs(conversion_code);

CREATE TABLE IF NOT EXISTS rest.compound_crs(auth_name, code INT, name, description, horiz_crs_auth_name, horiz_crs_code INT,
  vertical_crs_auth_name, vertical_crs_code INT, deprecated, PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO rest.compound_crs SELECT auth_name, code, name, description, horiz_crs_auth_name, horiz_crs_code,
  vertical_crs_auth_name, vertical_crs_code, deprecated FROM source.compound_crs;
CREATE INDEX IF NOT EXISTS rest.compound_by_horizontal ON compound_crs(horiz_crs_code);

-- Parameters are in short columns: p for EPSG's code (or the name), v for the value, and u for the unit, which is
-- EPSG's code or 'AUTHORITY:CODE'.
CREATE TABLE IF NOT EXISTS conversion(auth_name, code INT, name, description, method_auth_name, method_code INT,
  method_name, deprecated, p1, v1 REAL, u1, p2, v2 REAL, u2, p3, v3 REAL, u3, p4, v4 REAL, u4, p5, v5 REAL, u5, p6, v6
  REAL, u6, p7, v7 REAL, u7, longitude, PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO main.conversion SELECT auth_name, code, name, description, method_auth_name, method_code, method_name,
  deprecated, iif(param1_auth_name='EPSG' AND param1_code BETWEEN 8801 AND 8840, param1_code, param1_name),
  param1_value, iif(param1_uom_auth_name='EPSG', param1_uom_code, param1_uom_auth_name||':'||param1_uom_code),
  iif(param2_auth_name='EPSG' AND param2_code BETWEEN 8801 AND 8840, param2_code, param2_name), param2_value,
  iif(param2_uom_auth_name='EPSG', param2_uom_code, param2_uom_auth_name||':'||param2_uom_code),
  iif(param3_auth_name='EPSG' AND param3_code BETWEEN 8801 AND 8840, param3_code, param3_name), param3_value,
  iif(param3_uom_auth_name='EPSG', param3_uom_code, param3_uom_auth_name||':'||param3_uom_code),
  iif(param4_auth_name='EPSG' AND param4_code BETWEEN 8801 AND 8840, param4_code, param4_name), param4_value,
  iif(param4_uom_auth_name='EPSG', param4_uom_code, param4_uom_auth_name||':'||param4_uom_code),
  iif(param5_auth_name='EPSG' AND param5_code BETWEEN 8801 AND 8840, param5_code, param5_name), param5_value,
  iif(param5_uom_auth_name='EPSG', param5_uom_code, param5_uom_auth_name||':'||param5_uom_code),
  iif(param6_auth_name='EPSG' AND param6_code BETWEEN 8801 AND 8840, param6_code, param6_name), param6_value,
  iif(param6_uom_auth_name='EPSG', param6_uom_code, param6_uom_auth_name||':'||param6_uom_code),
  iif(param7_auth_name='EPSG' AND param7_code BETWEEN 8801 AND 8840, param7_code, param7_name), param7_value,
  iif(param7_uom_auth_name='EPSG', param7_uom_code, param7_uom_auth_name||':'||param7_uom_code), NULL FROM
  source.conversion;
-- The longitude of the origin in whole minutes of arc, give or take one, by which a CRS is identified.
UPDATE main.conversion SET longitude = coalesce((
  SELECT CAST(CASE WHEN u IN (9110, 9111) THEN CAST(v AS INT) * 60 + (v - CAST(v AS INT)) * 100
    ELSE v * 3437.74677 * coalesce((SELECT conv_factor FROM main.unit_of_measure WHERE (auth_name, code) = ('EPSG', u)),
      0.01745329252) END AS INT)
  FROM (SELECT p1 p, v1 v, u1 u UNION ALL SELECT p2, v2, u2 UNION ALL SELECT p3, v3, u3 UNION ALL SELECT p4, v4, u4
    UNION ALL SELECT p5, v5, u5 UNION ALL SELECT p6, v6, u6 UNION ALL SELECT p7, v7, u7)
  WHERE p IN (8802, 8812, 8822, 8829, 8833, 8835)), 0) WHERE longitude IS NULL;
CREATE INDEX IF NOT EXISTS conversion_by_longitude ON conversion(longitude);
-- ESRI's nameless conversions only repeat the usage of their CRS.
DELETE FROM main.usage WHERE object_table_name = 'conversion' AND (object_auth_name, object_code) IN (
  SELECT auth_name, code FROM main.conversion WHERE auth_name = 'ESRI' AND name = 'unnamed');

CREATE TABLE IF NOT EXISTS rest.helmert_transformation(auth_name, code INT, name, description, method_auth_name, method_code
  INT, method_name, source_crs_auth_name, source_crs_code INT, target_crs_auth_name, target_crs_code INT, accuracy REAL,
  operation_version, deprecated, tx REAL, ty REAL, tz REAL, translation_unit, rx REAL, ry REAL, rz REAL, rotation_unit,
  scale_difference REAL, scale_difference_unit, rate_tx REAL, rate_ty REAL, rate_tz REAL, rate_translation_unit, rate_rx
  REAL, rate_ry REAL, rate_rz REAL, rate_rotation_unit, rate_scale_difference REAL, rate_scale_difference_unit, epoch
  REAL, epoch_unit, px REAL, py REAL, pz REAL, pivot_unit, PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO rest.helmert_transformation SELECT auth_name, code, name, description, method_auth_name, method_code,
  -- Some releases of proj.db give method 1037 the name of 1035, which has no rotations.
  iif(method_auth_name = 'EPSG' AND method_code = 1037, 'Position Vector transformation (geog3D domain)', method_name),
  source_crs_auth_name, source_crs_code, target_crs_auth_name, target_crs_code, accuracy,
  operation_version, deprecated, tx, ty, tz, iif(translation_uom_auth_name='EPSG', translation_uom_code,
  translation_uom_auth_name||':'||translation_uom_code), rx, ry, rz, iif(rotation_uom_auth_name='EPSG',
  rotation_uom_code, rotation_uom_auth_name||':'||rotation_uom_code), scale_difference,
  iif(scale_difference_uom_auth_name='EPSG', scale_difference_uom_code,
  scale_difference_uom_auth_name||':'||scale_difference_uom_code), rate_tx, rate_ty, rate_tz,
  iif(rate_translation_uom_auth_name='EPSG', rate_translation_uom_code,
  rate_translation_uom_auth_name||':'||rate_translation_uom_code), rate_rx, rate_ry, rate_rz,
  iif(rate_rotation_uom_auth_name='EPSG', rate_rotation_uom_code,
  rate_rotation_uom_auth_name||':'||rate_rotation_uom_code), rate_scale_difference,
  iif(rate_scale_difference_uom_auth_name='EPSG', rate_scale_difference_uom_code,
  rate_scale_difference_uom_auth_name||':'||rate_scale_difference_uom_code), epoch, iif(epoch_uom_auth_name='EPSG',
  epoch_uom_code, epoch_uom_auth_name||':'||epoch_uom_code), px, py, pz, iif(pivot_uom_auth_name='EPSG', pivot_uom_code,
  pivot_uom_auth_name||':'||pivot_uom_code) FROM source.helmert_transformation;
CREATE INDEX IF NOT EXISTS rest.helmert_by_source ON helmert_transformation(source_crs_code, target_crs_code);
CREATE INDEX IF NOT EXISTS rest.helmert_by_target ON helmert_transformation(target_crs_code);

CREATE TABLE IF NOT EXISTS rest.grid_transformation(auth_name, code INT, name, description, method_auth_name, method_code
  INT, method_name, source_crs_auth_name, source_crs_code INT, target_crs_auth_name, target_crs_code INT, accuracy REAL,
  operation_version, deprecated, interpolation_crs_auth_name, interpolation_crs_code INT, grid_param_code,
  grid_param_name, grid_name, grid2_param_code, grid2_param_name, grid2_name, PRIMARY KEY(auth_name, code)) WITHOUT
  ROWID;
REPLACE INTO rest.grid_transformation SELECT auth_name, code, name, description, method_auth_name, method_code,
  method_name, source_crs_auth_name, source_crs_code, target_crs_auth_name, target_crs_code, accuracy,
  operation_version, deprecated, interpolation_crs_auth_name, interpolation_crs_code, grid_param_code, grid_param_name,
  grid_name, grid2_param_code, grid2_param_name, grid2_name FROM source.grid_transformation;
CREATE INDEX IF NOT EXISTS rest.grid_by_source ON grid_transformation(source_crs_code, target_crs_code);
CREATE INDEX IF NOT EXISTS rest.grid_by_target ON grid_transformation(target_crs_code);

CREATE TABLE IF NOT EXISTS rest.other_transformation(auth_name, code INT, name, description, method_auth_name, method_code
  INT, method_name, source_crs_auth_name, source_crs_code INT, target_crs_auth_name, target_crs_code INT, accuracy REAL,
  operation_version, deprecated, interpolation_crs_auth_name, interpolation_crs_code INT, p1, n1, v1 REAL, u1, p2, n2,
  v2 REAL, u2, p3, n3, v3 REAL, u3, p4, n4, v4 REAL, u4, p5, n5, v5 REAL, u5, p6, n6, v6 REAL, u6, p7, n7, v7 REAL, u7,
  PRIMARY KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO rest.other_transformation SELECT auth_name, code, name, description, method_auth_name, method_code,
  method_name, source_crs_auth_name, source_crs_code, target_crs_auth_name, target_crs_code, accuracy,
  operation_version, deprecated, interpolation_crs_auth_name, interpolation_crs_code, iif(param1_auth_name='EPSG',
  param1_code, NULL), param1_name, param1_value, iif(param1_uom_auth_name='EPSG', param1_uom_code,
  param1_uom_auth_name||':'||param1_uom_code), iif(param2_auth_name='EPSG', param2_code, NULL), param2_name,
  param2_value, iif(param2_uom_auth_name='EPSG', param2_uom_code, param2_uom_auth_name||':'||param2_uom_code),
  iif(param3_auth_name='EPSG', param3_code, NULL), param3_name, param3_value, iif(param3_uom_auth_name='EPSG',
  param3_uom_code, param3_uom_auth_name||':'||param3_uom_code), iif(param4_auth_name='EPSG', param4_code, NULL),
  param4_name, param4_value, iif(param4_uom_auth_name='EPSG', param4_uom_code,
  param4_uom_auth_name||':'||param4_uom_code), iif(param5_auth_name='EPSG', param5_code, NULL), param5_name,
  param5_value, iif(param5_uom_auth_name='EPSG', param5_uom_code, param5_uom_auth_name||':'||param5_uom_code),
  iif(param6_auth_name='EPSG', param6_code, NULL), param6_name, param6_value, iif(param6_uom_auth_name='EPSG',
  param6_uom_code, param6_uom_auth_name||':'||param6_uom_code), iif(param7_auth_name='EPSG', param7_code, NULL),
  param7_name, param7_value, iif(param7_uom_auth_name='EPSG', param7_uom_code,
  param7_uom_auth_name||':'||param7_uom_code) FROM source.other_transformation;
CREATE INDEX IF NOT EXISTS rest.other_by_source ON other_transformation(source_crs_code, target_crs_code);
CREATE INDEX IF NOT EXISTS rest.other_by_target ON other_transformation(target_crs_code);

CREATE TABLE IF NOT EXISTS rest.concatenated_operation(auth_name, code INT, name, description, source_crs_auth_name,
  source_crs_code INT, target_crs_auth_name, target_crs_code INT, accuracy REAL, operation_version, deprecated, PRIMARY
  KEY(auth_name, code)) WITHOUT ROWID;
REPLACE INTO rest.concatenated_operation SELECT auth_name, code, name, description, source_crs_auth_name,
  source_crs_code, target_crs_auth_name, target_crs_code, accuracy, operation_version, deprecated FROM
  source.concatenated_operation;
CREATE INDEX IF NOT EXISTS rest.concatenated_by_source ON concatenated_operation(source_crs_code, target_crs_code);
CREATE INDEX IF NOT EXISTS rest.concatenated_by_target ON concatenated_operation(target_crs_code);

CREATE TABLE IF NOT EXISTS rest.concatenated_operation_step(operation_auth_name, operation_code INT, step_number,
  step_auth_name, step_code INT, PRIMARY KEY(operation_auth_name, operation_code, step_number)) WITHOUT ROWID;
REPLACE INTO rest.concatenated_operation_step SELECT operation_auth_name, operation_code, step_number, step_auth_name,
  step_code FROM source.concatenated_operation_step;

CREATE TABLE IF NOT EXISTS rest.grid_alternatives(original_grid_name PRIMARY KEY, proj_grid_name, old_proj_grid_name,
  proj_grid_format, proj_method, inverse_direction, url, open_license) WITHOUT ROWID;
REPLACE INTO rest.grid_alternatives SELECT original_grid_name, proj_grid_name, old_proj_grid_name, proj_grid_format,
  proj_method, inverse_direction, url, open_license FROM source.grid_alternatives;
CREATE INDEX IF NOT EXISTS rest.grid_by_name ON grid_alternatives(proj_grid_name);
CREATE INDEX IF NOT EXISTS rest.grid_by_old_name ON grid_alternatives(old_proj_grid_name);

CREATE TABLE IF NOT EXISTS rest.geoid_model(name, operation_auth_name, operation_code INT,
  PRIMARY KEY(name, operation_auth_name, operation_code)) WITHOUT ROWID;
REPLACE INTO rest.geoid_model SELECT name, operation_auth_name, operation_code FROM source.geoid_model;

CREATE TABLE IF NOT EXISTS rest.supersession(superseded_table_name, superseded_auth_name, superseded_code INT,
  replacement_table_name, replacement_auth_name, replacement_code INT, same_source_target_crs,
  PRIMARY KEY(superseded_table_name, superseded_auth_name, superseded_code, replacement_auth_name, replacement_code))
  WITHOUT ROWID;
REPLACE INTO rest.supersession SELECT superseded_table_name, superseded_auth_name, superseded_code,
  replacement_table_name, replacement_auth_name, replacement_code, same_source_target_crs FROM source.supersession;

CREATE TABLE IF NOT EXISTS rest.deprecation(table_name, deprecated_auth_name, deprecated_code INT, replacement_auth_name,
  replacement_code INT, source,
  PRIMARY KEY(table_name, deprecated_auth_name, deprecated_code, replacement_auth_name, replacement_code)) WITHOUT ROWID;
REPLACE INTO rest.deprecation SELECT table_name, deprecated_auth_name, deprecated_code, replacement_auth_name,
  replacement_code, source FROM source.deprecation;

CREATE TABLE IF NOT EXISTS rest.authority_to_authority_preference(source_auth_name, target_auth_name, allowed_authorities,
  PRIMARY KEY(source_auth_name, target_auth_name)) WITHOUT ROWID;
REPLACE INTO rest.authority_to_authority_preference SELECT source_auth_name, target_auth_name, allowed_authorities
  FROM source.authority_to_authority_preference;

-- Below, a "kind" is a table's number in RegistryTable (engine/crs/registry/registry.h).
CREATE TEMP TABLE kind AS SELECT column1 AS kind, column2 AS table_name FROM (VALUES (0, 'geodetic_crs'),
  (1, 'projected_crs'), (2, 'vertical_crs'), (3, 'compound_crs'), (4, 'helmert_transformation'),
  (5, 'grid_transformation'), (6, 'other_transformation'), (7, 'concatenated_operation'), (8, 'conversion'),
  (9, 'geodetic_datum'), (10, 'vertical_datum'), (11, 'ellipsoid'), (12, 'prime_meridian'), (13, 'unit_of_measure'));

CREATE TABLE IF NOT EXISTS rest.alias_name(kind, auth_name, code INT, position, source, alt_name,
  PRIMARY KEY(kind, auth_name, code, position)) WITHOUT ROWID;
INSERT INTO rest.alias_name SELECT kind, auth_name, code,
  (SELECT count(*) FROM rest.alias_name a WHERE (a.kind, a.auth_name, a.code) = (kind.kind, s.auth_name, s.code))
  + row_number() OVER (PARTITION BY kind, auth_name, code), source, alt_name
  FROM source.alias_name s JOIN kind USING (table_name);

-- Each accented alias again in plain letters, as older texts spell it. The letters stand for U+00C0 to U+017F.
WITH RECURSIVE plain(kind, auth_name, code, position, done, remaining) AS (
  SELECT kind, auth_name, code, position, '', alt_name FROM rest.alias_name
    WHERE length(alt_name) < min(length(CAST(alt_name AS BLOB)), 200) AND source IS NOT 'plain'
  UNION ALL SELECT kind, auth_name, code, position, done || iif(unicode(remaining) BETWEEN 192 AND 383, substr(
    'aaaaaaaceeeeiiiidnoooooxouuuuytsaaaaaaaceeeeiiiidnooooo-ouuuuytyaaaaaaccccccccddddeeeeeeeeeegggg' ||
    'gggghhhhiiiiiiiiiiiijjkkkllllllllllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs',
    unicode(remaining) - 191, 1), substr(remaining, 1, 1)), substr(remaining, 2) FROM plain WHERE remaining <> '')
INSERT OR IGNORE INTO rest.alias_name SELECT kind, auth_name, code, position + 0.5, 'plain', done FROM plain
  WHERE remaining = '';

-- Names and aliases by a short key: name_key in engine/crs/registry/names.c makes the same one.
CREATE TABLE IF NOT EXISTS rest.name_index(key, kind, auth_name, code INT, PRIMARY KEY(key, kind, auth_name, code))
  WITHOUT ROWID;
WITH named(kind, auth_name, code, name) AS (
  SELECT 0, auth_name, code, name FROM main.geodetic_crs
  UNION ALL SELECT 1, auth_name, code, name FROM main.projected_crs
  UNION ALL SELECT 2, auth_name, code, name FROM rest.vertical_crs
  UNION ALL SELECT 3, auth_name, code, name FROM rest.compound_crs
  UNION ALL SELECT 4, auth_name, code, name FROM rest.helmert_transformation
  UNION ALL SELECT 5, auth_name, code, name FROM rest.grid_transformation
  UNION ALL SELECT 6, auth_name, code, name FROM rest.other_transformation
  UNION ALL SELECT 7, auth_name, code, name FROM rest.concatenated_operation
  UNION ALL SELECT 8, auth_name, code, name FROM main.conversion WHERE name <> 'unnamed'
  UNION ALL SELECT 9, auth_name, code, name FROM main.geodetic_datum
  UNION ALL SELECT 10, auth_name, code, name FROM rest.vertical_datum
  UNION ALL SELECT 11, auth_name, code, name FROM main.ellipsoid
  UNION ALL SELECT 12, auth_name, code, name FROM main.prime_meridian
  UNION ALL SELECT 13, auth_name, code, name FROM main.unit_of_measure
  UNION ALL SELECT kind, auth_name, code, alt_name FROM rest.alias_name),
bare(kind, auth_name, code, name) AS MATERIALIZED (
  SELECT kind, auth_name, code, CAST(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(
    replace(replace(replace(replace(lower(name), ' ', ''), '_', ''), '-', ''), '/', ''), '(', ''), ')', ''), '.', ''),
    ',', ''), '+', ''), '''', ''), '&', ''), ':', ''), '[', ''), ']', '') AS BLOB) FROM named)
INSERT OR IGNORE INTO rest.name_index
  SELECT substr(name, 1, 2) || substr(name, length(name) / 2 + 1, 3) || substr(name, -4), kind, auth_name, code FROM bare;

CREATE TABLE IF NOT EXISTS rest.authority(auth_name PRIMARY KEY) WITHOUT ROWID;
INSERT OR IGNORE INTO rest.authority SELECT auth_name FROM rest.name_index;

DROP TABLE temp.kind;
