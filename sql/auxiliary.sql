-- Makes an empty auxiliary database, for proj_config('aux_database', …):  sqlite3 site.db '.read sql/auxiliary.sql'
-- Its tables have the names and columns of layout 1.2 of PROJ's database, so the inserts that
-- proj_crs_export(crs, 'SQL') writes fill it. docs/registry.md has an example.

CREATE TABLE metadata(key TEXT PRIMARY KEY, value TEXT);
INSERT INTO metadata VALUES ('DATABASE.LAYOUT.VERSION.MAJOR', '1'), ('DATABASE.LAYOUT.VERSION.MINOR', '2');

CREATE TABLE unit_of_measure(auth_name, code INT, name, type, conv_factor, proj_short_name, deprecated, PRIMARY
  KEY(auth_name, code));
CREATE TABLE celestial_body(auth_name, code INT, name, semi_major_axis, PRIMARY KEY(auth_name, code));
CREATE TABLE ellipsoid(auth_name, code INT, name, description, celestial_body_auth_name, celestial_body_code INT,
  semi_major_axis, uom_auth_name, uom_code INT, inv_flattening, semi_minor_axis, deprecated, PRIMARY KEY(auth_name,
  code));
CREATE TABLE prime_meridian(auth_name, code INT, name, longitude, uom_auth_name, uom_code INT, deprecated, PRIMARY
  KEY(auth_name, code));
CREATE TABLE extent(auth_name, code INT, name, description, south_lat, north_lat, west_lon, east_lon, deprecated,
  PRIMARY KEY(auth_name, code));
CREATE TABLE scope(auth_name, code INT, scope, deprecated, PRIMARY KEY(auth_name, code));
CREATE TABLE usage(auth_name, code INT, object_table_name, object_auth_name, object_code INT, extent_auth_name,
  extent_code INT, scope_auth_name, scope_code INT, PRIMARY KEY(auth_name, code));
CREATE TABLE geodetic_datum(auth_name, code INT, name, description, ellipsoid_auth_name, ellipsoid_code INT,
  prime_meridian_auth_name, prime_meridian_code INT, publication_date, frame_reference_epoch, ensemble_accuracy, anchor,
  deprecated, PRIMARY KEY(auth_name, code));
CREATE TABLE geodetic_datum_ensemble_member(ensemble_auth_name, ensemble_code INT, member_auth_name, member_code INT,
  sequence);
CREATE TABLE vertical_datum(auth_name, code INT, name, description, publication_date, frame_reference_epoch,
  ensemble_accuracy, anchor, deprecated, PRIMARY KEY(auth_name, code));
CREATE TABLE vertical_datum_ensemble_member(ensemble_auth_name, ensemble_code INT, member_auth_name, member_code INT,
  sequence);
CREATE TABLE coordinate_system(auth_name, code INT, type, dimension, PRIMARY KEY(auth_name, code));
CREATE TABLE axis(auth_name, code INT, name, abbrev, orientation, coordinate_system_auth_name, coordinate_system_code
  INT, coordinate_system_order, uom_auth_name, uom_code INT, PRIMARY KEY(auth_name, code));
CREATE TABLE geodetic_crs(auth_name, code INT, name, description, type, coordinate_system_auth_name,
  coordinate_system_code INT, datum_auth_name, datum_code INT, text_definition, deprecated, PRIMARY KEY(auth_name,
  code));
CREATE TABLE vertical_crs(auth_name, code INT, name, description, coordinate_system_auth_name, coordinate_system_code
  INT, datum_auth_name, datum_code INT, deprecated, PRIMARY KEY(auth_name, code));
CREATE TABLE conversion(auth_name, code INT, name, description, method_auth_name, method_code INT, method_name,
  param1_auth_name, param1_code INT, param1_name, param1_value, param1_uom_auth_name, param1_uom_code INT,
  param2_auth_name, param2_code INT, param2_name, param2_value, param2_uom_auth_name, param2_uom_code INT,
  param3_auth_name, param3_code INT, param3_name, param3_value, param3_uom_auth_name, param3_uom_code INT,
  param4_auth_name, param4_code INT, param4_name, param4_value, param4_uom_auth_name, param4_uom_code INT,
  param5_auth_name, param5_code INT, param5_name, param5_value, param5_uom_auth_name, param5_uom_code INT,
  param6_auth_name, param6_code INT, param6_name, param6_value, param6_uom_auth_name, param6_uom_code INT,
  param7_auth_name, param7_code INT, param7_name, param7_value, param7_uom_auth_name, param7_uom_code INT, deprecated,
  PRIMARY KEY(auth_name, code));
CREATE TABLE projected_crs(auth_name, code INT, name, description, coordinate_system_auth_name, coordinate_system_code
  INT, geodetic_crs_auth_name, geodetic_crs_code INT, conversion_auth_name, conversion_code INT, text_definition,
  deprecated, PRIMARY KEY(auth_name, code));
CREATE TABLE compound_crs(auth_name, code INT, name, description, horiz_crs_auth_name, horiz_crs_code INT,
  vertical_crs_auth_name, vertical_crs_code INT, deprecated, PRIMARY KEY(auth_name, code));
CREATE TABLE helmert_transformation(auth_name, code INT, name, description, method_auth_name, method_code INT,
  method_name, source_crs_auth_name, source_crs_code INT, target_crs_auth_name, target_crs_code INT, accuracy, tx, ty,
  tz, translation_uom_auth_name, translation_uom_code INT, rx, ry, rz, rotation_uom_auth_name, rotation_uom_code INT,
  scale_difference, scale_difference_uom_auth_name, scale_difference_uom_code INT, rate_tx, rate_ty, rate_tz,
  rate_translation_uom_auth_name, rate_translation_uom_code INT, rate_rx, rate_ry, rate_rz, rate_rotation_uom_auth_name,
  rate_rotation_uom_code INT, rate_scale_difference, rate_scale_difference_uom_auth_name, rate_scale_difference_uom_code
  INT, epoch, epoch_uom_auth_name, epoch_uom_code INT, px, py, pz, pivot_uom_auth_name, pivot_uom_code INT,
  operation_version, deprecated, PRIMARY KEY(auth_name, code));
CREATE TABLE grid_transformation(auth_name, code INT, name, description, method_auth_name, method_code INT, method_name,
  source_crs_auth_name, source_crs_code INT, target_crs_auth_name, target_crs_code INT, accuracy, grid_param_auth_name,
  grid_param_code INT, grid_param_name, grid_name, grid2_param_auth_name, grid2_param_code INT, grid2_param_name,
  grid2_name, interpolation_crs_auth_name, interpolation_crs_code INT, operation_version, deprecated, PRIMARY
  KEY(auth_name, code));
CREATE TABLE other_transformation(auth_name, code INT, name, description, method_auth_name, method_code INT,
  method_name, source_crs_auth_name, source_crs_code INT, target_crs_auth_name, target_crs_code INT, accuracy,
  param1_auth_name, param1_code INT, param1_name, param1_value, param1_uom_auth_name, param1_uom_code INT,
  param2_auth_name, param2_code INT, param2_name, param2_value, param2_uom_auth_name, param2_uom_code INT,
  param3_auth_name, param3_code INT, param3_name, param3_value, param3_uom_auth_name, param3_uom_code INT,
  param4_auth_name, param4_code INT, param4_name, param4_value, param4_uom_auth_name, param4_uom_code INT,
  param5_auth_name, param5_code INT, param5_name, param5_value, param5_uom_auth_name, param5_uom_code INT,
  param6_auth_name, param6_code INT, param6_name, param6_value, param6_uom_auth_name, param6_uom_code INT,
  param7_auth_name, param7_code INT, param7_name, param7_value, param7_uom_auth_name, param7_uom_code INT,
  interpolation_crs_auth_name, interpolation_crs_code INT, operation_version, deprecated, PRIMARY KEY(auth_name, code));
CREATE TABLE concatenated_operation(auth_name, code INT, name, description, source_crs_auth_name, source_crs_code INT,
  target_crs_auth_name, target_crs_code INT, accuracy, operation_version, deprecated, PRIMARY KEY(auth_name, code));
CREATE TABLE concatenated_operation_step(operation_auth_name, operation_code INT, step_number, step_auth_name, step_code
  INT);
CREATE TABLE grid_alternatives(original_grid_name, proj_grid_name, old_proj_grid_name, proj_grid_format, proj_method,
  inverse_direction, package_name, url, direct_download, open_license, directory);
CREATE TABLE geoid_model(name, operation_auth_name, operation_code INT);
CREATE TABLE alias_name(table_name, auth_name, code INT, alt_name, source);
