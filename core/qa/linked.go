package qa

import (
	"iikae/core/align"
	"iikae/core/text"
)

// linkedPair is a pair in which each word has at most one partner, so that it reads the same from either side.
type linkedPair struct {
	sentences [2]text.Sentence
	partners  [2][]int16 // one more than the partner's position; 0 for none
}

// link prefers a content word as a partner.
func link(p text.Pair, links []align.Link) linkedPair {
	n := len(p.Source.Words)
	partners := make([]int16, n+len(p.Target.Words))
	linked := linkedPair{[2]text.Sentence{p.Source, p.Target}, [2][]int16{partners[:n], partners[n:]}}
	for _, l := range links {
		at := [2]int{l.Source, l.Target}
		for side := range at {
			if partner, ok := linked.partner(side, at[side]); !ok || partner.Has(text.Function) {
				linked.partners[side][at[side]] = int16(at[1-side] + 1)
			}
		}
	}
	return linked
}

func (p *linkedPair) partner(side, word int) (text.Word, bool) {
	at := p.partners[side][word]
	if at == 0 {
		return text.Word{}, false
	}
	return p.sentences[1-side].Words[at-1], true
}
