package align

import "iikae/core/text"

const (
	// A function word's link stands by itself with this much association, and
	// otherwise needs another link within neighbourWindow words on both sides.
	strongAssociation = 0.8
	neighbourWindow   = 2
	// growClue is the shape or meaning with which a word shares its neighbour's partner.
	growClue = 0.3
)

// dropIsolated unlinks function words that were matched only for being left over.
func (m *Model) dropIsolated(ws *workspace, matched []Link) {
	l := &ws.linker
	for _, link := range matched {
		i, j := link.Source, link.Target
		function := l.words[source][i].Has(text.Function) || l.words[target][j].Has(text.Function)
		closing := i == len(l.words[source])-1 && j == len(l.words[target])-1
		if !function || closing {
			continue
		}
		weak := m.signals(ws, link).Association < strongAssociation
		if weak && l.isIsolated(link) {
			l.remove(link)
		}
	}
}

// isIsolated reports that no other source word has a link near this one.
func (l *linker) isIsolated(link Link) bool {
	first := max(0, link.Target-neighbourWindow)
	last := min(link.Target+neighbourWindow, len(l.words[target])-1)
	for i := link.Source - neighbourWindow; i <= link.Source+neighbourWindow; i++ {
		for j := first; j <= last; j++ {
			if i != link.Source && l.has(source, i, j) {
				return false
			}
		}
	}
	return true
}

// grow lets a word without a link share its neighbour's partner, if a clue or
// the model supports it. Each new link may lead to another.
func (m *Model) grow(ws *workspace) {
	l := &ws.linker
	var clued [2][MaxWords]bool
	for _, c := range ws.clues.clues {
		clued[source][c.at[source]] = true
		clued[target][c.at[target]] = true
	}
	for before := -1; l.count > before; {
		before = l.count
		for side, words := range l.words {
			for word, w := range words {
				if w.Has(text.Function|text.Markup) && !clued[side][word] {
					continue
				}
				for partner := 0; partner < len(l.words[1-side]) && l.degree[side][word] == 0; partner++ {
					if m.canGrow(ws, side, word, partner) {
						l.add(side, word, partner)
					}
				}
			}
		}
	}
}

func (m *Model) canGrow(ws *workspace, side, word, partner int) bool {
	l := &ws.linker
	w := l.words[side][word]
	other := l.words[1-side][partner]
	if w.Has(text.Markup) || other.Has(text.Markup) {
		return w.Key == other.Key // one side repeats it
	}
	link := oriented(side, word, partner)
	c := ws.clues.at(link.Source, link.Target)
	japanese := w.Tag != ""
	if float64(c.shape) > m.settings.Fix && japanese && !w.Has(text.Number) {
		return true // a Japanese name is often repeated as its reading
	}
	near := func(d int) bool { return l.has(side, word-d, partner) || l.has(side, word+d, partner) }
	if w.Has(text.Function) || !near(1) {
		// A listed phrase may have a function word inside: 腹が立つ, cup of tea.
		return c.dictionary == 1 && near(2)
	}
	return max(c.meaning, c.shape) >= growClue || float64(ws.posterior(side, word, partner)) >= m.settings.Grow
}

// attach gives an ending, affix or auxiliary that has no link those of the word
// that it belongs to.
func (l *linker) attach() {
	for side, words := range l.words {
		for i := 1; i < len(words); i++ {
			if l.degree[side][i] == 0 && attachesToPrevious(words[i-1].Lexeme, words[i].Lexeme) {
				l.share(side, i, i-1)
			}
		}
		for i := len(words) - 2; i >= 0; i-- {
			if l.degree[side][i] == 0 && attachesToNext(words[i].Lexeme, words[i+1].Lexeme) {
				l.share(side, i, i+1)
			}
		}
	}
}

func (l *linker) share(side, word, host int) {
	for partner, w := range l.words[1-side] {
		if l.has(side, host, partner) && !w.Has(text.Markup) {
			l.add(side, word, partner)
		}
	}
}

// attachesToPrevious reports whether l is a Japanese ending or suffix of the word before.
func attachesToPrevious(before, l *text.Lexeme) bool {
	switch {
	case l.Tag == "":
		return false
	case l.Has(text.Suffix):
		return true
	case l.POS == text.Auxiliary:
		return before.POS == text.Verb || before.POS == text.Auxiliary || classOf(before) == text.Adjective
	case l.POS == text.Verb || l.POS == text.Adjective:
		lightVerb := l.Base == "する" && before.POS == text.Noun
		return l.Has(text.Function) || lightVerb
	}
	teForm := l.Tag.Is("助詞,接続助詞") && (l.Key == "て" || l.Key == "で")
	return teForm || l.Tag.Is("助詞,副詞化")
}

// attachesToNext reports whether l is a Japanese prefix, or an English auxiliary, of the next word.
func attachesToNext(l, next *text.Lexeme) bool {
	englishAuxiliary := l.Tag == "" && l.POS == text.Auxiliary
	beforeVerb := next.POS == text.Verb || next.POS == text.Auxiliary
	return l.Has(text.Prefix) || englishAuxiliary && beforeVerb
}
