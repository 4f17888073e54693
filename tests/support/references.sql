-- Checks each row of reference(definition, given, wanted) forward, to 2 µm or 1e-9°, and back. The wanted values are
-- what cct of PROJ 9.1.1 prints. Going back allows for the datum shifts, whose inverses are by convention not exact.
CREATE TEMP TABLE forward AS
    SELECT *, cct_fwd(definition, given ->> 0, given ->> 1, given ->> 2, given ->> 3) AS got FROM reference;
INSERT INTO near
    SELECT definition || ' at ' || given, got, wanted, iif(abs(wanted ->> 0) + abs(wanted ->> 1) < 400 AND wanted ->> 2 IS NULL, 1e-9, 2e-6), 'cct 9.1.1'
    FROM forward;
INSERT INTO near
    SELECT definition || ' back', cct_inv(definition, got ->> 0, got ->> 1, got ->> 2, got ->> 3), given,
           iif(definition LIKE '%convention%' AND definition NOT LIKE '%exact%', 1e-4, 1e-7), 'the round trip'
    FROM forward;
