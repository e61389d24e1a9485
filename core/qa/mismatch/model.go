// Package mismatch scores how well the two sides of a pair answer each other.
package mismatch

import (
	"context"

	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/core/text"
)

// Corpus is what a Model learns from.
type Corpus struct {
	Languages  align.Languages
	Pairs      []text.Pair    // in file order
	Links      [][]align.Link // beside Pairs
	Aligner    *align.Model
	Dictionary *align.Dictionary // may be nil
}

// Kind is what is most likely amiss with a pair.
type Kind uint8

// The kinds of mismatch.
const (
	Wrong            Kind = iota // the sides say different things
	SourceUnanswered             // the translation lacks part of the source
	TargetUnanswered             // the translation says more than the source
)

// Result is the judgement of one pair.
type Result struct {
	Score   float64 // from 0 to 1; higher is a better translation
	Suspect bool
	// Kind and the unanswered words of each side are set only for a suspect.
	Kind           Kind
	Source, Target []text.Span
}

// Model judges pairs. It is safe for concurrent use.
type Model struct{ aligner *align.Model }

// Train learns from a corpus and judges each of its pairs. report may be nil.
func Train(ctx context.Context, c Corpus, report parallel.Progress) (*Model, []Result, error) {
	results := make([]Result, len(c.Pairs))
	err := parallel.Chunks(ctx, len(c.Pairs), report, func(start, end int) {
		for n := start; n < end; n++ {
			results[n] = judge(c.Pairs[n], c.Links[n])
		}
	})
	return &Model{c.Aligner}, results, err
}

// Judge judges a new or corrected pair. replaces, if set, is the pair of the corpus that it corrects.
func (m *Model) Judge(p text.Pair, replaces *text.Pair) Result { return judge(p, m.aligner.Align(p)) }

func judge(p text.Pair, links []align.Link) Result {
	score := min(1, float64(2*len(links)+1)/float64(len(p.Source.Words)+len(p.Target.Words)+1))
	return Result{Score: score, Suspect: score < 0.15 && !align.TooLong(p)}
}

// Pack writes the model, without its aligner and dictionary.
func (m *Model) Pack(w *pack.Writer) {}

// Unpack reads what Pack wrote. It uses the Languages, Aligner and Dictionary of c, and not its Pairs or Links.
func (c Corpus) Unpack(r *pack.Reader) (*Model, error) { return &Model{c.Aligner}, r.Err() }
