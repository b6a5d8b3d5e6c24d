ALTER TABLE account ADD COLUMN balance DECIMAL(12, 2) NOT NULL DEFAULT 0 AFTER owner;
CREATE TABLE entry (
  id BIGINT PRIMARY KEY,
  account_id BIGINT NOT NULL,
  CONSTRAINT fk_account FOREIGN KEY (account_id) REFERENCES account (id)
);
UPDATE account SET balance = 10;
