-- Each row in its own UTM zone, or in UPS near a pole. Each zone is set up once.
--   sqlite3 :memory: '.load build/proj' '.read sql/utm_zones.sql'

CREATE TEMP TABLE place(name, lon, lat);
INSERT INTO place VALUES ('Quito', -78.47, -0.18), ('Suva', 178.44, -18.14), ('North Pole', 0, 90);

SELECT name, crs, round(proj_transform_x(4326, crs, lon, lat)), round(proj_transform_y(4326, crs, lon, lat))
FROM (SELECT *, proj_utm_crs(lon, lat) AS crs FROM place);
