-- INSERT INTO known_points VALUES (definition, lon, lat, x, y, tolerance, source);
-- The point must project to (x, y), and its projection must invert to it within a millimetre on the Earth.
CREATE TEMP TABLE known_points(definition, lon, lat, x, y, tolerance, source);

CREATE TEMP TRIGGER check_known_point AFTER INSERT ON known_points BEGIN
    INSERT INTO near VALUES (format('%s at %s %s', new.definition, new.lon, new.lat),
        proj_fwd(new.definition, new.lon, new.lat), json_array(new.x, new.y), new.tolerance, new.source);
    INSERT INTO near
    SELECT format('%s back to %s %s', new.definition, new.lon, new.lat),
        max(abs(proj_inv_y(new.definition, x, y) - new.lat),
            abs(2 * degrees(sin(radians(proj_inv_x(new.definition, x, y) - new.lon) / 2)) * cos(radians(new.lat)))),
        0, 9e-9, 'the round trip'
    FROM (SELECT proj_fwd_x(new.definition, new.lon, new.lat) AS x, proj_fwd_y(new.definition, new.lon, new.lat) AS y);
END;
