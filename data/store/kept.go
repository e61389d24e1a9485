package store

import (
	"crypto/sha256"
	"encoding/hex"
)

// KeptFile is a file of a corpus as it came. What its fields mean is for the readers to say.
type KeptFile struct {
	Member           string // within a folder or an archive
	Format, Encoding string
	Extras           uint
	Content          []byte
}

func (k KeptFile) sum() []byte {
	sum := sha256.Sum256(k.Content)
	return sum[:]
}

// KeptFiles reads those of a source, in their order. Without content, it reads only what describes them.
func (s *Store) KeptFiles(src Source, withContent bool) ([]KeptFile, error) {
	fields := func(k *KeptFile) []any { return []any{&k.Member, &k.Format, &k.Encoding, &k.Extras, &k.Content} }
	return list(s, fields, `SELECT member, format, encoding, extras, CASE WHEN ? THEN content END
		FROM kept_files WHERE file = ? ORDER BY rowid`, withContent, src.ID)
}

// PairsOnly names the TMX, XLIFF and PO sources of which an earlier format kept only the
// pairs, unless kept files have come to hold all of those.
func (s *Store) PairsOnly() ([]string, error) {
	return list(s, single[string], `SELECT name FROM sources WHERE pairs_only AND EXISTS (
		SELECT 1 FROM pairs old WHERE old.file = sources.id AND NOT EXISTS (
			SELECT 1 FROM pairs new INDEXED BY pairs_by_hash
			WHERE new.hash = old.hash AND new.file IN (SELECT file FROM kept_files)))
		ORDER BY id`)
}

func hasUnknownFile(t *tx, files []KeptFile) bool {
	for _, k := range files {
		if !t.exists("SELECT 1 FROM kept_files WHERE sum = ?", k.sum()) {
			return true
		}
	}
	return false
}

func insertKept(t *tx, file SourceID, files []KeptFile) {
	for _, k := range files {
		t.exec("INSERT INTO kept_files VALUES (?, ?, ?, ?, ?, ?, ?)",
			file, k.Member, k.Format, k.Encoding, int64(k.Extras), k.sum(), k.Content)
	}
}

// findRenewed finds the source that a file with the same pairs should take the place of:
// one of the same name, or one of which an earlier format kept only the pairs.
func findRenewed(t *tx, src Source) (old Source, found bool) {
	found = t.get([]any{&old.ID, &old.Name}, `SELECT id, name FROM sources WHERE digest = ? AND folder = ''
		AND (name = ? OR pairs_only)`, src.Digest, src.Name)
	return old, found
}

// digestWith tells a source from another that has the same pairs in other files.
func digestWith(src Source, files []KeptFile) string {
	hash := sha256.New()
	hash.Write([]byte(src.Digest))
	for _, k := range files {
		hash.Write(k.sum())
	}
	return hex.EncodeToString(hash.Sum(nil)[:16])
}
