-- The latest run of each schedule. A process claims the next by raising run_number from the value that it has read.
CREATE TABLE task_run (
  schedule_id    VARCHAR(36)   NOT NULL PRIMARY KEY,
  run_number     BIGINT        NOT NULL,
  served_millis  BIGINT        NOT NULL,
  started_millis BIGINT        NOT NULL,
  alive_millis   BIGINT        NOT NULL,
  outcome        VARCHAR(20)   NOT NULL,
  message        VARCHAR(2100) NOT NULL
);

CREATE TABLE item_lock (
  item_id       VARCHAR(36)  NOT NULL PRIMARY KEY,
  owner_key     VARCHAR(255) NOT NULL,
  owner_name    VARCHAR(255) NOT NULL,
  since_millis  BIGINT       NOT NULL,
  active_millis BIGINT       NOT NULL
);

CREATE INDEX item_lock_by_owner ON item_lock (owner_key, active_millis);
