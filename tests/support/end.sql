-- Prints each failure and the tally, and makes the shell exit non-zero if anything failed.
.mode list
.headers off
SELECT 'FAIL ' || report FROM outcome WHERE ok IS NOT 1;
SELECT format('%d passed, %d failed', total(ok IS 1), total(ok IS NOT 1)) FROM outcome;
CREATE TEMP TABLE verdict(failed CONSTRAINT "some tests failed" CHECK (failed = 0));
INSERT INTO verdict SELECT count(*) FROM outcome WHERE ok IS NOT 1;
