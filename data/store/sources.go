package store

import (
	"context"
	"fmt"
	"time"

	"iikae/data/message"
)

// Languages describes the corpus. It is empty until the first one is added.
type Languages struct {
	Source, Target string
	Tokenized      bool
}

// Header is the facts about a project as a whole.
type Header struct {
	Languages
	Pairs        int // distinct pairs in the added corpora
	GrownThrough Seq // pairs accepted up to here count as corpus in what is built
}

// Header reads the project's header.
func (s *Store) Header() (h Header, err error) {
	err = s.db.QueryRow("SELECT source_language, target_language, tokenized, pairs, grown_through FROM project").
		Scan(&h.Source, &h.Target, &h.Tokenized, &h.Pairs, &h.GrownThrough)
	return h, s.explain(err)
}

// Kind is what an added file holds.
type Kind string

// SourceID numbers an added file. A number is never used again.
type SourceID int64

// Source is an added file.
type Source struct {
	ID        SourceID
	Name      string
	Kind      Kind
	Digest    string // of kind and content
	Entries   int
	Tokenized bool
	Language  string          // of a dictionary's headwords; of a corpus with Chinese, that with its script
	Folder    string          // the absolute path, if it is a folder
	Path      string          // absolute, if it was read from the disk
	Reading   message.Message // how the file was read
	Added     time.Time
}

// Content is what a source holds: pairs, or lines for any other kind.
type Content struct {
	Languages Languages // of the pairs
	Pairs     []Pair
	Places    []Place // one for each pair, or none
	Kept      []KeptFile
	Lines     []string
}

// ErrAlreadyAdded means that the project has all that a file holds.
var ErrAlreadyAdded = message.Errorf("already in the project")

// ErrNoSource means that no added file has a name.
var ErrNoSource = message.Errorf("no added file has that name")

// Addition says what storing a source changed.
type Addition struct {
	Name     string // the one given, with a number added if it was taken
	New      int    // entries that the project did not have
	Replaced bool   // the folder had been added before
	Gone     int    // pairs that only its earlier content had
	Kept     bool   // it has a file that the project did not have as it came, be its pairs new or not
}

// AddSource stores a file. A folder that was added before keeps its name and its
// place, and its content is replaced. So does a file whose pairs alone are the same as before.
func (s *Store) AddSource(ctx context.Context, src Source, c Content) (a Addition, err error) {
	blocks, err := compress(ctx, c.Lines)
	if err != nil {
		return a, err
	}
	hashes := hashesOf(c.Pairs)
	// The other sources are not checked, so that adding costs what is added. A build checks them.
	if err := s.checkTables(smallTables); err != nil {
		return a, err
	}
	src.Entries = len(c.Pairs) + len(c.Lines)
	err = s.write(ctx, func(t *tx) {
		a = Addition{New: len(c.Lines) + countUnknown(t, hashes)}
		a.Kept = hasUnknownFile(t, c.Kept)
		src := s.placeSource(t, src, c.Kept, &a)
		insertKept(t, src.ID, c.Kept)
		for i, block := range blocks {
			t.exec("INSERT INTO source_blocks VALUES (?, ?, ?)", src.ID, i, block)
		}
		if len(c.Pairs) > 0 {
			addPairs(t, src.ID, c, hashes, &a)
		}
	})
	return a, err
}

// placeSource gives a source its row, which is new or else emptied.
func (s *Store) placeSource(t *tx, src Source, files []KeptFile, a *Addition) Source {
	var old Source
	a.Replaced = src.Folder != "" && t.get([]any{&old.ID, &old.Name, &old.Digest},
		"SELECT id, name, digest FROM sources WHERE folder = ? AND kind = ?", src.Folder, src.Kind)
	isRenewed := false
	if !a.Replaced && a.Kept && src.Folder == "" {
		old, isRenewed = findRenewed(t, src)
	}
	switch {
	case isRenewed, a.Replaced && old.Digest == src.Digest:
		a.New = 0 // only what stands beside the pairs can have changed
	case !t.get(single(&a.Name), "SELECT name FROM sources WHERE digest = ?", src.Digest):
	case a.Kept:
		src.Digest = digestWith(src, files)
	default:
		t.fail(ErrAlreadyAdded)
	}
	if a.Replaced || isRenewed {
		src.ID, a.Name = old.ID, old.Name
		s.emptySource(t, src)
	} else {
		src.ID, a.Name = s.insertSource(t, src)
	}
	return src
}

func (s *Store) insertSource(t *tx, src Source) (id SourceID, name string) {
	name = src.Name
	for n := 2; t.exists("SELECT 1 FROM sources WHERE name = ?", name); n++ {
		name = fmt.Sprintf("%s (%d)", src.Name, n)
	}
	row := t.exec(`INSERT INTO sources
		(name, kind, digest, entries, tokenized, language, reading, added_at, folder, path)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, name, src.Kind, src.Digest, src.Entries, src.Tokenized, src.Language,
		src.Reading.Encode(), s.Now().UnixMilli(), src.Folder, src.Path)
	return SourceID(row), name
}

// emptySource readies a stored source for new content.
func (s *Store) emptySource(t *tx, src Source) {
	t.exec("DELETE FROM pairs WHERE file = ?", src.ID)
	t.exec("DELETE FROM source_blocks WHERE file = ?", src.ID)
	t.exec("DELETE FROM kept_files WHERE file = ?", src.ID)
	t.exec(`UPDATE sources SET digest = ?, entries = ?, tokenized = ?, language = ?, reading = ?, added_at = ?,
		path = ?, pairs_only = 0 WHERE id = ?`, src.Digest, src.Entries, src.Tokenized, src.Language,
		src.Reading.Encode(), s.Now().UnixMilli(), src.Path, src.ID)
}

func addPairs(t *tx, file SourceID, c Content, hashes []ID, a *Addition) {
	var before int
	var have Languages
	t.get([]any{&before, &have.Source, &have.Target, &have.Tokenized},
		"SELECT pairs, source_language, target_language, tokenized FROM project")
	if before > 0 && have != c.Languages {
		t.fail(ErrChanged)
	}
	if a.New == 0 && !a.Replaced && !a.Kept {
		t.fail(ErrAlreadyAdded)
	}
	t.exec("UPDATE project SET source_language = ?, target_language = ?, tokenized = ?, pairs = pairs + ?",
		c.Languages.Source, c.Languages.Target, c.Languages.Tokenized, a.New)
	insertPairs(t, file, c, hashes)
	if a.Replaced {
		a.Gone = before + a.New - recountPairs(t)
	}
}

// RemoveSource takes an added file out, with all that was built, and erases them
// from the file. The translator's own work stays, with the sentences that it quotes.
func (s *Store) RemoveSource(ctx context.Context, name string) error {
	err := s.writeVerified(ctx, func(t *tx) {
		dropAnswersOf(t, name)
		if !t.exists("DELETE FROM sources WHERE name = ? RETURNING id", name) {
			t.fail(ErrNoSource)
		}
		recountPairs(t)
		dropDerived(t)
	})
	if err != nil {
		return err
	}
	return s.eraseRemoved()
}

// Sources lists the added files in the order they came.
func (s *Store) Sources() ([]Source, error) {
	return list(s, func(r *Source) []any {
		return []any{
			&r.ID, &r.Name, &r.Kind, &r.Digest, &r.Entries, &r.Tokenized, &r.Language, (*storedMessage)(&r.Reading),
			(*millis)(&r.Added), &r.Folder, &r.Path,
		}
	}, `SELECT id, name, kind, digest, entries, tokenized, language, reading, added_at, folder, path
		FROM sources ORDER BY id`)
}

// millis scans Unix milliseconds as a time.
type millis time.Time

func (m *millis) Scan(value any) error {
	n, ok := value.(int64)
	if !ok {
		return ErrDamaged
	}
	*m = millis(time.UnixMilli(n))
	return nil
}

// storedMessage scans an encoded message, or the plain English of an older file.
type storedMessage message.Message

func (m *storedMessage) Scan(value any) error {
	text, ok := value.(string)
	if !ok {
		return ErrDamaged
	}
	*m = storedMessage(message.Decode(text))
	return nil
}

// unchangedSource selects a source by id and digest, since a folder keeps its id when it is added again.
const unchangedSource = "(SELECT id FROM sources WHERE id = ? AND digest = ?)"

// Lines reads a source of any other kind.
func (s *Store) Lines(ctx context.Context, src Source) ([]string, error) {
	blocks, err := list(s, single[[]byte],
		"SELECT lines FROM source_blocks WHERE file = "+unchangedSource+" ORDER BY block", src.ID, src.Digest)
	if err != nil {
		return nil, err
	}
	lines, err := expand(ctx, blocks)
	return lines, s.checkEntries(src, len(lines), s.explain(err))
}

// checkEntries notices a source that was removed or replaced while it was in use.
func (s *Store) checkEntries(src Source, entries int, err error) error {
	if err == nil && entries != src.Entries {
		return fileError(s.path, ErrChanged)
	}
	return err
}
