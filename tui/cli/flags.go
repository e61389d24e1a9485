package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project/sources"
	"iikae/data/message"
)

// enum is a flag that takes one of a few names.
type enum[T ~string] struct {
	value   *T
	choices []T
}

func (e enum[T]) String() string { return string(*e.value) }
func (e enum[T]) Type() string   { return "name" }

func (e enum[T]) Set(name string) error {
	if !slices.Contains(e.choices, T(name)) {
		return message.Errorf("choose from: %s", strings.Join(names(e.choices), ", "))
	}
	*e.value = T(name)
	return nil
}

func names[T ~string](choices []T) []string {
	list := make([]string, len(choices))
	for i, c := range choices {
		list[i] = string(c)
	}
	return list
}

// enumFlag adds a flag whose usage lists its choices, and which the shell completes.
func enumFlag[T ~string](c *cobra.Command, value *T, name, usage string, choices []T) {
	c.Flags().Var(enum[T]{value, choices}, name, usage+": "+strings.Join(names(choices), ", "))
	completeFlag(c, name, names(choices)...)
}

func (a *app) jsonFlag(c *cobra.Command) *bool {
	return c.Flags().Bool("json", false, a.F("print one JSON object a line"))
}

func (a *app) encodingFlag(c *cobra.Command, o *sources.ReadOptions) {
	c.Flags().StringVar(&o.Encoding, "encoding", "",
		a.F("the input's encoding, such as utf-8, utf-16le, cp932 or euc-jp"))
	completeFlag(c, "encoding", "utf-8", "utf-16le", "utf-16be", "cp932", "euc-jp")
}

// readFlags override what would be guessed about an added file.
func (a *app) readFlags(c *cobra.Command, o *sources.AddOptions) {
	f := c.Flags()
	f.StringVar(&o.Format, "format", "",
		a.F("the file's format, such as tsv, csv, xlsx, tmx, xliff, po, jsonl or parallel"))
	f.StringVar(&o.Sheet, "sheet", "", a.F("the workbook's sheet to read, by `name` or number"))
	a.encodingFlag(c, &o.ReadOptions)
	f.StringVar(&o.Separator, "separator", "", a.F("what separates columns: tab, comma, semicolon or one character"))
	f.StringVar(&o.Header, "header", "", a.F("whether the first row names the columns: yes or no"))
	f.StringVar(&o.Quotes, "quotes", "", a.F("whether cells are quoted as a spreadsheet does it: yes or no"))
	f.IntSliceVar(&o.Columns, "columns", nil, a.F("the source and target columns, counted from 1, such as 2,4"))
	f.StringVar(&o.Source, "source", "", a.F("the `language` to paraphrase (default: Japanese, where the file has it)"))
	f.StringVar(&o.Target, "target", "", a.F("the `language` of the translations"))
	f.BoolVar(&o.Tokenized, "tokenized", false, a.F("words are already split by spaces; keep that split"))
	completeFlag(c, "format", "tsv", "csv", "xlsx", "tmx", "xliff", "po", "jsonl", "parallel")
	completeFlag(c, "separator", "tab", "comma", "semicolon")
	completeFlag(c, "header", "yes", "no")
	completeFlag(c, "quotes", "yes", "no")
}

// isFraction reports whether x is from 0 to 1. NaN, which a flag accepts, is not.
func isFraction(x float64) bool { return x >= 0 && x <= 1 }
