-- Projected coordinates that keep themselves up to date, with an index.
--   sqlite3 :memory: '.load build/proj' '.read sql/generated_columns.sql'

-- A fixed pipeline, from proj_pipeline(4326, 25832), gives the same values whatever registry and grids a later reader
-- has. Every connection that writes to the table needs the extension; with STORED, those that only read do not.
CREATE TABLE site(
    name TEXT,
    lon REAL,
    lat REAL,
    easting REAL AS (cct_fwd_x('+proj=utm +zone=32 +ellps=GRS80', lon, lat)) STORED,
    northing REAL AS (cct_fwd_y('+proj=utm +zone=32 +ellps=GRS80', lon, lat)) STORED
);
CREATE INDEX site_by_position ON site(easting, northing);

INSERT INTO site(name, lon, lat) VALUES ('mast', 9, 50), ('well', 11, 54);
UPDATE site SET lon = 12, lat = 55 WHERE name = 'well';

SELECT name, round(easting, 2), round(northing, 2) FROM site WHERE easting BETWEEN 690000 AND 700000;
