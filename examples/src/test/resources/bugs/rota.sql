CREATE TABLE doctor (name VARCHAR(20) PRIMARY KEY, on_call BOOLEAN NOT NULL);
INSERT INTO doctor VALUES ('alice', TRUE), ('bob', TRUE);
