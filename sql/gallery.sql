-- Draws each projection's graticule as docs/gallery/<id>.svg, and writes docs/gallery.md. From the project's root:
--   sqlite3 :memory: '.load build/proj' '.read sql/gallery.sql'

-- A map of one region is drawn for that region: its centre, how far it reaches, and the spacing of its lines.
CREATE TEMP TABLE region(id PRIMARY KEY, lon, lat, reach_lon, reach_lat, spacing);
INSERT INTO region VALUES
    ('alsk', -150, 62.5, 25, 12.5, 5), ('bipc', -90, 10, 60, 70, 10), ('calcofi', -120, 32.5, 15, 12.5, 5),
    ('cass', 0, 0, 45, 90, 15), ('col_urban', -74, 5, 3, 3, 1), ('gs48', -95, 37.5, 35, 12.5, 5),
    ('gs50', -115, 45, 55, 25, 10), ('krovak', 17, 49, 7, 4, 2), ('mod_krovak', 17, 49, 7, 4, 2),
    ('labrd', 46, -19, 6, 7, 2), ('lee_os', -165, -10, 60, 50, 10), ('mil_os', 20, 20, 50, 60, 10),
    ('nzmg', 172, -41, 8, 7, 2), ('rouss', 0, 0, 30, 30, 10), ('imw_p', 0, 0, 30, 40, 10),
    ('s2', 0, 0, 45, 45, 15), ('tmerczoned', 18, 0, 18, 12, 3);

CREATE TEMP TABLE map AS
SELECT id, name, family, trim('+proj=' || id || ' ' || coalesce(example, '')) AS definition,
    coalesce(lon, CASE WHEN instr(example, '+lon_0=') THEN 0 + substr(example, instr(example, '+lon_0=') + 7) END, 0) AS lon,
    coalesce(lat, 0) AS lat, coalesce(reach_lon, 180) AS reach_lon, coalesce(reach_lat, 90) AS reach_lat,
    coalesce(spacing, 15) AS spacing
FROM proj_projections LEFT JOIN region USING (id);

CREATE TEMP TABLE number(n INTEGER PRIMARY KEY);
WITH RECURSIVE counting(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM counting WHERE n < 400)
INSERT INTO number SELECT n FROM counting;

-- Each line starts at lon, lat and takes `steps` steps of dlon, dlat. It keeps just inside the map's sides.
CREATE TEMP TABLE line AS
WITH inset AS (SELECT *, 1 - 1e-7 AS inside FROM map)
SELECT id, lon + (n * spacing - reach_lon) * inside AS lon, lat - reach_lat AS lat, 0 AS dlon, reach_lat / 45.0 AS dlat, 90 AS steps
FROM inset JOIN number ON n * spacing <= 2 * reach_lon
UNION ALL
SELECT id, lon - reach_lon * inside, lat - reach_lat + n * spacing, reach_lon * inside / 90, 0, 180
FROM inset JOIN number ON n * spacing <= 2 * reach_lat;

-- Both banks of each cut of an interrupted map.
INSERT INTO line
SELECT id, 10 * n - 180 + bank, 0.01 * pole, 0, 1.9997 * pole, 45
FROM map, number, (SELECT -1e-5 AS bank UNION SELECT 1e-5), (SELECT -1 AS pole UNION SELECT 1)
WHERE family = 'interrupted' AND id <> 'tmerczoned' AND n BETWEEN 1 AND 35
    AND proj_fwd_x(definition, 10 * n - 180 + 1e-5, 60 * pole) - proj_fwd_x(definition, 10 * n - 180 - 1e-5, 60 * pole) > 1e4;

-- Each step's end and its middle.
CREATE TEMP TABLE vertex AS
SELECT id, line.rowid AS line, n,
    proj_fwd_x(definition, line.lon + n * dlon, line.lat + n * dlat, '--or-null') AS x,
    proj_fwd_y(definition, line.lon + n * dlon, line.lat + n * dlat, '--or-null') AS y,
    proj_fwd_x(definition, line.lon + max(n - 0.5, 0) * dlon, line.lat + max(n - 0.5, 0) * dlat, '--or-null') AS middle_x,
    proj_fwd_y(definition, line.lon + max(n - 0.5, 0) * dlon, line.lat + max(n - 0.5, 0) * dlat, '--or-null') AS middle_y,
    abs(dlon) + abs(dlat) AS degrees
FROM line JOIN map USING (id) CROSS JOIN number ON n <= steps;

-- A step whose middle is far from the middle of its chord has jumped a cut.
CREATE TEMP TABLE segment AS
SELECT *, length / degrees AS scale FROM (
    SELECT *, sqrt(pow(x - x0, 2) + pow(y - y0, 2)) AS length FROM (
        SELECT *, lag(x) OVER along AS x0, lag(y) OVER along AS y0 FROM vertex WINDOW along AS (PARTITION BY line ORDER BY n)))
WHERE sqrt(pow(middle_x - (x + x0) / 2, 2) + pow(middle_y - (y + y0) / 2, 2)) < 0.36 * length;
CREATE INDEX temp.segment_of_map ON segment(id);

-- A map that runs to infinity ends where it is stretched to several times its usual scale.
CREATE TEMP TABLE usual AS
SELECT id, max(scale) AS scale FROM (SELECT id, scale, ntile(10) OVER (PARTITION BY id ORDER BY scale) AS tenth FROM segment)
WHERE tenth = 4 GROUP BY id;
CREATE TEMP TABLE endless AS
SELECT id, 7 * usual.scale AS greatest FROM segment JOIN usual USING (id) GROUP BY id
HAVING max(x) - min(x) + max(y) - min(y) > 1.25 * (
    SELECT max(x) - min(x) + max(y) - min(y) FROM segment AS calm WHERE calm.id = usual.id AND calm.scale <= 7 * usual.scale);
DELETE FROM segment WHERE scale > (SELECT greatest FROM endless WHERE endless.id = segment.id);

CREATE TEMP TABLE frame AS
SELECT id, (west + east) / 2 AS x, (south + north) / 2 AS y, min(940 / (east - west), 620 / (north - south)) AS zoom FROM (
    SELECT id, min(min(x, x0)) AS west, max(max(x, x0)) AS east, min(min(y, y0)) AS south, max(max(y, y0)) AS north
    FROM segment GROUP BY id);

-- In the picture's units. A stroke is a run of steps; `turned` adds up its changes of direction.
CREATE TEMP TABLE stroke AS
WITH placed AS (
    SELECT id, line, n, n - row_number() OVER along AS run,
        round(480 + (x0 - frame.x) * zoom) AS x0, round(320 - (y0 - frame.y) * zoom) AS y0,
        round(480 + (segment.x - frame.x) * zoom) AS x, round(320 - (segment.y - frame.y) * zoom) AS y,
        length * zoom AS length,
        abs(sin(lead(atan2(segment.y - y0, segment.x - x0)) OVER along - atan2(segment.y - y0, segment.x - x0))) AS turn
    FROM segment JOIN frame USING (id) WINDOW along AS (PARTITION BY line ORDER BY n))
SELECT *, sum(sqrt(length * coalesce(turn, 0))) OVER (PARTITION BY line, run ORDER BY n) AS turned FROM placed;

-- A vertex is kept each time the stroke has curved enough to show, and at corners and ends.
CREATE TEMP TABLE path AS
WITH kept AS (
    SELECT id, line, run, n, x, y, first_value(x0) OVER along AS start_x, first_value(y0) OVER along AS start_y,
        turn > 0.2 OR lead(n) OVER along IS NULL OR floor(turned / 3) > floor(lag(turned, 1, 0) OVER along / 3) AS shows
    FROM stroke WINDOW along AS (PARTITION BY line, run ORDER BY n))
SELECT id, line, n, iif(lag(n) OVER along IS NULL, format('M%d %dl', start_x, start_y), ' ')
    || format('%d %d', x - lag(x, 1, start_x) OVER along, y - lag(y, 1, start_y) OVER along) AS move
FROM kept WHERE shows WINDOW along AS (PARTITION BY line, run ORDER BY n);

SELECT format('%d pictures, %d bytes', count(*), sum(size)) FROM (
    SELECT writefile('docs/gallery/' || id || '.svg',
        '<svg xmlns="http://www.w3.org/2000/svg" width="240" height="160" viewBox="0 0 960 640">'
        || '<path fill="none" stroke="#3b7dc4" stroke-width="2.4" stroke-linejoin="round" d="'
        || replace(group_concat(move, ''), ' -', '-') || '"/></svg>' || char(10)) AS size
    FROM (SELECT * FROM path ORDER BY id, line, n) GROUP BY id);

.once docs/gallery.md
WITH cell AS (
    SELECT family, id, (row_number() OVER (PARTITION BY family ORDER BY id) - 1) / 3 AS row,
        format('![%s](gallery/%s.svg)<br>[`%s`](operations.md#%s) %s', id, id, id, id, name) AS text
    FROM map WHERE id IN (SELECT id FROM frame) ORDER BY family, id)
SELECT '# Gallery

Each projection''s graticule, with the example parameters of [its entry](operations.md). Lines are 15° apart, and closer
on maps of one region. A map that runs to infinity is cut off. `make docs` draws them with
[sql/gallery.sql](../sql/gallery.sql).'
UNION ALL
SELECT iif(row = 0, format('%s## %s%s%s| | | |%s|---|---|---|%s', char(10), upper(substr(family, 1, 1)) || substr(family, 2),
    char(10), char(10), char(10), char(10)), '') || '| ' || group_concat(text, ' | ') || ' |'
FROM cell GROUP BY family, row;
