package store

import (
	"context"

	"iikae/data/message"
)

// Deleted text lives on in what was built from it, in the file's free pages and
// in the write-ahead log. Erasing it means clearing all three.

// ErrNotErased means that a source is out of the project, but its text may still be in the file.
var ErrNotErased = message.Errorf("it is out of the project, but its text is in the file until `iikae compact` is run")

// Compact drops everything that can be built again, and rewrites the file without what has been deleted from it.
func (s *Store) Compact(ctx context.Context) error {
	if err := s.writeVerified(ctx, dropDerived); err != nil {
		return err
	}
	return s.rewrite()
}

// dropDerived empties the built parts and the queue, and drops the tables of unfinished builds.
func dropDerived(t *tx) {
	staged, err := all(t.raw, single[string],
		"SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB ?", stagingPattern)
	t.fail(err)
	for _, table := range staged {
		t.exec(`DROP TABLE "` + table + `"`)
	}
	for _, table := range queueTables {
		t.exec("DELETE FROM " + table)
	}
	t.exec("DELETE FROM suspicions")
	t.exec("DELETE FROM built")
	recountWaiting(t)
}

// dropAnswersOf deletes what language models said of the pairs that only this source has.
func dropAnswersOf(t *tx, source string) {
	t.exec(`DELETE FROM answers WHERE (
		SELECT min(sources.name = ?) FROM pairs JOIN sources ON sources.id = pairs.file
		WHERE pairs.hash = pair_hash(answers.source, answers.target)
			AND pairs.source = answers.source AND pairs.target = answers.target)`, source)
}

// rewrite leaves the file with no free pages, and its log empty.
func (s *Store) rewrite() error {
	if _, err := s.db.Exec("VACUUM"); err != nil {
		return s.explain(err)
	}
	emptied, err := s.emptyLog(writerWait)
	if err == nil && !emptied {
		return fileError(s.path, ErrBusy)
	}
	return err
}

// eraseRemoved follows the transaction that removed a source and called dropDerived.
func (s *Store) eraseRemoved() error {
	if err := s.rewrite(); err != nil {
		return message.Errorf("%v (%v)", ErrNotErased, err)
	}
	return nil
}
