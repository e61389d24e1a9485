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
	Language  string          // of a dictionary's headwords
	Reading   message.Message // how the file was read
	Added     time.Time
}

// Pair is a sentence and its translation.
type Pair struct{ Source, Target string }

// Content is what a source holds: pairs, or lines for any other kind.
type Content struct {
	Languages Languages // of the pairs
	Pairs     []Pair
	Lines     []string
}

// ErrAlreadyAdded means that the project has all that a file holds.
var ErrAlreadyAdded = message.Errorf("already in the project")

// ErrNoSource means that no added file has a name.
var ErrNoSource = message.Errorf("no added file has that name")

const countPairs = "UPDATE project SET pairs = (SELECT count(*) FROM (SELECT DISTINCT source, target FROM pairs))"

// AddSource stores a file. It returns the name given, which has a number added
// if it was taken, and how many of the entries are new to the project.
func (s *Store) AddSource(ctx context.Context, src Source, c Content) (name string, fresh int, err error) {
	blocks, err := compress(ctx, c.Lines)
	if err != nil {
		return "", 0, err
	}
	err = s.writeVerified(ctx, func(t *tx) {
		if t.get(single(&name), "SELECT name FROM sources WHERE digest = ?", src.Digest) {
			t.fail(ErrAlreadyAdded)
		}
		name = src.Name
		for n := 2; t.exists("SELECT 1 FROM sources WHERE name = ?", name); n++ {
			name = fmt.Sprintf("%s (%d)", src.Name, n)
		}
		fresh = len(c.Pairs) + len(c.Lines)
		id := t.exec("INSERT INTO sources VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
			name, src.Kind, src.Digest, fresh, src.Tokenized, src.Language, src.Reading.Encode(), s.Now().UnixMilli())
		for i, block := range blocks {
			t.exec("INSERT INTO source_blocks VALUES (?, ?, ?)", id, i, block)
		}
		if len(c.Pairs) > 0 {
			fresh = addPairs(t, id, c)
		}
	})
	return name, fresh, err
}

func addPairs(t *tx, file int64, c Content) int {
	var before, after int
	var have Languages
	t.get([]any{&before, &have.Source, &have.Target, &have.Tokenized},
		"SELECT pairs, source_language, target_language, tokenized FROM project")
	if before > 0 && have != c.Languages {
		t.fail(ErrChanged)
	}
	t.exec("UPDATE project SET source_language = ?, target_language = ?, tokenized = ?",
		c.Languages.Source, c.Languages.Target, c.Languages.Tokenized)
	for _, p := range c.Pairs {
		t.exec("INSERT INTO pairs VALUES (NULL, ?, ?, ?)", file, p.Source, p.Target)
	}
	t.get(single(&after), countPairs+" RETURNING pairs")
	if after == before {
		t.fail(ErrAlreadyAdded)
	}
	return after - before
}

// RemoveSource takes an added file out. Decisions stay.
func (s *Store) RemoveSource(ctx context.Context, name string) error {
	return s.writeVerified(ctx, func(t *tx) {
		if !t.exists("DELETE FROM sources WHERE name = ? RETURNING id", name) {
			t.fail(ErrNoSource)
		}
		t.exec(countPairs)
	})
}

// Sources lists the added files in the order they came.
func (s *Store) Sources() ([]Source, error) {
	return list(s, func(r *Source) []any {
		return []any{
			&r.ID, &r.Name, &r.Kind, &r.Digest, &r.Entries, &r.Tokenized, &r.Language, (*storedMessage)(&r.Reading),
			(*millis)(&r.Added),
		}
	}, "SELECT id, name, kind, digest, entries, tokenized, language, reading, added_at FROM sources ORDER BY id")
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

func pairFields(p *Pair) []any { return []any{&p.Source, &p.Target} }

// Pairs reads a corpus in its order.
func (s *Store) Pairs(src Source) ([]Pair, error) {
	pairs, err := list(s, pairFields, "SELECT source, target FROM pairs WHERE file = ? ORDER BY seq", src.ID)
	return pairs, s.checkEntries(src, len(pairs), err)
}

// Lines reads a source of any other kind.
func (s *Store) Lines(ctx context.Context, src Source) ([]string, error) {
	blocks, err := list(s, single[[]byte], "SELECT lines FROM source_blocks WHERE file = ? ORDER BY block", src.ID)
	if err != nil {
		return nil, err
	}
	lines, err := expand(ctx, blocks)
	return lines, s.checkEntries(src, len(lines), s.explain(err))
}

// checkEntries notices a source that was removed while it was in use.
func (s *Store) checkEntries(src Source, entries int, err error) error {
	if err == nil && entries != src.Entries {
		return fileError(s.path, ErrChanged)
	}
	return err
}

// HasPair reports whether an added corpus has the pair.
func (s *Store) HasPair(p Pair) (bool, error) {
	found, err := list(s, single[int],
		"SELECT 1 FROM pairs WHERE source = ? AND target = ? LIMIT 1", p.Source, p.Target)
	return len(found) > 0, err
}

// SourceSentences is the set of source sentences in the added corpora.
func (s *Store) SourceSentences() (map[string]bool, error) {
	set := map[string]bool{}
	add := func(source string) error {
		set[source] = true
		return nil
	}
	err := each(s.db, single[string], add, "SELECT source FROM pairs")
	return set, s.explain(err)
}
