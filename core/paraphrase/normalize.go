package paraphrase

import (
	"strings"

	"iikae/core/text"
)

// Normalizer rewrites expressions to the standard one of their group.
type Normalizer struct {
	standard map[Expression]Wording
	longest  int
}

// NewNormalizer prepares groups for rewriting.
func NewNormalizer(groups []Group) *Normalizer {
	n := &Normalizer{standard: map[Expression]Wording{}}
	for _, g := range groups {
		for _, w := range g {
			n.standard[w.Expression] = g[0]
			n.longest = max(n.longest, len(strings.Fields(w.Middle)))
		}
	}
	return n
}

// Normalize rewrites s from left to right, trying the longest expression
// first. A word that is the context of one rewrite is not itself rewritten.
func (n *Normalizer) Normalize(a text.Analyser, s text.Sentence) string {
	type rewrite struct {
		text.Range
		to string
	}
	var rewrites []rewrite
	protectedSpans := protected(a, s.Text)
	for start := 0; start <= len(s.Words) && len(s.Words) > 0; start++ {
		for end := min(start+n.longest, len(s.Words)); end >= start; end-- {
			r := text.Range{Start: start, End: end}
			e := expressionAt(s, r)
			standard, ok := n.standard[e]
			if ok && standard.Expression != e && !overlaps(protectedSpans, s.Span(r)) {
				rewrites = append(rewrites, rewrite{r, standard.Text})
				start = end
				break
			}
		}
	}
	// From the right, so that the places of the words still to rewrite hold.
	for i := len(rewrites) - 1; i >= 0; i-- {
		s.Text = splice(a, s.Text, s.Span(rewrites[i].Range), rewrites[i].to)
	}
	return s.Text
}
