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

-- Findings that the translator dismissed, or opened again. The last entry for an id stands.
CREATE TABLE dismissals (
    seq       INTEGER PRIMARY KEY,
    step      INTEGER NOT NULL REFERENCES steps,
    id        INTEGER NOT NULL, -- a hash of the check, its key, and the pair as its file has it
    dismissed INTEGER NOT NULL
);
CREATE INDEX dismissals_by_step ON dismissals (step);
CREATE INDEX dismissals_by_id ON dismissals (id);
CREATE VIEW dismissed AS SELECT id FROM dismissals d
WHERE dismissed AND seq = (SELECT max(seq) FROM dismissals WHERE id = d.id);

CREATE TRIGGER corrections_never_change BEFORE UPDATE ON corrections
BEGIN SELECT RAISE(ABORT, 'the log of corrections is append-only'); END;
CREATE TRIGGER corrections_never_go BEFORE DELETE ON corrections
BEGIN SELECT RAISE(ABORT, 'the log of corrections is append-only'); END;
CREATE TRIGGER dismissals_never_change BEFORE UPDATE ON dismissals
BEGIN SELECT RAISE(ABORT, 'the log of dismissals is append-only'); END;
CREATE TRIGGER dismissals_never_go BEFORE DELETE ON dismissals
BEGIN SELECT RAISE(ABORT, 'the log of dismissals is append-only'); END;

-- What a step did. An undo or a redo has the kind of the step that it reverses.
ALTER TABLE steps ADD COLUMN kind TEXT NOT NULL DEFAULT 'decision';

-- A decision that has followed a correction to another text keeps the id that it was made under. Others have 0.
ALTER TABLE decisions ADD COLUMN first_id INTEGER NOT NULL DEFAULT 0;
CREATE INDEX decisions_by_translation ON decisions (translation);

-- Kept in step with the log: pairs that may have candidates, but are neither corpus nor accepted any more.
CREATE TABLE withdrawn (source TEXT NOT NULL, target TEXT NOT NULL, PRIMARY KEY (source, target)) WITHOUT ROWID;
CREATE INDEX candidates_by_original ON candidates (original);

-- Built with the candidates: the faults that were found in their originals.
CREATE TABLE suspicions (
    original INTEGER NOT NULL,
    finding  INTEGER NOT NULL,
    setting  TEXT    NOT NULL, -- the one that switches its check off
    reason   TEXT    NOT NULL  -- a message
);
CREATE INDEX suspicions_by_original ON suspicions (original);

-- A folder is one source, and adding it again replaces what it gave before.
ALTER TABLE sources ADD COLUMN folder TEXT NOT NULL DEFAULT ''; -- its absolute path

-- A pair is found by its hash, and remembers where it stood. Pairs from before this format do not know.
ALTER TABLE pairs ADD COLUMN hash   INTEGER NOT NULL DEFAULT 0;
ALTER TABLE pairs ADD COLUMN member TEXT    NOT NULL DEFAULT ''; -- the file, within a folder or an archive
ALTER TABLE pairs ADD COLUMN sheet  TEXT    NOT NULL DEFAULT '';
ALTER TABLE pairs ADD COLUMN line   INTEGER NOT NULL DEFAULT 0;
UPDATE pairs SET hash = pair_hash(source, target);
CREATE INDEX pairs_by_hash ON pairs (hash);

-- TMX, XLIFF and PO files as they came, to be written back with their corrections.
CREATE TABLE kept_files (
    file     INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
    member   TEXT    NOT NULL, -- the file, within a folder or an archive
    format   TEXT    NOT NULL,
    encoding TEXT    NOT NULL,
    extras   INTEGER NOT NULL, -- a bit for each kind of thing that it has beside its pairs
    sum      BLOB    NOT NULL, -- SHA-256 of content
    content  BLOB    NOT NULL  -- in zstd
);
CREATE INDEX kept_files_by_file ON kept_files (file);
CREATE INDEX kept_files_by_sum ON kept_files (sum);

-- Where a source was read from, so that a copy never replaces it.
ALTER TABLE sources ADD COLUMN path TEXT NOT NULL DEFAULT '';

-- Of such files, earlier formats kept only the pairs.
ALTER TABLE sources ADD COLUMN pairs_only INTEGER NOT NULL DEFAULT 0;
UPDATE sources SET pairs_only = 1
WHERE kind = 'corpus' AND (reading GLOB 'TMX*' OR reading GLOB 'XLIFF*' OR reading GLOB 'PO,*');

-- What language models answered when they were asked to reword a pair. Rows are keyed by text:
-- those of a pair that has left the corpus wait for it to come back, unless its source is removed.
CREATE TABLE answers (
    seq        INTEGER PRIMARY KEY,
    source     TEXT    NOT NULL,
    target     TEXT    NOT NULL,
    model      TEXT    NOT NULL,
    skipped    INTEGER NOT NULL, -- the reply was of no use
    rewordings TEXT    NOT NULL  -- one a line
);
