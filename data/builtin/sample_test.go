package builtin

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

func lines(f File) []string {
	return strings.Split(strings.TrimSuffix(string(f.Data), "\n"), "\n")
}

func TestSampleIsWellFormed(t *testing.T) {
	s := Sample()
	for _, tc := range []struct {
		file                 File
		separator            string
		minFields, maxFields int
		minLines             int
	}{
		{s.Corpus, "\t", 2, 2, 400},
		{s.Written, "\t", 1, 1, 200},
		{s.Colloquial, "\t", 1, 1, 350},
		{s.Synonyms, ",", 2, 5, 40},
		{s.Dictionary, "\t", 2, 2, 300},
	} {
		t.Run(tc.file.Name, func(t *testing.T) {
			if !utf8.Valid(tc.file.Data) || !norm.NFC.IsNormal(tc.file.Data) {
				t.Error("not UTF-8 in NFC")
			}
			rows := lines(tc.file)
			if len(rows) < tc.minLines {
				t.Errorf("%d lines, want at least %d", len(rows), tc.minLines)
			}
			for i, row := range rows {
				fields := strings.Split(row, tc.separator)
				if n := len(fields); n < tc.minFields || n > tc.maxFields {
					t.Errorf("line %d: %d fields, want %d to %d", i+1, n, tc.minFields, tc.maxFields)
				}
				for _, field := range fields {
					if field == "" || field != strings.TrimSpace(field) {
						t.Errorf("line %d: field %q is empty or padded", i+1, field)
					}
				}
				if slices.Contains(rows[:i], row) {
					t.Errorf("line %d repeats %q", i+1, row)
				}
			}
		})
	}
}

// Mining learns only from shared translations, and a rule takes three of them.
func TestSampleCorpusSharesTranslations(t *testing.T) {
	const want = 20 * 3
	wordings := map[string]int{}
	shared := 0
	for _, row := range lines(Sample().Corpus) {
		_, english, _ := strings.Cut(row, "\t")
		wordings[english]++
		if wordings[english] == 2 {
			shared++
		}
	}
	if shared < want {
		t.Errorf("%d translations have several wordings, want at least %d", shared, want)
	}
}
