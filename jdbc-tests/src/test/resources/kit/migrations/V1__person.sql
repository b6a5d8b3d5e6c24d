CREATE TABLE person (id INT PRIMARY KEY, name VARCHAR(20));
INSERT INTO person VALUES (1, 'first');
