package format

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

const plainTSV = "台所の窓を開けてください。\tPlease open the window.\n" +
	"兄は「平気だ」と言った。\t\"I am fine, my brother said.\n" +
	"この橋は古いです。\tThis bridge is old, and \"weak\".\n"

var plainPairs = []Pair{
	{"台所の窓を開けてください。", "Please open the window."},
	{"兄は「平気だ」と言った。", `"I am fine, my brother said.`},
	{"この橋は古いです。", `This bridge is old, and "weak".`},
}

func input(content string) Input { return Input{Name: "in.txt", Reader: strings.NewReader(content)} }

// pairsAs writes plainPairs by a pattern: J and E are the sides, Q is the
// English in spreadsheet quotes and N is the row's number.
func pairsAs(pattern string) string {
	var b strings.Builder
	for i, p := range plainPairs {
		quoted := p.Target
		if strings.Contains(quoted, `"`) {
			quoted = `"` + strings.ReplaceAll(quoted, `"`, `""`) + `"`
		}
		fields := strings.NewReplacer("J", p.Source, "E", p.Target, "Q", quoted, "N", string(rune('1'+i)))
		b.WriteString(fields.Replace(pattern))
	}
	return b.String()
}

func wantError(t *testing.T, err error, line int, words string) {
	t.Helper()
	var e *Error
	if !errors.As(err, &e) || e.File == "" || e.Remedy.IsZero() || e.Line != line ||
		!strings.Contains(e.Error(), words) {
		t.Errorf("got %v, want an *Error on line %d that says %q", err, line, words)
	}
}

func TestLayoutsReadAlike(t *testing.T) {
	for _, tc := range []struct{ name, content, report string }{
		{"plain", plainTSV, "TSV, UTF-8, ja in column 1, en in column 2"},
		{"English first", "en-US\tja-JP\n" + pairsAs("E\tJ\n"),
			"TSV, UTF-8, header on line 1, ja in column 2, en in column 1"},
		{"ids", pairsAs("N\tJ\tseg-N\tE\n"), "ja in column 2, en in column 4"},
		{"credit", pairsAs("E\tJ\tCC-BY 4.0 Attribution: #N\n"), "ja in column 2, en in column 1"},
		{"language tags", pairsAs("jpn\tJ\teng\tE\n"), "ja in column 2, en in column 4"},
		{"notes", "備考\t原文\t訳文\n" + pairsAs("要確認ですN\tJ\tE\n"), "ja in column 2, en in column 3"},
		{"third language", "fr\tja\ten\n" + pairsAs("Il est dans le bus N.\tJ\tE\n"), "ja in column 2, en in column 3"},
		{"titles", "案件,春の号\n,\nNo.,原文,訳文\n" + pairsAs("N,J,Q\n"), "CSV, UTF-8, header on line 3"},
		{"unknown header", "元の言い方\t直した言い方\n" + plainTSV, "header on line 1"},
		{"semicolons", "sep=;\n" + pairsAs("J;Q\r\n"), "semicolon-separated"},
		{"quoted TSV", pairsAs("J\tQ\r\n"), "spreadsheet quoting"},
		{"padded", pairsAs(" J , Q ,,\n\n"), "CSV"},
		{"break in a cell", strings.Replace(pairsAs("J,Q\n"), "old, and", "old,\r\nand", 1), "CSV"},
	} {
		t.Run(tc.name, func(t *testing.T) {
			c, err := ReadCorpus(t.Context(), []Input{input(tc.content)}, Options{})
			if err != nil || !slices.Equal(c.Pairs, plainPairs) || !strings.Contains(c.Report.String(), tc.report) {
				t.Errorf("got %q, %q, %v", c.Pairs, c.Report, err)
			}
		})
	}
}

func TestQuotesInTSVAreText(t *testing.T) {
	for _, targets := range [][]string{
		{`"Stop."`, "He ran to the door."},
		{`"Stop, thief."`, "He ran to the door."},
		{`"Stop now.`, `Do not run."`},
	} {
		c, err := ReadCorpus(t.Context(),
			[]Input{input("止まれ。\t" + targets[0] + "\n走った。\t" + targets[1] + "\n")}, Options{})
		if want := []Pair{{"止まれ。", targets[0]}, {"走った。", targets[1]}}; err != nil || !slices.Equal(c.Pairs, want) {
			t.Errorf("got %q, %v, want %q", c.Pairs, err, want)
		}
	}
}

func TestDirection(t *testing.T) {
	const french = "The cat is on the table with you.\tLe chat est sur la table avec vous.\n"
	const german = "Ich habe das nicht und sie ist hier.\tI do not have it and she is here.\n"
	for _, tc := range []struct {
		content        string
		o              Options
		source, target Language
		starts         string
	}{
		{plainTSV, Options{Source: "en"}, "en", "ja", "Please"},
		{plainTSV, Options{Target: "ja"}, "en", "ja", "Please"},
		{plainTSV, Options{Columns: []int{2, 1}}, "en", "ja", "Please"},
		{"日本語\t英語\n" + plainTSV, Options{Header: HeaderNo}, "ja", "en", "日本語"},
		{plainTSV, Options{Header: HeaderYes}, "ja", "en", "兄"},
		{"英語\tEnglish\n猫\tcat\n", Options{}, "ja", "en", "英語"},
		{plainTSV + "誤り。\t" + strings.Repeat("まちがい", 99) + "\n", Options{}, "ja", "en", "台所の窓"},
		{"Где мой дом?\tWhere is my house?\n", Options{}, "ru", "en", "Где"},
		{french, Options{}, "en", "fr", "The"},
		{french, Options{Source: "fr"}, "fr", "en", "Le"},
		{"target\tsource\n" + french, Options{}, "fr", "en", "Le"},
		{german, Options{}, "de", "en", "Ich"},
		{"kissa\tkatt\n", Options{Source: "fi", Target: "sv"}, "fi", "sv", "kissa"},
	} {
		c, err := ReadCorpus(t.Context(), []Input{input(tc.content)}, tc.o)
		if err != nil || c.Source != tc.source || c.Target != tc.target ||
			!strings.HasPrefix(c.Pairs[0].Source, tc.starts) {
			t.Errorf("%q with %+v: got %s to %s, %q, %v", tc.content, tc.o, c.Source, c.Target, c.Pairs, err)
		}
	}
}

func TestSkippedRowsAreReported(t *testing.T) {
	longest := strings.Repeat("あ", MaxSentence)
	c, err := ReadCorpus(t.Context(), []Input{input("ja,en\n" + pairsAs("J,Q\n") +
		"\n訳がない。,\nja,en\nはい。,Yes, it is.\n" +
		longest + "あ,Long.\n" + longest + ",Long.\n")}, Options{})
	var got []string
	for _, s := range c.Report.Skipped {
		got = append(got, s.String())
	}
	want := []string{
		"1 row skipped: blank (line 5)",
		"1 row skipped: one side is empty (line 6)",
		"1 row skipped: header repeated (line 7)",
		"1 row skipped: more cells than the table has columns (line 8)",
		"1 row skipped: longer than 2,000 characters (line 9)",
	}
	if err != nil || len(c.Pairs) != 4 || !slices.Equal(got, want) {
		t.Errorf("got %d pairs, %q, %v", len(c.Pairs), got, err)
	}
}

func TestCorpusRefusals(t *testing.T) {
	for _, tc := range []struct {
		content string
		o       Options
		line    int
		words   string
	}{
		{" \n", Options{}, 0, "empty"},
		{pairsAs("J\n"), Options{}, 1, "one column"},
		{"ja\ten\n", Options{}, 1, "no pairs"},
		{pairsAs("J,Q\n") + `雨だ。,"It is, I`, Options{}, 4, "never closed"},
		{pairsAs("J\tE\tE\n"), Options{}, 0, "--columns"},
		{pairsAs("J\tJ\n"), Options{}, 0, "--source"},
		{plainTSV, Options{Source: "fr"}, 0, "not fr"},
		{plainTSV, Options{Columns: []int{1, 3}}, 0, "--columns"},
		{plainTSV, Options{Format: EDICT}, 0, "--format"},
	} {
		_, err := ReadCorpus(t.Context(), []Input{input(tc.content)}, tc.o)
		wantError(t, err, tc.line, tc.words)
	}
}

func TestParallelFiles(t *testing.T) {
	ja, en := pairsAs("J\n"), pairsAs("E\r\n")
	for _, files := range [][2]string{{ja, en}, {en, ja}, {ja + "\n\n", strings.TrimSpace(en)}} {
		c, err := ReadCorpus(t.Context(), []Input{input(files[0]), input(files[1])}, Options{})
		if err != nil || !slices.Equal(c.Pairs, plainPairs) || c.Source != "ja" || c.Target != "en" {
			t.Errorf("%q: got %+v, %v", files, c, err)
		}
	}
	c, err := ReadCorpus(t.Context(), []Input{input("\n窓 を 開け る\n"), input("lost\nopen the window\n")}, Options{})
	if err != nil || !slices.Equal(c.Pairs, []Pair{{"窓 を 開け る", "open the window"}}) {
		t.Errorf("a blank line or split words: got %q, %v", c.Pairs, err)
	}
	_, err = ReadCorpus(t.Context(), []Input{input(ja), input(en + "One more.\n")}, Options{})
	wantError(t, err, 0, "3 and 4 lines")
	_, err = ReadCorpus(t.Context(), []Input{input(plainTSV), input(plainTSV)}, Options{})
	wantError(t, err, 0, "already holds pairs")
}

func BenchmarkReadCorpus(b *testing.B) {
	content := strings.Repeat(plainTSV, 20000)
	b.SetBytes(int64(len(content)))
	for b.Loop() {
		if _, err := ReadCorpus(b.Context(), []Input{input(content)}, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
