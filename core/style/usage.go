package style

import (
	"cmp"
	"maps"
	"slices"

	"iikae/core/text"
)

// lemmaOf is a word's dictionary form. A function word is told from a content
// word that is spelt alike, since house styles write 来る but 〜てくる.
func lemmaOf(l *text.Lexeme) string {
	if l.Has(text.Function) {
		return "~" + l.Base
	}
	return l.Base
}

// usage is how the corpus uses each word.
type usage struct {
	source, target map[string]*wordUsage // by lemma
}

type wordUsage struct {
	lemma   string
	example *text.Lexeme // its shortest form, which is the nearest to the dictionary's
	count   int
	linked  int                // how many links it has
	links   map[*wordUsage]int // of a source word, by target word
}

// wordFinder finds a word's usage by its lexeme, which is quicker than by its lemma.
type wordFinder struct {
	byLemma  map[string]*wordUsage
	byLexeme map[*text.Lexeme]*wordUsage
}

func newWordFinder() wordFinder {
	return wordFinder{map[string]*wordUsage{}, map[*text.Lexeme]*wordUsage{}}
}

func (f wordFinder) find(l *text.Lexeme) *wordUsage {
	if w := f.byLexeme[l]; w != nil {
		return w
	}
	lemma := lemmaOf(l)
	if f.byLemma[lemma] == nil {
		f.byLemma[lemma] = &wordUsage{lemma: lemma, example: l}
	}
	w := f.byLemma[lemma]
	if cmp.Or(len(l.Surface)-len(w.example.Surface), cmp.Compare(w.example.Surface, l.Surface)) < 0 {
		w.example = l
	}
	f.byLexeme[l] = w
	return w
}

func isProse(w text.Word) bool { return w.POS != text.Symbol && !w.Has(text.Markup|text.Number) }

func countUsage(c Corpus) usage {
	source, target := newWordFinder(), newWordFinder()
	for n, pair := range c.Pairs {
		for _, w := range pair.Source.Words {
			if isProse(w) {
				source.find(w.Lexeme).count++
			}
		}
		for _, l := range c.Links[n] {
			s, t := pair.Source.Words[l.Source], pair.Target.Words[l.Target]
			rest := pair.Source.Words[l.Source+1:]
			isStem := len(rest) > 0 && rest[0].Tag.Is("名詞,接尾,一般") // as 文字 is in 文字列
			if !isStem && isProse(s) && isProse(t) && !s.Has(text.Function) && !t.Has(text.Function) {
				source.find(s.Lexeme).link(target.find(t.Lexeme))
			}
		}
	}
	return usage{source.byLemma, target.byLemma}
}

func (w *wordUsage) link(to *wordUsage) {
	if w.links == nil {
		w.links = map[*wordUsage]int{}
	}
	w.links[to]++
	w.linked++
	to.linked++
}

// translation is the target word that the word is most often linked to, or nil.
func (w *wordUsage) translation() (best *wordUsage) {
	for t, n := range w.links {
		if best == nil || cmp.Or(n-w.links[best], cmp.Compare(best.lemma, t.lemma)) > 0 {
			best = t
		}
	}
	return best
}

func (u usage) lemmaCounts() map[string]int {
	counts := make(map[string]int, len(u.source))
	for lemma, w := range u.source {
		counts[lemma] = w.count
	}
	return counts
}

// byFrequency lists the source words, the most used first.
func (u usage) byFrequency() []*wordUsage {
	return slices.SortedFunc(maps.Values(u.source), func(a, b *wordUsage) int {
		return cmp.Or(b.count-a.count, cmp.Compare(a.lemma, b.lemma))
	})
}
