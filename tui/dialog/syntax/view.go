package syntax

import (
	"slices"
	"strings"

	"iikae/core/project/translation"
	"iikae/core/translate"
	"iikae/tui/pane/draft"
	"iikae/tui/widget/look"
)

const (
	gutterWidth  = 6
	countWidth   = 12
	exampleWidth = 36
	// The most rows for the caret's line, and for a mistake.
	lineRows = 2
	// The reminder gives way before the text has fewer rows than this.
	leastRows = 6
)

// View draws the editor, or its question.
func (ed *Editor) View(width, height int) []look.Line {
	e := ed.env
	if ed.asking {
		return e.Card(width, height, look.Warn.Of(e.F("Save the syntactic rules?")),
			look.Line{look.Muted.Of(e.F("They have edits that are not saved."))})
	}
	top := []look.Line{ed.title(width), nil}
	switch {
	case ed.counts == nil:
		top[1] = ed.trainer.Status(ed.direction, "syntax.train")
	case ed.counts.Err != nil:
		top[1] = draft.Failure(e, ed.counts.Err)
	}
	reminder := ed.reminder(width)
	if height-len(top)-len(reminder) < leastRows {
		reminder = nil
	}
	room := height - len(top) - len(reminder)
	return slices.Concat(top, look.Rows(ed.text(width, room), room), reminder)
}

func (ed *Editor) title(width int) look.Line {
	e := ed.env
	line := look.Line{look.Strong.Of(e.F("Syntactic rules"))}
	for d := range translation.Backward + 1 {
		tab := look.Muted.Of(draft.DirectionName(e, d))
		if d == ed.direction {
			tab = look.Accent.Of("[" + tab.Text + "]")
		}
		line = append(line, look.Gap(2), tab)
		if ed.files[d].changed() {
			line = append(line, look.Warn.Of(" "+e.F("unsaved")))
		}
	}
	return e.Look.Spread(line, look.Line{look.Muted.Of(e.F("Touches"))}, width)
}

// text draws the lines around the caret.
func (ed *Editor) text(width, height int) []look.Line {
	f := ed.files[ed.direction]
	lines := f.Lines()
	counts := ed.touched(lines)
	draw := func(from, to int) (rows []look.Line) {
		for i := from; i < min(to, len(lines)); i++ {
			rows = append(rows, ed.line(i, lines[i], counts[i], width)...)
		}
		return rows
	}
	ed.page = height
	f.top = min(f.Row(), max(f.top, f.Row()-height))
	for f.top < f.Row() && len(draw(f.top, f.Row()+1)) > height {
		f.top++
	}
	return draw(f.top, f.top+height)
}

// touched gives the counts by line. Each line acts on what those before it
// left, so the counts stop at the first rule that is not as saved.
func (ed *Editor) touched(lines []string) map[int]look.Line {
	if ed.counts == nil {
		return nil
	}
	counts := map[int]look.Line{}
	saved := ed.counts.Value
	for i := 0; i < len(lines) && len(saved) > 0; i++ {
		if strings.TrimSpace(lines[i]) == saved[0].Text {
			style := look.Muted
			if saved[0].Rules == 0 {
				style = look.Warn
			}
			counts[i] = look.Line{style.Of(ed.env.N("%d rules", "%d rule", saved[0].Rules))}
			saved = saved[1:]
		} else if rules, err := translate.ParseSyntax(lines[i]); err != nil || len(rules) > 0 {
			break
		}
	}
	return counts
}

func (ed *Editor) line(i int, text string, count look.Line, width int) []look.Line {
	e, l := ed.env, ed.env.Look
	rows := look.Indent(ed.files[ed.direction].View(l, i, width-gutterWidth-countWidth-2, lineRows), gutterWidth)
	number := e.F("%d", i+1)
	gutter := look.Line{look.Gap(gutterWidth - len(number) - 1), look.Muted.Of(number + " ")}
	rows[0] = l.Spread(append(gutter, rows[0][1:]...), count, width)
	if m := mistakeIn(text); m != nil {
		cause := look.Line{look.Bad.Of(l.Glyphs.No + " " + e.Say(m.Cause))}
		rows = append(rows, look.Indent(l.Clip(cause, width-gutterWidth, lineRows), gutterWidth)...)
	}
	return rows
}

func (ed *Editor) reminder(width int) []look.Line {
	e, l := ed.env, ed.env.Look
	lines := []look.Line{l.Heading(look.Line{look.Muted.Of(e.F("One rule a line; # starts a comment"))}, width)}
	for _, example := range [][2]string{
		{e.F(`delete "X 行き" -> "X going"`), e.F("one rule; X and Y are its gaps")},
		{e.F(`add "X 行き" -> "for X" 0.5`), e.F("a new rule and its probability")},
		{e.F(`delete first "の"`), e.F("by target word: first, last, 2nd")},
		{e.F(`delete source last particle`), e.F("by source side and part of speech")},
		{e.F(`delete probability < 0.01`), e.F("several conditions must all hold")},
		{e.F(`change "maybe" 0.01`), e.F("sets the probability; +0.2 adds")},
	} {
		rule := l.Fit(look.Line{look.Gap(2), look.Plain.Of(example[0])}, exampleWidth)
		lines = append(lines, append(rule, look.Muted.Of(example[1])))
	}
	return lines
}
