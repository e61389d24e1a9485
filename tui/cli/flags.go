package cli

import (
	"iikae/core/project/sources"

	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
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
		return fmt.Errorf("choose from: %s", strings.Join(names(e.choices), ", "))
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

func enumFlag[T ~string](c *cobra.Command, value *T, name, usage string, choices []T) {
	c.Flags().Var(enum[T]{value, choices}, name, usage+": "+strings.Join(names(choices), ", "))
	offer(c, name, names(choices)...)
}

func jsonFlag(c *cobra.Command) *bool {
	return c.Flags().Bool("json", false, "print one JSON object a line")
}

func encodingFlag(c *cobra.Command, o *sources.ReadOptions) {
	c.Flags().StringVar(&o.Encoding, "encoding", "", "the input's encoding, such as utf-8, utf-16le, cp932 or euc-jp")
	offer(c, "encoding", "utf-8", "utf-16le", "utf-16be", "cp932", "euc-jp")
}

// readFlags override what would be guessed about an added file.
func readFlags(c *cobra.Command, o *sources.AddOptions) {
	f := c.Flags()
	f.StringVar(&o.Format, "format", "", "the file's format, such as tsv, csv, xlsx, tmx, xliff, po, jsonl or parallel")
	f.StringVar(&o.Sheet, "sheet", "", "the workbook's sheet to read, by `name` or number")
	encodingFlag(c, &o.ReadOptions)
	f.StringVar(&o.Separator, "separator", "", "what separates columns: tab, comma, semicolon or one character")
	f.StringVar(&o.Header, "header", "", "whether the first row names the columns: yes or no")
	f.StringVar(&o.Quotes, "quotes", "", "whether cells are quoted as a spreadsheet does it: yes or no")
	f.IntSliceVar(&o.Columns, "columns", nil, "the source and target columns, counted from 1, such as 2,4")
	f.StringVar(&o.Source, "source", "", "the `language` to paraphrase (default: Japanese, where the file has it)")
	f.StringVar(&o.Target, "target", "", "the `language` of the translations")
	f.BoolVar(&o.Tokenized, "tokenized", false, "words are already split by spaces; keep that split")
	offer(c, "format", "tsv", "csv", "xlsx", "tmx", "xliff", "po", "jsonl", "parallel")
	offer(c, "separator", "tab", "comma", "semicolon")
	offer(c, "header", "yes", "no")
	offer(c, "quotes", "yes", "no")
}
