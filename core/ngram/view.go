package ngram

import "iikae/core/text"

// View is a table with one sentence left out, so that a sentence cannot vouch
// for its own paraphrases.
type View struct {
	*Table
	leftOut []Symbol
}

// Whole views the table as it is.
func (t *Table) Whole() View { return View{Table: t} }

// Without views the table less one occurrence of a sentence that it counted.
// Runs and wildcard patterns are subtracted; parts of speech are not.
func (t *Table) Without(words []text.Word) View { return View{t, t.Symbols(words)} }

// Symbols is the sentence in the table's symbols, between Start and End.
func (t *Table) Symbols(words []text.Word) []Symbol {
	symbols := make([]Symbol, 0, len(words)+2)
	symbols = append(symbols, Start)
	for _, w := range words {
		symbols = append(symbols, t.Symbol(w.Key))
	}
	return append(symbols, End)
}

// Count is how often a pattern of one to N symbols occurs.
func (v View) Count(pattern ...Symbol) uint32 {
	count := v.Table.Count(KeyOf(pattern...))
next:
	for i := 0; count > 0 && i+len(pattern) <= len(v.leftOut); i++ {
		for j, s := range pattern {
			if s != v.leftOut[i+j] && s != Wildcard {
				continue next
			}
		}
		count--
	}
	return count
}
