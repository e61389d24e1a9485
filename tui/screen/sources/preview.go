package sources

import (
	"errors"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"iikae/core/project/sources"
	"iikae/data/message"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

// Below this width the options take one column.
const twoColumnWidth = 70

func (a *adder) View(width, height int) []look.Line {
	e, l := a.env, a.env.Look
	if a.stage == choosing {
		_, holds, _ := wording.About(e, a.kind)
		lines := append([]look.Line{{look.Strong.Of(e.F("Add a file"))}, nil}, a.choice.View(width, height-3)...)
		advice := l.Wrap(look.Line{look.Muted.Of(holds)}, width)
		return slices.Concat(lines, e.Problem(a.problem, width), []look.Line{nil}, advice)
	}
	names := make([]string, len(a.files))
	for i, name := range a.files {
		names[i] = filepath.Base(name)
	}
	kind := wording.KindName(e, a.kind)
	title := look.Line{look.Strong.Of(strings.Join(names, " + ")), look.Gap(2), look.Muted.Of(kind)}
	var state look.Line
	if a.busy {
		state = look.Line{look.Warn.Of(e.F("Reading") + l.Glyphs.Ellipsis)}
	}
	options := a.options.Columns(width)
	if width < twoColumnWidth {
		options = a.options.View(width, height/3)
		options = options[:min(len(options), max(1, height/3))]
	}
	lines := slices.Concat([]look.Line{l.Spread(title, state, width)}, options)
	switch {
	case a.read == nil:
		return lines
	case a.read.Err != nil:
		return append(lines, e.Problem(a.say(a.refusal(a.read.Err)), width)...)
	}
	return append(lines, a.contents(a.read.Value, width, height-len(lines))...)
}

// flagLabels names the row of the options that stands for each flag that a message may mention.
var flagLabels = map[message.Flag]message.Format{
	"format":    "Format",
	"encoding":  "Encoding",
	"separator": "Separator",
	"header":    "Header",
	"quotes":    "Quotes",
	"sheet":     "Sheet",
	"columns":   "Columns",
	"source":    "Source",
	"target":    "Target",
	"tokenized": "Tokenized",
}

// say puts a message about the file into words, with rows in the place of flags.
func (a *adder) say(m message.Message) string { return a.env.WithLabels(flagLabels).Say(m) }

// refusal says why the file cannot be added. The title names the file, so this does only if there are two.
func (a *adder) refusal(err error) message.Message {
	var refused *sources.InputError
	if !errors.As(err, &refused) {
		return message.Of(err)
	}
	m := message.Join("; ", refused.Cause, refused.Remedy)
	if refused.Line > 0 {
		m = message.New("line %s: %s", strconv.Itoa(refused.Line), m)
	}
	if len(a.files) > 1 {
		m = message.New("%s: %v", refused.File, m)
	}
	return m
}

// contents says how the file was read and what was skipped, and fills the rest with its first rows.
func (a *adder) contents(file *sources.File, width, height int) []look.Line {
	e, l := a.env, a.env.Look
	summary := look.Line{
		look.Good.Of(l.Glyphs.Yes + " " + wording.Amount(e, file.Kind, file.Entries)),
		look.Gap(2),
		look.Plain.Of(a.say(file.Report.Message())),
	}
	lines := append([]look.Line{nil}, l.Wrap(summary, width)...)
	notes := file.Warnings
	if file.Report.Bundle != nil {
		notes = slices.Concat(notes, file.Report.Notes())
	}
	for _, note := range notes {
		lines = append(lines, l.Wrap(look.Line{look.Warn.Of("! "), look.Plain.Of(a.say(note))}, width)...)
	}
	if file.Report.Bundle == nil {
		lines = append(lines, a.skippedRows(file.Report, width)...)
	}
	lines = append(lines, l.Heading(look.Line{look.Muted.Of(e.F("First rows"))}, width))
	for _, cells := range file.FirstRows(height - len(lines)) {
		var line look.Line
		for i, cell := range cells {
			if i > 0 {
				line = append(line, look.Muted.Of(" "+l.Glyphs.Divider+" "))
			}
			line = append(line, l.Fit(look.Line{look.Plain.Of(cell)}, (width+3)/len(cells)-3)...)
		}
		lines = append(lines, line)
	}
	return lines
}

func (a *adder) skippedRows(report sources.Report, width int) (lines []look.Line) {
	e, l := a.env, a.env.Look
	for _, skip := range report.Skipped {
		numbers := make([]string, len(skip.Lines))
		for i, n := range skip.Lines {
			numbers[i] = strconv.Itoa(n)
		}
		if skip.Count > len(numbers) {
			numbers = append(numbers, l.Glyphs.Ellipsis)
		}
		lines = append(lines, l.Wrap(look.Line{
			look.Warn.Of("! " + e.N("%d rows skipped", "%d row skipped", skip.Count) + "  "),
			look.Plain.Of(e.F("line %s: %s", strings.Join(numbers, ", "), skip.Reason)),
		}, width)...)
	}
	return lines
}
