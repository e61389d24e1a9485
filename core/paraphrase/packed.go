package paraphrase

import "iikae/core/pack"

// Pack writes the mining.
func (m Mining) Pack(w *pack.Writer) {
	w.Int(len(m))
	for _, p := range m {
		for _, wording := range [...]Wording{p.A, p.B} {
			for _, s := range [...]string{wording.Left, wording.Right, wording.Middle, wording.Text} {
				w.String(s)
			}
			w.Int(wording.Frequency)
		}
		w.Int(p.Sets)
		w.Bool(p.Kept)
	}
}

// UnpackMining reads what Pack wrote.
func UnpackMining(r *pack.Reader) Mining {
	wording := func() Wording {
		e := Expression{Left: r.String(), Right: r.String(), Middle: r.String()}
		return Wording{Expression: e, Text: r.String(), Frequency: r.Int()}
	}
	m := make(Mining, r.Len())
	for i := range m {
		m[i] = WordingPair{A: wording(), B: wording(), Sets: r.Int(), Kept: r.Bool()}
	}
	return m
}

// Pack writes the pivots.
func (p Pivots) Pack(w *pack.Writer) {
	w.Int(len(p))
	for _, pair := range p {
		w.String(pair.From)
		w.String(pair.To)
		w.Float(pair.Score)
	}
}

// UnpackPivots reads what Pack wrote.
func UnpackPivots(r *pack.Reader) Pivots {
	p := make(Pivots, r.Len())
	for i := range p {
		p[i] = PivotPair{From: r.String(), To: r.String(), Score: r.Float()}
	}
	return p
}

// Pack writes the evidence.
func (e Evidence) Pack(w *pack.Writer) {
	for _, flag := range [...]bool{e.User, e.Starter, e.Listed, e.Variant} {
		w.Bool(flag)
	}
	w.Int(e.Sets)
	w.Bool(e.Kept)
	w.Float(e.Pivot)
}

// UnpackEvidence reads what Pack wrote.
func UnpackEvidence(r *pack.Reader) Evidence {
	return Evidence{
		User:    r.Bool(),
		Starter: r.Bool(),
		Listed:  r.Bool(),
		Variant: r.Bool(),
		Sets:    r.Int(),
		Kept:    r.Bool(),
		Pivot:   r.Float(),
	}
}

// Pack writes the patterns.
func (p Patterns) Pack(w *pack.Writer) {
	w.Int(len(p))
	for _, pair := range p {
		w.String(pair.From)
		w.String(pair.To)
		w.Int(pair.Sets)
		w.Float(pair.Pivot)
		w.String(pair.Cue)
	}
}

// UnpackPatterns reads what Pack wrote.
func UnpackPatterns(r *pack.Reader) Patterns {
	p := make(Patterns, r.Len())
	for i := range p {
		p[i] = PatternPair{From: r.String(), To: r.String(), Sets: r.Int(), Pivot: r.Float(), Cue: r.String()}
	}
	return p
}
