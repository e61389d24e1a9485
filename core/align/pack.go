package align

import (
	"iikae/core/pack"
	"iikae/core/text"
)

// Pack writes what the model learned, without its options.
func (m *Model) Pack(w *pack.Writer) {
	for side, terms := range m.terms {
		terms.Pack(w)
		packFloats(w, m.lexicon.unlinked[side])
		packFloats(w, m.jumps[side][:])
	}
	m.lexicon.pack(w)
	if m.cooccurrence != nil {
		w.Int(m.cooccurrence.pairs)
		packFloats(w, m.cooccurrence.in[source])
		packFloats(w, m.cooccurrence.in[target])
		m.cooccurrence.pack(w)
	}
}

// Unpack reads what Pack wrote of a model that was trained with these options.
func (o Options) Unpack(r *pack.Reader) *Model {
	m := o.model()
	for side := range m.terms {
		m.terms[side] = text.UnpackVocabulary(r)
		m.lexicon.unlinked[side] = unpackFloats(r, m.terms[side].Len())
		m.jumps[side] = jumps(unpackFloats(r, len(jumps{})))
	}
	sources := m.terms[source].Len()
	targets := m.terms[target].Len()
	m.lexicon.table = unpackTable(r, sources, targets)
	if r.Err() == nil {
		m.lexicon.sum()
	}
	if o.Measure != Trained {
		m.cooccurrence = &cooccurrence{pairs: r.Int()}
		m.cooccurrence.in[source] = unpackFloats(r, sources)
		m.cooccurrence.in[target] = unpackFloats(r, targets)
		m.cooccurrence.table = unpackTable(r, sources, targets)
	}
	return m
}

func packFloats(w *pack.Writer, list []float32) {
	for _, f := range list {
		w.Float(f)
	}
}

func unpackFloats(r *pack.Reader, n int) []float32 {
	list := make([]float32, n)
	for i := range list {
		list[i] = r.Float()
	}
	return list
}

func (t *table) pack(w *pack.Writer) {
	for s := range term(t.sources()) {
		row := t.row(s)
		w.Int(len(row))
		for _, c := range row {
			w.Int(int(c.target))
			w.Float(c.count)
		}
	}
}

func unpackTable(r *pack.Reader, sources, targets int) table {
	rows := make([][]cell, sources)
	for s := range rows {
		rows[s] = make([]cell, r.Len())
		for i := range rows[s] {
			rows[s][i] = cell{term(r.Below(targets)), r.Float()}
		}
	}
	return newTable(rows)
}

// PackLinks writes the links of a corpus.
func PackLinks(corpus [][]Link, w *pack.Writer) {
	w.Int(len(corpus))
	for _, links := range corpus {
		w.Int(len(links))
		for _, l := range links {
			w.Int(l.Source)
			w.Int(l.Target)
		}
	}
}

// UnpackLinks reads what PackLinks wrote.
func UnpackLinks(r *pack.Reader) [][]Link {
	corpus := make([][]Link, r.Len())
	for n := range corpus {
		corpus[n] = make([]Link, r.Len())
		for i := range corpus[n] {
			corpus[n][i] = Link{r.Below(MaxSegmentWords), r.Below(MaxSegmentWords)}
		}
	}
	return corpus
}
