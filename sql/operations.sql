-- Prints docs/operations.md from the operations' own descriptors. From the project's root:
--   sqlite3 :memory: '.load build/proj' '.read sql/operations.sql'

CREATE TEMP VIEW operation AS
SELECT id, proj_catalog.name, definition, upper(substr(kind, 1, 1)) || substr(kind, 2) || 's' AS section,
    CASE kind WHEN 'projection' THEN 1 WHEN 'conversion' THEN 2 ELSE 3 END AS rank,
    upper(substr(family, 1, 1)) || substr(family, 2) AS family,
    iif(ellipsoidal, 'sphere and ellipsoid', 'sphere only') || iif(conformal, ', conformal', '')
        || iif(equal_area, ', equal-area', '') AS traits
FROM proj_catalog LEFT JOIN proj_projections USING (id)
WHERE kind IN ('projection', 'conversion', 'transformation');

CREATE TEMP VIEW parameter_table AS
SELECT id, char(10, 10) || '| parameter | value | default | meaning |' || char(10) || '|---|---|---|---|' || char(10)
    || group_concat(format('| `+%s` | %s%s | %s | %s |', key,
        CASE WHEN choices IS NOT NULL THEN '`' || replace(choices, '|', '`, `') || '`'
             WHEN type IN ('number', 'length', 'angle') AND unit IS NOT NULL THEN unit
             ELSE type || coalesce(' (' || nullif(unit, 'degree') || ')', '') END,
        CASE WHEN type = 'latitude' AND maximum = 90 AND minimum = -90 THEN ''
             WHEN minimum > -1e300 AND maximum < 1e300 THEN format(', %.12g to %.12g', minimum, maximum)
             WHEN minimum > -1e300 THEN format(', from %.12g', minimum) END,
        CASE WHEN required THEN 'required'
             WHEN typeof(default_value) = 'real' THEN format('%.15g', default_value)
             ELSE '`' || default_value || '`' END,
        replace(description, '|', '\|')), char(10)) AS text
FROM proj_parameters GROUP BY id;

SELECT '# Operations

Everything that `+proj=` can name. `make docs` generates this page from the tables `proj_catalog`, `proj_projections` and
`proj_parameters`. The [gallery](gallery.md) shows each projection.

Every projection has an inverse ([its limits](differences.md#where-a-round-trip-misses-a-millimetre)), and the inverse of
a point that is off the map is an error. One that is "sphere only"
takes the semi-major axis of an ellipsoid as its radius. Angles are degrees, unless they end in `r`.

## Parameters of every projection' || text FROM parameter_table WHERE id = '*';

SELECT iif(rank IS lag(rank) OVER page, '', char(10) || '## ' || section || char(10))
    || format('%s### %s%s%s%s. `%s`', char(10), id, char(10, 10), name,
        coalesce('. ' || family || ', ' || traits, ''), definition)
    || coalesce(text, '')
FROM operation LEFT JOIN parameter_table USING (id)
WINDOW page AS (ORDER BY rank, id) ORDER BY rank, id;
