package store

import (
	"cmp"
	"database/sql/driver"
	"encoding/json"
	"slices"
	"strings"

	"iikae/data/message"

	"modernc.org/sqlite"
)

// Pair is a sentence and its translation.
type Pair struct{ Source, Target string }

// Place is where in its source a pair stands.
type Place struct {
	File  string // within a folder or an archive
	Sheet string // within a workbook
	Line  int    // 0 if it is not known
}

// Origin is where a pair came from.
type Origin struct {
	Source string // the name of the added file or folder
	Place
}

// Message reads like "settings.po, line 412".
func (o Origin) Message() message.Message {
	parts := []message.Message{message.Verbatim(cmp.Or(o.File, o.Source))}
	if o.Sheet != "" {
		parts = append(parts, message.New("sheet %s", `"`+o.Sheet+`"`))
	}
	if o.Line > 0 {
		parts = append(parts, message.New("line %d", o.Line))
	}
	return message.Join(", ", parts...)
}

// A migration fills in the hashes of older pairs with pair_hash(source, target).
func init() {
	hash := func(_ *sqlite.FunctionContext, args []driver.Value) (driver.Value, error) {
		source, _ := args[0].(string)
		target, _ := args[1].(string)
		return int64(Pair{source, target}.ID()), nil
	}
	sqlite.MustRegisterDeterministicScalarFunction("pair_hash", 2, hash)
}

func hashesOf(pairs []Pair) []ID {
	hashes := make([]ID, len(pairs))
	for i, p := range pairs {
		hashes[i] = p.ID()
	}
	return hashes
}

// countUnknown counts the distinct hashes that no stored pair has.
func countUnknown(t *tx, hashes []ID) (unknown int) {
	const hashesPerQuery = 10_000
	distinct := slices.Compact(slices.Sorted(slices.Values(hashes)))
	for chunk := range slices.Chunk(distinct, hashesPerQuery) {
		array, err := json.Marshal(chunk)
		t.fail(err)
		var n int
		t.get(single(&n), "SELECT count(*) FROM json_each(?) WHERE NOT EXISTS (SELECT 1 FROM pairs WHERE hash = value)",
			string(array))
		unknown += n
	}
	return unknown
}

// insertPairs writes several rows with each statement, which spares most of the driver's work.
func insertPairs(t *tx, file SourceID, c Content, hashes []ID) {
	const rowsPerInsert = 16
	const insert = "INSERT INTO pairs (file, source, target, hash, member, sheet, line) VALUES "
	const values = "(?, ?, ?, ?, ?, ?, ?)"
	var args []any
	for start := 0; start < len(c.Pairs) && t.err == nil; start += rowsPerInsert {
		rows := min(rowsPerInsert, len(c.Pairs)-start)
		args = args[:0]
		for i := start; i < start+rows; i++ {
			var at Place
			if i < len(c.Places) {
				at = c.Places[i]
			}
			p := c.Pairs[i]
			args = append(args, int64(file), p.Source, p.Target, int64(hashes[i]), at.File, at.Sheet, int64(at.Line))
		}
		t.exec(insert+strings.Repeat(values+", ", rows-1)+values, args...)
	}
}

// recountPairs reads only the index, and returns the number of distinct pairs.
func recountPairs(t *tx) (pairs int) {
	t.get(single(&pairs), "UPDATE project SET pairs = (SELECT count(DISTINCT hash) FROM pairs) RETURNING pairs")
	return pairs
}

func pairFields(p *Pair) []any { return []any{&p.Source, &p.Target} }

// Pairs reads a corpus in its order.
func (s *Store) Pairs(src Source) ([]Pair, error) {
	pairs, err := list(s, pairFields,
		"SELECT source, target FROM pairs WHERE file = "+unchangedSource+" ORDER BY seq", src.ID, src.Digest)
	return pairs, s.checkEntries(src, len(pairs), err)
}

// Origin says where a pair was first added from, if an added corpus has it.
func (s *Store) Origin(p Pair) (origin Origin, found bool, err error) {
	fields := func(o *Origin) []any { return []any{&o.Source, &o.File, &o.Sheet, &o.Line} }
	origins, err := list(s, fields, `SELECT name, member, sheet, line FROM pairs JOIN sources ON sources.id = file
		WHERE hash = ? AND source = ? AND target = ? ORDER BY seq LIMIT 1`, int64(p.ID()), p.Source, p.Target)
	if len(origins) == 0 {
		return Origin{}, false, err
	}
	return origins[0], true, err
}
