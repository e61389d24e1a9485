package rank

import (
	"math"

	"iikae/core/ngram"
	"iikae/core/parallel"
	"iikae/core/text"
)

// Company compares words by the words they are found with: those that keep
// the same company mean alike. It is safe for concurrent use.
type Company struct {
	tables []*ngram.Table
	words  parallel.Memo[string, *habits]
	pairs  parallel.Memo[[2]string, likeness]
}

// NewCompany compares words as the tables show them.
func NewCompany(tables ...*ngram.Table) *Company { return &Company{tables: tables} }

// habits is the company of one word.
type habits struct {
	after  [][]association // for each table, in order of key
	norm   float64
	before [len(leaders)]float64 // a distribution
}

type association struct {
	run    ngram.Key
	weight float32 // positive pointwise mutual information, damped for rare runs
}

// leaders tell a Japanese word's grammar: を before a transitive verb, の before a noun.
var leaders = [...]string{text.StartKey, "を", "が", "に", "は", "で", "と", "て", "の", "も", "、", "な", "た", "から", "お"}

// likeness is the cosine of two words' followers, and the overlap of their leaders.
type likeness struct{ after, before float64 }

func (c *Company) habitsOf(word string) *habits {
	return c.words.Get(word, func() *habits {
		h, total := &habits{after: make([][]association, len(c.tables))}, 0.0
		for i, t := range c.tables {
			s := t.Symbol(word)
			frequency := float64(t.Count(ngram.KeyOf(s)))
			t.Followers(s, func(run ngram.Key, here, anywhere uint32) {
				n := float64(here)
				if weight := math.Log(n*float64(t.Words())/frequency/float64(max(anywhere, here))) * n / (n + 1); weight > 0 && anywhere > here {
					h.after[i], h.norm = append(h.after[i], association{run, float32(weight)}), h.norm+weight*weight
				}
			})
			for j, leader := range leaders {
				n := float64(t.Count(ngram.KeyOf(t.Symbol(leader), s)))
				h.before[j], total = h.before[j]+n, total+n
			}
		}
		for j := range h.before {
			h.before[j] = (h.before[j] + 0.2) / (total + 0.2*float64(len(leaders)))
		}
		return h
	})
}

func (c *Company) compare(old, new string) likeness {
	return c.pairs.Get([2]string{old, new}, func() (l likeness) {
		x, y := c.habitsOf(old), c.habitsOf(new)
		for i := range c.tables {
			for a, b := x.after[i], y.after[i]; len(a) > 0 && len(b) > 0; {
				switch {
				case a[0].run < b[0].run:
					a = a[1:]
				case a[0].run > b[0].run:
					b = b[1:]
				default:
					l.after, a, b = l.after+float64(a[0].weight*b[0].weight), a[1:], b[1:]
				}
			}
		}
		l.after /= math.Sqrt(x.norm*y.norm) + 1
		for j := range x.before {
			l.before += math.Sqrt(x.before[j] * y.before[j])
		}
		return l
	})
}

func (r *rewording) company() {
	old, new := headword(r.old), headword(r.new)
	if count(old, isContent) == 0 || count(new, isContent) == 0 || old[0].Base == new[0].Base && old[0].Inflects() {
		return
	}
	last := r.Company.compare(old[len(old)-1].Key, new[len(new)-1].Key)
	r.set(sameFollowers, 3*math.Sqrt(last.after))
	r.set(otherLeaders, 4*(1-r.Company.compare(old[0].Key, new[0].Key).before))
	r.flag(wordSwapped, true)
}
