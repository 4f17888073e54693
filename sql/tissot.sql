-- Tissot's ellipses on a graticule, as SVG: what a projection does to small circles of one size.
--   sqlite3 :memory: '.load build/proj' '.read sql/tissot.sql' > tissot.svg

-- Any world map will do. Its units become the picture's, which is 900 across.
CREATE TEMP TABLE map AS SELECT '+proj=wintri +R=160' AS projection;

CREATE TEMP VIEW vertex AS
SELECT 'meridian ' || line.value AS line, line.value AS lon, step.value - 90 AS lat
FROM (SELECT value - 180 AS value FROM generate_series(0, 360, 30)) AS line, generate_series(0, 180, 5) AS step
UNION ALL
SELECT 'parallel ' || line.value, step.value - 180, line.value
FROM (SELECT value - 90 AS value FROM generate_series(0, 180, 30)) AS line, generate_series(0, 360, 10) AS step;

SELECT '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-450 -260 900 520">';

SELECT format('<polyline fill="none" stroke="#789" stroke-width=".7" points="%s"/>', group_concat(format('%.1f,%.1f', x, -y), ' '))
FROM map, vertex, proj_fwd(projection, lon, lat) WHERE x IS NOT NULL GROUP BY line;

-- An ellipse is a circle under the projection's derivatives, taken per unit of length east and north.
SELECT format('<circle r="11" fill="#e8590c" fill-opacity=".55" transform="matrix(%.3f %.3f %.3f %.3f %.1f %.1f)"/>',
              dx_dlam / cos(radians(lat)), -dy_dlam / cos(radians(lat)), dx_dphi, -dy_dphi, x, -y)
FROM map, (SELECT a.value - 150 AS lon, b.value - 60 AS lat FROM generate_series(0, 300, 30) AS a, generate_series(0, 120, 30) AS b),
     proj_fwd(projection, lon, lat), proj_factors(projection, lon, lat, '--or-null')
WHERE dx_dlam IS NOT NULL;

SELECT '</svg>';
