-- The places within 50 km, and the ten nearest, through an R-tree. Right across the antimeridian and at the poles.
--   sqlite3 :memory: '.load build/proj' '.read sql/nearby.sql'

-- Any table with longitudes in [-180, 180] will do. These are marks every 20 km around Taveuni, in Fiji.
CREATE TABLE place(id INTEGER PRIMARY KEY, name TEXT, lon REAL, lat REAL);
INSERT INTO place(name, lon, lat)
SELECT format('%d km at %d°', mark.distance / 1000, mark.azimuth), mark.lon, mark.lat
FROM json_each('[20000, 40000, 60000, 80000]') AS ring, geod_arc(180, -16.8, ring.value, 0, 90, 4) AS mark;

CREATE VIRTUAL TABLE place_index USING rtree(id, min_lon, max_lon, min_lat, max_lat);
INSERT INTO place_index SELECT id, lon, lon, lat, lat FROM place;

-- Where to search from.
CREATE TEMP TABLE here(lon, lat);
INSERT INTO here VALUES (179.95, -16.75);

-- For each radius, the places within it. The box finds candidates and geod_distance decides. A box across the
-- antimeridian has west > east, and is looked up as two: once as it is, and once a turn to the west.
CREATE TEMP TABLE radii(radius PRIMARY KEY);
INSERT INTO radii VALUES (1e3), (5e3), (15e3), (50e3), (150e3), (500e3), (1500e3), (5000e3), (21000e3);

CREATE TEMP VIEW within AS
SELECT radius, place.id, place.name, geod_distance(here.lon, here.lat, place.lon, place.lat) AS metres
FROM radii
CROSS JOIN here
CROSS JOIN geod_box(here.lon, here.lat, radius) AS box
CROSS JOIN (SELECT 0 AS turn UNION ALL SELECT -360) ON turn = 0 OR box.west > box.east
CROSS JOIN place_index ON max_lon >= box.west + turn AND min_lon <= box.east + 360 * (box.west > box.east) + turn
                      AND max_lat >= box.south AND min_lat <= box.north
CROSS JOIN place USING (id)
WHERE metres <= radius;

-- Within 50 km.
SELECT name, round(metres) FROM within WHERE radius = 50e3 ORDER BY metres;

-- The ten nearest are in the smallest circle that holds ten. The largest holds the whole Earth.
CREATE TEMP VIEW nearest AS
SELECT id, name, metres FROM within
WHERE radius = (SELECT r.radius FROM radii AS r
                WHERE r.radius = 21000e3 OR (SELECT count(*) FROM within WHERE within.radius = r.radius) >= 10
                ORDER BY r.radius LIMIT 1)
ORDER BY metres LIMIT 10;

SELECT name, round(metres) FROM nearest;
