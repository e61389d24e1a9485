package qa

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/text"
)

var jaEn = align.Languages{Source: text.Japanese, Target: text.English}

func analyse(l align.Languages, source, target string) text.Pair {
	return text.Pair{
		Source: text.Analyser{Language: l.Source}.Analyse(source),
		Target: text.Analyser{Language: l.Target}.Analyse(target),
	}
}

// lexicon stands in for an aligner, so that a test does not depend on what one learns from a few pairs.
var lexicon = map[string]string{
	"橋": "bridg", "箸": "chopstick", "はし": "bridg chopstick", "属性": "attribut", "アトリビュート": "attribut",
	"ビル": "build", "ビール": "beer", "顧客": "custom", "客": "custom",
}

func linksOf(p text.Pair) (links []align.Link) {
	for i, s := range p.Source.Words {
		for j, t := range p.Target.Words {
			if slices.Contains(strings.Fields(lexicon[s.Base]), t.Base) ||
				slices.Contains(strings.Fields(lexicon[t.Base]), s.Base) {
				links = append(links, align.Link{Source: i, Target: j})
			}
		}
	}
	return links
}

func corpusOf(l align.Languages, rows [][2]string) Corpus {
	c := Corpus{Languages: l}
	for _, row := range rows {
		p := analyse(l, row[0], row[1])
		c.Pairs = append(c.Pairs, p)
		c.Links = append(c.Links, linksOf(p))
	}
	return c
}

func train(t testing.TB, c Corpus) (*Checker, Report) {
	t.Helper()
	checker, report, err := Train(t.Context(), c, nil)
	if err != nil {
		t.Fatal(err)
	}
	return checker, report
}

func times(n int, source, target string) [][2]string {
	return slices.Repeat([][2]string{{source, target}}, n)
}

// example is a pair and what a check makes of it: clean, flagged, or the text of the side that its fix mends.
type example struct{ source, target, want string }

const (
	clean   = ""
	flagged = "!"
)

func outcome(c *Checker, check Check, source, target string) string {
	p := analyse(c.languages, source, target)
	findings, _ := c.Pair(p, linksOf(p), nil)
	for _, f := range findings {
		switch {
		case f.Check != check:
		case f.Fix == nil || f.Fix.Drop:
			return flagged
		case f.Fix.Source != source:
			return f.Fix.Source
		default:
			return f.Fix.Target
		}
	}
	return clean
}

// try checks each example as it is, and with its sides swapped.
func try(t *testing.T, check Check, rows [][2]string, examples []example) {
	t.Helper()
	var swapped [][2]string
	for _, row := range rows {
		swapped = append(swapped, [2]string{row[1], row[0]})
	}
	forward, _ := train(t, corpusOf(jaEn, rows))
	backward, _ := train(t, corpusOf(align.Languages{Source: text.English, Target: text.Japanese}, swapped))
	for _, e := range examples {
		if got := outcome(forward, check, e.source, e.target); got != e.want {
			t.Errorf("%s | %s: got %q, want %q", e.source, e.target, got, e.want)
		}
		if got := outcome(backward, check, e.target, e.source); (got == clean) != (e.want == clean) {
			t.Errorf("%s | %s: got %q, unlike the other way round", e.target, e.source, got)
		}
	}
}

func faultyRows() [][2]string {
	return slices.Concat(houseStyle, [][2]string{
		{"サーバを止めます。", "It stops the server."},
		{"待ち時間は30秒です。", "The wait is 60 seconds."},
		{"Close the lid before you leave.", "Close the lid before you leave."},
	})
}

func TestTrainOrdersFindingsAndLowersScoresByFaults(t *testing.T) {
	rows := faultyRows()
	_, report := train(t, corpusOf(jaEn, rows))
	var got []string
	for _, f := range report.Findings {
		got = append(got, fmt.Sprint(f.Check, " ", f.Pair-len(rows)))
	}
	want := []string{"untranslated -1", "number -2", "spelling -3"}
	if !slices.Equal(got[:3], want) {
		t.Errorf("got %v, want first %v", got, want)
	}
	scores := report.Scores[len(rows)-3:]
	if scores[0] != 1 || scores[1] >= scores[0] || scores[2] >= scores[1] {
		t.Errorf("scores %v", scores)
	}
}

func aligned(t testing.TB, rows [][2]string) Corpus {
	c := corpusOf(jaEn, rows)
	options := align.Options{Languages: jaEn, Settings: align.Defaults()}
	var err error
	c.Aligner, c.Links, err = align.Train(t.Context(), c.Pairs, options, nil)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestPackedCheckerAndReportAreTheSame(t *testing.T) {
	c := aligned(t, faultyRows())
	checker, report := train(t, c)
	var w pack.Writer
	checker.Pack(&w)
	report.Pack(&w)
	r := pack.NewReader(w.Bytes())
	unpacked, read := c.Unpack(r), UnpackReport(r)
	if r.Err() != nil || len(read.Findings) != len(report.Findings) || len(read.Scores) != len(c.Pairs) {
		t.Fatalf("%v: %d findings of %d", r.Err(), len(read.Findings), len(report.Findings))
	}
	for i, f := range report.Findings {
		got := read.Findings[i]
		if got.Message.String() != f.Message.String() || got.Score != float64(float32(f.Score)) {
			t.Errorf("got %v, want %v", got, f)
		}
		got.Message, got.Score = f.Message, f.Score
		if !reflect.DeepEqual(got, f) {
			t.Errorf("got %v, want %v", got, f)
		}
	}
	for i, p := range c.Pairs {
		want, _ := checker.Pair(p, c.Links[i], &p)
		got, _ := unpacked.Pair(p, c.Links[i], &p)
		same := func(a, b Finding) bool { return a.Message.String() == b.Message.String() }
		if !slices.EqualFunc(got, want, same) {
			t.Errorf("%s: got %v, want %v", p.Source.Text, got, want)
		}
	}
	cut := pack.NewReader(w.Bytes()[:100])
	c.Unpack(cut)
	if cut.Err() == nil {
		t.Error("cut data was read")
	}
}

func TestTrainStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, _, err := Train(ctx, corpusOf(jaEn, houseStyle), nil); err == nil {
		t.Error("no error")
	}
}

func TestOtherLanguagesGetNoNonsense(t *testing.T) {
	for _, c := range []struct {
		source, target text.Language
		row            [2]string
		want           []Check
	}{
		{"ja", "zh", [2]string{"りんごを2個買った。", "买了两个苹果。"}, nil},
		{"ja", "zh", [2]string{"東京大学", "東京大学"}, nil},
		{"ja", "zh", [2]string{"会費は3万円です。", "会费是5万日元。"}, []Check{Number}},
		{"ja", "zh", [2]string{"雨が降っています。", "雨が降っています。"}, []Check{Untranslated}},
		{"en", "de", [2]string{"It costs 1,200.50 euros.", "Es kostet 1.200,50 Euro."}, nil},
		{"en", "fr", [2]string{"She has 12 cats.", "Elle a douze chats, déjà âgés."}, nil},
		{"en", "fr", [2]string{"She has 12 cats.", "Elle a 13 chats."}, []Check{Number}},
		{"en", "pt", [2]string{"NO ACTION", "NÃO HÁ AÇÃO"}, nil},
	} {
		_, report := train(t, corpusOf(align.Languages{Source: c.source, Target: c.target}, [][2]string{c.row}))
		var got []Check
		for _, f := range report.Findings {
			got = append(got, f.Check)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%v: got %v, want %v", c.row, got, c.want)
		}
	}
}

// FuzzPair holds that no text stops a check, and that what it marks is inside the text.
func FuzzPair(f *testing.F) {
	for _, s := range []string{
		"", "`", "``` ` ```", "<a>", "</>", "<code></code>", ":x:`<>`", "&amp;&amp;amp;", "%$ %1$s",
		"1,2,3.4.5万億", "3割5分",
		"one hundred and", "縺繧", "Ã©â€", "\xff", "ーーー", "サーバ・サーバ", "1:", "訳注(5)",
	} {
		f.Add(s, "It is 7.")
		f.Add("7です。", s)
	}
	c := corpusOf(jaEn, houseStyle)
	c.Glossary = []GlossaryEntry{{"橋", []string{"bridge", ""}}, {"", []string{"-"}}}
	checker, _ := train(f, c)
	f.Fuzz(func(t *testing.T, source, target string) {
		findings, _ := checker.Pair(analyse(jaEn, source, target), nil, nil)
		findings = append(findings, Repeats([][2]string{{source, source}, {source, target}})...)
		for _, found := range findings {
			for s, spans := range map[*string][]text.Span{&source: found.Source, &target: found.Target} {
				for _, span := range spans {
					if span.Start < 0 || span.Start > span.End || span.End > len(*s) {
						t.Errorf("%s marks %v of %q", found.Check, span, *s)
					}
				}
			}
		}
	})
}

func manyRows(n int) (rows [][2]string) {
	for i := range n {
		row := houseStyle[i%len(houseStyle)]
		rows = append(rows, [2]string{
			fmt.Sprintf("%s手順%dでは ``run`` に %%s を渡します。", row[0], i),
			fmt.Sprintf("%s In step %d, pass %%s to ``run``.", row[1], i),
		})
	}
	return rows
}

func BenchmarkTrain(b *testing.B) {
	c := corpusOf(jaEn, manyRows(10_000))
	for b.Loop() {
		train(b, c)
	}
}

func BenchmarkRepeats(b *testing.B) {
	rows := manyRows(40_000)
	for b.Loop() {
		Repeats(rows)
	}
}
