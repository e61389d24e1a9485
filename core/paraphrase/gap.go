package paraphrase

import (
	"slices"
	"strings"
	"sync"

	"iikae/core/text"
)

// gapRule is a template whose expressions have gaps.
type gapRule struct {
	*template
	// structural is false if the rule only adds, drops or changes a particle.
	structural bool
	// needs is the literal text that a sentence must have.
	needs []phraseHash
	// needsOneOf is the words of each gap that has a list.
	needsOneOf [][]phraseHash
	// lastWords gives the words that end the old and the new expression, if both are to be inflected.
	lastWords func() (from, to *text.Lexeme)
}

func newGapRule(t *template) *gapRule {
	t.From = longList.ReplaceAllString(t.From, "$1…")
	t.To = longList.ReplaceAllString(t.To, "$1…")
	t.gapped = true
	if t.to.pattern == nil {
		t.to.pattern = pattern{{literal: t.to.text}}
	}
	g := &gapRule{template: t, structural: t.from.pattern.skeleton() != t.to.pattern.skeleton()}
	for i, e := range t.from.pattern {
		if i == len(t.from.pattern)-1 && t.from.closes == anywhere {
			e.literal = uninflected(e.literal)
		}
		g.needs = slices.AppendSeq(g.needs, characterHashes(e.literal))
		var heads []phraseHash
		for _, head := range e.heads {
			heads = append(heads, emptyPhrase.then(head))
		}
		if heads != nil {
			g.needsOneOf = append(g.needsOneOf, heads)
		}
	}
	g.lastWords = sync.OnceValues(func() (from, to *text.Lexeme) {
		from = t.from.inflectingEnd()
		to = t.to.inflectingEnd()
		if from == nil || to == nil {
			return nil, nil
		}
		return from, to
	})
	return g
}

// inflectingEnd gives the verb or adjective that ends an expression in its dictionary form, or nil.
func (m member) inflectingEnd() *text.Lexeme {
	literal := m.pattern[len(m.pattern)-1].literal
	if literal == "" || m.closes != anywhere {
		return nil
	}
	words := text.Analyser{Language: text.Japanese}.Analyse("本" + literal + "。").Words
	last := words[max(0, len(words)-2)].Lexeme
	if !isDictionaryForm(last) || !strings.HasSuffix(literal, last.Base) {
		return nil
	}
	return last
}

// matchGaps applies the rules with gaps, a sentence at a time.
func (rs *RuleSet) matchGaps(pair text.Pair, found func(Proposal)) {
	if len(rs.gapRules) == 0 {
		return
	}
	sentences := pair.Source.Sentences()
	for _, r := range sentences {
		m := gapMatch{phrased: newPhrased(pair.Source, r)}
		has := sketchOf(m.Sentence)
		for _, g := range rs.gapRules {
			// Which sentence the translation's opening word speaks for is known only if there is one.
			if len(g.openings) > 0 && len(sentences) > 1 || !g.mayFit(&has) || !g.suits(pair.Target) {
				continue
			}
			m.each(g, func(reworded string) {
				p := g.proposal(reworded)
				p.Structural = g.structural
				found(p)
			})
		}
	}
}

func (g *gapRule) mayFit(sentence *sketch) bool {
	for _, h := range g.needs {
		if !sentence.has(h) {
			return false
		}
	}
	for _, heads := range g.needsOneOf {
		if !slices.ContainsFunc(heads, sentence.has) {
			return false
		}
	}
	return true
}
