-- The main job on real places: the principal cities of the time zones, into three grids and back. Run `make demo`.
.bail on
CREATE TEMP TABLE zone_line(line TEXT);
.mode ascii
.separator "\037" "\n"
.import /usr/share/zoneinfo/zone1970.tab zone_line

-- A line is: countries, ±DDMM[SS]±DDDMM[SS], name. The extension reads degrees, minutes and seconds as text.
CREATE TEMP TABLE place AS
WITH fields AS (SELECT '["' || replace(replace(line, '"', ''), char(9), '","') || '"]' AS field FROM zone_line WHERE line NOT LIKE '#%'),
     halves AS (SELECT field ->> 2 AS name, substr(field ->> 1, 1, length(field ->> 1) / 2) || '00' AS lat,
                       substr(field ->> 1, length(field ->> 1) / 2 + 1) || '00' AS lon FROM fields)
SELECT name, proj_dms(format('%s:%s:%s', substr(lon, 1, 4), substr(lon, 5, 2), substr(lon, 7, 2))) AS lon,
             proj_dms(format('%s:%s:%s', substr(lat, 1, 3), substr(lat, 4, 2), substr(lat, 6, 2))) AS lat
FROM halves;

CREATE TEMP TABLE job AS
SELECT name, lon, lat, 'UTM' AS grid, proj_utm_crs(lon, lat) AS crs FROM place
UNION ALL SELECT name, lon, lat, 'Web Mercator', 3857 FROM place
UNION ALL SELECT name, lon, lat, 'national grid', column2 FROM place
    JOIN (VALUES ('Europe/London', 27700), ('Europe/Paris', 2154), ('Pacific/Auckland', 2193)) ON name = column1;

CREATE TEMP TABLE result AS
SELECT job.*, there.x, there.y, there.accuracy, geod_distance(lon, lat, back.x, back.y) AS error
FROM job, proj_transform(4326, crs, lon, lat) AS there, proj_transform(crs, 4326, there.x, there.y) AS back;

.mode column
.headers on
SELECT name, round(lon, 4) AS lon, round(lat, 4) AS lat, grid, 'EPSG:' || crs AS crs,
       format('%.2f', x) AS x, format('%.2f', y) AS y, accuracy AS accuracy_m
FROM result WHERE name IN ('Europe/London', 'Europe/Paris', 'Pacific/Auckland') ORDER BY name, grid;
.print
SELECT grid, count(*) AS places, count(DISTINCT crs) AS crss, format('%.6f', max(error) * 1000) AS worst_round_trip_mm
FROM result GROUP BY grid;
