-- What the translator gave and decided. None of this can be rebuilt.

CREATE TABLE project (
    only_row        INTEGER PRIMARY KEY CHECK (only_row = 1),
    source_language TEXT    NOT NULL DEFAULT '',
    target_language TEXT    NOT NULL DEFAULT '',
    tokenized       INTEGER NOT NULL DEFAULT 0,
    -- Pairs accepted up to this decision count as corpus in what is built.
    grown_through   INTEGER NOT NULL DEFAULT 0,
    pairs           INTEGER NOT NULL DEFAULT 0
);
INSERT INTO project (only_row) VALUES (1);

CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

CREATE TABLE sources (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    name      TEXT    NOT NULL UNIQUE,
    kind      TEXT    NOT NULL,
    digest    TEXT    NOT NULL UNIQUE,
    entries   INTEGER NOT NULL,
    tokenized INTEGER NOT NULL,
    language  TEXT    NOT NULL, -- of a dictionary's headwords
    reading   TEXT    NOT NULL, -- how the file was read, in words
    added_at  INTEGER NOT NULL
);

CREATE TABLE pairs (
    seq    INTEGER PRIMARY KEY,
    file   INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
    source TEXT    NOT NULL,
    target TEXT    NOT NULL
);
CREATE INDEX pairs_by_file ON pairs (file);

-- Every other kind of source: lines of text, a few megabytes to a gzipped block.
CREATE TABLE source_blocks (
    file  INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
    block INTEGER NOT NULL,
    lines BLOB    NOT NULL,
    PRIMARY KEY (file, block)
);

CREATE TABLE own_rules (line TEXT PRIMARY KEY);
CREATE TABLE disabled_rules (id TEXT PRIMARY KEY) WITHOUT ROWID;

-- A step is one thing the translator did. Undoing or redoing is a new step that
-- reverses an earlier one. The last step says which those would be.
CREATE TABLE steps (
    step     INTEGER PRIMARY KEY,
    action   TEXT    NOT NULL CHECK (action IN ('decide', 'undo', 'redo')),
    undoable INTEGER NOT NULL,
    redoable INTEGER NOT NULL,
    at       INTEGER NOT NULL -- Unix milliseconds
);

CREATE TABLE decisions (
    seq         INTEGER PRIMARY KEY,
    step        INTEGER NOT NULL REFERENCES steps,
    previous    INTEGER NOT NULL, -- the decision that this one replaced, or 0
    id          INTEGER NOT NULL, -- a hash of paraphrase and translation
    status      TEXT    NOT NULL CHECK (status IN ('accepted', 'rejected', 'edited', 'pending')),
    manner      TEXT    NOT NULL,
    original    TEXT    NOT NULL,
    paraphrase  TEXT    NOT NULL,
    translation TEXT    NOT NULL,
    rule        TEXT    NOT NULL,
    rule_text   TEXT    NOT NULL,
    origin      TEXT    NOT NULL,
    tier        TEXT    NOT NULL,
    confidence  REAL    NOT NULL, -- as shown
    prior       REAL    NOT NULL, -- as built, before any learning
    detail      BLOB
);
CREATE INDEX decisions_by_step ON decisions (step);
CREATE INDEX decisions_by_manner ON decisions (manner);

CREATE TRIGGER decisions_never_change BEFORE UPDATE ON decisions
BEGIN SELECT RAISE(ABORT, 'the log of decisions is append-only'); END;
CREATE TRIGGER decisions_never_go BEFORE DELETE ON decisions
BEGIN SELECT RAISE(ABORT, 'the log of decisions is append-only'); END;

-- Links that the translator made or broke. Words are named by their bytes, so a
-- correction does not depend on how a build splits the texts.
CREATE TABLE corrected_links (
    seq          INTEGER PRIMARY KEY AUTOINCREMENT,
    source       TEXT    NOT NULL,
    target       TEXT    NOT NULL,
    source_start INTEGER NOT NULL,
    source_end   INTEGER NOT NULL,
    target_start INTEGER NOT NULL,
    target_end   INTEGER NOT NULL,
    linked       INTEGER NOT NULL,
    UNIQUE (target, source, source_start, source_end, target_start, target_end)
);

-- What a step did to corrected links, so that undo can reverse it. NULL is no correction.
CREATE TABLE link_changes (
    step         INTEGER NOT NULL REFERENCES steps,
    source       TEXT    NOT NULL,
    target       TEXT    NOT NULL,
    source_start INTEGER NOT NULL,
    source_end   INTEGER NOT NULL,
    target_start INTEGER NOT NULL,
    target_end   INTEGER NOT NULL,
    linked       INTEGER,
    was          INTEGER
);
CREATE INDEX link_changes_by_step ON link_changes (step);

-- Kept in step with the log, in the same transaction.

CREATE TABLE standing (
    id  INTEGER PRIMARY KEY,
    seq INTEGER NOT NULL UNIQUE REFERENCES decisions
);

-- Counts by rule, and for all rules together under '*'.
CREATE TABLE tallies (
    rule   TEXT    NOT NULL,
    status TEXT    NOT NULL,
    manner TEXT    NOT NULL,
    n      INTEGER NOT NULL,
    priors REAL    NOT NULL, -- summed
    PRIMARY KEY (rule, status, manner)
) WITHOUT ROWID;

-- Built from the above, and built again when a stamp no longer matches.

CREATE TABLE built (
    name  TEXT    NOT NULL,
    block INTEGER NOT NULL,
    stamp TEXT    NOT NULL,
    data  BLOB,
    PRIMARY KEY (name, block)
);

CREATE TABLE rules (
    id       TEXT PRIMARY KEY,
    text     TEXT NOT NULL,
    origin   TEXT NOT NULL,
    evidence BLOB
) WITHOUT ROWID;

CREATE TABLE originals (seq INTEGER PRIMARY KEY, source TEXT NOT NULL, target TEXT NOT NULL);

CREATE TABLE candidates (
    seq        INTEGER PRIMARY KEY,
    id         INTEGER NOT NULL,
    status     TEXT    NOT NULL, -- pending, held, disabled or decided
    held       INTEGER NOT NULL, -- whether it is held when not decided
    priority   REAL    NOT NULL, -- the log odds as last learned, plus bonus
    bonus      REAL    NOT NULL,
    prior      REAL    NOT NULL,
    rule       TEXT    NOT NULL,
    origin     TEXT    NOT NULL,
    tier       TEXT    NOT NULL,
    original   INTEGER NOT NULL,
    paraphrase TEXT    NOT NULL,
    detail     BLOB
);
CREATE UNIQUE INDEX candidates_by_id ON candidates (id);
CREATE INDEX candidates_in_order ON candidates (status, priority DESC);
CREATE INDEX candidates_by_rule ON candidates (rule, status, priority DESC);
