package store

import "database/sql"

// Standing lists the decisions in force, in the order they were made.
func (s *Store) Standing() ([]Candidate, error) {
	return list(s, candidateFields, standingRows+" ORDER BY seq")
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
