package align

import "math"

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
	at := l.cell(side, word, partner)
	if !l.linked[at] {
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
func (l *linker) list(swapped bool) []Link {
	side := source
	if swapped {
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

// link takes the method's steps in order, and leaves the signals in the workspace.
func (m *Model) link(ws *workspace, words sides, e example) []Link {
	l := &ws.linker
	l.reset(words)
	m.computeSignals(ws, words, e)
	for _, link := range ws.match(m.isSure) {
		ws.signals[l.cell(source, link.Source, link.Target)].Fixed = true
	}
	matched := ws.match(func(s *Signals) bool { return s.Weight >= m.settings.Least })
	ws.dropIsolated(matched)
	m.grow(ws)
	l.attach()
	return l.list(m.swapped)
}

func (m *Model) isSure(s *Signals) bool {
	return s.Dictionary == 1 || s.Shape > m.settings.Fix || s.Meaning > m.settings.Fix
}

// match adds the best one-to-one links among the wanted cells of words that have none yet.
func (ws *workspace) match(wanted func(*Signals) bool) []Link {
	l := &ws.linker
	l.edges = l.edges[:0]
	for i := range l.words[source] {
		if l.degree[source][i] > 0 {
			continue
		}
		for j := range l.words[target] {
			s := &ws.signals[l.cell(source, i, j)]
			if l.degree[target][j] == 0 && wanted(s) {
				l.edges = append(l.edges, edge{Link{i, j}, max(s.Weight, math.SmallestNonzeroFloat32)})
			}
		}
	}
	links := ws.matcher.match(l.edges)
	for _, link := range links {
		l.add(source, link.Source, link.Target)
	}
	return links
}

// computeSignals fills the workspace's signals.
func (m *Model) computeSignals(ws *workspace, words sides, e example) {
	m.infer(ws, e, nil)
	columns := len(words[target])
	set := &m.settings
	ws.signals = zeroed(ws.signals, len(words[source])*columns)
	for _, c := range e.clues {
		s := &ws.signals[int(c.at[source])*columns+int(c.at[target])]
		s.Dictionary = float64(c.dictionary)
		s.Shape = float64(c.shape)
		s.Meaning = float64(c.meaning)
	}
	for i, sourceWord := range words[source] {
		for j, targetWord := range words[target] {
			at := i*columns + j
			s := &ws.signals[at]
			if classOf(sourceWord.Lexeme) == classOf(targetWord.Lexeme) {
				s.POS = 1
			}
			s.Association = min(1, math.Sqrt(float64(ws.posterior[source][at]*ws.posterior[target][at])))
			if m.cooccurrence != nil {
				// Counts cannot tell two occurrences of a word apart, so neighbours break the tie.
				const tieBreak = 0.01
				strength := m.cooccurrence.strength(set.Measure, e.terms[source][i], e.terms[target][j])
				s.Association = (1-tieBreak)*strength + tieBreak*s.Association
			}
			s.Weight = set.Association*s.Association + set.POS*s.POS + set.Meaning*s.Meaning + set.Shape*s.Shape
		}
	}
}
