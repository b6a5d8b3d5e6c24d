SET autocommit = 0;
INSERT INTO t VALUES (1), (2);
