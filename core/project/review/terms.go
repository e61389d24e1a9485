package review

import (
	"context"

	"iikae/core/text"
	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// ErrEmptyTerm refuses a term with nothing in it.
var ErrEmptyTerm = message.Errorf("the term is empty")

// ProtectedTerms lists the terms that were protected one by one, oldest first.
func (s *Service) ProtectedTerms() ([]string, error) { return s.file.ProtectedTerms() }

// Protect keeps every rule from changing a term, and the analyser from splitting
// it. The waiting candidates that change it go at once, and their number is
// returned. The project then needs a build.
func (s *Service) Protect(ctx context.Context, term string) (withdrawn int, err error) {
	term = format.Clean(term)
	switch {
	case term == "":
		return 0, ErrEmptyTerm
	case format.TooLong(term):
		return 0, ErrTooLong
	}
	terms := text.NewTerms([]string{term})
	var changing []ID
	for _, status := range []Status{Pending, Held, Disabled} {
		rows, err := s.file.Candidates(store.Query{Status: status, Text: term})
		if err != nil {
			return 0, err
		}
		for _, row := range rows {
			if len(terms.Find(row.Paraphrase)) < len(terms.Find(row.Original)) {
				changing = append(changing, row.ID)
			}
		}
	}
	return len(changing), s.file.Protect(ctx, term, changing)
}

// Unprotect forgets a term. The next build brings its candidates back.
func (s *Service) Unprotect(ctx context.Context, term string) error {
	found, err := s.file.Unprotect(ctx, format.Clean(term))
	if err == nil && !found {
		return message.Errorf("%q is not a term that you protected; `iikae terms` lists them", term)
	}
	return err
}
