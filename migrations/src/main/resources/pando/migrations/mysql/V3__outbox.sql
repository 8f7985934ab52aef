-- One mail to one recipient, or one call of a webhook. due_millis is 0 once it is delivered or has failed.
CREATE TABLE delivery (
  id             BIGINT        NOT NULL PRIMARY KEY,
  lane           VARCHAR(36)   NOT NULL,
  message_id     VARCHAR(36)   NOT NULL,
  event_name     VARCHAR(250)  NOT NULL,
  name           VARCHAR(250)  NOT NULL,
  target         VARCHAR(2000) NOT NULL,
  about_id       BINARY(16)    NOT NULL,
  payload        LONGTEXT      NOT NULL,
  state          VARCHAR(10)   NOT NULL,
  attempts       INT           NOT NULL,
  due_millis     BIGINT        NOT NULL,
  claimed        BOOLEAN       NOT NULL,
  http_status    INT           NOT NULL,
  result_text    VARCHAR(250)  NOT NULL,
  detail         VARCHAR(2000) NOT NULL,
  created_millis BIGINT        NOT NULL,
  tried_millis   BIGINT        NOT NULL
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE INDEX delivery_due ON delivery (due_millis, lane);
CREATE INDEX delivery_about ON delivery (about_id);
CREATE INDEX delivery_state ON delivery (state, created_millis, id);
