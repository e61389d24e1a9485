package store

import "context"

// Span is a half-open run of bytes.
type Span struct{ Start, End int }

// LinkCorrection is the translator's word on one link of a pair.
type LinkCorrection struct {
	Pair
	SourceWord, TargetWord Span
	Linked                 bool
}

const linkCorrectionColumns = "source, target, source_start, source_end, target_start, target_end, linked"

func linkCorrectionFields(c *LinkCorrection) []any {
	return []any{
		&c.Source, &c.Target, &c.SourceWord.Start, &c.SourceWord.End, &c.TargetWord.Start, &c.TargetWord.End, &c.Linked,
	}
}

// CorrectLinks stores corrections, each in place of any earlier one of the same link.
func (s *Store) CorrectLinks(corrections ...LinkCorrection) error {
	return s.write(context.Background(), func(t *tx) {
		for _, c := range corrections {
			t.exec("INSERT OR REPLACE INTO corrected_links ("+linkCorrectionColumns+") VALUES (?, ?, ?, ?, ?, ?, ?)",
				linkCorrectionFields(&c)...)
		}
	})
}

// LinkCorrections lists every correction, oldest first.
func (s *Store) LinkCorrections() ([]LinkCorrection, error) {
	return list(s, linkCorrectionFields, "SELECT "+linkCorrectionColumns+" FROM corrected_links ORDER BY seq")
}

// LinkCorrectionsOf lists those of the pairs with one translation, oldest first.
func (s *Store) LinkCorrectionsOf(target string) ([]LinkCorrection, error) {
	return list(s, linkCorrectionFields,
		"SELECT "+linkCorrectionColumns+" FROM corrected_links WHERE target = ? ORDER BY seq", target)
}
