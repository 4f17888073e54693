-- ATPOL, the grid of Polish botany: a central conic on a sphere, with y counted southward.
--   sqlite3 :memory: '.load build/proj' '.read sql/atpol.sql'

CREATE TEMP TABLE atpol AS
SELECT '+proj=ccon +lat_1=52 +lon_0=19 +axis=esu +a=6390000 +x_0=330000 +y_0=-350000' AS projection;

CREATE TEMP TABLE find(name, lon, lat);
INSERT INTO find VALUES ('origin', 19, 52), ('north-east', 24, 55), ('south-west', 15, 49);

-- A 100 km square is two letters, column then row; a 10 km square within it is two digits, row then column.
SELECT name, round(x), round(y), format('%s%s%d%d', char(65 + x / 1e5), char(65 + y / 1e5), y / 1e4 % 10, x / 1e4 % 10)
FROM find, atpol, proj_fwd(projection, lon, lat);

-- And back: the grid's south-east corner.
SELECT 'corner', round(x, 5), round(y, 5) FROM atpol, proj_inv(projection, 700000, 700000);
