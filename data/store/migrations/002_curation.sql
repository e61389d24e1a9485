-- From this format on, sources.reading holds a message as JSON. The finished
-- English in older rows stays as it is.

-- Terms that the translator protected one by one. Those of a glossary are in its source.
CREATE TABLE protected_terms (term TEXT PRIMARY KEY);

-- The translator's corrections of the corpus, laid over the sources. Like the
-- decisions they are only appended, belong to a step, and are keyed by text: the
-- pair as its file has it. The last entry for a pair stands.
CREATE TABLE corrections (
    seq        INTEGER PRIMARY KEY,
    step       INTEGER NOT NULL REFERENCES steps,
    source     TEXT    NOT NULL,
    target     TEXT    NOT NULL,
    new_source TEXT    NOT NULL, -- the same as source and target once a correction is taken back
    new_target TEXT    NOT NULL,
    dropped    INTEGER NOT NULL
);
CREATE INDEX corrections_by_step ON corrections (step);
