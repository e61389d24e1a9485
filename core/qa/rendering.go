package qa

import (
	"maps"
	"slices"

	"iikae/core/pack"
	"iikae/core/style"
	"iikae/core/text"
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
	noun        string // its singular, since a stem is shared with other words: hospital, hospitalization
	base, shown string // of the rendering
	count, uses int    // the pairs that have it, of those that have the noun
	// rivals are the words that stand for the noun elsewhere, and mostly mean just that.
	rivals []string
}

// renderings are those of one side's nouns, by base form.
type renderings map[string]*rendering

// nounUsage is what a noun is linked to.
type nounUsage struct {
	forms    map[string]int // as written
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
				u = &nounUsage{forms: map[string]int{}, lastPair: -1, links: map[string]int{}}
				nouns[w.Base] = u
			}
			u.forms[withSuffix(pairs[n].sentences[side], i)]++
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

// withSuffix gives word i as written, and 開発者 for its 開発.
func withSuffix(s text.Sentence, i int) string {
	if i+1 < len(s.Words) && s.Words[i+1].POS == text.Noun && s.Words[i+1].Has(text.Suffix) {
		return s.Slice(text.Range{Start: i, End: i + 2})
	}
	return s.Words[i].Surface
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

func (u *nounUsage) usualForm() string {
	return slices.MaxFunc(slices.Sorted(maps.Keys(u.forms)), func(a, b string) int { return u.forms[a] - u.forms[b] })
}

// rendering gives nil unless the noun has both a usual rendering and a rival to it.
func (u *nounUsage) rendering(base string, others map[string]*nounUsage) *rendering {
	if u.uses < minTermUses {
		return nil
	}
	r := &rendering{noun: singular(u.usualForm()), uses: u.uses}
	linked := 0
	for _, n := range u.links {
		linked += n
	}
	for partner, n := range u.links {
		other := others[partner]
		switch {
		case other == nil || partner == base:
		case float64(n) >= max(minTermShare*float64(linked), minTermCover*float64(u.uses)):
			r.base, r.shown, r.count = partner, other.usualForm(), n
		case n > max(2, u.uses/50): // too common for a slip: it is another sense of the noun
		case n > 1 && 3*other.links[base] >= 2*other.uses:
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
	const stem = 3 // letters
	sameStem := min(len(a), len(b)) >= stem && isAlphanumeric(a[0]) && a[:stem] == b[:stem]
	return sameStem || style.IsWithin(a, b) || style.IsWithin(b, a)
}

func (all renderings) pack(w *pack.Writer) {
	w.Int(len(all))
	for _, noun := range slices.Sorted(maps.Keys(all)) {
		r := all[noun]
		w.String(noun)
		w.String(r.noun)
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
		all[noun] = &rendering{r.String(), r.String(), r.String(), r.Int(), r.Int(), r.Strings()}
	}
	return all
}
