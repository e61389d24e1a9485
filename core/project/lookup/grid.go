package lookup

import (
	"slices"

	"iikae/core/align"
	"iikae/core/paraphrase"
	"iikae/core/project/build"
	"iikae/core/project/review"
	"iikae/core/text"
	"iikae/data/message"
	"iikae/data/store"
)

// Grid is a candidate's paraphrase set against its translation. Of a segment
// with several sentences, it has those that are changed.
type Grid struct {
	Start          int      // the byte of the paraphrase at which Source starts
	Source, Target []string // surfaces
	Changed        []bool   // by source word
	Cells          [][]Cell // by source and then target word; none when TooLong
	// Lost is the target words that the replaced words were linked to and the
	// paraphrase no longer answers.
	Lost        []string
	Counterpart Counterpart
	TooLong     bool // a side of a sentence has more than align.MaxWords
}

// Cell is the evidence for one link, and whether it is made.
type Cell struct {
	align.Signals
	Linked, Corrected bool
}

// rewording is a candidate, analysed.
type rewording struct {
	original, paraphrase text.Pair
	changes              []text.Change
	was                  []int // each paraphrase word's position in the original, or -1
}

func analyseCandidate(g *build.Graph, c review.Candidate) rewording {
	translation := g.TargetAnalyser.Analyse(c.Translation)
	r := rewording{
		original:   text.Pair{Source: g.SourceAnalyser.Analyse(c.Original), Target: translation},
		paraphrase: text.Pair{Source: g.SourceAnalyser.Analyse(c.Paraphrase), Target: translation},
	}
	if r.tooLong() {
		return r
	}
	r.changes, _ = text.Diff(r.original.Source.Words, r.paraphrase.Source.Words)
	r.was = make([]int, len(r.paraphrase.Source.Words))
	for i := range r.was {
		r.was[i] = i
		for _, change := range r.changes {
			if i >= change.New.End {
				r.was[i] = i - change.New.End + change.Old.End
			} else if i >= change.New.Start {
				r.was[i] = -1
			}
		}
	}
	return r
}

func (r rewording) tooLong() bool { return align.TooLong(r.original) || align.TooLong(r.paraphrase) }

// Grid aligns a candidate. The first call loads the analyser, the model and the
// dictionary, so it belongs in the background.
func (s *Service) Grid(c review.Candidate) (Grid, error) {
	graph, err := s.builder.Available()
	if err != nil {
		return Grid{}, err
	}
	model, err := graph.Aligner.Load(build.Background())
	if err != nil {
		return Grid{}, err
	}
	r := analyseCandidate(graph, c)
	g := Grid{
		Source:  text.Surfaces(r.paraphrase.Source.Words),
		Target:  text.Surfaces(r.paraphrase.Target.Words),
		TooLong: r.tooLong(),
	}
	g.Changed = make([]bool, len(g.Source))
	if g.TooLong {
		return g, nil
	}
	for i, was := range r.was {
		g.Changed[i] = was < 0
	}
	corrections, err := s.file.LinkCorrectionsOf(c.Translation)
	before := cellsOf(model, r.original)
	g.Cells = cellsOf(model, r.paraphrase)
	for _, fix := range corrections {
		if l, ok := locate(r.original, fix); ok {
			before[l.Source][l.Target].correct(fix)
			if i := slices.Index(r.was, l.Source); i >= 0 {
				g.Cells[i][l.Target].correct(fix)
			}
		}
		if l, ok := locate(r.paraphrase, fix); ok {
			g.Cells[l.Source][l.Target].correct(fix)
		}
	}
	if c.Origin != paraphrase.Starter { // which vouches for words that the corpus is too small to link
		g.Lost = r.lost(before, g.Cells)
	}
	piece := r.changedPiece()
	g.Start = r.paraphrase.Source.Span(piece.Source).Start
	g.Counterpart = r.counterpart(piece, before, g.Cells)
	g.narrow(piece)
	return g, err
}

func (c *Cell) correct(fix store.LinkCorrection) { c.Linked, c.Corrected = fix.Linked, true }

func cellsOf(model *align.Model, pair text.Pair) [][]Cell {
	links, signals := model.Explain(pair)
	cells := make([][]Cell, len(pair.Source.Words))
	for i := range cells {
		cells[i] = make([]Cell, len(pair.Target.Words))
		for j := range cells[i] {
			cells[i][j].Signals = signals[i][j]
		}
	}
	for _, l := range links {
		cells[l.Source][l.Target].Linked = true
	}
	return cells
}

// firm reports a link that is worth a warning if it goes.
func (c Cell) firm() bool { return c.Linked && (c.Corrected || c.Fixed || c.Association >= 0.5) }

// lost lists the content words of the translation that a replaced content word
// was firmly linked to, and that nothing in the paraphrase is linked or akin to.
func (r rewording) lost(before, after [][]Cell) (words []string) {
	for j, word := range r.paraphrase.Target.Words {
		had, has := false, false
		for i, w := range r.original.Source.Words {
			replaced := !slices.Contains(r.was, i)
			had = had || replaced && !w.Has(text.Function) && before[i][j].firm()
		}
		for i, w := range r.paraphrase.Source.Words {
			c, fresh := after[i][j], r.was[i] < 0
			linked := c.Linked && (!w.Has(text.Function) || fresh || c.Corrected)
			akin := fresh && !c.Corrected && c.Meaning+c.Shape > 0
			has = has || linked || akin
		}
		if had && !has && !word.Has(text.Function) {
			words = append(words, word.Surface)
		}
	}
	return words
}

// Correct makes or breaks a link of the candidate's Grid, for good. Where the
// source word is unchanged, it holds for the original and its other paraphrases too.
func (s *Service) Correct(c review.Candidate, source, target int, linked bool) error {
	graph, err := s.builder.Current()
	if err != nil {
		return err
	}
	r := analyseCandidate(graph, c)
	piece := r.changedPiece()
	if r.tooLong() || source < 0 || source >= piece.Source.Len() || target < 0 || target >= piece.Target.Len() {
		return message.Errorf("the grid has no cell %d-%d", source, target)
	}
	source += piece.Source.Start
	target += piece.Target.Start
	fixes := []store.LinkCorrection{correction(r.paraphrase, source, target, linked)}
	if was := r.was[source]; was >= 0 {
		fixes = append(fixes, correction(r.original, was, target, linked))
	}
	return s.file.CorrectLinks(fixes...)
}

func spanOf(w text.Word) store.Span { return store.Span{Start: int(w.Start), End: int(w.End)} }

func correction(pair text.Pair, source, target int, linked bool) store.LinkCorrection {
	return store.LinkCorrection{
		Pair:       build.TextOf(pair),
		SourceWord: spanOf(pair.Source.Words[source]),
		TargetWord: spanOf(pair.Target.Words[target]),
		Linked:     linked,
	}
}

// locate finds the words that a correction is about, however the pair is split today.
func locate(pair text.Pair, fix store.LinkCorrection) (align.Link, bool) {
	at := func(s text.Sentence, span store.Span) int {
		overlaps := func(w text.Word) bool { return int(w.End) > span.Start && int(w.Start) < span.End }
		return slices.IndexFunc(s.Words, overlaps)
	}
	l := align.Link{Source: at(pair.Source, fix.SourceWord), Target: at(pair.Target, fix.TargetWord)}
	return l, fix.Pair == build.TextOf(pair) && l.Source >= 0 && l.Target >= 0
}
