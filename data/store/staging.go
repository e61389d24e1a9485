package store

import (
	"context"
	"crypto/rand"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
)

// A whole queue takes seconds to store, and a decision must not wait that long.
// So it goes into tables of its own, in short transactions, and the last of them
// only renames those tables. Until then the old queue is whole.

// queueTables are the tables that a build replaces.
var queueTables = []string{"candidates", "originals", "rules"}

// A transaction stores batches of a hundredth of a second each, until another write of this process waits.
// It is as long as that allows, since each commit rewrites most of the indexes, but
// never so long that another process waits more than a moment.
const (
	rowsPerBatch    = 500
	maxRowsPerWrite = 16000
)

// staging is the suffix of one build's tables: when it began, and a token.
type staging string

const stagingPattern = "*_staged_*"

func (s *Store) newStaging() staging {
	return staging(fmt.Sprintf("_staged_%d_%s", s.Now().Unix(), strings.ToLower(rand.Text()[:8])))
}

// abandoned reports a table that a killed build left. One begun lately may be another process's.
func (s *Store) abandoned(table string) bool {
	_, suffix, _ := strings.Cut(table, "_staged_")
	var began int64
	_, err := fmt.Sscanf(suffix, "%d_", &began)
	return err != nil || s.Now().Sub(time.Unix(began, 0)) > staleAfter
}

// The heads of the statements in sqlite_schema, up to what a copy shares with them.
var (
	tableHead = regexp.MustCompile(`^CREATE TABLE \S+`)
	indexHead = regexp.MustCompile(`^(CREATE (?:UNIQUE )?INDEX) "?(\w+?)(?:_staged_\w+)?"? ON \S+`)
)

// create makes empty copies of the queue's tables and their indexes.
func (suffix staging) create(t *tx) {
	for _, table := range queueTables {
		statements, err := all(t.raw, single[string],
			"SELECT sql FROM sqlite_schema WHERE tbl_name = ? AND sql NOT NULL ORDER BY type DESC", table)
		t.fail(err)
		staged := table + string(suffix)
		for _, statement := range statements {
			statement = tableHead.ReplaceAllString(statement, "CREATE TABLE "+staged)
			t.exec(indexHead.ReplaceAllString(statement, "${1} ${2}"+string(suffix)+" ON "+staged))
		}
	}
}

// stage stores a queue beside the present one.
func (s *Store) stage(ctx context.Context, suffix staging, q *Queue, report func(done, total int)) error {
	err := s.write(ctx, func(t *tx) {
		suffix.create(t)
		insertRules(t, suffix, q.Rules)
	})
	if err != nil {
		return err
	}
	err = s.writeRows(ctx, len(q.Originals), nil, func(t *tx, start, end int) {
		insertOriginals(t, suffix, q.Originals[start:end], start)
	})
	if err != nil {
		return err
	}
	return s.writeRows(ctx, len(q.Candidates), report, func(t *tx, start, end int) {
		insertCandidates(t, suffix, q.Candidates[start:end], 0)
	})
}

// writeRows has insert store a number of rows, range by range, and gives way to other writes.
// report may be nil. It is called between transactions, so it may write too.
func (s *Store) writeRows(
	ctx context.Context, rows int, report func(done, total int), insert func(t *tx, start, end int),
) (err error) {
	for start := 0; start < rows && err == nil; {
		if report != nil {
			report(start, rows)
		}
		last := min(rows, start+maxRowsPerWrite)
		err = s.write(ctx, func(t *tx) {
			for start < last && t.err == nil {
				end := min(last, start+rowsPerBatch)
				insert(t, start, end)
				start = end
				if s.waitingWrites.Load() > 0 {
					return
				}
			}
		})
	}
	return err
}

// swap exchanges the staged tables with those in use.
func (suffix staging) swap(t *tx) {
	for _, table := range queueTables {
		staged := table + string(suffix)
		t.exec("ALTER TABLE " + table + " RENAME TO " + staged + "_old")
		t.exec("ALTER TABLE " + staged + " RENAME TO " + table)
	}
}

// dropStaged drops what is left of one build's staging, and any that was abandoned.
func (s *Store) dropStaged(suffix staging) error {
	tables, err := list(s, single[string],
		"SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB ?", stagingPattern)
	inUse := func(table string) bool { return !strings.Contains(table, string(suffix)) && !s.abandoned(table) }
	for _, table := range slices.DeleteFunc(tables, inUse) {
		if err == nil {
			err = s.write(context.Background(), func(t *tx) { t.exec(`DROP TABLE IF EXISTS "` + table + `"`) })
		}
	}
	return err
}
