package sources

import (
	"slices"
	"time"

	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const (
	kindWidth   = 19
	amountWidth = 17
	detailRows  = 6
)

// View implements screen.Screen.
func (s *Screen) View(width, height int) []look.Line {
	e := s.env
	l := s.env.Look
	current := s.entries[s.at]
	switch {
	case s.adder.stage != closed:
		return s.adder.View(width, height)
	case s.picker.IsOpen():
		return s.picker.View(width, height)
	case s.readErr != nil:
		return e.ReadFailure(e.F("Could not list the files: %v", s.readErr), width)
	case s.removing:
		amount := wording.Amount(e, current.Kind, current.Entries)
		effect := e.F("Its text is erased from the project, except the sentences that you have decided on " +
			"or corrected. Your decisions stay, and so does the file on disk.")
		return e.Card(width, height, look.Warn.Of(e.F("Remove this file from the project?")),
			look.Line{look.Strong.Of(current.Name), look.Gap(2), look.Plain.Of(amount)},
			nil,
			look.Line{look.Muted.Of(effect)})
	}
	var lines []look.Line
	if e.Totals.Pairs == 0 {
		advice := e.F("This project has no corpus yet. Press %s to add one.", e.KeyOf("sources.add"))
		lines = append(l.Wrap(look.Line{look.Strong.Of(advice)}, width), nil)
	}
	room := max(1, height-len(lines)-detailRows)
	first := max(0, s.at+1-room)
	for i := first; i < min(len(s.entries), first+room); i++ {
		lines = append(lines, l.Cut(s.row(i, width), width))
	}
	return slices.Concat(lines, []look.Line{nil}, s.details(current, width))
}

func (s *Screen) row(i, width int) look.Line {
	e := s.env
	l := s.env.Look
	en := s.entries[i]
	name, _, gain := wording.About(e, en.Kind)
	kind := look.Plain.Of("  " + name)
	if i == s.at {
		kind = look.Accent.Of("> " + name)
	}
	line := l.Fit(look.Line{kind}, kindWidth)
	if en.missing() {
		return append(line, look.Muted.Of(e.F("None. %s", gain)))
	}
	return slices.Concat(line, l.Fit(look.Line{look.Strong.Of(en.Name)}, width/4+4),
		l.Spread(nil, look.Line{look.Plain.Of(wording.Amount(e, en.Kind, en.Entries))}, amountWidth),
		look.Line{look.Gap(2), look.Muted.Of(e.Say(en.Reading))})
}

func (s *Screen) details(en entry, width int) []look.Line {
	e, l := s.env, s.env.Look
	title, text, _ := wording.About(e, en.Kind)
	if !en.missing() {
		title = en.Name
		text = e.F("Added on %s. Read as: %s", en.Added.Format(time.DateOnly), e.Say(en.Reading))
	}
	lines := []look.Line{l.Heading(look.Line{look.Strong.Of(title)}, width)}
	lines = append(lines, l.Wrap(look.Line{look.Plain.Of(text)}, width)...)
	if e.Totals.Accepted > 0 && e.Totals.Pairs > 0 {
		offer := look.Line{
			look.Accent.Of(e.KeyOf("sources.build")),
			look.Gap(2),
			look.Muted.Of(e.F("lets the pairs accepted so far join the corpus and be paraphrased in turn")),
		}
		lines = slices.Concat(lines, []look.Line{nil}, l.Wrap(offer, width))
	}
	return lines
}
