-- Which items have or had which file. A reader checks each row against the item.
CREATE TABLE media_file (
  id        BIGINT     NOT NULL PRIMARY KEY,
  file_hash CHAR(64)   NOT NULL,
  item_id   BINARY(16) NOT NULL
);
CREATE INDEX media_file_by_hash ON media_file (file_hash);
