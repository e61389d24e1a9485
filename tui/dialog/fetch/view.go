package fetch

import (
	"slices"
	"strings"

	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const (
	titleWidth   = 30
	kindWidth    = 17
	sizeWidth    = 7
	licenceWidth = 14
	barWidth     = 40
)

// View draws the list, the question or the download.
func (p *Picker) View(width, height int) []look.Line {
	switch {
	case p.running != nil:
		return p.runningView(width, height)
	case p.asking:
		return p.askingView(width, height)
	}
	e, l := p.env, p.env.Look
	lines := []look.Line{{look.Strong.Of(e.F("Public resources"))}, nil}
	for i := range p.resources {
		if p.failure == nil || i == p.cursor { // the advice needs the room
			lines = append(lines, l.Cut(p.row(i), width))
		}
	}
	lines = append(lines, nil)
	if p.failure != nil {
		return append(lines, p.failureView(width)...)
	}
	r := p.resources[p.cursor]
	_, _, gain := wording.About(e, r.Kind)
	return slices.Concat(lines,
		l.Wrap(look.Line{look.Plain.Of(gain)}, width),
		l.Wrap(look.Line{look.Muted.Of(r.Credit())}, width))
}

func (p *Picker) row(i int) look.Line {
	e, l := p.env, p.env.Look
	r := p.resources[i]
	title := look.Plain.Of("  " + r.Title)
	if i == p.cursor {
		title = look.Accent.Of("> " + r.Title)
	}
	line := slices.Concat(
		l.Fit(look.Line{title}, titleWidth),
		l.Fit(look.Line{look.Plain.Of(wording.KindName(e, r.Kind))}, kindWidth),
		l.Spread(nil, look.Line{look.Plain.Of(e.F("%d MB", r.Megabytes()))}, sizeWidth),
		look.Line{look.Gap(2)},
		l.Fit(look.Line{look.Muted.Of(r.Licence)}, licenceWidth))
	if p.cached[i] {
		line = append(line, look.Muted.Of(e.F("cached")))
	}
	return line
}

func (p *Picker) failureView(width int) (lines []look.Line) {
	tone := look.Bad
	for text := range strings.SplitSeq(p.env.Explain(p.failure), "\n") {
		lines = append(lines, p.env.Look.Wrap(look.Line{tone.Of(text)}, width)...)
		tone = look.Plain
	}
	return lines
}

func (p *Picker) askingView(width, height int) []look.Line {
	e := p.env
	r := p.resources[p.cursor]
	effect := e.F("This fetches about %d MB from %s. Nothing of yours is sent.", r.Megabytes(), r.Host())
	return e.Card(width, height, look.Warn.Of(e.F("Download %s?", r.Title)),
		look.Line{look.Plain.Of(effect)},
		nil,
		look.Line{look.Muted.Of(r.Credit())})
}

func (p *Picker) runningView(width, height int) []look.Line {
	e := p.env
	r := p.resources[p.cursor]
	share := float64(p.running.done.Load()) / float64(max(1, p.running.total.Load()))
	return e.Card(width, height, look.Strong.Of(e.F("Fetching and adding %s", r.Title)),
		e.Look.Bar(min(share, 1), min(barWidth, width), look.Plain))
}
