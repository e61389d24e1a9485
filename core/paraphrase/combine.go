package paraphrase

import (
	"slices"
	"unicode/utf8"

	"iikae/core/text"
)

// edit is the shortest replacement that turns one text into another.
type edit struct {
	text.Span
	with string
}

func editBetween(old, new string) edit {
	shorter := min(len(old), len(new))
	head, tail := 0, 0
	for head < shorter && old[head] == new[head] {
		head++
	}
	for head > 0 && head < len(old) && !utf8.RuneStart(old[head]) {
		head--
	}
	for tail < shorter-head && old[len(old)-1-tail] == new[len(new)-1-tail] {
		tail++
	}
	for tail > 0 && !utf8.RuneStart(old[len(old)-tail]) {
		tail--
	}
	return edit{text.Span{Start: head, End: len(old) - tail}, new[head : len(new)-tail]}
}

// combine joins the first change of structure with the first other change that
// suits it. Both are the starter dictionary's, as a doubt about either would
// spoil the whole, and a pair gets one such proposal at most.
func combine(original text.Sentence, proposals []Proposal) (Proposal, bool) {
	for _, first := range proposals {
		if !first.Structural || first.Rule.Origin() != Starter {
			continue
		}
		for _, second := range proposals {
			if second.Rule.gapped || second.Rule.Origin() != Starter || !agree(first, second) {
				continue
			}
			both, ok := applyBoth(original, first.Text, second.Text)
			if ok && !slices.ContainsFunc(proposals, func(p Proposal) bool { return p.Text == both }) {
				return combined(both, first, second), true
			}
		}
	}
	return Proposal{}, false
}

// agree reports that two changes keep to one register.
func agree(a, b Proposal) bool {
	if a.Register != Neutral {
		return a.Register == b.Register
	}
	return b.Register == Neutral || b.Register == Everyday
}

// applyBoth makes two changes, if a whole word that neither touches lies between them.
func applyBoth(original text.Sentence, a, b string) (string, bool) {
	s := original.Text
	left := editBetween(s, a)
	right := editBetween(s, b)
	if left.Start > right.Start {
		left, right = right, left
	}
	liesBetween := func(w text.Word) bool { return int(w.Start) >= left.End && int(w.End) < right.Start }
	if !slices.ContainsFunc(original.Words, liesBetween) {
		return "", false
	}
	return s[:left.Start] + left.with + s[left.End:right.Start] + right.with + s[right.End:], true
}

// Lead is the rule that a proposal counts towards: its own, or that of its first part.
func (p Proposal) Lead() *Rule {
	if len(p.Parts) > 0 {
		return p.Parts[0].Rule
	}
	return p.Rule
}

// combined is the proposal of two changes. Its rule reads "a > b + c > d", and
// has both their ids, so that disabling either disables it.
func combined(reworded string, first, second Proposal) Proposal {
	rule := NewRule(first.Rule.From, first.Rule.To+" + "+second.Rule.String())
	rule.ID = first.Rule.ID + "+" + second.Rule.ID
	rule.Starter = true
	rule.gapped = true
	return Proposal{
		Text:        reworded,
		Rule:        rule,
		Register:    second.Register,
		OldRegister: second.OldRegister,
		Cued:        first.Cued || second.Cued,
		Structural:  true,
		Parts:       []Proposal{first, second},
	}
}
