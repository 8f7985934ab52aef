-- Writers of accounts lock this row, so that two of them can't together make a loop of roles or remove all administrators.
INSERT INTO counter VALUES ('accounts', 0);

-- A text is empty where it is not set. A user has no password while invited, or with single sign-on.
ALTER TABLE account ADD COLUMN email_key VARCHAR(255) DEFAULT '' NOT NULL;
ALTER TABLE account ADD COLUMN full_name VARCHAR(255) DEFAULT '' NOT NULL;
ALTER TABLE account ADD COLUMN language_code VARCHAR(60) DEFAULT '' NOT NULL;
ALTER TABLE account ADD COLUMN time_zone VARCHAR(60) DEFAULT '' NOT NULL;
ALTER TABLE account ADD COLUMN disabled BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE account ADD COLUMN totp_secret VARCHAR(64) DEFAULT '' NOT NULL;
ALTER TABLE account ADD COLUMN totp_step BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE account ADD COLUMN recovery_hashes VARCHAR(600) DEFAULT '' NOT NULL;
ALTER TABLE account ADD COLUMN sso_subject VARCHAR(64) DEFAULT '' NOT NULL;
UPDATE account SET email_key = LOWER(email);
CREATE INDEX account_by_email ON account (email_key);
CREATE INDEX account_by_subject ON account (sso_subject);

-- The token in a data folder has no user of its own. It stands for an administrator.
CREATE TABLE access_token (
  token_hash     CHAR(64)     NOT NULL PRIMARY KEY,
  user_key       VARCHAR(255) NOT NULL,
  name           VARCHAR(100) NOT NULL,
  scopes         VARCHAR(100) NOT NULL,
  made_millis    BIGINT       NOT NULL,
  used_millis    BIGINT       NOT NULL,
  expires_millis BIGINT       NOT NULL
);
CREATE INDEX access_token_by_user ON access_token (user_key);
INSERT INTO access_token SELECT token_hash, user_key, '', 'admin', 0, 0, expires_millis FROM api_token WHERE purpose = 'api';
DROP TABLE api_token;

-- One browser that is signed in, to the editor or to a site. Only the hash of its cookie is kept.
CREATE TABLE browser_session (
  secret_hash    CHAR(64)     NOT NULL PRIMARY KEY,
  user_key       VARCHAR(255) NOT NULL,
  in_editor      BOOLEAN      NOT NULL,
  viewing_as     VARCHAR(255) NOT NULL,
  address        VARCHAR(100) NOT NULL,
  agent          VARCHAR(255) NOT NULL,
  started_millis BIGINT       NOT NULL,
  seen_millis    BIGINT       NOT NULL
);
CREATE INDEX browser_session_by_user ON browser_session (user_key);
CREATE INDEX browser_session_by_age ON browser_session (started_millis);

-- A mailed link that sets a password. For a registration it holds the account that it will make.
CREATE TABLE password_link (
  secret_hash    CHAR(64)      NOT NULL PRIMARY KEY,
  user_key       VARCHAR(255)  NOT NULL,
  registers      BOOLEAN       NOT NULL,
  name           VARCHAR(255)  NOT NULL,
  email          VARCHAR(255)  NOT NULL,
  full_name      VARCHAR(255)  NOT NULL,
  roles          VARCHAR(2100) NOT NULL,
  expires_millis BIGINT        NOT NULL
);
CREATE INDEX password_link_by_user ON password_link (user_key);

-- Relation 4 finds the items of the draft that have had a __Security.
INSERT INTO item_relation SELECT MIN(id), 4, X'00000000000000000000000000000000', item_id FROM item WHERE timeline = 0 AND secured GROUP BY item_id;
