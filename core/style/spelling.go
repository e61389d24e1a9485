package style

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// Spelling is a word that the corpus writes in two ways, one of them clearly more often.
type Spelling struct {
	Usual, Other           string // in dictionary form
	UsualCount, OtherCount int
}

// A spelling is the usual one from this many uses, and this many times those of the other.
const (
	minUsualUses = 5
	minMajority  = 3
)

// spellingGroup holds words that may be spellings of one another.
type spellingGroup struct {
	reading  string
	pos      text.POS
	function bool
}

func (u usage) spellings() []Spelling {
	var spellings []Spelling
	usual := map[spellingGroup][]*wordUsage{}
	for _, w := range u.byFrequency() {
		l := w.example
		group := spellingGroup{strings.ReplaceAll(baseReading(l), "ー", ""), l.POS, l.Has(text.Function)}
		if len([]rune(group.reading)) < 2 || l.Has(text.Proper) {
			continue
		}
		for _, first := range usual[group] {
			if first.count >= max(minUsualUses, minMajority*w.count) && spellsAlike(first, w) {
				spellings = append(spellings, Spelling{first.example.Base, l.Base, first.count, w.count})
				break
			}
		}
		usual[group] = append(usual[group], w)
	}
	slices.SortStableFunc(spellings, func(a, b Spelling) int { return b.UsualCount - a.UsualCount })
	return spellings
}

// baseReading is the reading of a word's dictionary form.
func baseReading(l *text.Lexeme) string {
	surface, base := []rune(l.Key), []rune(l.Base)
	shared := 0
	for shared < min(len(surface), len(base)) && surface[shared] == base[shared] {
		shared++
	}
	stem, ok := strings.CutSuffix(l.Reading, text.Katakana(string(surface[shared:])))
	if !ok || l.Reading == "" {
		return ""
	}
	return stem + text.Katakana(string(base[shared:]))
}

// spellsAlike tells two spellings of a word from two words that sound alike, as 橋
// and 箸 do. They must not have different kanji, and must be translated alike
// unless they only carry grammar.
func spellsAlike(usual, other *wordUsage) bool {
	a, b := kanjiOf(usual.example.Base), kanjiOf(other.example.Base)
	if a != b && a != "" && b != "" || usual.example.Conjugation != other.example.Conjugation {
		return false
	}
	if usual.example.Has(text.Function) {
		return a != b
	}
	translation := other.translation()
	return translation != nil && 10*usual.links[translation] >= max(1, usual.linked)
}

func kanjiOf(s string) string {
	return strings.Map(func(r rune) rune {
		if text.IsKanji(r) {
			return r
		}
		return -1
	}, s)
}
