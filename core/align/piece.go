package align

import (
	"math"
	"slices"
	"strings"

	"iikae/core/text"
)

// A segment is split by the lengths of its sentences (Gale and Church, 1993) and
// by anchors, the words that are written alike on both sides. A bead is a few
// sentences of each side that translate each other, and a cut lies between two
// beads. Every sequence of beads is weighed, and only the cuts that most of the
// weight agrees on are made, so a doubtful stretch stays in one piece.

const (
	// MaxWords is the most words on either side of a piece that is aligned.
	MaxWords = 250
	// MaxSegmentWords is the most words on either side of a pair that is split.
	MaxSegmentWords = 1500
	// maxSentences is the most sentences on either side of a pair that is split.
	maxSentences = 150

	// lengthVariance is that of the difference between a bead's sides, in words, for each word.
	lengthVariance = 1.0
	// crossedAnchor is the factor by which a cut is less likely for each anchor that it parts.
	crossedAnchor = 0.02
	// minCutProbability is over one half, so that the cuts cannot cross each other.
	minCutProbability = 0.8
)

// beads lists how many sentences of each side may translate each other, and how often they do.
var beads = [...]struct {
	sources, targets int
	prior            float64
}{
	{1, 1, 0.89}, {1, 2, 0.04}, {2, 1, 0.04}, {2, 2, 0.01}, {1, 3, 0.005}, {3, 1, 0.005},
	{2, 3, 0.002}, {3, 2, 0.002}, {3, 3, 0.002}, {1, 4, 0.001}, {4, 1, 0.001},
}

// Piece is some whole sentences of a pair's source, and those that translate them.
type Piece struct{ Source, Target text.Range }

// Of gives the piece as a pair. Its texts are still those of the whole, which its words point into.
func (c Piece) Of(p text.Pair) text.Pair {
	p.Source.Words = p.Source.Words[c.Source.Start:c.Source.End]
	p.Target.Words = p.Target.Words[c.Target.Start:c.Target.End]
	return p
}

// TooLong reports whether a side has more than MaxWords.
func (c Piece) TooLong() bool { return max(c.Source.Len(), c.Target.Len()) > MaxWords }

// TooLong reports whether a pair gets no links for its length: one of its pieces is too long.
func TooLong(p text.Pair) bool {
	return whole(p).TooLong() && slices.ContainsFunc(Pieces(p), Piece.TooLong)
}

func whole(p text.Pair) Piece {
	return Piece{text.Range{End: len(p.Source.Words)}, text.Range{End: len(p.Target.Words)}}
}

// Pieces splits a pair into sentence pairs where both sides allow it. The pieces
// are in order and cover every word; there is always at least one. No link that
// a Model makes leaves its piece.
func Pieces(p text.Pair) []Piece {
	all := whole(p)
	tooLong := max(all.Source.Len(), all.Target.Len()) > MaxSegmentWords
	if tooLong || !hasInnerStop(p.Source) || !hasInnerStop(p.Target) {
		return []Piece{all}
	}
	s := splitter{starts: [2][]int{sentenceStarts(p.Source), sentenceStarts(p.Target)}}
	sources, targets := s.sentences()
	if min(sources, targets) < 2 || max(sources, targets) > maxSentences {
		return []Piece{all}
	}
	s.anchors = anchorsOf(p)
	var pieces []Piece
	rest := all
	for _, cut := range s.cuts() {
		piece := rest
		piece.Source.End, rest.Source.Start = cut.Source, cut.Source
		piece.Target.End, rest.Target.Start = cut.Target, cut.Target
		pieces = append(pieces, piece)
	}
	return append(pieces, rest)
}

// hasInnerStop is a quick test that rules out most single sentences.
func hasInnerStop(s text.Sentence) bool {
	return slices.ContainsFunc(s.Words[:max(0, len(s.Words)-1)], func(w text.Word) bool {
		return strings.ContainsAny(w.Key, "。.!?") && !w.Has(text.Markup)
	})
}

// sentenceStarts gives the first word of each sentence, and then the end. Marks
// that stand alone belong to the sentence before them.
func sentenceStarts(s text.Sentence) []int {
	starts := []int{0}
	for _, r := range s.Sentences() {
		hasWords := slices.ContainsFunc(s.Words[r.Start:r.End], func(w text.Word) bool { return w.POS != text.Symbol })
		if r.Start > 0 && hasWords {
			starts = append(starts, r.Start)
		}
	}
	return append(starts, len(s.Words))
}

// anchorsOf links the code, numbers and names that both sides have equally often, in order.
func anchorsOf(p text.Pair) (anchors []Link) {
	places := map[string][2][]int{}
	for side, words := range (sides{p.Source.Words, p.Target.Words}) {
		for i, w := range words {
			if w.Has(text.Markup | text.Number | text.Proper | text.Unknown) {
				at := places[w.Key]
				at[side] = append(at[side], i)
				places[w.Key] = at
			}
		}
	}
	for _, at := range places {
		if len(at[source]) != len(at[target]) {
			continue
		}
		for k, i := range at[source] {
			anchors = append(anchors, Link{i, at[target][k]})
		}
	}
	return anchors
}

// splitter weighs the ways to split one pair. The cut (i, j) comes before
// sentence i of the source and sentence j of the target.
type splitter struct {
	starts  [2][]int
	anchors []Link
}

func (s *splitter) sentences() (sources, targets int) {
	return len(s.starts[source]) - 1, len(s.starts[target]) - 1
}

// cuts gives the likely cuts in order, each as the first words after it.
func (s *splitter) cuts() (cuts []Link) {
	sources, targets := s.sentences()
	width := targets + 1
	last := sources*width + targets
	// The weights of all the ways to reach a cut from the start, and to go on from it to the end.
	before := make([]float64, last+1)
	after := make([]float64, last+1)
	own := make([]float64, last+1)
	before[0], after[last] = 1, 1
	for at := range before {
		if before[at] == 0 {
			continue
		}
		own[at] = s.cutWeight(at/width, at%width)
		s.eachBead(at/width, at%width, func(i, j int, weight float64) {
			before[i*width+j] += before[at] * own[at] * weight
		})
	}
	for at := last - 1; at > 0; at-- {
		if before[at] == 0 {
			continue
		}
		s.eachBead(at/width, at%width, func(i, j int, weight float64) {
			after[at] += own[at] * weight * after[i*width+j]
		})
		if before[last] > 0 && before[at]*after[at] > minCutProbability*before[last] {
			cuts = append(cuts, Link{s.starts[source][at/width], s.starts[target][at%width]})
		}
	}
	slices.Reverse(cuts)
	return cuts
}

// cutWeight falls with each anchor that has one end on either side of a cut.
func (s *splitter) cutWeight(i, j int) float64 {
	weight := 1.0
	for _, a := range s.anchors {
		if (a.Source < s.starts[source][i]) != (a.Target < s.starts[target][j]) {
			weight *= crossedAnchor
		}
	}
	return weight
}

// eachBead visits the beads that start at a cut, each with the cut that ends it.
func (s *splitter) eachBead(i, j int, visit func(i, j int, weight float64)) {
	sources, targets := s.sentences()
	// Lengths are brought to one scale by the pair's own ratio, which suits any two languages.
	scale := math.Sqrt(float64(s.starts[target][targets]) / float64(s.starts[source][sources]))
	for _, b := range beads {
		if i+b.sources > sources || j+b.targets > targets {
			continue
		}
		sourceLength := float64(s.starts[source][i+b.sources]-s.starts[source][i]) * scale
		targetLength := float64(s.starts[target][j+b.targets]-s.starts[target][j]) / scale
		difference := sourceLength - targetLength
		variance := lengthVariance * (sourceLength + targetLength) / 2
		visit(i+b.sources, j+b.targets, b.prior*math.Exp(-difference*difference/(2*variance)))
	}
}
