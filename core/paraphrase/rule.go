// Package paraphrase learns rules that reword a sentence, and applies them.
package paraphrase

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"iikae/core/text"
)

// Origin says where a rule, and so a candidate, came from.
type Origin string

// The origins.
const (
	Mined    Origin = "mined"    // sentences of the corpus that share a translation
	Synonyms Origin = "synonyms" // a synonym file
	Edit     Origin = "edit"     // the translator's own rewording
)

// Origins lists every origin.
func Origins() []Origin { return []Origin{Mined, Synonyms, Edit} }

// ParseOrigin finds an origin by name.
func ParseOrigin(name string) (Origin, error) {
	if !slices.Contains(Origins(), Origin(name)) {
		return "", fmt.Errorf("no origin is called %q; use one of %v", name, Origins())
	}
	return Origin(name), nil
}

// RuleID names a rule by what it rewrites, so it is the same in every build.
type RuleID string

// Rule replaces one expression by another. Either may be empty. When the rule
// inflects, both end in a dictionary form.
type Rule struct {
	ID       RuleID
	From, To string
	Origin   Origin
	Evidence

	contexts []surround   // where it was mined
	head     *text.Lexeme // the last word of To, when the rule inflects
	class    class        // of To; anyClass for a rule that was mined
}

// Evidence is what speaks for a rule.
type Evidence struct {
	Sets int // sets of sentences with one translation that show it
}

// NewRule makes a rule that has no evidence yet.
func NewRule(from, to string, origin Origin) *Rule {
	sum := sha256.Sum256([]byte(from + "\t" + to))
	return &Rule{ID: RuleID(hex.EncodeToString(sum[:5])), From: from, To: to, Origin: origin}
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

// surround is the keys of the words on either side of an expression.
type surround struct{ left, right string }

func surroundOf(s text.Sentence, r text.Range) surround {
	return surround{s.KeyAt(r.Start - 1), s.KeyAt(r.End)}
}

// phrase is the form in which expressions are matched: folded, and in Japanese
// without spaces, so that it does not depend on where words were split.
func phrase(language text.Language, keys []string) string {
	if language == text.Japanese {
		return strings.Join(keys, "")
	}
	return strings.Join(keys, " ")
}
