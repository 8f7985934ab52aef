-- The head of each timeline, and the last row id that was handed out. Writers lock these rows.
CREATE TABLE counter (
  name        VARCHAR(20) NOT NULL PRIMARY KEY,
  last_number BIGINT      NOT NULL
);
INSERT INTO counter VALUES ('draft', 0), ('live', 0), ('row', 0);

-- The journal's headers. Timeline 0 is the draft and 1 is live.
CREATE TABLE step (
  id           BIGINT       NOT NULL PRIMARY KEY,
  timeline     INT          NOT NULL,
  step_number  BIGINT       NOT NULL,
  author       VARCHAR(255) NOT NULL,
  cause        VARCHAR(100) NOT NULL,
  epoch_millis BIGINT       NOT NULL,
  actions      VARCHAR(1000) NOT NULL,
  subject_id   BINARY(16)   NOT NULL,
  CONSTRAINT step_once UNIQUE (step_number, timeline)
);

CREATE TABLE document (
  id   BIGINT NOT NULL PRIMARY KEY,
  body VARCHAR NOT NULL
);

-- One row for each state of an item. It holds for the steps from from_step up to, not including, to_step.
CREATE TABLE item (
  id           BIGINT       NOT NULL PRIMARY KEY,
  timeline     INT          NOT NULL,
  from_step    BIGINT       NOT NULL,
  to_step      BIGINT       NOT NULL,
  removed      BOOLEAN      NOT NULL,
  item_id      BINARY(16)   NOT NULL,
  parent_id    BINARY(16)   NOT NULL,
  name         VARCHAR(255) NOT NULL,
  name_key     BIGINT       NOT NULL,
  sort_order   INT,
  secured      BOOLEAN      NOT NULL,
  source_id    BINARY(16)   NOT NULL,
  template_id  BINARY(16)   NOT NULL,
  branch_id    BINARY(16)   NOT NULL,
  package_name VARCHAR(100),
  merged_ids   VARCHAR      NOT NULL,
  documents    VARCHAR      NOT NULL
);
CREATE INDEX item_by_id ON item (item_id, timeline, to_step);
CREATE INDEX item_by_parent ON item (parent_id, timeline, name_key, to_step);
CREATE INDEX item_by_step ON item (from_step);
CREATE INDEX item_by_template ON item (template_id, timeline, to_step);

-- Finds the few items that have had a merged id or a clone source, or were the top of a removal. It only grows.
CREATE TABLE item_relation (
  id       BIGINT     NOT NULL PRIMARY KEY,
  relation INT        NOT NULL,
  key_id   BINARY(16) NOT NULL,
  item_id  BINARY(16) NOT NULL
);
CREATE INDEX item_relation_lookup ON item_relation (key_id, relation);

-- The draft has no more levels below an item than its greatest height here, and none if it has no row. It only grows.
CREATE TABLE item_height (
  id      BIGINT     NOT NULL PRIMARY KEY,
  item_id BINARY(16) NOT NULL,
  height  INT        NOT NULL
);
CREATE INDEX item_height_lookup ON item_height (item_id, height);

-- What the values of the latest draft refer to. A link by path has that path, and a hash of its last name as target.
CREATE TABLE link (
  id        BIGINT      NOT NULL PRIMARY KEY,
  item_id   BINARY(16)  NOT NULL,
  slot      VARCHAR(60) NOT NULL,
  field_id  BINARY(16)  NOT NULL,
  target_id BINARY(16)  NOT NULL,
  path      VARCHAR     NOT NULL
);
CREATE INDEX link_by_item ON link (item_id, slot);
CREATE INDEX link_by_target ON link (target_id, field_id);

-- Users and roles. A role has no password.
CREATE TABLE account (
  name_key      VARCHAR(255) NOT NULL PRIMARY KEY,
  name          VARCHAR(255) NOT NULL,
  is_role       BOOLEAN      NOT NULL,
  administrator BOOLEAN      NOT NULL,
  email         VARCHAR(255) NOT NULL,
  password_hash VARCHAR(255)
);

CREATE TABLE membership (
  member_key VARCHAR(255) NOT NULL REFERENCES account (name_key),
  role_key   VARCHAR(255) NOT NULL REFERENCES account (name_key),
  PRIMARY KEY (member_key, role_key)
);

CREATE TABLE api_token (
  token_hash     CHAR(64)     NOT NULL PRIMARY KEY,
  user_key       VARCHAR(255) NOT NULL REFERENCES account (name_key),
  purpose        VARCHAR(100) NOT NULL,
  expires_millis BIGINT       NOT NULL
);

-- What an installation must remember about itself, such as the key that signs preview tickets.
CREATE TABLE installation_fact (
  name VARCHAR(100) NOT NULL PRIMARY KEY,
  fact VARCHAR(255) NOT NULL
);
