// Package qa finds faults and inconsistencies in a corpus, and offers a fix
// where there is a clear one. Either side may be the Japanese one.
package qa

import (
	"cmp"
	"slices"

	"iikae/core/text"
	"iikae/data/message"
)

// Check is a kind of finding.
type Check string

// The checks.
const (
	Mismatch     Check = "mismatch"     // the wrong translation, or part of it missing or added
	Untranslated Check = "untranslated" // a side left in the other's language
	Number       Check = "number"       // a number that the other side does not have
	Markup       Check = "markup"       // the same of a placeholder, a tag, code or an address
	Garbled      Check = "garbled"      // mojibake, stray entities and control characters
	Duplicate    Check = "duplicate"    // a near copy of an earlier pair
	Conflict     Check = "conflict"     // one source with different translations
	Spelling     Check = "spelling"     // a spelling other than the corpus's usual one
	Term         Check = "term"         // a term rendered against the glossary or the corpus
)

// Checks lists every check.
func Checks() []Check {
	return []Check{Mismatch, Untranslated, Number, Markup, Garbled, Duplicate, Conflict, Spelling, Term}
}

// IsFault reports a check that finds a pair wrong in itself, and not only out of step with others.
func (c Check) IsFault() bool {
	return c == Mismatch || c == Untranslated || c == Number || c == Markup || c == Garbled
}

// Finding is something in a pair that is worth a translator's look.
type Finding struct {
	Check Check
	Pair  int // its index; 0 from Checker.Pair
	// Score runs from 0 to 1. Lower is worse, whatever the check.
	Score float64
	// Key, with Check and the pair's text, identifies the finding for good.
	Key string
	// Group is shared by the findings of a check that can be decided together,
	// such as the spelling "サーバ>サーバー". It is empty if the finding stands alone.
	Group          string
	Message        message.Message
	Source, Target []text.Span // what to mark
	Fix            *Fix        // nil if there is none to offer
	Related        []int       // other pairs of a duplicate or a conflict
}

// Fix is the whole text of a mended pair, or the advice to drop it.
type Fix struct {
	Source, Target string
	Drop           bool
}

// Sort puts the worst findings first, and equal ones in the order of their pairs.
func Sort(findings []Finding) {
	slices.SortStableFunc(findings, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(a.Score, b.Score), a.Pair-b.Pair)
	})
}
