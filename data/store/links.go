package store

import "context"

// Span is a half-open run of bytes.
type Span struct{ Start, End int }

// Correction is the translator's word on one link of a pair.
type Correction struct {
	Pair
	SourceWord, TargetWord Span
	Linked                 bool
}

const correctionColumns = "source, target, source_start, source_end, target_start, target_end, linked"

func correctionFields(c *Correction) []any {
	return []any{
		&c.Source, &c.Target, &c.SourceWord.Start, &c.SourceWord.End, &c.TargetWord.Start, &c.TargetWord.End, &c.Linked,
	}
}

// Correct stores corrections, each in place of any earlier one of the same link.
func (s *Store) Correct(corrections ...Correction) error {
	return s.write(context.Background(), func(t *tx) {
		for _, c := range corrections {
			t.exec("INSERT OR REPLACE INTO corrected_links ("+correctionColumns+") VALUES (?, ?, ?, ?, ?, ?, ?)",
				correctionFields(&c)...)
		}
	})
}

// Corrections lists every correction, oldest first.
func (s *Store) Corrections() ([]Correction, error) {
	return list(s, correctionFields, "SELECT "+correctionColumns+" FROM corrected_links ORDER BY seq")
}

// CorrectionsOf lists those of the pairs with one translation, oldest first.
func (s *Store) CorrectionsOf(target string) ([]Correction, error) {
	return list(s, correctionFields,
		"SELECT "+correctionColumns+" FROM corrected_links WHERE target = ? ORDER BY seq", target)
}
