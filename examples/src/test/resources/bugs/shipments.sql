CREATE TABLE shipment (
  id BIGINT PRIMARY KEY,
  route INT NOT NULL,
  stop INT NOT NULL,
  customer INT NOT NULL,
  delay INT NOT NULL DEFAULT 0,
  held BOOLEAN NOT NULL DEFAULT FALSE,
  KEY by_route (route, stop),
  KEY by_customer (customer)
);
-- The later shipment is for the earlier stop.
INSERT INTO shipment (id, route, stop, customer) VALUES (1, 5, 2, 9), (2, 5, 1, 9);
