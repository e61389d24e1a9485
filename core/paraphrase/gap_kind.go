package paraphrase

import "iikae/core/text"

// gapKind is what a gap may hold. There is no parser behind it: each kind takes
// only runs of words whose extent is plain from their parts of speech.
type gapKind struct {
	maxWords int
	opens    func(s *phrased, i int) bool
	holds    func(s *phrased, r text.Range) bool
	optional bool // it may be empty
	verbal   bool // its main word is its first, not its last
	inflects bool // it ends in a verb in the form slot
	slot     text.Slot
}

// The most words in a gap that holds a phrase, and in one that holds a clause.
const (
	maxPhraseWords = 10
	maxClauseWords = 30
)

var gapKinds = func() map[string]*gapKind {
	startsPhrase := (*phrased).startsPhrase
	opens := (*phrased).opensConstituent
	kinds := map[string]*gapKind{
		"noun":    {maxWords: maxPhraseWords, opens: opens, holds: (*phrased).isNounPhrase},
		"place":   {maxWords: maxPhraseWords, opens: opens, holds: (*phrased).isPlace},
		"word":    {maxWords: 1, opens: opens, holds: (*phrased).isWord},
		"person":  {maxWords: maxPhraseWords, opens: opens, holds: (*phrased).isPerson},
		"action":  {maxWords: 1, opens: opens, holds: (*phrased).isAction},
		"time":    {maxWords: 3, opens: opens, holds: (*phrased).isTime},
		"count":   {maxWords: 4, opens: opens, holds: (*phrased).isCount},
		"adverb":  {maxWords: 2, opens: opens, holds: (*phrased).isAdverb, verbal: true},
		"adj":     {maxWords: 1, opens: startsPhrase, holds: (*phrased).isAdjective},
		"quality": {maxWords: 6, opens: startsPhrase, holds: (*phrased).isQuality, verbal: true},
		"verb":    {maxWords: maxPhraseWords, opens: startsPhrase, holds: (*phrased).isVerb, verbal: true},
		"phrases": {maxWords: maxClauseWords, opens: startsPhrase, holds: (*phrased).isComplements, optional: true},
		"simple":  {maxWords: maxClauseWords, opens: startsPhrase, holds: (*phrased).isSimpleClause},
		"clause":  {maxWords: maxClauseWords, opens: startsPhrase, holds: (*phrased).isClause},
	}
	for name, slot := range verbForms {
		form := *kinds["verb"]
		form.inflects = true
		form.slot = slot
		kinds[name] = &form
	}
	return kinds
}()

var verbForms = map[string]text.Slot{
	"plain": text.Plain, "nai": text.Negative, "masu": text.Continuative, "ta": text.Past, "te": text.Te,
	"ba": text.Conditional, "vol": text.Volitional, "passive": text.Passive,
}
