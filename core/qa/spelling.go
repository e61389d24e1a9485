package qa

import (
	"slices"

	"iikae/core/qa/spelling"
	"iikae/core/text"
	"iikae/data/message"
)

// japaneseSide gives the side whose spelling is checked, if either is Japanese.
func (c *Checker) japaneseSide() (side int, ok bool) {
	if c.languages.Source == text.Japanese {
		return source, true
	}
	return target, c.languages.Target == text.Japanese
}

func (c *Checker) learnSpellings(pairs []linkedPair) *spelling.Model {
	side, ok := c.japaneseSide()
	if !ok {
		pairs = nil
	}
	sentences := make([]text.Sentence, len(pairs))
	for i, p := range pairs {
		sentences[i] = p.sentences[side]
	}
	return spelling.Learn(sentences, func(pair, word int) string {
		if partner, ok := pairs[pair].partner(side, word); ok {
			return partner.Base
		}
		return ""
	})
}

// variants leaves protected terms alone. Markup is looked for again, as text that came split has none marked.
func (c *Checker) variants(s *side, translation []text.Word) []spelling.Variant {
	return slices.DeleteFunc(c.spellings.Find(s.Sentence, translation), func(v spelling.Variant) bool {
		return s.inMarkup(v.Span) || slices.ContainsFunc(c.protected.Find(s.Text), v.Overlaps)
	})
}

// checkSpelling gives one finding for each odd spelling, whose fix mends it throughout the pair.
func (c *Checker) checkSpelling(p *sides) (findings []Finding) {
	side, ok := c.japaneseSide()
	if !ok {
		return nil
	}
	variants := c.variants(&p[side], p[1-side].Words)
	for len(variants) > 0 {
		first := variants[0].Spelling
		isSame := func(v spelling.Variant) bool { return v.Other == first.Other && v.Usual == first.Usual }
		f := Finding{
			Check: Spelling,
			Score: scoreSpelling + scoreSpread*float64(first.OtherCount)/float64(first.UsualCount),
			Key:   first.Other,
			Group: first.Other + ">" + first.Usual,
			Message: message.New("the corpus mostly writes %s, not %s (%v to %v)",
				first.Usual, first.Other, message.Count(first.UsualCount), message.Count(first.OtherCount)),
		}
		var edits []edit
		for _, v := range variants {
			if isSame(v) {
				f.mark(side, v.Span)
				edits = append(edits, edit{v.Span, v.Replacement})
			}
		}
		f.Fix = p.fix(side, applyEdits(p[side].Text, edits...))
		findings = append(findings, f)
		variants = slices.DeleteFunc(variants, isSame)
	}
	return findings
}

// Respell gives a Japanese sentence in the corpus's usual spellings. With no
// translation to go by, it leaves a spelling that may be another word's.
func (c *Checker) Respell(s text.Sentence) string {
	var edits []edit
	for _, v := range c.variants(&side{Sentence: s, markup: text.FindMarkup(s.Text)}, nil) {
		edits = append(edits, edit{v.Span, v.Replacement})
	}
	return applyEdits(s.Text, edits...)
}
