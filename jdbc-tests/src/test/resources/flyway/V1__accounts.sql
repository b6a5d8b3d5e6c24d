-- A comment; with a semicolon.
CREATE TABLE account (
  id BIGINT NOT NULL AUTO_INCREMENT,
  owner VARCHAR(50) NOT NULL,
  created TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP(3),
  PRIMARY KEY (id),
  UNIQUE KEY uk_owner (owner)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;

INSERT INTO account (owner) VALUES ('a;b'), ('c');
