package qa

import "iikae/tui/widget/look"

// emptyView draws the states that have no finding. Each says what to do next.
func (s *Screen) emptyView(width, height int) []look.Line {
	e := s.env
	card := func(title look.Span, body string, steps ...look.Line) []look.Line {
		return e.Card(width, height, title, append([]look.Line{{look.Plain.Of(body)}, nil}, steps...)...)
	}
	switch {
	case e.Totals.Pairs+e.Totals.Dropped == 0 && !e.Building:
		return card(look.Strong.Of(e.F("This project has no corpus yet")),
			e.F("Give it sentences with their translations, to clean them and to grow them."),
			e.Press("app.screen4", e.F("add a file on the Sources screen")))
	case s.awaited != nil:
		return card(look.Strong.Of(e.F("Checking the corpus")+e.Look.Glyphs.Ellipsis), e.F("The keys still work."))
	case s.readErr != nil:
		return card(look.Bad.Of(e.F("The project could not be read")), e.Explain(s.readErr),
			e.Press("qa.restart", e.F("try again")))
	}
	title := e.F("The checks find nothing more")
	var steps []look.Line
	if s.filter.narrows() {
		title = e.F("No more findings match the filter")
		steps = append(steps, e.Press("qa.unfilter", e.F("clear the filter")))
	}
	if skipped := len(s.queue.skipped); skipped > 0 {
		title = e.F("That is the end of the queue")
		steps = append(steps, e.Press("qa.restart", e.F("go through the %d you skipped", skipped)))
	}
	steps = append(steps,
		e.Press("app.screen1", e.F("grow the corpus with paraphrases")),
		e.Press("export.open", e.F("export the corrected corpus")))
	soFar := e.F("%d fixed and %d dropped so far.", e.Totals.Fixed, e.Totals.Dropped)
	return card(look.Strong.Of(title), soFar, steps...)
}
