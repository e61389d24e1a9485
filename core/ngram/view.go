package ngram

import (
	"slices"

	"iikae/core/text"
)

// View is a table with one sentence left out, so that a sentence cannot vouch
// for its own paraphrases.
type View struct {
	*Table
	leftOut, leftOutTags []Symbol // its words, and their parts of speech
}

// Whole views the table as it is.
func (t *Table) Whole() View { return View{Table: t} }

// Without views the table less one occurrence of a sentence that it counted.
func (t *Table) Without(words []text.Word) View {
	tags := append(make([]Symbol, 0, len(words)+2), Start)
	for _, w := range words {
		tags = append(tags, POS(w.POS))
	}
	return View{t, t.Symbols(words), append(tags, End)}
}

// Symbols is the sentence in the table's symbols, between Start and End.
func (t *Table) Symbols(words []text.Word) []Symbol {
	symbols := make([]Symbol, 0, len(words)+2)
	symbols = append(symbols, Start)
	for _, w := range words {
		symbols = append(symbols, t.Symbol(w.NgramKey()))
	}
	return append(symbols, End)
}

// Count is how often a pattern of one to N symbols occurs.
func (v View) Count(pattern ...Symbol) uint32 {
	if v.Len() == 0 {
		return 0
	}
	count := v.Table.Count(KeyOf(pattern...))
	last := len(v.leftOut) - len(pattern)
	if count == 0 || last < 0 {
		return count
	}
	// Every pattern has a word. Looking for that alone passes over nearly every place.
	at := max(0, slices.IndexFunc(pattern, isWord))
	word := pattern[at]
	for start, s := range v.leftOut[at : at+last+1] {
		if s == word && count > 0 && v.hasAt(start, pattern) {
			count--
		}
	}
	return count
}

func isWord(s Symbol) bool { return s >= firstWord || s == Start || s == End }

// hasAt reports whether the sentence that is left out has a pattern at a place.
func (v View) hasAt(start int, pattern []Symbol) bool {
	for i, s := range pattern {
		if s != v.leftOut[start+i] && s != v.leftOutTags[start+i] && s != Wildcard {
			return false
		}
	}
	return true
}
