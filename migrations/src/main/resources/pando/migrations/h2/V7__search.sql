-- What visitors searched for and did not find. The id is a hash of the site, the language and the words.
CREATE TABLE search_miss (
  id        CHAR(36)     NOT NULL PRIMARY KEY,
  site_id   BINARY(16)   NOT NULL,
  language  VARCHAR(64)  NOT NULL,
  words     VARCHAR(200) NOT NULL,
  times     BIGINT       NOT NULL,
  last_time BIGINT       NOT NULL
);
