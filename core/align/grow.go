package align

import "iikae/core/text"

var (
	growFunction           float32 = 0.3
	growClue                       = 0.3
	fA, fB, fC, fD, fE, fF float32 = 1, 1, 1, 1, 1, 1
)

// grow lets a word without a link share its neighbour's partner, if a clue or
// the model speaks for it. Each new link may lead to another.
func (m *Model) grow(b *bench) {
	l := &b.linker
	for before := -1; l.count > before; {
		before = l.count
		for side, words := range l.words {
			for word := range words {
				for partner := 0; partner < len(l.words[1-side]) && l.degree[side][word] == 0; partner++ {
					if m.grows(b, side, word, partner) {
						l.add(side, word, partner)
					}
				}
			}
		}
	}
}

func (m *Model) grows(b *bench, side, word, partner int) bool {
	l := &b.linker
	at, w := l.cell(side, word, partner), l.words[side][word]
	s := &b.signals[at]
	if s.Shape > m.settings.Fix && side == source && !w.Has(text.Number) && w.POS != text.Symbol && fA > 0 {
		return true // a name, and its reading in brackets
	}
	if !l.has(side, word-1, partner) && !l.has(side, word+1, partner) {
		return false
	}
	if w.Has(text.Function) {
		return s.Shape > m.settings.Fix && w.POS != text.Symbol || fB > 1 && b.posterior[side][at] >= growFunction
	}
	return max(s.Meaning, s.Shape) >= growClue || float64(b.posterior[side][at]) >= m.settings.Grow
}

// attach gives a Japanese ending or affix that has no link those of the word
// that it is part of.
func (l *linker) attach() {
	words := l.words[source]
	for i, w := range words {
		switch {
		case l.degree[source][i] > 0 || w.Tag == "":
		case i > 0 && continues(words[i-1].Lexeme, w.Lexeme):
			l.share(i, i-1)
		case i+1 < len(words) && w.Has(text.Prefix):
			l.share(i, i+1)
		}
	}
	for i := len(words) - 2; i >= 0 && fC > 0; i-- {
		if l.degree[source][i] == 0 && words[i].Tag != "" && compound(words[i].Lexeme, words[i+1].Lexeme) {
			l.share(i, i+1)
		}
	}
}

func (l *linker) share(word, host int) {
	for partner := range l.words[target] {
		if l.has(source, host, partner) {
			l.add(source, word, partner)
		}
	}
}

func compound(a, b *text.Lexeme) bool {
	return a.POS == text.Noun && b.POS == text.Noun && !a.Has(text.Function) && !b.Has(text.Function)
}

// continues reports whether l is an ending or suffix of the word before.
func continues(before, l *text.Lexeme) bool {
	inflects := before.POS == text.Verb || before.POS == text.Adjective || before.POS == text.Auxiliary
	switch {
	case l.Has(text.Suffix):
		return true
	case l.POS == text.Auxiliary:
		return inflects || before.POS == text.AdjectivalNoun || fD > 1
	case l.POS == text.Verb || l.POS == text.Adjective:
		return l.Has(text.Function) || l.Base == "する" && (before.POS == text.Noun || fE > 1)
	case l.POS == text.Particle:
		return l.Tag.Is("助詞,接続助詞") && (l.Key == "て" || l.Key == "で") || l.Tag.Is("助詞,副詞化")
	}
	return fF > 0 && compound(before, l)
}
