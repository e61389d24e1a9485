package translate

import (
	"context"
	"flag"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/text"
	"iikae/core/translate/lm"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	m.Run()
}

var (
	ja = text.Analyser{Language: text.Japanese, Tokenized: true}
	en = text.Analyser{Language: text.English, Tokenized: true}
)

type failer interface {
	Helper()
	Fatal(...any)
}

// trained learns from "source | target | links" rows.
func trained(t failer, source, target text.Analyser, rows ...string) *Model {
	t.Helper()
	pairs, links := aligned(t, source, target, rows...)
	m, err := Train(context.Background(), pairs, links, nil)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func aligned(t failer, source, target text.Analyser, rows ...string) (pairs []text.Pair, links [][]align.Link) {
	t.Helper()
	for _, row := range rows {
		parts := strings.Split(row, "|")
		pairs = append(pairs, text.Pair{Source: source.Analyse(parts[0]), Target: target.Analyse(parts[1])})
		gold, err := align.ParseGold(parts[2])
		if err != nil {
			t.Fatal(err)
		}
		links = append(links, gold.Sure)
	}
	return pairs, links
}

func translator(t failer, m *Model, source, target text.Analyser, rules string) *Translator {
	t.Helper()
	syntax, err := ParseSyntax(rules)
	if err != nil {
		t.Fatal(err)
	}
	return New(m, Options{source, target, DefaultWeights(target.Language), syntax, 10_000})
}

func outputs(tr *Translator, sentence string, n int) (texts []string) {
	for _, out := range tr.Translate(tr.Source.Analyse(sentence), n) {
		texts = append(texts, out.Text)
	}
	return texts
}

var reading = []string{
	"私 は 本 を 読む | i read books | 0-0 2-2 4-1",
	"彼 は 地図 を 読む | he read maps | 0-0 2-2 4-1",
	"私 は 花 を 買う | i buy flowers | 0-0 2-2 4-1",
}

func TestLearnedRulesReorderAndPassUnknownWords(t *testing.T) {
	tr := translator(t, trained(t, ja, en, reading...), ja, en, "")
	for sentence, want := range map[string]string{
		"彼 は 本 を 買う":      "he buy books",
		"私 は Kindle を 読む": "i read Kindle",
	} {
		got := outputs(tr, sentence, 1)
		if got[0] != want {
			t.Errorf("%s: %q", sentence, got)
		}
	}
	var steps []string
	for _, s := range tr.Translate(ja.Analyse("Kindle を 読む"), 1)[0].Derivation {
		steps = append(steps, fmt.Sprint(s.Depth, " ", s.Rule, " ", s.Kind, s.Words))
	}
	want := []string{"0 X を 読む -> read X learned{0 3}", "1 Kindle -> Kindle pass-through{0 1}"}
	if !slices.Equal(steps, want) {
		t.Errorf("got %q", steps)
	}
}

func TestProbabilitiesInBothDirections(t *testing.T) {
	m := trained(t, ja, en, "本|book|0-0", "本|book|0-0", "本|volume|0-0", "書物|book|0-0", "書物|book|0-0")
	var r Rule
	m.loadRule(&m.rulesFor(pattern(0).extend(hashOf("本")))[0], &r)
	r.setFeatures()
	// The lexical weights have 1 added to their denominators.
	for feature, want := range map[int]float64{
		forward: 2.0 / 3, backward: 2.0 / 4, lexicalForward: 2.0 / 4, lexicalBackward: 2.0 / 5,
	} {
		got := math.Exp(float64(r.features[feature]))
		if r.String() != "本 -> book" || math.Abs(got-want) > 1e-6 {
			t.Errorf("%s of %s is %v, want %v", featureNames[feature], &r, got, want)
		}
	}
}

func TestModelSurvivesPacking(t *testing.T) {
	m := trained(t, ja, en, reading...)
	var w pack.Writer
	m.Pack(&w)
	back := Unpack(pack.NewReader(w.Bytes()))
	if !reflect.DeepEqual(back, m) {
		t.Error("the model changed")
	}
	if Unpack(pack.NewReader(w.Bytes()[:len(w.Bytes())/2])) != nil {
		t.Error("half a model was read")
	}
}

// exhaustive lists every derivation of words[start:end] by brute force, giving
// each output's best score before the language model.
func exhaustive(tr *Translator, grammar []option, sentence []text.Word) map[string]float32 {
	best := map[string]float32{}
	var fill func(o option, source []*symbol, rest []text.Word, filled []map[string]float32)
	fill = func(o option, source []*symbol, rest []text.Word, filled []map[string]float32) {
		switch {
		case len(source) == 0 && len(rest) == 0:
			for output, score := range substitute(o.target, filled, o.score) {
				old, ok := best[output]
				if !ok || score > old {
					best[output] = score
				}
			}
		case len(source) == 0 || len(rest) == 0:
		case source[0].gap == 0 && source[0].key == rest[0].Key:
			fill(o, source[1:], rest[1:], filled)
		case source[0].gap > 0:
			for n := 1; n <= len(rest) && n < len(sentence); n++ {
				fill(o, source[1:], rest[n:], append(slices.Clip(filled), exhaustive(tr, grammar, rest[:n])))
			}
		}
	}
	for _, o := range grammar {
		fill(o, o.source, sentence, nil)
	}
	if len(best) == 0 && len(sentence) == 1 {
		o := tr.passThrough(sentence[0])[0]
		fill(o, o.source, sentence, nil)
	}
	return best
}

func substitute(target []*symbol, filled []map[string]float32, score float32) map[string]float32 {
	outputs := map[string]float32{"": score}
	for _, s := range target {
		parts := map[string]float32{" " + s.key: 0}
		if s.gap > 0 {
			parts = filled[s.gap-1]
		}
		outputs = concatenate(outputs, parts, 0)
	}
	return outputs
}

func concatenate(left, right map[string]float32, extra float32) map[string]float32 {
	joined := map[string]float32{}
	for a, x := range left {
		for b, y := range right {
			old, ok := joined[a+b]
			if !ok || x+y+extra > old {
				joined[a+b] = x + y + extra
			}
		}
	}
	return joined
}

func TestDecoderAgreesWithExhaustiveSearch(t *testing.T) {
	m := trained(t, en, en, "z|p q r p|", "z|q q p|", "z|r p q r q|")
	shapes := [][2]string{
		{"%s", "%s"}, {"%s a", "%s q"}, {"X %s", "%s X"}, {"%s X", "X %s p"},
		{"X %s Y", "Y %s X"}, {"X %s Y", "X Y%.0s"},
	}
	rapid.Check(t, func(t *rapid.T) {
		var lines string
		for range rapid.IntRange(0, 7).Draw(t, "rules") {
			shape := rapid.SampledFrom(shapes).Draw(t, "shape")
			from := rapid.StringMatching("[ab]").Draw(t, "from")
			to := rapid.StringMatching("[pqr]").Draw(t, "to")
			tenths := rapid.IntRange(1, 9).Draw(t, "p")
			lines += fmt.Sprintf(`add "`+shape[0]+`" -> "`+shape[1]+`" 0.%d`+"\n", from, to, tenths)
		}
		tr := translator(t, m, en, en, lines)
		grammar := slices.Clone(tr.glue[1:])
		for p := range tr.added {
			grammar = append(grammar, tr.optionsFor(p)...)
		}
		s := en.Analyse(rapid.StringMatching("([abc] ){1,4}").Draw(t, "sentence"))

		prefixes := []map[string]float32{{"": 0}}
		for end := 1; end <= len(s.Words); end++ {
			prefixes = append(prefixes, map[string]float32{})
			for start := range end {
				rest := exhaustive(tr, grammar, s.Words[start:end])
				for output, score := range concatenate(prefixes[start], rest, tr.glue[0].score) {
					old, ok := prefixes[end][output]
					if !ok || score > old {
						prefixes[end][output] = score
					}
				}
			}
		}
		want := prefixes[len(s.Words)]

		got := tr.Translate(s, 100_000)
		if len(got) != len(want) {
			t.Fatalf("%d translations, want %d", len(got), len(want))
		}
		for i, out := range got {
			state := m.lm.Begin()
			score := want[" "+strings.Join(out.Words, " ")]
			for _, w := range out.Words {
				score += m.lm.Score(&state, m.target.ids[w])
			}
			score += m.lm.Score(&state, lm.End)
			wrong := math.Abs(out.Score-float64(score)) > 1e-3
			unexplained := math.Abs(out.Score-float64(tr.Weights.dot(&out.features))) > 1e-3
			outOfOrder := i > 0 && out.Score > got[i-1].Score+1e-4
			if wrong || unexplained || outOfOrder {
				t.Fatalf("number %d, %q, scores %v, want %v", i, out.Text, out.Score, score)
			}
		}
	})
}

func TestTuningRepairsBadWeights(t *testing.T) {
	rows := append(slices.Clone(reading), "今日 | today | 0-0", "今日 | on this very day | 0-0 0-1 0-2 0-3")
	m := trained(t, ja, en, rows...)
	held := []text.Pair{{
		Source: ja.Analyse("彼 は 本 を 買う 今日"),
		Target: en.Analyse("he buy books on this very day"),
	}}
	o := Options{ja, en, DefaultWeights(text.English), nil, DefaultBeam}
	o.Weights[words] = 0
	tuned, err := Tune(t.Context(), m, o, held, 4, nil)
	if err != nil || tuned.Before > 50 || tuned.After != 100 {
		t.Errorf("%+v, %v", tuned, err)
	}
}
