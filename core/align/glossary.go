package align

import (
	"cmp"
	"slices"
	"strings"

	"iikae/core/text"
)

// Term is a word or short phrase with one of its translations.
type Term struct {
	Source, Target string
	// Count is how often the two are linked, of the times that each is linked to anything.
	Count, SourceCount, TargetCount int
}

// Score is the Dice coefficient of the counts: 1 when each has only the other.
func (t Term) Score() float64 { return 2 * float64(t.Count) / float64(t.SourceCount+t.TargetCount) }

// maxTerm is the most words on a side of a term.
const maxTerm = 4

// Glossary counts the terms that links give, with inflected forms together. The
// most frequent come first.
func Glossary(pairs []text.Pair, links [][]Link) []Term {
	type record struct {
		count int
		forms map[[2]string]int
	}
	records := map[[2]string]*record{}
	totals := [2]map[string]int{{}, {}}
	for n, p := range pairs {
		sentences := [2]text.Sentence{p.Source, p.Target}
		for _, b := range termsOf(sentences, links[n]) {
			var key, form [2]string
			for side, s := range sentences {
				words := s.Words[b[side].Start:b[side].End]
				key[side] = string(phraseKey(nil, words))
				form[side] = citationForm(s, b[side])
				totals[side][key[side]]++
			}
			if records[key] == nil {
				records[key] = &record{forms: map[[2]string]int{}}
			}
			records[key].count++
			records[key].forms[form]++
			if b[target].Start > 0 {
				records[key].forms[form] += len(pairs) // a capital that opens a sentence says nothing
			}
		}
	}
	terms := make([]Term, 0, len(records))
	for key, r := range records {
		form := usualForm(r.forms, key[target])
		terms = append(terms, Term{
			Source:      form[source],
			Target:      form[target],
			Count:       r.count,
			SourceCount: totals[source][key[source]],
			TargetCount: totals[target][key[target]],
		})
	}
	slices.SortFunc(terms, func(a, b Term) int {
		return cmp.Or(
			b.Count-a.Count,
			cmp.Compare(b.Score(), a.Score()),
			cmp.Compare(a.Source, b.Source),
			cmp.Compare(a.Target, b.Target),
		)
	})
	return terms
}

// usualForm prefers a form whose target is not inflected, and then the most frequent.
func usualForm(forms map[[2]string]int, stem string) (best [2]string) {
	bare := func(form [2]string) int {
		if strings.EqualFold(form[target], stem) {
			return 1
		}
		return 0
	}
	for form, n := range forms {
		preference := cmp.Or(bare(form)-bare(best), n-forms[best], slices.Compare(best[:], form[:]))
		if forms[best] == 0 || preference > 0 {
			best = form
		}
	}
	return best
}

// citationForm writes words as a glossary lists them: Japanese in dictionary form.
func citationForm(s text.Sentence, r text.Range) string {
	last := s.Words[r.End-1]
	if last.Conjugation != "" {
		return s.Text[s.Words[r.Start].Start:last.Start] + last.Base
	}
	return s.Slice(r)
}

// block is a run of words on each side.
type block [2]text.Range

func (b block) join(other block) block {
	for side, r := range other {
		b[side] = text.Range{Start: min(b[side].Start, r.Start), End: max(b[side].End, r.End)}
	}
	return b
}

// gap is how many words lie between two blocks on one side. It is negative if they overlap.
func (b block) gap(other block, side int) int {
	return max(b[side].Start, other[side].Start) - min(b[side].End, other[side].End)
}

func (b block) short() bool { return max(b[source].Len(), b[target].Len()) <= maxTerm }

// termsOf gives the smallest blocks that no link between content words leaves,
// and then the compounds: runs of those that are neighbours on both sides.
func termsOf(s [2]text.Sentence, links []Link) []block {
	var blocks []block
	for _, l := range links {
		if !isContentWord(s[source].Words[l.Source]) || !isContentWord(s[target].Words[l.Target]) {
			continue
		}
		b := block{{Start: l.Source, End: l.Source + 1}, {Start: l.Target, End: l.Target + 1}}
		for k := len(blocks) - 1; k >= 0; k-- {
			if b.gap(blocks[k], source) < 0 || b.gap(blocks[k], target) < 0 {
				b = b.join(blocks[k])
				blocks = slices.Delete(blocks, k, k+1)
				k = len(blocks)
			}
		}
		blocks = append(blocks, b)
	}
	slices.SortFunc(blocks, func(a, b block) int { return a[source].Start - b[source].Start })
	var terms []block
	for k, b := range blocks {
		for next := k + 1; b.short(); next++ {
			if isProse(s[source], b[source]) && isProse(s[target], b[target]) {
				terms = append(terms, b)
			}
			if next == len(blocks) || b.gap(blocks[next], source) != 0 || b.gap(blocks[next], target) != 0 {
				break
			}
			b = b.join(blocks[next])
			if !isNounPhrase(s[source], b[source]) || !isNounPhrase(s[target], b[target]) {
				break
			}
		}
	}
	return terms
}

func isContentWord(w text.Word) bool {
	return !w.Has(text.Function|text.Markup) && w.POS != text.Pronoun
}

// markupCharacters are left among the words by markup that is malformed or of an unknown kind.
const markupCharacters = "`*_<>{}[]()|\\=:\"$@~^"

// isProse reports that some words hold no markup, whole or in part.
func isProse(s text.Sentence, r text.Range) bool {
	return !slices.ContainsFunc(s.Words[r.Start:r.End], func(w text.Word) bool {
		return w.Has(text.Markup) || !w.Has(text.Protected) && strings.ContainsAny(w.Key, markupCharacters)
	})
}

// isNounPhrase reports a noun with nothing before it but nouns and adjectives.
func isNounPhrase(s text.Sentence, r text.Range) bool {
	if s.Words[r.End-1].POS != text.Noun {
		return false
	}
	for _, w := range s.Words[r.Start:r.End] {
		nounOrAdjective := w.POS == text.Noun || classOf(w.Lexeme) == text.Adjective
		if !nounOrAdjective || w.Has(text.Number) {
			return false
		}
	}
	return true
}
