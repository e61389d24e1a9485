package sources

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"iikae/core/project/sources"
	"iikae/data/message"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/form"
)

// overrides are what the user has set in place of a guess. The zero value guesses all.
type overrides struct {
	sources.AddOptions
	sheet, columns, source, target field.Field
}

// The values of each choice, as the flags spell them. "" is the guess.
var (
	formats = map[sources.Kind][]string{
		sources.Corpus: {
			"", "tsv", "csv", "xlsx", "ods", "tmx", "xliff", "po", "mo", "tbx", "wordfast", "tanaka",
			"jsonl", "parallel",
		},
		sources.Written:    {"", "text", "counts", "xlsx"},
		sources.Colloquial: {"", "text", "counts", "xlsx"},
		sources.Synonyms:   {"", "groups", "sudachi", "xlsx"},
		sources.Dictionary: {"", "edict", "cedict", "tsv", "csv", "xlsx", "ods", "tmx", "xliff", "po", "tbx", "jsonl"},
		sources.Candidates: {"", "tsv", "csv", "xlsx", "ods", "jsonl"},
	}
	encodings  = []string{"", "UTF-8", "CP932", "UTF-16LE", "UTF-16BE", "EUC-JP", "ISO-2022-JP", "Windows-1252"}
	separators = []string{"", "tab", "comma", "semicolon", "pipe", "space"}
	answers    = []string{"", "yes", "no"}
)

func (o *overrides) parse() (sources.AddOptions, error) {
	narrow := func(f field.Field) string { return strings.TrimSpace(width.Narrow.String(f.Text())) }
	options := o.AddOptions
	options.Sheet = strings.TrimSpace(o.sheet.Text())
	options.Source = narrow(o.source)
	options.Target = narrow(o.target)
	isSeparator := func(r rune) bool { return strings.ContainsRune(", ､", r) }
	for _, word := range strings.FieldsFunc(narrow(o.columns), isSeparator) {
		n, err := strconv.Atoi(word)
		if err != nil || n < 1 {
			return options, message.Errorf("Give the columns as numbers from 1, source first, such as 2,1.")
		}
		options.Columns = append(options.Columns, n)
	}
	return options, options.Check()
}

// optionRows lists the guesses that apply to the kind, each with what it found.
func (a *adder) optionRows() []form.Row {
	e, o := a.env, &a.overrides
	var found sources.Report
	if a.read != nil && a.read.Err == nil {
		found = a.read.Value.Report
	}
	guess := func(found string) string {
		if found == "" {
			return e.F("auto")
		}
		return e.F("auto: %s", found)
	}
	choice := func(label string, value *string, values []string, found string) form.Row {
		return form.Choice(label, value, values, func(v string) string {
			if v == "" {
				return guess(valueName(e, found))
			}
			return valueName(e, v)
		})
	}
	var columns, header, quotes string
	if found.Source.Column > 0 {
		columns = strconv.Itoa(found.Source.Column) + "," + strconv.Itoa(found.Target.Column)
	}
	if columns != "" || found.Separator != 0 {
		header = answer(found.HeaderLine > 0)
		quotes = answer(found.Quoted)
	}
	rows := []form.Row{
		choice(e.F("Format"), &o.Format, formats[a.kind], string(found.Format)),
		choice(e.F("Encoding"), &o.Encoding, encodings, string(found.Encoding)),
	}
	if a.kind != sources.Written && a.kind != sources.Colloquial {
		rows = append(rows, choice(e.F("Separator"), &o.Separator, separators, separatorName(found.Separator)))
	}
	if slices.Contains(formats[a.kind], "csv") {
		rows = append(rows,
			choice(e.F("Header"), &o.Header, answers, header),
			choice(e.F("Quotes"), &o.Quotes, answers, quotes),
			form.Row{Label: e.F("Columns"), Value: guess(columns), Field: &o.columns})
	}
	rows = append(rows, form.Row{Label: e.F("Sheet"), Value: guess(strings.Join(found.Sheets, ", ")), Field: &o.sheet})
	if a.kind == sources.Corpus || a.kind == sources.Dictionary {
		rows = append(rows,
			form.Row{Label: e.F("Source"), Value: guess(string(found.Source.Language)), Field: &o.source},
			form.Row{Label: e.F("Target"), Value: guess(string(found.Target.Language)), Field: &o.target})
	}
	if a.kind == sources.Corpus || a.kind == sources.Written || a.kind == sources.Colloquial {
		yesOrNo := func(on bool) string { return valueName(e, answer(on)) }
		rows = append(rows, form.Choice(e.F("Tokenized"), &o.Tokenized, []bool{false, true}, yesOrNo))
	}
	return rows
}

func answer(yes bool) string {
	if yes {
		return "yes"
	}
	return "no"
}

func separatorName(r rune) string {
	if i := strings.IndexRune("\t,;| ", r); i >= 0 {
		return separators[i+1]
	}
	return strings.Trim(string(r), "\x00")
}

func valueName(e *screen.Env, value string) string {
	switch value {
	case "yes":
		return e.F("yes")
	case "no":
		return e.F("no")
	case "tab":
		return e.F("tab")
	case "comma":
		return e.F("comma")
	case "semicolon":
		return e.F("semicolon")
	case "pipe":
		return e.F("pipe")
	case "space":
		return e.F("space")
	}
	return value
}
