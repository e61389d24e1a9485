package store

import (
	"context"
	"database/sql"
)

// Standing lists the decisions in force, in the order they were made.
func (s *Store) Standing() ([]Candidate, error) {
	return list(s, candidateFields, standingRows+" ORDER BY seq")
}

// Statuses gives the status of every decision in force.
func (s *Store) Statuses() (map[ID]Status, error) {
	statuses := map[ID]Status{}
	fields := func(c *Candidate) []any { return []any{&c.ID, &c.Status} }
	add := func(c Candidate) error {
		statuses[c.ID] = c.Status
		return nil
	}
	err := each(s.db, fields, add, "SELECT s.id, status FROM standing s CROSS JOIN decisions USING (seq)")
	return statuses, s.explain(err)
}

// Merge logs decisions and corrects links, all as one step. They were chosen
// in view of the log up to seen: if one of the candidates has been decided
// since, nothing is stored and the error is ErrChanged.
func (s *Store) Merge(ctx context.Context, seen Seq, decisions []Candidate, corrections []LinkCorrection) error {
	if len(decisions)+len(corrections) == 0 {
		return nil
	}
	return s.writeVerified(ctx, func(t *tx) {
		since := map[ID]bool{}
		add := func(id ID) error {
			since[id] = true
			return nil
		}
		t.fail(each(t.raw, single[ID], add, "SELECT id FROM decisions WHERE seq > ?", seen))
		for i := range decisions {
			if since[decisions[i].ID] {
				t.fail(fileError(s.path, ErrChanged))
			}
		}
		step := nextStep(t)
		s.logStep(t, step, "decide", undoPointers{undoable: step}, decisions)
		for _, c := range corrections {
			changeLink(t, step, linkChange{c, sql.NullBool{Bool: c.Linked, Valid: true}, linkCorrectionOf(t, c)})
		}
	})
}

// linkChange is what a step did to one link. Null is no correction.
type linkChange struct {
	link        LinkCorrection // but for Linked
	linked, was sql.NullBool
}

const whereLink = " WHERE source = ? AND target = ? AND source_start = ? AND source_end = ? AND target_start = ? " +
	"AND target_end = ?"

// linkFields are the fields that name a link.
func linkFields(c *LinkCorrection) []any {
	fields := linkCorrectionFields(c)
	return fields[:len(fields)-1]
}

func linkCorrectionOf(t *tx, link LinkCorrection) (linked sql.NullBool) {
	t.get(single(&linked), "SELECT linked FROM corrected_links"+whereLink, linkFields(&link)...)
	return linked
}

func changeLink(t *tx, step int64, c linkChange) {
	t.exec("INSERT INTO link_changes ("+linkCorrectionColumns+", was, step) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
		append(linkFields(&c.link), c.linked, c.was, step)...)
	t.exec("DELETE FROM corrected_links"+whereLink, linkFields(&c.link)...)
	if c.linked.Valid {
		t.exec("INSERT INTO corrected_links ("+linkCorrectionColumns+") VALUES (?, ?, ?, ?, ?, ?, ?)",
			append(linkFields(&c.link), c.linked)...)
	}
}

// reverseLinks has step reverse what target did to links, except to those that
// the translator has corrected since.
func reverseLinks(t *tx, target, step int64) {
	changes, err := all(t.raw, func(c *linkChange) []any { return append(linkFields(&c.link), &c.linked, &c.was) },
		"SELECT "+linkCorrectionColumns+", was FROM link_changes WHERE step = ? ORDER BY rowid", target)
	t.fail(err)
	for _, c := range changes {
		if linkCorrectionOf(t, c.link) == c.linked {
			changeLink(t, step, linkChange{c.link, c.was, c.linked})
		}
	}
}
