-- What the header of a release doesn't say. A release that came from no commit has commit 0.
CREATE TABLE release_note (
  release_number BIGINT   NOT NULL PRIMARY KEY,
  commit_number  BIGINT   NOT NULL,
  languages      TEXT     NOT NULL,
  note           TEXT     NOT NULL,
  published      INT      NOT NULL,
  removed        INT      NOT NULL
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE INDEX release_note_by_commit ON release_note (commit_number);

-- Changes that go live together. One that is scheduled has a time, and the commit that it holds.
CREATE TABLE bundle (
  id             BIGINT       NOT NULL PRIMARY KEY,
  name           VARCHAR(255) NOT NULL,
  note           TEXT         NOT NULL,
  author         VARCHAR(255) NOT NULL,
  by_workflow    BOOLEAN      NOT NULL,
  state          VARCHAR(20)  NOT NULL,
  request        LONGTEXT     NOT NULL,
  due_millis     BIGINT       NOT NULL,
  commit_number  BIGINT       NOT NULL,
  release_number BIGINT       NOT NULL,
  outcome        TEXT         NOT NULL,
  edition        BIGINT       NOT NULL
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE INDEX bundle_by_state ON bundle (state, due_millis);

-- When an item is next due: with a bundle, or by its own dates if bundle_id is 0.
CREATE TABLE booking (
  id            BIGINT       NOT NULL PRIMARY KEY,
  item_id       BINARY(16)   NOT NULL,
  bundle_id     BIGINT       NOT NULL,
  due_millis    BIGINT       NOT NULL,
  arrives       BOOLEAN      NOT NULL,
  commit_number BIGINT       NOT NULL,
  author        VARCHAR(255) NOT NULL,
  request       LONGTEXT     NOT NULL
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE INDEX booking_by_item ON booking (item_id);
CREATE INDEX booking_by_time ON booking (bundle_id, due_millis);

-- The steps, comments and assignments of an item in one language.
CREATE TABLE review_entry (
  id             BIGINT       NOT NULL PRIMARY KEY,
  item_id        BINARY(16)   NOT NULL,
  language_code  VARCHAR(60)  NOT NULL,
  version_number INT          NOT NULL,
  kind           VARCHAR(20)  NOT NULL,
  author         VARCHAR(255) NOT NULL,
  epoch_millis   BIGINT       NOT NULL,
  command        VARCHAR(255) NOT NULL,
  from_state     VARCHAR(255) NOT NULL,
  to_state       VARCHAR(255) NOT NULL,
  assignee       VARCHAR(255) NOT NULL,
  body           TEXT         NOT NULL,
  pin_component  VARCHAR(40)  NOT NULL,
  pin_field      VARCHAR(80)  NOT NULL,
  resolved_by    VARCHAR(255) NOT NULL
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE INDEX review_entry_by_item ON review_entry (item_id, language_code);
CREATE INDEX review_entry_by_kind ON review_entry (kind, id);

-- Whom an item waits for: its assignee if entry_id is 0, and else someone whom that open comment mentions.
CREATE TABLE attention (
  id            BIGINT       NOT NULL PRIMARY KEY,
  user_name     VARCHAR(255) NOT NULL,
  item_id       BINARY(16)   NOT NULL,
  language_code VARCHAR(60)  NOT NULL,
  entry_id      BIGINT       NOT NULL
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE INDEX attention_by_item ON attention (item_id, language_code);
CREATE INDEX attention_by_user ON attention (user_name);

-- Lets someone with no account see the draft of one page. Only the hash of its secret is kept.
CREATE TABLE review_link (
  id             BIGINT       NOT NULL PRIMARY KEY,
  secret_hash    CHAR(64)     NOT NULL,
  item_id        BINARY(16)   NOT NULL,
  language_code  VARCHAR(60)  NOT NULL,
  author         VARCHAR(255) NOT NULL,
  expires_millis BIGINT       NOT NULL,
  CONSTRAINT review_link_once UNIQUE (secret_hash)
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE INDEX review_link_by_item ON review_link (item_id);
