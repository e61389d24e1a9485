package paraphrase

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// maxPhrase is the most words that a rule replaces.
const maxPhrase = 7

// Proposal is a sentence reworded by one rule.
type Proposal struct {
	Text string
	Rule *Rule
}

// Propose applies every rule that fits s, one at a time. No text is proposed
// twice; a mined rule goes before a synonym.
func (b *Book) Propose(s text.Sentence) []Proposal {
	var proposals []Proposal
	off := protected(s.Text)
	b.match(s, func(r text.Range, rule *Rule, byBase bool) {
		span := s.Span(r)
		if slices.ContainsFunc(off, func(p text.Span) bool { return span.Start < p.End && p.Start < span.End }) {
			return
		}
		reworded, ok := b.apply(s, r, rule, byBase)
		if !ok {
			return
		}
		i := slices.IndexFunc(proposals, func(p Proposal) bool { return p.Text == reworded })
		if i < 0 {
			proposals = append(proposals, Proposal{reworded, rule})
		} else if rule.Origin == Mined {
			proposals[i].Rule = rule
		}
	})
	return proposals
}

// match finds the rules for every run of words, empty ones too: as it stands,
// and with a last word that inflects in its dictionary form.
func (b *Book) match(s text.Sentence, found func(r text.Range, rule *Rule, byBase bool)) {
	var from []byte
	look := func(r text.Range, from []byte, byBase bool) {
		for _, rule := range b.rulesFor(from) {
			found(r, rule, byBase)
		}
	}
	for start := range len(s.Words) + 1 {
		from = from[:0]
		look(text.Range{Start: start, End: start}, from, false)
		for end := start + 1; end <= min(start+maxPhrase, len(s.Words)); end++ {
			r, last := text.Range{Start: start, End: end}, s.Words[end-1]
			if end > start+1 && b.analyser.Language != text.Japanese {
				from = append(from, ' ')
			}
			if last.Inflects() && !b.analyser.Tokenized {
				look(r, append(from, last.Base...), true)
			}
			from = append(from, last.Key...)
			look(r, from, false)
		}
	}
}

func (b *Book) apply(s text.Sentence, r text.Range, rule *Rule, byBase bool) (string, bool) {
	if rule.Origin == Mined {
		if byBase || !slices.Contains(rule.contexts, surroundOf(s, r)) {
			return "", false
		}
		return splice(b.analyser, s.Text, s.Span(r), rule.To), true
	}
	if r.Len() == 0 || slices.ContainsFunc(s.Words[r.Start:r.End], isFixed) {
		return "", false
	}
	last := s.Words[r.End-1]
	switch {
	case byBase:
		return inflected(s, r, rule)
	case last.Inflects():
		return "", false
	case rule.head.Inflects():
		// 購入 > 買う fits 購入した.
		if r.End < len(s.Words) && s.Words[r.End].Base == suru.Base && takesSuru(last.Lexeme) && !b.analyser.Tokenized {
			return inflected(s, text.Range{Start: r.Start, End: r.End + 1}, rule)
		}
		return "", false
	case roleAt(s, r.End-1)&rule.class == 0 && b.analyser.Language == text.Japanese:
		return "", false
	}
	return splice(b.analyser, s.Text, s.Span(r), rule.To), true
}

// isFixed reports a word that no synonym may replace: a number or a name.
func isFixed(w text.Word) bool { return w.Has(text.Number | text.Proper) }

// inflected replaces a run that ends in a verb or adjective, putting the new
// one in the form that the old one had.
func inflected(s text.Sentence, r text.Range, rule *Rule) (string, bool) {
	old := s.Words[r.End-1]
	slot, end, ok := s.SlotAt(r.End - 1)
	if !ok || old.Has(text.Function) && r.Len() == 1 {
		return "", false
	}
	head, stem := rule.head, rule.To
	switch {
	case takesSuru(head):
		head = suru
	case head.Inflects() && strings.HasSuffix(stem, head.Base):
		stem = strings.TrimSuffix(stem, head.Base)
	default:
		return "", false
	}
	form, ok := text.Inflect(head, slot)
	return s.Text[:s.Words[r.Start].Start] + stem + form + s.Text[end:], ok && head.POS == old.POS
}
