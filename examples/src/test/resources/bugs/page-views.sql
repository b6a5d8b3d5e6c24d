CREATE TABLE page_view (page VARCHAR(100) PRIMARY KEY, views INT NOT NULL);
INSERT INTO page_view VALUES ('/about', 12), ('/pricing', 40);
