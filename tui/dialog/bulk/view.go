package bulk

import (
	"math"

	"iikae/core/project/review"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

// View draws the question, the figures, and as many examples as fit.
func (p *Preview) View(width, height int) []look.Line {
	e, l := p.env, p.env.Look
	lines := []look.Line{{look.Strong.Of(p.question())}}
	if len(p.scope) > 0 {
		lines = append(lines, p.scope)
	}
	lines = append(lines, nil)
	if p.counting {
		lines = append(lines, look.Line{look.Muted.Of(e.F("counting") + l.Glyphs.Ellipsis)}, nil, nil, nil)
	} else {
		for _, line := range p.figures() {
			lines = append(lines, l.Wrap(line, width)...)
		}
	}
	if !p.counting && p.found.Value.Suspect > 0 {
		note := e.N("%d of them paraphrase a pair that the checks find fault with.",
			"%d of them paraphrases a pair that the checks find fault with.", p.found.Value.Suspect)
		lines = append(lines, l.Wrap(look.Line{look.Warn.Of(note)}, width)...)
	}
	if p.partial {
		note := e.F("A build was running, so more such candidates may come. They will not be included.")
		lines = append(lines, l.Wrap(look.Line{look.Warn.Of(note)}, width)...)
	}
	if p.found == nil || len(p.found.Value.Examples) == 0 {
		return lines
	}
	lines = append(lines, nil, l.Heading(look.Line{look.Plain.Of(e.F("From the most confident to the least"))}, width))
	examples := p.found.Value.Examples
	shown := min(len(examples), height-len(lines))
	for i := range shown { // a short window still gets the least confident
		fromLast := (shown - 1 - i) * (len(examples) - 1) / max(1, shown-1)
		example := examples[len(examples)-1-fromLast]
		lines = append(lines, wording.Example(e, example, width))
	}
	return lines
}

func (p *Preview) question() string {
	switch {
	case p.adjustable:
		return p.env.F("Accept everything with a confidence of %.0f%% or more?", 100*p.filter.MinConfidence)
	case p.status == review.Accepted:
		return p.env.F("Accept all that this rule has waiting?")
	}
	return p.env.F("Reject all that this rule has waiting?")
}

func (p *Preview) figures() []look.Line {
	e, s := p.env, p.found.Value
	switch {
	case p.found.Err != nil:
		return []look.Line{{look.Bad.Of(e.F("Could not count the candidates: %v", p.found.Err))}}
	case s.Count == 0:
		return []look.Line{{look.Plain.Of(e.F("No such candidate is waiting."))}}
	}
	total := float64(s.Count)
	risk := e.F("Expect about %s (%.0f%%) to be bad.", p.approximate(s.ExpectedBad), 100*s.ExpectedBad/total)
	if p.status == review.Rejected {
		good := total - s.ExpectedBad
		risk = e.F("Expect about %s (%.0f%%) to be good.", p.approximate(good), 100-100*s.ExpectedBad/total)
	}
	return []look.Line{
		{look.Strong.Of(e.N("%d candidates.", "%d candidate.", s.Count)), look.Gap(2), look.Warn.Of(risk)},
		{look.Plain.Of(e.Say(wording.Range(s, p.status)))},
		{look.Muted.Of(e.Say(wording.Basis(s)))},
		{look.Muted.Of(e.F("One undo takes them all back."))},
	}
}

// approximate keeps a decimal in a small figure, so that a risk is not rounded to none.
func (p *Preview) approximate(n float64) string {
	switch {
	case n < 1:
		return p.env.F("%.2f", n)
	case n < 10:
		return p.env.F("%.1f", n)
	}
	return p.env.F("%d", int(math.Round(n)))
}
