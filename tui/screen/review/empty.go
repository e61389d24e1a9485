package review

import (
	"iikae/tui/widget/look"
)

// emptyView draws the states that have no candidate. Each says what to do next.
func (s *Screen) emptyView(width, height int) []look.Line {
	e, totals := s.env, s.env.Totals
	card := func(title look.Span, body string, steps ...look.Line) []look.Line {
		return e.Card(width, height, title, append([]look.Line{{look.Plain.Of(body)}, nil}, steps...)...)
	}
	clean := e.Press("app.screen6", e.F("clean the corpus: see what the checks find"))
	soFar := e.F("%d accepted and %d rejected so far.", totals.Accepted, totals.Rejected)
	switch {
	case s.readErr != nil:
		return card(look.Bad.Of(e.F("The project could not be read")), e.Explain(s.readErr),
			e.Press("review.restart", e.F("try again")), e.Press("app.quit", e.F("quit; saved decisions are kept")))
	case s.cursor.searching:
		return card(look.Strong.Of(e.F("Searching")+e.Look.Glyphs.Ellipsis), e.F("The keys still work."))
	case e.Building:
		return card(look.Strong.Of(e.F("Finding paraphrases")+e.Look.Glyphs.Ellipsis),
			e.F("Any more that the build finds will show here. The keys still work."))
	case s.cursor.choice.Narrows():
		title := e.F("Nothing matches the filter")
		steps := []look.Line{
			e.Press("review.filter", e.F("change the filter")),
			e.Press("review.unfilter", e.F("clear the filter")),
		}
		if len(s.cursor.visited) > 0 {
			title = e.F("Nothing more matches the filter")
			steps = append(steps, e.Press("review.restart", e.F("start again with what you skipped")))
		}
		return card(look.Strong.Of(title), soFar, steps...)
	case totals.Pairs == 0:
		return card(look.Strong.Of(e.F("This project has no corpus yet")),
			e.F("Give it sentences with their translations, to clean them and to grow them."),
			e.Press("app.screen4", e.F("add a file on the Sources screen")))
	case totals.Pending+totals.Held+totals.Accepted+totals.Rejected == 0:
		return card(look.Strong.Of(e.F("No paraphrases were found")),
			e.F("Rules are learned from sentences that share a translation, and from synonyms. Add more of either."),
			clean,
			e.Press("app.screen4", e.F("add a file on the Sources screen")))
	}

	title := e.F("Every candidate is decided")
	skipped := totals.Pending
	if s.held() {
		title = e.F("No held candidates are left")
		skipped = totals.Held
	} else if totals.Accepted+totals.Rejected == 0 && totals.Held > 0 {
		title = e.F("The cascade held back every candidate")
	}
	var steps []look.Line
	if skipped > 0 {
		title = e.F("That is the end of the queue")
		steps = append(steps, e.Press("review.restart", e.F("go through the %d you skipped", skipped)))
	}
	if s.held() {
		steps = append(steps, e.Press("review.held", e.F("return to the %d pending", totals.Pending)))
	} else if totals.Held > 0 {
		steps = append(steps, e.Press("review.held", e.F("look at the %d that the cascade held back", totals.Held)))
	}
	steps = append(steps,
		clean,
		e.Press("export.open", e.F("export the corpus with what you accepted")),
		e.Press("app.screen4", e.F("add material to find more")),
		e.Press("app.screen5", e.F("look over your decisions")),
		e.Press("app.quit", e.F("quit; saved decisions are kept")),
	)
	return card(look.Strong.Of(title), soFar, steps...)
}
