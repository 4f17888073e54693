-- A CSV in and a CSV out. The cells stay text, so decimal commas and degrees with minutes are read as they are.
--   sqlite3 :memory: '.load build/proj' '.read sql/csv.sql' > utm.csv

-- The shell's .import cannot read UTF-16, or lines that end with a bare CR: save the sheet as "CSV UTF-8".
-- Spreadsheets in much of Europe separate cells with semicolons.
.mode csv
.separator ;
.import --schema temp sql/places.csv place

-- The table form keeps going past a bad row, and says what is wrong with it.
.separator ,
.headers on
SELECT name, round(utm.x, 2) AS easting, round(utm.y, 2) AS northing, utm.error
FROM place, proj_transform(4326, 25832, lon, lat) AS utm;
