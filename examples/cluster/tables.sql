-- The parts whose rows are stored. A handler may run twice, and only the first run may write.
CREATE TABLE IF NOT EXISTS import_parts (
  import_id text,
  first_record bigint,
  runner text NOT NULL,
  PRIMARY KEY (import_id, first_record)
);

CREATE TABLE IF NOT EXISTS import_rows (
  import_id text,
  record bigint,
  invoice json NOT NULL,
  PRIMARY KEY (import_id, record)
);

CREATE TABLE IF NOT EXISTS import_issues (
  import_id text,
  record bigint,
  position integer,
  issue json NOT NULL,
  PRIMARY KEY (import_id, record, position)
);
