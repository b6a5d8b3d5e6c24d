-- Every operation of the log. The log in version-1 was made by this script, after every-type.sql,
-- so neither may change.
USE kinds;
CREATE DATABASE passing;
CREATE TABLE passing.t (a INT);
CREATE VIEW passing.v AS SELECT a FROM passing.t;
DROP DATABASE passing;
CREATE TABLE copied AS SELECT name, j FROM texts;
RENAME TABLE copied TO `../renamed`;
ALTER TABLE texts ADD KEY (e);
BEGIN;
INSERT INTO numbers (ti) VALUES (5);
UPDATE numbers SET id = 7 WHERE id = 1;
DELETE FROM texts WHERE name = 'NULLS';
DELETE FROM times WHERE y = 2155;
INSERT INTO times VALUES ('2024-02-29', 1, 1, '2024-02-29', NULL, NULL, 1901);
COMMIT;
BEGIN;
INSERT INTO numbers (ti) VALUES (6);
ROLLBACK;
CREATE TABLE documents (j JSON);
INSERT INTO documents VALUES (JSON_ARRAY(
  1.50, DATE '2020-01-02', TIMESTAMP '2020-01-02 03:04:05', TIME '01:02:03', x'00FF'));
