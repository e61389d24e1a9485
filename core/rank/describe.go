package rank

import (
	"math"

	"iikae/core/align"
	"iikae/core/cascade"
	"iikae/core/paraphrase"
	"iikae/core/style"
	"iikae/core/text"
)

// Sources are what paraphrases are measured against.
type Sources struct {
	Analyser   text.Analyser
	Aligner    *align.Model
	Dictionary *align.Dictionary
	Contexts   *ContextVectors
	Style      *style.Profile
	Precedents Precedents
	// AnyStyle has a change of register or spelling judged as if the corpus had none of its own.
	AnyStyle bool
}

// Original describes the paraphrases of one pair.
type Original struct {
	Sources
	pair            text.Pair
	tables          cascade.Tables
	links           []align.Link
	encoded         encodedSentence
	marks           speechMarks
	units           []style.Unit
	norm            style.Norm
	strictness      float64
	wordCost, joins int
	faults          int
}

// Original prepares a pair of a source file. The tables should leave its source out.
func (s Sources) Original(pair text.Pair, links []align.Link, tables cascade.Tables, file style.File) *Original {
	o := &Original{
		Sources: s,
		pair:    pair,
		links:   links,
		tables:  tables,
		encoded: encode(tables, pair.Source),
		marks:   speechMarksOf(pair.Source),
		units:   style.Units(pair.Source),
		norm:    s.Style.Norm(file),
		faults:  faults(pair.Source),
	}
	o.strictness = o.norm.Strictness()
	if s.Analyser.Language == text.English {
		o.strictness = englishStrictness(s.Style)
	}
	o.wordCost, o.joins = s.Analyser.Cost(pair.Source)
	return o
}

// rewording is a paraphrase with its changes taken as one.
type rewording struct {
	*Original
	Features
	after    text.Sentence
	change   text.Change
	old, new []text.Word
}

// Description is what is measured of a paraphrase.
type Description struct {
	Features
	// Names are those under which Precedents knows the change.
	Names []string
}

// Describe measures a paraphrase.
func (o *Original) Describe(after text.Sentence, changes []text.Change, support paraphrase.Support) Description {
	c := text.Hull(changes)
	r := rewording{
		Original: o,
		after:    after,
		change:   c,
		old:      o.pair.Source.Words[c.Old.Start:c.Old.End],
		new:      after.Words[c.New.Start:c.New.End],
	}
	var names []string
	if support.Structural || IsFree(changes, support.Proposed) {
		r.wholeSentence(support)
		names = ruleNames(support)
	} else {
		names = r.localChange(changes, support)
	}
	r.Precedents.Apply(&r.Features, names)
	if r.AnyStyle {
		r.inAnyStyle()
	}
	return Description{r.Features, names}
}

// localChange measures a change of a few words by its surroundings, and gives its names.
func (r *rewording) localChange(changes []text.Change, support paraphrase.Support) []string {
	r.flag(severalChanges, len(changes) > 1 && !support.Proposed)
	r.set(longChange, math.Log(float64(max(2, len(r.old), len(r.new)))/2))
	r.fluency()
	r.coverage()
	r.grammar()
	r.evidence(support)
	r.meaning()
	r.contextSimilarity()
	r.facts()
	r.spelling()
	r.register(support.Register)
	r.houseStyle(support)
	names := append(r.names(support), r.english(support)...)
	r.interact()
	return names
}

// interact repeats some features for the kinds of paraphrase in which they weigh differently.
func (f *Features) interact() {
	if f[wordSwapped] == 0 { // grammar stands or falls by its context
		f[endingSeen] = f[seenTrigrams]
	}
	if f[fromStarter] != 0 { // a trusted rule does not need the tables to have seen its result
		f[starterLoss] = f[lmLoss]
		f[starterSeen] = f[seenTrigrams]
		f[starterSwap] = f[wordSwapped]
	}
	otherEvidence := f[fromStarter] != 0 || f[listed] != 0 || f[minedSets] != 0 || f[sameReading] != 0
	f.flag(pivotOnly, f[pivotScore] > 0 && !otherEvidence)
}

func (r *rewording) evidence(s paraphrase.Support) {
	count := func(n int) float64 { return min(math.Log1p(float64(n))/2, 2) }
	score := func(p float32) float64 { return math.Log1p(50*float64(p)) / 3 }
	r.flag(fromStarter, s.Starter || s.User)
	r.flag(fromUser, s.User)
	r.flag(cued, s.Cued)
	r.flag(proposed, s.Proposed)
	r.set(minedHere, count(s.Both))
	r.set(minedBeside, count(min(s.Left, s.Right)))
	r.set(minedSets, count(s.Sets))
	r.flag(minedKept, s.Kept && s.Both > 0)
	r.flag(listed, s.Listed)
	r.flag(listedVariant, s.Variant)
	r.flag(unbacked, !s.Starter && !s.User && !s.Listed && s.Both < 2)
	r.set(pivotScore, score(s.Pivot))
	r.set(pivotBoth, score(min(s.Pivot, s.Back)))
}
