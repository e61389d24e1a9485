package align

// Association is the posterior of two hidden Markov models, one for each
// direction (Vogel, Ney and Tillmann, 1996). In each, the words of one side are
// emitted left to right by a partner on the other side, or by the null word. A
// link is likely when the two words translate each other, and when the partner
// is near that of the word before.

const (
	nullProbability = 0.4 // of words, before any evidence
	// A count c is discounted to c²/(c+discount), so that a rare word does not
	// attract links from every word opposite it (garbage collection).
	discount = 1
	// Every word gets one more link, spread evenly over this many partners.
	smoothingVocabulary = 5000.0
	// clueWeight is what a full clue adds to the probability of a translation.
	clueWeight = 0.2
)

// lexicon holds expected numbers of links.
type lexicon struct {
	table
	linked, unlinked [2][]float32 // by side and term
	allUnlinked      [2]float32
}

// sum derives the totals from the table and unlinked.
func (l *lexicon) sum() {
	for side, counts := range l.unlinked {
		l.linked[side] = zeroed(l.linked[side], len(counts))
		l.allUnlinked[side] = 0
		for _, n := range counts {
			l.allUnlinked[side] += n
		}
	}
	for s, c := range l.all() {
		l.linked[source][s] += c.count
		l.linked[target][c.target] += c.count
	}
}

func countOf(counts []float32, t term) float32 {
	if t == unseen {
		return 0
	}
	return counts[t]
}

// infer fills the workspace's listings and posteriors.
func (m *Model) infer(ws *workspace, e *example, clues []clue) {
	ws.listings = ws.columns.appendListings(ws.listings[:0], &m.lexicon.table, e.terms, m.terms[target].Len())
	for side := range ws.trellises {
		c := &ws.trellises[side]
		m.lexicon.emit(c, side, e, ws.listings)
		for _, clue := range clues {
			w, p := int(clue.at[side]), int(clue.at[1-side])
			c.emission[w*c.partners+p] += clueWeight * clue.strength()
		}
		c.forwardBackward(&m.jumps[side])
	}
}

// emit sets up a trellis with the probability that each partner, and the null word, emits each word of a side.
func (l *lexicon) emit(c *trellis, side int, e *example, listings []listing) {
	c.reset(len(e.terms[side]), len(e.terms[1-side]))
	// Words that are not listed together differ only by role, so their rows are shared.
	var unlisted [roleCount][]float32
	var scales [MaxWords]float32
	for p, t := range e.terms[1-side] {
		scales[p] = (1 - nullProbability) / smoothingVocabulary / (countOf(l.linked[1-side], t) + 1)
	}
	for w, r := range e.roles[side] {
		row := c.row(c.emission, w)
		if unlisted[r] != nil {
			copy(row, unlisted[r])
			continue
		}
		for p, partner := range e.roles[1-side] {
			row[p] = scales[p] * roleCompatibility[r][partner]
		}
		unlisted[r] = row
	}
	for _, listed := range listings {
		w, p := int(listed.at[side]), int(listed.at[1-side])
		n := l.cells[listed.slot].count
		c.emission[w*c.partners+p] *= 1 + smoothingVocabulary*n*n/(n+discount)
	}
	nullScale := nullProbability / (l.allUnlinked[side] + smoothingVocabulary)
	for w, t := range e.terms[side] {
		c.null[w] = nullScale * (countOf(l.unlinked[side], t) + 1)
	}
}

// posterior is the probability that a word of one side is emitted by a partner.
func (ws *workspace) posterior(side, word, partner int) float32 {
	c := &ws.trellises[side]
	return c.posterior[word*c.partners+partner]
}

// agreement is the probability that both directions link source word i and target word j.
func (ws *workspace) agreement(i, j int) float32 {
	return ws.posterior(source, i, j) * ws.posterior(target, j, i)
}
