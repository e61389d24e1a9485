package review

import (
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/core/text"
	"iikae/tui/widget/look"
)

const (
	// A segment is long when either side takes more cells than this.
	longSegment = 110
	// markRoom is kept for the brackets that the aligner will add to a translation.
	markRoom = 6
	// slack is how much longer than expected the translation of an excerpt may be, and still show whole.
	slack = 1.3
	// leastExcerptRows allows for a translation that is split into sentences differently.
	leastExcerptRows = 2
)

// sentences is a candidate's three texts, as much of each as is shown.
type sentences struct {
	original, paraphrase, translation look.Line
	// translationRows does not depend on the aligner, so that nothing moves when its answer comes.
	translationRows int
}

func (s *Screen) isLong(c review.Candidate) bool {
	return max(s.env.Look.Width(c.Original), s.env.Look.Width(c.Translation)) > longSegment
}

func (s *Screen) toggleWhole() tea.Cmd {
	s.whole = !s.whole
	return nil
}

func (s *Screen) notLong() string {
	if c, ok := s.cursor.current(); ok && !s.isLong(c) {
		return s.env.F("The whole segment is in view.")
	}
	return s.noCandidate()
}

// sentencesOf gives a short segment as it is. Of a long one it gives the changed
// sentences, unless the whole is asked for, and marks what answers to the change.
func (s *Screen) sentencesOf(c review.Candidate, width int) sentences {
	l := s.env.Look
	before, after := changes(c.Edits)
	original, paraphrase, translation := all(c.Original), all(c.Paraphrase), all(c.Translation)
	long := s.isLong(c)
	var counterpart lookup.Counterpart
	aligned := false
	if long {
		counterpart, aligned = s.panes.Counterpart()
		width -= markRoom
	}
	if long && !s.whole {
		original = sentencesAround(c.Original, before)
		paraphrase = sentencesAround(c.Paraphrase, after)
	}
	rows := len(l.Wrap(look.Line{look.Plain.Of(c.Translation)}, width))
	if original != all(c.Original) {
		translation = likelyTranslation(c, original)
		rows = min(rows, s.excerptRows(c, original, translation, width))
		if aligned {
			translation = counterpart.Sentences
		}
	}
	return sentences{
		original:        l.Excerpt(c.Original, original, before, look.Plain, look.Removed),
		paraphrase:      l.Excerpt(c.Paraphrase, paraphrase, after, look.Strong, look.Added),
		translation:     l.Excerpt(c.Translation, translation, counterpart.Words, look.Plain, look.Accent),
		translationRows: rows,
	}
}

// excerptRows is the room for the translation of a part of the original, given the likely one.
func (s *Screen) excerptRows(c review.Candidate, original, likely text.Span, width int) int {
	l := s.env.Look
	share := float64(original.End-original.Start) / float64(len(c.Original))
	inProportion := int(slack * share * float64(l.Width(c.Translation)))
	cells := max(inProportion, l.Width(cut(c.Translation, likely)))
	return max(leastExcerptRows, 1+cells/width)
}

func all(segment string) text.Span { return text.Span{End: len(segment)} }

func cut(segment string, part text.Span) string { return segment[part.Start:part.End] }

// sentencesAround gives the sentences of a segment from the first that has one of the spans to the last.
func sentencesAround(segment string, spans []text.Span) text.Span {
	around := all(segment)
	if len(spans) == 0 {
		return around
	}
	start, end := spans[0].Start, spans[len(spans)-1].End
	found := text.SentenceSpans(segment)
	for i, sentence := range found {
		if i > 0 && sentence.Start <= start {
			around.Start = sentence.Start
		}
		if i < len(found)-1 && sentence.End >= end && sentence.End > start {
			around.End = sentence.End
			break
		}
	}
	return around
}

// likelyTranslation stands in for the aligner's answer. It takes the sentences with the
// same numbers if both sides have as many, and else the one that is as far through.
func likelyTranslation(c review.Candidate, original text.Span) text.Span {
	sources, targets := text.SentenceSpans(c.Original), text.SentenceSpans(c.Translation)
	if len(sources) != len(targets) {
		middle := len(c.Translation) * (original.Start + original.End) / (2 * len(c.Original))
		return sentencesAround(c.Translation, []text.Span{{Start: middle, End: middle}})
	}
	var same []text.Span
	for i, sentence := range sources {
		if sentence.Start >= original.Start && sentence.End <= original.End {
			same = append(same, targets[i])
		}
	}
	return sentencesAround(c.Translation, same)
}

// gist gives a paraphrase for a notice. A long one starts shortly before its change.
func (s *Screen) gist(c review.Candidate) string {
	const lead = 12
	if len(c.Edits) == 0 {
		return c.Paraphrase
	}
	change := c.Edits[0].New.Start
	if utf8.RuneCountInString(c.Paraphrase[:change]) <= 2*lead {
		return c.Paraphrase
	}
	before := []rune(c.Paraphrase[:change])
	return s.env.Look.Glyphs.Ellipsis + string(before[len(before)-lead:]) + c.Paraphrase[change:]
}

func changes(edits []text.Edit) (before, after []text.Span) {
	for _, edit := range edits {
		before = append(before, edit.Old)
		after = append(after, edit.New)
	}
	return before, after
}
