package corpus

import (
	"slices"

	"iikae/core/project/translation"
	"iikae/tui/widget/look"
)

const (
	labelWidth   = 10
	pointerWidth = 2
	// A long query takes at most this share of the height.
	fieldShare = 4
	// The draft takes this share, unless its rules are being picked from.
	draftShare = 3
)

// View implements screen.Screen: what is about the query comes first, and the list gets what is left.
func (s *Screen) View(width, height int) []look.Line {
	switch {
	case s.corrector.IsOpen():
		return s.corrector.View(width, height)
	case s.replacer.open:
		return s.replacer.view(width, height)
	}
	l := s.env.Look
	top := labelled(l, look.Accent.Of(s.env.F("Find")+" >"), s.field.View(l, width-labelWidth, height/fieldShare))
	room := height / draftShare
	if s.draft.picking {
		room = height - len(top)
	}
	top = append(top, s.draft.view(width, room)...)
	top = append(top, nil)
	return append(top, s.results(width, height-len(top))...)
}

func (s *Screen) results(width, height int) []look.Line {
	e, l := s.env, s.env.Look
	note := func(text look.Span) []look.Line {
		return look.Indent(l.Wrap(look.Line{text}, width-labelWidth), labelWidth)
	}
	s.hidden = 0
	switch {
	case s.query() == "":
		return slices.Concat(
			note(look.Muted.Of(e.F("Type a word in either language to see every pair that has it."))),
			note(look.Muted.Of(e.F("Type a sentence to see a draft translation and the closest sentences."))))
	case s.found == nil:
		return note(look.Muted.Of(e.F("searching") + l.Glyphs.Ellipsis))
	case s.found.Err != nil:
		return note(look.Bad.Of(e.F("Could not search the corpus: %v", s.found.Err)))
	}
	heading := []look.Line{l.Heading(s.tabs(), width)}
	pairs := s.found.Value.tables[s.list]
	if s.list == similar && s.found.Value.direction == translation.Backward {
		return append(heading, note(look.Muted.Of(e.F("Similar sentences are found for the source language only.")))...)
	}
	if pairs.Len() == 0 {
		return append(heading, note(look.Muted.Of(e.F("Nothing was found.")))...)
	}
	s.page = max(1, height-2)
	s.listWidth = width
	if s.selecting {
		s.listWidth -= pointerWidth
	}
	s.hidden = max(0, pairs.Height(l, s.listWidth)-s.page)
	s.scroll = min(s.scroll, s.hidden)
	page := s.listPage()
	return slices.Concat(heading, page, []look.Line{s.moreLine()})
}

// listPage draws the pairs in view. It scrolls to the selected one, and points at each of its lines.
func (s *Screen) listPage() []look.Line {
	l := s.env.Look
	if !s.selecting {
		return s.hits().Page(l, s.listWidth, s.scroll, s.page)
	}
	first, end := s.hits().Place(l, s.listWidth, s.selected)
	s.scroll = min(first, max(s.scroll, end-s.page))
	lines := look.Indent(s.hits().Page(l, s.listWidth, s.scroll, s.page), pointerWidth)
	for i := first - s.scroll; i < min(len(lines), end-s.scroll); i++ {
		lines[i][0] = look.Accent.Of("> ")
	}
	return lines
}

func (s *Screen) tabs() look.Line {
	e, a := s.env, &s.found.Value
	tab := func(l list, title string) look.Span {
		if l == s.list {
			return look.Accent.Of("[" + title + "]")
		}
		return look.Muted.Of(title)
	}
	return look.Line{
		tab(concordance, e.F("Concordance %d", a.occurrences)), look.Gap(2),
		tab(similar, e.F("Similar sentences %d", a.tables[similar].Len())),
	}
}

// moreLine says what follows the lines in view.
func (s *Screen) moreLine() look.Line {
	e, a := s.env, &s.found.Value
	switch listed := a.tables[concordance].Len(); {
	case e.Building:
		return look.Line{look.Muted.Of(e.F("Until the build is done, this may be only a part of the corpus."))}
	case s.scroll < s.hidden:
		more := e.N("%d more lines", "%d more line", s.hidden-s.scroll)
		return look.Line{look.Muted.Of(e.Look.Glyphs.Ellipsis + " " + more)}
	case s.list == concordance && listed < a.occurrences:
		advice := e.F("These are the first %d of %d. Type more to narrow them.", listed, a.occurrences)
		return look.Line{look.Muted.Of(advice)}
	}
	return nil
}
