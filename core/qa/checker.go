package qa

import (
	"context"
	"maps"
	"slices"
	"strings"

	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/core/qa/mismatch"
	"iikae/core/qa/spelling"
	"iikae/core/style"
	"iikae/core/text"
)

// Corpus is what a Checker learns from.
type Corpus struct {
	align.Languages
	Pairs      []text.Pair
	Links      [][]align.Link    // beside Pairs
	Aligner    *align.Model      // without it there is no mismatch check
	Dictionary *align.Dictionary // may be nil
	Style      *style.Profile    // not needed: a profile knows the source side only, so both are counted here
	Glossary   []GlossaryEntry
	Protected  *text.Terms // never respelt; may be nil
}

// Report is what Train finds in the corpus. Duplicates and conflicts are not in it; see Repeats.
type Report struct {
	Findings []Finding // the worst first
	Scores   []float64 // of each pair, from 0 to 1; higher is a better translation
}

// Checker checks pairs against what it learned from a corpus. It is safe for concurrent use.
type Checker struct {
	languages    align.Languages
	glossary     *glossary
	protected    *text.Terms
	mismatch     *mismatch.Model // may be nil
	spellings    *spelling.Model
	renderings   [2]renderings
	translatable map[string]bool // see learnTranslatable
}

func (corpus Corpus) newChecker() *Checker {
	return &Checker{
		languages: corpus.Languages,
		glossary:  newGlossary(corpus.Glossary, corpus.Languages),
		protected: corpus.Protected,
	}
}

func (corpus Corpus) forMismatch() mismatch.Corpus {
	return mismatch.Corpus{
		Languages:  corpus.Languages,
		Pairs:      corpus.Pairs,
		Links:      corpus.Links,
		Aligner:    corpus.Aligner,
		Dictionary: corpus.Dictionary,
	}
}

// unjudged stands in for the mismatch check where there is none.
var unjudged = mismatch.Result{Score: 1}

// Train learns from a corpus, and checks each of its pairs. report may be nil.
func Train(ctx context.Context, corpus Corpus, report parallel.Progress) (*Checker, Report, error) {
	c := corpus.newChecker()
	judgements := slices.Repeat([]mismatch.Result{unjudged}, len(corpus.Pairs))
	if corpus.Aligner != nil {
		var err error
		c.mismatch, judgements, err = mismatch.Train(ctx, corpus.forMismatch(), report)
		if err != nil {
			return nil, Report{}, err
		}
	}
	pairs := make([]linkedPair, len(corpus.Pairs))
	for i, p := range corpus.Pairs {
		pairs[i] = link(p, corpus.Links[i])
	}
	c.spellings = c.learnSpellings(pairs)
	c.renderings = learnRenderings(pairs)
	c.translatable = c.learnTranslatable(pairs)

	found := make([][]Finding, len(pairs))
	result := Report{Scores: make([]float64, len(pairs))}
	err := parallel.Chunks(ctx, len(pairs), nil, func(start, end int) {
		for i := start; i < end; i++ {
			found[i], result.Scores[i] = c.check(&pairs[i], judgements[i])
			for k := range found[i] {
				found[i][k].Pair = i
			}
		}
	})
	if err != nil {
		return nil, Report{}, err
	}
	result.Findings = slices.Concat(found...)
	Sort(result.Findings)
	return c, result, nil
}

// Pair runs every check that needs no other pair, and gives the pair's score.
// replaces is the pair of the corpus that p corrects, or nil.
func (c *Checker) Pair(p text.Pair, links []align.Link, replaces *text.Pair) ([]Finding, float64) {
	judgement := unjudged
	if c.mismatch != nil {
		judgement = c.mismatch.Judge(p, replaces)
	}
	linked := link(p, links)
	findings, score := c.check(&linked, judgement)
	Sort(findings)
	return findings, score
}

func (c *Checker) check(linked *linkedPair, judgement mismatch.Result) ([]Finding, float64) {
	p := c.sidesOf(linked.sentences)
	// Text that is unreadable or not translated would fail the other checks too, and to no purpose.
	findings := checkGarbled(p)
	if len(findings) == 0 || !findings[0].spoilsPair() {
		findings = append(findings, c.checkUntranslated(p)...)
	}
	if !slices.ContainsFunc(findings, Finding.spoilsPair) {
		findings = slices.Concat(
			findings,
			checkMismatch(judgement),
			checkNumbers(p),
			checkMarkup(p),
			c.checkSpelling(p),
			c.glossary.check(p, linked),
			c.checkRenderings(p, linked),
		)
	}
	return findings, pairScore(judgement.Score, findings)
}

// Pack writes what the checker learned.
func (c *Checker) Pack(w *pack.Writer) {
	c.spellings.Pack(w)
	c.renderings[source].pack(w)
	c.renderings[target].pack(w)
	w.Strings(slices.Sorted(maps.Keys(c.translatable)))
	w.Bool(c.mismatch != nil)
	if c.mismatch != nil {
		c.mismatch.Pack(w)
	}
}

// Unpack reads what Pack wrote of a checker that was trained on this corpus. It does not use Pairs or Links.
// Without an Aligner the checker has no mismatch check, which is enough for Respell.
func (corpus Corpus) Unpack(r *pack.Reader) *Checker {
	c := corpus.newChecker()
	c.spellings = spelling.Unpack(r)
	c.renderings = [2]renderings{unpackRenderings(r), unpackRenderings(r)}
	c.translatable = setOf(strings.Join(r.Strings(), " "))
	if !r.Bool() || corpus.Aligner == nil {
		return c
	}
	model, err := corpus.forMismatch().Unpack(r)
	if err != nil {
		r.Fail()
	}
	c.mismatch = model
	return c
}
