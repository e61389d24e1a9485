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
