-- Which CRS is this? Three ways in: a text, bare numbers, or only a place.
--   sqlite3 :memory: '.load build/proj' '.read sql/which_crs.sql'

-- A text with no code. For a file, write readfile('roads.prj').
SELECT 'the text is', proj_crs_identify('PROJCS["ETRS_1989_UTM_Zone_32N",GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",
    SPHEROID["GRS_1980",6378137,298.257222101]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],
    PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],PARAMETER["False_Northing",0],
    PARAMETER["Central_Meridian",9],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]');

-- Numbers with no label, known to be of a place near Big Ben.
SELECT 'the numbers fit', code, name FROM proj_crs_guess(530268, 179640, -0.12462, 51.50073) LIMIT 1;

-- The projected CRS in metres with the smallest area of use that holds Wellington.
SELECT 'the place has', code, name FROM proj_crs
WHERE auth = 'EPSG' AND type = 'projected' AND units = 'metre' AND NOT deprecated
  AND 174.78 BETWEEN west AND east AND -41.29 BETWEEN south AND north
ORDER BY (east - west) * (north - south), srid LIMIT 1;
