// Package paraphrase learns rules that reword a sentence, and applies them.
package paraphrase

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"

	"iikae/core/text"
)

// Origin says where a rule, and so a candidate, came from.
type Origin string

// The origins.
const (
	User      Origin = "user"      // a rule that the translator wrote
	Starter   Origin = "starter"   // the built-in dictionary
	Mined     Origin = "mined"     // sentences of the corpus that share a translation
	Synonyms  Origin = "synonyms"  // a synonym file
	Pivot     Origin = "pivot"     // phrases of the corpus that are aligned to the same words
	Imported  Origin = "imported"  // a paraphrase made elsewhere
	Suggested Origin = "suggested" // a rewording by a language model
	Edit      Origin = "edit"      // the translator's own rewording
)

// Origins lists every origin. A rule that has several goes by the first.
func Origins() []Origin {
	return []Origin{User, Starter, Mined, Synonyms, Pivot, Imported, Suggested, Edit}
}

// IsFree reports an origin whose paraphrases were made elsewhere, and not by a rule.
func (o Origin) IsFree() bool { return o == Imported || o == Suggested }

// RuleID names a rule by what it rewrites, so it is the same in every build.
type RuleID string

// Rule replaces one expression by another. Either may be empty. One that ends
// in the dictionary form of a verb or adjective stands for all its forms.
type Rule struct {
	ID       RuleID
	From, To string
	Evidence

	contexts   map[neighbours]minedContext // where it was mined
	bringsFact bool                        // it was mined with a number, a name or a placeholder in To
	mutual     bool                        // pivoting gives it both ways
	gapped     bool                        // it has gaps
	head       *text.Lexeme                // the last word of To, if To can stand in any context
}

// Evidence is what speaks for a rule.
type Evidence struct {
	User, Starter bool
	Listed        bool    // a synonym file has both in one group
	Variant       bool    // and as forms of one word
	Sets          int     // sets of sentences with one translation that show it
	Kept          bool    // mining kept it, in some context
	Pivot         float32 // the sum over translations t of p(t | From) p(To | t)
}

// Origin is the first origin that the evidence has.
func (e Evidence) Origin() Origin {
	switch {
	case e.User:
		return User
	case e.Starter:
		return Starter
	case e.Kept:
		return Mined
	case e.Listed:
		return Synonyms
	case e.Pivot > 0 && e.Sets < 2:
		return Pivot
	case e.Sets > 0:
		return Mined
	}
	return Imported
}

func (e *Evidence) merge(o Evidence) {
	e.User = e.User || o.User
	e.Starter = e.Starter || o.Starter
	e.Listed = e.Listed || o.Listed
	e.Variant = e.Variant || o.Variant
	e.Sets = max(e.Sets, o.Sets)
	e.Kept = e.Kept || o.Kept
	e.Pivot = max(e.Pivot, o.Pivot)
}

// NewRule makes a rule that has no evidence yet.
func NewRule(from, to string) *Rule {
	sum := sha256.Sum256([]byte(from + "\t" + to))
	return &Rule{ID: RuleID(hex.EncodeToString(sum[:5])), From: from, To: to}
}

// String writes the rule as "from > to".
func (r *Rule) String() string {
	show := func(s string) string {
		if s == "" {
			return "()"
		}
		return s
	}
	return show(r.From) + " > " + show(r.To)
}

// neighbours is the keys of the words on either side of an expression. An empty
// side stands for any word.
type neighbours struct{ left, right string }

func neighboursOf(s text.Sentence, r text.Range) neighbours {
	return neighbours{s.KeyAt(r.Start - 1), s.KeyAt(r.End)}
}

// minedContext is what mining found for a rule between two words.
type minedContext struct {
	sets int
	kept bool
}

// phrase is the form in which expressions are matched: folded, and in a language
// without spaces run together, so that it does not depend on where words were split.
func phrase(language text.Language, keys []string) string {
	if !language.Spaced() {
		return strings.Join(keys, "")
	}
	return strings.Join(keys, " ")
}

// lemma is the phrase of words, with the last in its dictionary form if it inflects.
func lemma(language text.Language, words []text.Word) string {
	keys := text.Keys(words)
	if n := len(words) - 1; n >= 0 && words[n].Inflects() {
		keys[n] = words[n].Base
	}
	return phrase(language, keys)
}
