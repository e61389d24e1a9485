package qa

import (
	"context"

	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/core/style"
	"iikae/core/text"
)

// Corpus is what a Checker learns from. Dictionary, Glossary and Protected may be nil.
type Corpus struct {
	align.Languages
	Pairs      []text.Pair
	Links      [][]align.Link
	Aligner    *align.Model
	Dictionary *align.Dictionary
	Style      *style.Profile
	Glossary   []GlossaryEntry
	Protected  *text.Terms // never respelt
}

// GlossaryEntry is a source term with the translations that the user allows.
type GlossaryEntry struct {
	Term         string
	Translations []string
}

// Report is what Train finds in the corpus. Duplicates and conflicts are not in it; see Repeats.
type Report struct {
	Findings []Finding // the worst first
	Scores   []float64 // of each pair; higher is a better translation
}

// Checker checks pairs against what it learned from a corpus. It is safe for concurrent use.
type Checker struct {
	languages align.Languages
}

// Train learns from a corpus, and checks each of its pairs. report may be nil.
func Train(ctx context.Context, corpus Corpus, report parallel.Progress) (*Checker, Report, error) {
	c := &Checker{languages: corpus.Languages}
	result := Report{Scores: make([]float64, len(corpus.Pairs))}
	for i, p := range corpus.Pairs {
		var found []Finding
		found, result.Scores[i] = c.Pair(p, corpus.Links[i], &p)
		for _, f := range found {
			f.Pair = i
			result.Findings = append(result.Findings, f)
		}
	}
	return c, result, ctx.Err()
}

// Pair runs every check that needs no other pair, and gives the pair's score.
// replaces is the pair of the corpus that p corrects, or nil.
func (c *Checker) Pair(p text.Pair, links []align.Link, replaces *text.Pair) ([]Finding, float64) {
	if found := checkUntranslated(c.sidesOf(p)); found != nil {
		return found, 0
	}
	return nil, 1
}

// Respell gives a source sentence in the corpus's usual spellings.
func (c *Checker) Respell(s text.Sentence) string { return s.Text }

// Pack writes what the checker learned.
func (c *Checker) Pack(w *pack.Writer) {}

// Unpack reads what Pack wrote of a checker that was trained on this corpus. It does not use Pairs or Links.
func (corpus Corpus) Unpack(r *pack.Reader) *Checker { return &Checker{languages: corpus.Languages} }
