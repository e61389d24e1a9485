package sources

import (
	"iikae/core/project/sources"
	"iikae/data/message"

	"errors"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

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
		return slices.Concat(lines, e.Problem(a.problem, width), []look.Line{nil}, l.Wrap(look.Line{look.Muted.Of(holds)}, width))
	}
	names := make([]string, len(a.files))
	for i, name := range a.files {
		names[i] = filepath.Base(name)
	}
	title := look.Line{look.Strong.Of(strings.Join(names, " + ")), look.Gap(2), look.Muted.Of(wording.KindName(e, a.kind))}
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
		return append(lines, e.Problem(a.refusal(a.read.Err), width)...)
	}
	return append(lines, a.contents(a.read.Value, width, height-len(lines))...)
}

// rowNames turns the flags that a remedy names into the rows that stand for them.
var rowNames = func() *strings.Replacer {
	pairs := []string{
		"such as --columns ", "such as ", "with --source and --target", "in the Source and Target rows",
		"with --format parallel", "by setting Format to parallel", "use --format text", "set Format to text",
		"use --header no", "set Header to no", "use --quotes no", "set Quotes to no", "leave out --format", "set Format to auto",
	}
	for _, row := range []string{"Format", "Encoding", "Separator", "Header", "Quotes", "Sheet", "Columns", "Source", "Target", "Tokenized"} {
		flag := "--" + strings.ToLower(row)
		pairs = append(pairs, "with "+flag, "in the "+row+" row", flag, row)
	}
	return strings.NewReplacer(pairs...)
}()

func (a *adder) refusal(err error) string {
	var refused *sources.InputError
	if !errors.As(err, &refused) {
		return a.env.F("%v", err)
	}
	cause := rowNames.Replace(a.env.Say(message.Join("; ", refused.Cause, refused.Remedy)))
	if refused.Line > 0 {
		cause = a.env.F("line %s: %s", strconv.Itoa(refused.Line), cause)
	}
	if len(a.files) > 1 {
		cause = refused.File + ": " + cause
	}
	return cause
}

// contents says how the file was read and what was skipped, and fills the rest with its first rows.
func (a *adder) contents(m *sources.File, width, height int) []look.Line {
	e, l := a.env, a.env.Look
	lines := append([]look.Line{nil}, l.Wrap(look.Line{look.Good.Of(l.Glyphs.Yes + " " + wording.Amount(e, m.Kind, m.Entries)), look.Gap(2),
		look.Plain.Of(rowNames.Replace(e.Say(m.Report.Message())))}, width)...)
	for _, skip := range m.Report.Skipped {
		numbers := make([]string, len(skip.Lines))
		for i, n := range skip.Lines {
			numbers[i] = strconv.Itoa(n)
		}
		if skip.Count > len(numbers) {
			numbers = append(numbers, l.Glyphs.Ellipsis)
		}
		lines = append(lines, l.Wrap(look.Line{
			look.Warn.Of("! " + e.N("%d rows skipped", "%d row skipped", skip.Count) + "  "),
			look.Plain.Of(e.F("line %s: %s", strings.Join(numbers, ", "), e.F(skip.Reason))),
		}, width)...)
	}
	lines = append(lines, l.Heading(look.Line{look.Muted.Of(e.F("First rows"))}, width))
	for _, cells := range m.FirstRows(height - len(lines)) {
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
