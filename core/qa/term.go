package qa

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/pack"
	"iikae/core/style"
	"iikae/core/text"
	"iikae/data/message"
)

// A noun has a usual rendering if it is in minTermUses pairs, and is linked to that
// rendering in minTermCover of them, and in minTermShare of those where it has a link.
const (
	minTermUses  = 10
	minTermCover = 0.75
	minTermShare = 0.85
)

// rendering is how the corpus nearly always translates a noun.
type rendering struct {
	base, shown string
	count, uses int // the pairs that have it, of those that have the noun
	// rivals are the words that stand for the noun elsewhere, and mostly mean just that.
	rivals []string
}

// renderings are those of one side's nouns, by base form.
type renderings map[string]*rendering

// nounUsage is what a noun is linked to.
type nounUsage struct {
	shown    string
	uses     int
	lastPair int
	links    map[string]int
}

func isTermWord(w text.Word) bool {
	const excluded = text.Function | text.Markup | text.Number | text.Prefix | text.Suffix
	return w.POS == text.Noun && !w.Has(excluded) && len(w.Base) > len("ア")
}

func countNouns(pairs []linkedPair, side int) map[string]*nounUsage {
	nouns := map[string]*nounUsage{}
	for n := range pairs {
		for i, w := range pairs[n].sentences[side].Words {
			if !isTermWord(w) {
				continue
			}
			u := nouns[w.Base]
			if u == nil {
				u = &nounUsage{shown: w.Surface, lastPair: -1, links: map[string]int{}}
				nouns[w.Base] = u
			}
			if cmp.Or(len(w.Surface)-len(u.shown), cmp.Compare(u.shown, w.Surface)) < 0 {
				u.shown = w.Surface
			}
			partner, ok := pairs[n].partner(side, i)
			if u.lastPair == n {
				continue
			}
			u.lastPair = n
			u.uses++
			if ok {
				u.links[partner.Base]++
			}
		}
	}
	return nouns
}

func learnRenderings(pairs []linkedPair) (learned [2]renderings) {
	nouns := [2]map[string]*nounUsage{countNouns(pairs, source), countNouns(pairs, target)}
	for side := range learned {
		learned[side] = renderings{}
		for base, u := range nouns[side] {
			if r := u.rendering(base, nouns[1-side]); r != nil {
				learned[side][base] = r
			}
		}
	}
	return learned
}

// rendering gives nil unless the noun has both a usual rendering and a rival to it.
func (u *nounUsage) rendering(base string, others map[string]*nounUsage) *rendering {
	if u.uses < minTermUses {
		return nil
	}
	r := &rendering{uses: u.uses}
	linked := 0
	for _, n := range u.links {
		linked += n
	}
	for partner, n := range u.links {
		other := others[partner]
		switch {
		case other == nil || partner == base:
		case float64(n) >= max(minTermShare*float64(linked), minTermCover*float64(u.uses)):
			r.base, r.shown, r.count = partner, other.shown, n
		case 2*other.links[base] >= other.uses && other.uses > 1:
			r.rivals = append(r.rivals, partner)
		}
	}
	r.rivals = slices.DeleteFunc(r.rivals, func(rival string) bool { return isFormOf(rival, r.base) })
	if r.base == "" || len(r.rivals) == 0 {
		return nil
	}
	slices.Sort(r.rivals)
	return r
}

// isFormOf reports two words of which one is a compound, a short form or another spelling of the other.
func isFormOf(a, b string) bool {
	a, b = style.LooseKatakana(a), style.LooseKatakana(b)
	const stem = 4 // letters
	sameStem := min(len(a), len(b)) >= stem && isAlphanumeric(a[0]) && a[:stem] == b[:stem]
	return sameStem || style.IsWithin(a, b) || style.IsWithin(b, a)
}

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
			if isDerived(w) || isDerived(odd) || !p[side].standsAlone(w) || !other.standsAlone(odd) {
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

// isDerived reports an English word that shares its stem with another, as programming does with program.
func isDerived(w text.Word) bool {
	return strings.HasSuffix(w.Key, "ing") && !strings.HasSuffix(w.Base, "ing") || strings.HasSuffix(w.Key, "ed")
}

// standsAlone is false of a piece of a Japanese compound, and of a name that Japanese keeps in Latin letters.
func (s *side) standsAlone(w text.Word) bool {
	if s.language != text.Japanese {
		return true
	}
	first, _ := utf8.DecodeRuneInString(w.Surface)
	last, _ := utf8.DecodeLastRuneInString(w.Surface)
	before, _ := utf8.DecodeLastRuneInString(s.Text[:w.Start])
	after, _ := utf8.DecodeRuneInString(s.Text[w.End:])
	join := func(a, b rune) bool {
		return text.IsKatakana(a) && text.IsKatakana(b) || text.IsKanji(a) && text.IsKanji(b)
	}
	return isJapanese(first) && !join(before, first) && !join(last, after)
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

// termFix swaps a Japanese noun that is a word by itself. One that is made a verb, or is in
// a language with articles and plurals, needs a translator.
func (p *sides) termFix(side int, odd text.Word, usual string) *Fix {
	s := &p[side]
	if s.language != text.Japanese || odd.POS != text.Noun {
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

func (all renderings) pack(w *pack.Writer) {
	w.Int(len(all))
	for _, noun := range slices.Sorted(maps.Keys(all)) {
		r := all[noun]
		w.String(noun)
		w.String(r.base)
		w.String(r.shown)
		w.Int(r.count)
		w.Int(r.uses)
		w.Strings(r.rivals)
	}
}

func unpackRenderings(r *pack.Reader) renderings {
	all := renderings{}
	for range r.Len() {
		noun := r.String()
		all[noun] = &rendering{r.String(), r.String(), r.Int(), r.Int(), r.Strings()}
	}
	return all
}
