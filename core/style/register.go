package style

import "math"

// Register counts the units of one kind.
type Register struct {
	Units   int
	Endings [endingCount]int
	Marks   [markCount]int // units that have each
}

// Registers is the register of each kind of unit in a body of text.
type Registers [KindCount]Register

func (r *Registers) add(u Unit) {
	of := &r[u.Kind]
	of.Units++
	of.Endings[u.Ending]++
	for mark, n := range u.Marks {
		if n > 0 {
			of.Marks[mark]++
		}
	}
}

// Predicates is how many units end in one.
func (r Register) Predicates() int { return r.Endings[Plain] + r.Endings[Polite] }

// PoliteShare is the share of the predicates that are polite.
func (r Register) PoliteShare() float64 {
	return float64(r.Endings[Polite]) / float64(max(1, r.Predicates()))
}

// Share is the share of the units that have a mark.
func (r Register) Share(m Mark) float64 { return float64(r.Marks[m]) / float64(max(1, r.Units)) }

// priorUnits is how many units of its own a text needs before they say as much
// as what was expected of it. A handful of sentences shows no style.
const priorUnits = 10

// Norm is how often a text takes each ending and mark, with its counts drawn
// towards a prior.
type Norm struct {
	polite [KindCount]float64 // of the predicates
	marks  [KindCount][markCount]float64
}

// mixedNorm is expected of text that nothing is known about: anything goes.
var mixedNorm = func() (n Norm) {
	for kind := range KindCount {
		n.polite[kind] = 0.5
		for mark := range markCount {
			n.marks[kind][mark] = 0.2
		}
	}
	return n
}()

func (r *Registers) norm(prior Norm) (n Norm) {
	smoothed := func(count, total int, prior float64) float64 {
		return (float64(count) + priorUnits*prior) / float64(total+priorUnits)
	}
	for kind, of := range r {
		n.polite[kind] = smoothed(of.Endings[Polite], of.Predicates(), prior.polite[kind])
		for mark, count := range of.Marks {
			n.marks[kind][mark] = smoothed(count, of.Units, prior.marks[kind][mark])
		}
	}
	return n
}

// EndingShare is the share of a kind's predicates that are polite, or plain.
func (n *Norm) EndingShare(kind Kind, e Ending) float64 {
	if e == Polite {
		return n.polite[kind]
	}
	return 1 - n.polite[kind]
}

// MarkShare is the share of a kind's units that have a mark. Headings are too
// short to show theirs, and go by the sentences.
func (n *Norm) MarkShare(kind Kind, m Mark) float64 {
	if kind == Heading && m != PoliteWords {
		kind = Sentence
	}
	return n.marks[kind][m]
}

// Strictness says how far the text keeps to one written style: near 1 for a
// manual or a newspaper, and near 0 for talk. It takes both one kind of ending
// and an absence of spoken forms.
func (n *Norm) Strictness() float64 {
	polite := n.polite[Sentence]
	spoken := n.marks[Sentence][Contraction] + n.marks[Sentence][FinalParticle] + n.marks[Sentence][Slang]
	oneEnding := ramp(math.Max(polite, 1-polite), 0.7, 0.9)
	written := 1 - ramp(spoken, 0.03, 0.15)
	return written * (1 + oneEnding) / 2
}

// ramp rises from 0 at low to 1 at high.
func ramp(x, low, high float64) float64 { return max(0, min(1, (x-low)/(high-low))) }
