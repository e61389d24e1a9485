-- A folder is one source, and adding it again replaces what it gave before.
ALTER TABLE sources ADD COLUMN folder TEXT NOT NULL DEFAULT ''; -- its absolute path

-- A pair is found by its hash, and remembers where it stood. Pairs from before this format do not know.
ALTER TABLE pairs ADD COLUMN hash   INTEGER NOT NULL DEFAULT 0;
ALTER TABLE pairs ADD COLUMN member TEXT    NOT NULL DEFAULT ''; -- the file, within a folder or an archive
ALTER TABLE pairs ADD COLUMN sheet  TEXT    NOT NULL DEFAULT '';
ALTER TABLE pairs ADD COLUMN line   INTEGER NOT NULL DEFAULT 0;
UPDATE pairs SET hash = pair_hash(source, target);
CREATE INDEX pairs_by_hash ON pairs (hash);
