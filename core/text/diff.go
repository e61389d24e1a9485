package text

import "slices"

// Change replaces a range of one sentence's words by a range of another's.
// Either may be empty.
type Change struct{ Old, New Range }

// Edit is a Change in bytes.
type Edit struct{ Old, New Span }

// Edits locates changes in the texts of the two sentences. Text that was only
// split another way, as かも and か|も, is not part of an edit.
func Edits(a, b Sentence, changes []Change) []Edit {
	edits := make([]Edit, len(changes))
	for i, c := range changes {
		edits[i] = narrowed(a, b, c)
	}
	return edits
}

// narrowed leaves out the words at either end of a change that the other side has as written.
func narrowed(a, b Sentence, c Change) Edit {
	e := Edit{a.Span(c.Old), b.Span(c.New)}
	old, new := a.Slice(c.Old), b.Slice(c.New)
	head, tail := 0, 0
	for _, side := range [...]struct {
		words []Word
		span  Span
	}{{a.Words[c.Old.Start:c.Old.End], e.Old}, {b.Words[c.New.Start:c.New.End], e.New}} {
		for _, w := range side.words {
			if n := int(w.End) - side.span.Start; n <= min(len(old), len(new)) && old[:n] == new[:n] && isGrammar(w) {
				head = max(head, n)
			}
			n := side.span.End - int(w.Start)
			if n <= min(len(old), len(new)) && old[len(old)-n:] == new[len(new)-n:] && isGrammar(w) {
				tail = max(tail, n)
			}
		}
	}
	tail = min(tail, min(len(old), len(new))-head)
	return Edit{Span{e.Old.Start + head, e.Old.End - tail}, Span{e.New.Start + head, e.New.End - tail}}
}

// isGrammar reports a Japanese function word. Any other, though it be part of a longer one, is marked whole.
func isGrammar(w Word) bool { return w.Tag != "" && w.Has(Function) }

// Hull is one change that covers them all.
func Hull(changes []Change) Change {
	if len(changes) == 0 {
		return Change{}
	}
	whole := changes[0]
	last := changes[len(changes)-1]
	whole.Old.End, whole.New.End = last.Old.End, last.New.End
	return whole
}

// Diff aligns two sentences by word-level edit distance, comparing keys. It
// returns the maximal runs that differ, in order, and the distance.
func Diff(a, b []Word) (changes []Change, distance int) {
	head := 0
	for len(a) > 0 && len(b) > 0 && a[0].Key == b[0].Key {
		a, b = a[1:], b[1:]
		head++
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1].Key == b[len(b)-1].Key {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}

	// cost[i*width+j] is the distance between a[:i] and b[:j].
	width := len(b) + 1
	cost := make([]int32, (len(a)+1)*width)
	for i := range len(a) + 1 {
		for j := range width {
			at := i*width + j
			switch {
			case i == 0 || j == 0:
				cost[at] = int32(i + j)
			case a[i-1].Key == b[j-1].Key:
				cost[at] = cost[at-width-1]
			default:
				cost[at] = 1 + min(cost[at-width-1], cost[at-width], cost[at-1])
			}
		}
	}

	open := false
	for i, j := len(a), len(b); i > 0 || j > 0; {
		if i > 0 && j > 0 && a[i-1].Key == b[j-1].Key {
			i, j = i-1, j-1
			open = false
			continue
		}
		if !open {
			changes = append(changes, Change{Range{End: head + i}, Range{End: head + j}})
			open = true
		}
		switch at := i*width + j; {
		case i > 0 && cost[at] == cost[at-width]+1:
			i--
		case j > 0 && cost[at] == cost[at-1]+1:
			j--
		default:
			i, j = i-1, j-1
		}
		last := &changes[len(changes)-1]
		last.Old.Start, last.New.Start = head+i, head+j
	}
	slices.Reverse(changes)
	return changes, int(cost[len(cost)-1])
}
