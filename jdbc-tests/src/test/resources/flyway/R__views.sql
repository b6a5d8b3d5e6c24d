CREATE OR REPLACE VIEW rich AS SELECT owner FROM account WHERE balance > 5;
