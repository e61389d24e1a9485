package qa

import (
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/text"
	"iikae/data/message"
)

// checkRenderings finds a noun of either side that is linked to a rival of its usual rendering.
// The glossary overrules the corpus.
func (c *Checker) checkRenderings(p *sides, linked *linkedPair) (findings []Finding) {
	for side := range p {
		other := &p[1-side]
		for i, w := range p[side].Words {
			if !isTermWord(w) {
				continue
			}
			usual := c.renderings[side][w.Base]
			odd, ok := linked.partner(side, i)
			if usual == nil || !ok || !slices.Contains(usual.rivals, odd.Base) {
				continue
			}
			if singular(w.Key) != usual.noun || !isTermWord(odd) || !p[side].standsAlone(w) || !other.standsAlone(odd) {
				continue
			}
			key := w.Base + ":" + odd.Base
			hasUsual := slices.ContainsFunc(other.Words, func(o text.Word) bool {
				return o.Base == usual.base || strings.Contains(o.Key, usual.base)
			})
			isReported := slices.ContainsFunc(findings, func(f Finding) bool { return f.Key == key })
			if hasUsual || isReported || c.glossary.lists(w.Base) || c.glossary.lists(odd.Base) {
				continue
			}
			findings = append(findings, usual.departure(p, side, w, odd))
		}
	}
	return findings
}

// singular folds a word and takes off what an English plural changes.
func singular(word string) string { return strings.TrimRight(text.Fold(word), "seiy") }

// standsAlone is false of a piece of a Japanese compound or verb, of a single character in Chinese,
// and of a name that is kept in Latin letters.
func (s *side) standsAlone(w text.Word) bool {
	first, _ := utf8.DecodeRuneInString(w.Surface)
	if s.language == text.Chinese {
		return text.IsKanji(first) && utf8.RuneCountInString(w.Surface) > 1
	}
	if s.language != text.Japanese {
		return true
	}
	before, _ := utf8.DecodeLastRuneInString(s.Text[:w.Start])
	after, _ := utf8.DecodeRuneInString(s.Text[w.End:])
	joins := func(r rune) bool { return text.IsKatakana(r) || text.IsKanji(r) }
	isVerb := strings.ContainsRune("さしす", after) && w.Tag.Is("名詞,サ変接続")
	return isJapanese(first) && !isVerb && !joins(before) && !joins(after)
}

func (r *rendering) departure(p *sides, side int, noun, odd text.Word) Finding {
	share := float64(r.count) / float64(r.uses+1)
	f := Finding{
		Check: Term,
		Score: scoreTerm + scoreSpread*min(1, (1-share)/(1-minTermCover)),
		Key:   noun.Base + ":" + odd.Base,
		Group: odd.Base + ">" + r.base,
		Message: message.New("%s is %s in %v of %v pairs, but %s here",
			noun.Surface, r.shown, message.Count(r.count), message.Count(r.uses), odd.Surface),
	}
	f.mark(side, spanOf(noun))
	f.mark(1-side, spanOf(odd))
	f.Fix = p.termFix(1-side, odd, r.shown)
	return f
}

func spanOf(w text.Word) text.Span { return text.Span{Start: int(w.Start), End: int(w.End)} }

// termFix swaps a Japanese or Chinese noun that is a word by itself. One that is made a verb, or is in
// a language with articles and plurals, needs a translator.
func (p *sides) termFix(side int, odd text.Word, usual string) *Fix {
	s := &p[side]
	if !s.language.UsesHan() || odd.POS != text.Noun {
		return nil
	}
	var edits []edit
	for i, w := range s.Words {
		if w.Base != odd.Base {
			continue
		}
		joins := func(at int) bool {
			return at >= 0 && at < len(s.Words) && (s.Words[at].Base == "する" || s.Words[at].Base == "できる")
		}
		if joins(i+1) || w.Has(text.Protected) {
			return nil
		}
		edits = append(edits, edit{spanOf(w), usual})
	}
	return p.fix(side, applyEdits(s.Text, edits...))
}
