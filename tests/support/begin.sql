-- Every SQL test reads this first and tests/support/end.sql last. After `make`, each runs alone from the root:
--   sqlite3 :memory: '.read tests/sql/NAME.sql'
--
-- INSERT INTO near VALUES (title, got, wanted, tolerance, source);  numbers, or the leading numbers of JSON arrays
-- INSERT INTO same VALUES (title, got, wanted);                     compared with IS
-- INSERT INTO refused VALUES (expression, part of the message);     the expression is text, run after "SELECT "
.bail on
SELECT load_extension('build/proj') FROM (SELECT count(*) AS n FROM pragma_function_list WHERE name = 'proj_fwd') WHERE n = 0;
SELECT load_extension('build/probe') FROM (SELECT count(*) AS n FROM pragma_function_list WHERE name = 'error_of') WHERE n = 0;

CREATE TEMP TABLE outcome(ok, report);
CREATE TEMP TABLE near(title, got, wanted, tolerance, source);
CREATE TEMP TABLE same(title, got, wanted);
CREATE TEMP TABLE refused(expression, part);

CREATE TEMP TRIGGER check_near AFTER INSERT ON near BEGIN
    INSERT INTO outcome VALUES (
        CASE WHEN typeof(new.wanted) = 'text'
            THEN (SELECT min(coalesce(abs(json_extract(new.got, '$[' || key || ']') - value) <= new.tolerance, 0))
                  FROM json_each(new.wanted))
            ELSE typeof(new.got) IN ('real', 'integer') AND abs(new.got - new.wanted) <= new.tolerance END,
        format('%s: got %s, wanted %s within %s (%s)', new.title, quote(new.got), new.wanted, new.tolerance, new.source));
END;

CREATE TEMP TRIGGER check_same AFTER INSERT ON same BEGIN
    INSERT INTO outcome VALUES (new.got IS new.wanted, format('%s: got %s, wanted %s', new.title, quote(new.got), quote(new.wanted)));
END;

CREATE TEMP TRIGGER check_refused AFTER INSERT ON refused BEGIN
    INSERT INTO outcome SELECT instr(message, new.part) > 0,
        format('%s: got the error %s, wanted one with "%s"', substr(new.expression, 1, 200), quote(message), new.part)
    FROM (SELECT error_of('SELECT ' || new.expression) AS message LIMIT 1 OFFSET 0);
END;
