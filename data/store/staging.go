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

// rowsPerWrite makes a transaction last a few hundredths of a second.
const rowsPerWrite = 2000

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
	for start := 0; start < len(q.Originals) && err == nil; start += rowsPerWrite {
		originals := q.Originals[start:min(start+rowsPerWrite, len(q.Originals))]
		err = s.write(ctx, func(t *tx) { insertOriginals(t, suffix, originals, start) })
	}
	for start := 0; start < len(q.Candidates) && err == nil; start += rowsPerWrite {
		if report != nil {
			report(start, len(q.Candidates))
		}
		candidates := q.Candidates[start:min(start+rowsPerWrite, len(q.Candidates))]
		err = s.write(ctx, func(t *tx) { insertCandidates(t, suffix, candidates, 0) })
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
