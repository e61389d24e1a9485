package lookup

import (
	"slices"

	"iikae/core/align"
	"iikae/core/text"
)

// Counterpart is what answers to a change in the translation, in bytes.
type Counterpart struct {
	Sentences text.Span   // those that translate the changed ones
	Words     []text.Span // in order; neighbours are joined
}

// changedPiece joins the pieces of the paraphrase from the first that is changed to the last.
func (r rewording) changedPiece() align.Piece {
	pieces := align.Pieces(r.paraphrase)
	first, last := 0, len(pieces)-1
	if len(r.changes) > 0 {
		start := r.changes[0].New.Start
		end := max(start+1, r.changes[len(r.changes)-1].New.End)
		for first < last && pieces[first].Source.End <= start {
			first++
		}
		for last > first && pieces[last].Source.Start >= end {
			last--
		}
	}
	return align.Piece{
		Source: text.Range{Start: pieces[first].Source.Start, End: pieces[last].Source.End},
		Target: text.Range{Start: pieces[first].Target.Start, End: pieces[last].Target.End},
	}
}

// counterpart finds the words of a piece that the replaced words or their
// replacements are linked to. Function words count only where there are no others.
func (r rewording) counterpart(piece align.Piece, before, after [][]Cell) Counterpart {
	translation := r.paraphrase.Target
	var linked []int
	for j := piece.Target.Start; j < piece.Target.End; j++ {
		isLinked := func(row []Cell) bool { return row[j].Linked }
		answers := func(c text.Change) bool {
			return slices.ContainsFunc(before[c.Old.Start:c.Old.End], isLinked) ||
				slices.ContainsFunc(after[c.New.Start:c.New.End], isLinked)
		}
		if translation.Words[j].POS != text.Symbol && slices.ContainsFunc(r.changes, answers) {
			linked = append(linked, j)
		}
	}
	isFunction := func(j int) bool { return translation.Words[j].Has(text.Function) }
	if content := slices.DeleteFunc(slices.Clone(linked), isFunction); len(content) > 0 {
		linked = content
	}
	found := Counterpart{Sentences: translation.Span(piece.Target)}
	for i, j := range linked {
		word := translation.Span(text.Range{Start: j, End: j + 1})
		if i > 0 && linked[i-1] == j-1 {
			found.Words[len(found.Words)-1].End = word.End
		} else {
			found.Words = append(found.Words, word)
		}
	}
	return found
}

// narrow keeps the rows and columns of a piece.
func (g *Grid) narrow(piece align.Piece) {
	rows, columns := piece.Source, piece.Target
	g.Source = g.Source[rows.Start:rows.End]
	g.Changed = g.Changed[rows.Start:rows.End]
	g.Cells = g.Cells[rows.Start:rows.End]
	g.Target = g.Target[columns.Start:columns.End]
	for i, row := range g.Cells {
		g.Cells[i] = row[columns.Start:columns.End]
	}
}
