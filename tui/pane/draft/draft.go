package draft

import (
	"context"

	"iikae/core/project/review"
	"iikae/core/project/translation"
	"iikae/core/text"
	"iikae/core/translate"
	"iikae/tui/screen"
)

// Drafts is what the project has for one sentence.
type Drafts struct {
	Exact []string
	// Own is the decoder's best, whatever the corpus has. It is zero if the sentence is too long.
	Own translate.Translation
}

// Translate drafts a sentence. It is quick once the direction is Ready, and may run on any goroutine.
func (t *Trainer) Translate(ctx context.Context, d translation.Direction, sentence string) (Drafts, error) {
	// Exact matches come first, so ask for more until the decoder gets a turn.
	for n := 2; ; n *= 4 {
		all, err := t.translator.Translate(ctx, []string{sentence}, translation.Options{Direction: d, Drafts: n}, nil)
		if err != nil {
			return Drafts{}, err
		}
		var drafts Drafts
		for _, one := range all[0] {
			if !one.Exact {
				drafts.Own = one.Translation
				return drafts, nil
			}
			drafts.Exact = append(drafts.Exact, one.Text)
		}
		if len(all[0]) < n {
			return drafts, nil
		}
	}
}

// Languages gives the language that a direction reads, and the one that it writes.
func Languages(t review.Totals, d translation.Direction) (from, into text.Language) {
	if d == translation.Backward {
		return t.Target, t.Source
	}
	return t.Source, t.Target
}

// DirectionName names a direction, as in "ja > en".
func DirectionName(e *screen.Env, d translation.Direction) string {
	from, into := Languages(e.Totals, d)
	return string(from) + " > " + string(into)
}
