-- What language models answered when they were asked to reword a pair. Rows are only appended,
-- and are keyed by text: those of a pair that has left the corpus wait for it to come back.
CREATE TABLE answers (
    seq        INTEGER PRIMARY KEY,
    source     TEXT    NOT NULL,
    target     TEXT    NOT NULL,
    model      TEXT    NOT NULL,
    skipped    INTEGER NOT NULL, -- the reply was of no use
    rewordings TEXT    NOT NULL  -- one a line
);
