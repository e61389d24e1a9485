package align

import (
	"math"
)

// linker holds the links of one pair while they are chosen.
type linker struct {
	words  sides
	linked []bool
	degree [2][]int
	count  int
	edges  []edge
}

func (l *linker) reset(words sides) {
	l.words, l.count = words, 0
	l.linked = zeroed(l.linked, len(words[source])*len(words[target]))
	for side := range words {
		l.degree[side] = zeroed(l.degree[side], len(words[side]))
	}
}

// cell is the place of a word of one side and a partner on the other.
func (l *linker) cell(side, word, partner int) int {
	if side == target {
		word, partner = partner, word
	}
	return word*len(l.words[target]) + partner
}

func (l *linker) has(side, word, partner int) bool {
	return word >= 0 && word < len(l.words[side]) && l.linked[l.cell(side, word, partner)]
}

func (l *linker) add(side, word, partner int) {
	if at := l.cell(side, word, partner); !l.linked[at] {
		l.linked[at] = true
		l.degree[side][word]++
		l.degree[1-side][partner]++
		l.count++
	}
}

func (l *linker) remove(link Link) {
	l.linked[l.cell(source, link.Source, link.Target)] = false
	l.degree[source][link.Source]--
	l.degree[target][link.Target]--
	l.count--
}

// list gives the links as the caller's sides have them.
func (l *linker) list(turned bool) []Link {
	side := source
	if turned {
		side = target
	}
	links := make([]Link, 0, l.count)
	for word := range l.words[side] {
		for partner := range l.words[1-side] {
			if l.has(side, word, partner) {
				links = append(links, Link{word, partner})
			}
		}
	}
	return links
}

// link takes the method's steps in order, and leaves the signals on the bench.
func (m *Model) link(b *bench, words sides, e example) []Link {
	l := &b.linker
	l.reset(words)
	m.weigh(b, words, e)
	for _, link := range b.match(m.sure) {
		b.signals[l.cell(source, link.Source, link.Target)].Fixed = true
	}
	b.dropStrays(b.match(func(s *Signals) bool { return s.Weight >= m.settings.Least }))
	m.grow(b)
	l.attach()
	return l.list(m.turned)
}

func (m *Model) sure(s *Signals) bool {
	return s.Dictionary == 1 || s.Shape > m.settings.Fix || s.Meaning > m.settings.Fix
}

// match adds the best one-to-one links among the wanted cells of words that have none yet.
func (b *bench) match(wanted func(*Signals) bool) []Link {
	l := &b.linker
	l.edges = l.edges[:0]
	for i := range l.words[source] {
		for j := 0; j < len(l.words[target]) && l.degree[source][i] == 0; j++ {
			if s := &b.signals[l.cell(source, i, j)]; l.degree[target][j] == 0 && wanted(s) {
				l.edges = append(l.edges, edge{Link{i, j}, max(s.Weight, math.SmallestNonzeroFloat32)})
			}
		}
	}
	links := b.matcher.match(l.edges)
	for _, link := range links {
		l.add(source, link.Source, link.Target)
	}
	return links
}

// weigh fills the bench's signals.
func (m *Model) weigh(b *bench, words sides, e example) {
	m.infer(b, e, nil)
	columns, set := len(words[target]), &m.settings
	b.signals = zeroed(b.signals, len(words[source])*columns)
	for _, c := range e.clues {
		s := &b.signals[int(c.at[source])*columns+int(c.at[target])]
		s.Dictionary, s.Shape, s.Meaning = float64(c.dictionary), float64(c.shape), float64(c.meaning)
	}
	for i, sourceWord := range words[source] {
		for j, targetWord := range words[target] {
			at := i*columns + j
			s := &b.signals[at]
			if classOf(sourceWord.Lexeme) == classOf(targetWord.Lexeme) {
				s.POS = 1
			}
			s.Association = min(1, math.Sqrt(float64(b.posterior[source][at]*b.posterior[target][at])))
			if m.together != nil {
				// Counts cannot tell two uses of a word apart, so neighbours break the tie.
				const tieBreak = 0.01
				s.Association = (1-tieBreak)*m.together.strength(set.Measure, e.terms[source][i], e.terms[target][j]) + tieBreak*s.Association
			}
			s.Weight = set.Association*s.Association + set.POS*s.POS + set.Meaning*s.Meaning + set.Shape*s.Shape
		}
	}
}
