package align

import (
	"math"
	"slices"
)

// linker holds the links of one pair while they are chosen.
type linker struct {
	example
	linked []bool
	fixed  []Link
	degree [2][]int
	count  int
	edges  []edge
}

func (l *linker) reset(e *example) {
	words := e.words
	l.example, l.count = *e, 0
	l.fixed = l.fixed[:0]
	l.linked = zeroed(l.linked, len(words[source])*len(words[target]))
	for side := range words {
		l.degree[side] = zeroed(l.degree[side], len(words[side]))
	}
}

// oriented is the link of a word of one side and a partner on the other.
func oriented(side, word, partner int) Link {
	if side == target {
		return Link{partner, word}
	}
	return Link{word, partner}
}

// cell is the place in linked of a word of one side and a partner on the other.
func (l *linker) cell(side, word, partner int) int {
	link := oriented(side, word, partner)
	return link.Source*len(l.words[target]) + link.Target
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

// appendLinks adds the links of a piece to those of its pair, whose source is the given side.
func (l *linker) appendLinks(links []Link, side int, piece Piece) []Link {
	for word, left := range l.degree[side] {
		for partner := 0; left > 0; partner++ {
			if l.has(side, word, partner) {
				links = append(links, Link{piece.Source.Start + word, piece.Target.Start + partner})
				left--
			}
		}
	}
	return links
}

// link takes the method's steps in order, and leaves the links in the workspace.
func (m *Model) link(ws *workspace, e *example) {
	l := &ws.linker
	l.reset(e)
	if e.hasClues {
		ws.clues.load(e.words, e.clues)
	}
	m.infer(ws, e, m.cluesOf(ws, e))
	l.fixed = append(l.fixed, ws.match(m.sureEdges(ws))...)
	matched := ws.match(m.openEdges(ws))
	m.dropIsolated(ws, matched)
	m.grow(ws)
	l.attach()
}

// sureEdges lists the word pairs that a clue settles.
func (m *Model) sureEdges(ws *workspace) []edge {
	edges := ws.linker.edges[:0]
	for _, c := range ws.clues.clues {
		if c.dictionary == 1 || float64(max(c.shape, c.meaning)) > m.settings.Fix {
			link := Link{int(c.at[source]), int(c.at[target])}
			edges = append(edges, newEdge(link, m.signals(ws, link).Weight))
		}
	}
	return edges
}

// openEdges lists the pairs of words without a link that weigh enough.
func (m *Model) openEdges(ws *workspace) []edge {
	l := &ws.linker
	set := &m.settings
	edges := l.edges[:0]
	// Most pairs have no clue, and too little agreement to be worth weighing.
	var minAgreement float32
	if m.cooccurrence == nil && set.Least > set.POS {
		const margin = 0.99 // for rounding
		association := (set.Least - set.POS) / set.Association
		minAgreement = float32(margin * association * association)
	}
	for i, degree := range l.degree[source] {
		if degree > 0 {
			continue
		}
		for j, degree := range l.degree[target] {
			if ws.agreement(i, j) < minAgreement && !ws.clues.has(i, j) || degree > 0 {
				continue
			}
			weight := m.signals(ws, Link{i, j}).Weight
			if weight >= set.Least {
				edges = append(edges, newEdge(Link{i, j}, weight))
			}
		}
	}
	return edges
}

// match adds the best one-to-one links among the edges.
func (ws *workspace) match(edges []edge) []Link {
	l := &ws.linker
	l.edges = edges
	links := ws.matcher.match(edges)
	for _, link := range links {
		l.add(source, link.Source, link.Target)
	}
	return links
}

// signals weighs a pair of words of the piece that is being linked.
func (m *Model) signals(ws *workspace, link Link) Signals {
	l := &ws.linker
	set := &m.settings
	i, j := link.Source, link.Target
	c := ws.clues.at(i, j)
	s := Signals{
		Dictionary:  float64(c.dictionary),
		Shape:       float64(c.shape),
		Meaning:     float64(c.meaning),
		Association: min(1, math.Sqrt(float64(ws.agreement(i, j)))),
		Fixed:       l.has(source, i, j) && slices.Contains(l.fixed, link),
	}
	if classOf(l.words[source][i].Lexeme) == classOf(l.words[target][j].Lexeme) {
		s.POS = 1
	}
	if m.cooccurrence != nil {
		// Counts cannot tell two occurrences of a word apart, so neighbours break the tie.
		const tieBreak = 0.01
		strength := m.cooccurrence.strength(set.Measure, l.terms[source][i], l.terms[target][j])
		s.Association = (1-tieBreak)*strength + tieBreak*s.Association
	}
	s.Weight = set.Association*s.Association + set.POS*s.POS + set.Meaning*s.Meaning + set.Shape*s.Shape
	return s
}
