package mismatch

import (
	"bytes"
	"context"
	"errors"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"iikae/core/align"
	"iikae/core/align/aligntest"
	"iikae/core/pack"
	"iikae/core/text"
)

var japaneseEnglish = align.Languages{Source: text.Japanese, Target: text.English}

func pair(japanese, english string) text.Pair {
	return text.Pair{Source: aligntest.Japanese.Analyse(japanese), Target: aligntest.English.Analyse(english)}
}

func aligned(t testing.TB, c Corpus) Corpus {
	t.Helper()
	options := align.Options{Languages: c.Languages, Settings: align.Defaults(), Dictionary: c.Dictionary}
	var err error
	c.Aligner, c.Links, err = align.Train(t.Context(), c.Pairs, options, nil)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// corpus is some pairs followed by sound ones.
func corpus(t testing.TB, first ...text.Pair) Corpus {
	t.Helper()
	return aligned(t, Corpus{Languages: japaneseEnglish, Pairs: append(first, aligntest.Segments(400, 2)...)})
}

func train(t testing.TB, c Corpus) (*Model, []Result) {
	t.Helper()
	m, results, err := Train(t.Context(), c, nil)
	if err != nil {
		t.Fatal(err)
	}
	return m, results
}

func marked(s text.Sentence, spans []text.Span) string {
	var words []string
	for _, span := range spans {
		words = append(words, s.Text[span.Start:span.End])
	}
	return strings.Join(words, "|")
}

const (
	twoSteps  = "係員が温度を測定します。係員が電池と燃料と配線を交換します。"
	firstStep = "An operator measures the temperature."
	bothSteps = firstStep + " An operator replaces the battery and the fuel and the wiring."
)

func TestFindsEachKindAndItsWords(t *testing.T) {
	for name, c := range map[string]struct {
		pair           text.Pair
		kind           Kind
		source, target string
	}{
		"wrong": {
			pair("地図と距離と角度と警報を保存します。", "It erases the fuel, the door, the key and the weight."),
			Wrong, "地図|距離|角度|警報|保存", "erases|fuel|door|key|weight",
		},
		"missing": {pair(twoSteps, firstStep), SourceUnanswered, "電池|燃料|配線|交換", ""},
		"added":   {pair("係員が温度を測定します。", bothSteps), TargetUnanswered, "", "replaces|battery|fuel|wiring"},
	} {
		_, results := train(t, corpus(t, c.pair))
		got := results[0]
		source, target := marked(c.pair.Source, got.Source), marked(c.pair.Target, got.Target)
		if !got.Suspect || got.Kind != c.kind || source != c.source || target != c.target {
			t.Errorf("%s: got %+v, marking %q and %q", name, got, source, target)
		}
		if i := slices.IndexFunc(results[1:], func(r Result) bool { return r.Suspect }); i >= 0 {
			t.Errorf("%s: sound pair %d is suspect", name, i)
		}
	}
}

func TestEitherLanguageCanBeTheSource(t *testing.T) {
	pairs := append([]text.Pair{pair(twoSteps, firstStep)}, aligntest.Segments(400, 2)...)
	for i, p := range pairs {
		pairs[i] = text.Pair{Source: p.Target, Target: p.Source}
	}
	languages := align.Languages{Source: text.English, Target: text.Japanese}
	_, results := train(t, aligned(t, Corpus{Languages: languages, Pairs: pairs}))
	if !results[0].Suspect || results[0].Kind != TargetUnanswered {
		t.Errorf("got %+v", results[0])
	}
}

// rare has no word that the sound pairs have.
var rare = pair("猫が庭で魚を焼く。", "Cats grill fish in gardens.")

func TestAPairAndItsCopiesDoNotVouchForIt(t *testing.T) {
	c := corpus(t, rare, rare, rare)
	m, results := train(t, c)
	leftOut, counted := m.Judge(rare, &rare), m.Judge(rare, nil)
	if results[0].Score != leftOut.Score || results[2].Score != leftOut.Score || leftOut.Score >= counted.Score {
		t.Errorf("trained %v, left out %v, counted %v", results[:3], leftOut, counted)
	}
}

func TestJudgeAgreesWithTrain(t *testing.T) {
	c := corpus(t)
	m, results := train(t, c)
	for n, p := range c.Pairs {
		if got := m.Judge(p, &p); !reflect.DeepEqual(got, results[n]) {
			t.Fatalf("pair %d: judged %+v, trained %+v", n, got, results[n])
		}
	}
}

func TestACorrectionClearsThePair(t *testing.T) {
	faulty := pair(twoSteps, firstStep)
	m, _ := train(t, corpus(t, faulty))
	if got := m.Judge(pair(twoSteps, bothSteps), &faulty); got.Suspect {
		t.Errorf("corrected: %+v", got)
	}
	if got := m.Judge(faulty, &faulty); !got.Suspect {
		t.Errorf("unchanged: %+v", got)
	}
}

func TestADictionaryAnswersRareWords(t *testing.T) {
	c := corpus(t, rare)
	_, without := train(t, c)
	c.Dictionary = align.NewDictionary(japaneseEnglish, align.Volume{Headwords: text.Japanese, Entries: []align.Entry{
		{Headword: "猫", Glosses: "cat"}, {Headword: "庭", Glosses: "garden"},
		{Headword: "魚", Glosses: "fish"}, {Headword: "焼く", Glosses: "to bake\tto grill"},
	}})
	_, with := train(t, c)
	if with[0].Score <= without[0].Score {
		t.Errorf("with %+v, without %+v", with[0], without[0])
	}
}

func TestAWrongNegationLowersTheScore(t *testing.T) {
	m, _ := train(t, corpus(t))
	const japanese = "容器に燃料がないときは、装置は古い記録を消去します。"
	right := m.Judge(pair(japanese, "When the container has no fuel, the unit erases the old record."), nil)
	wrong := m.Judge(pair(japanese, "When the container has fuel, the unit erases the old record."), nil)
	if wrong.Score >= right.Score {
		t.Errorf("right %v, wrong %v", right.Score, wrong.Score)
	}
}

func TestANeighbourThatFitsBetterLowersTheScore(t *testing.T) {
	slipped := pair("係員が地図と音量を保存します。", "The unit erases the old key.")
	m, results := train(t, corpus(t, slipped, pair("装置は古い鍵を消去します。", "An operator saves the map and the volume.")))
	if alone := m.Judge(slipped, &slipped); results[0].Score >= alone.Score {
		t.Errorf("among neighbours %v, alone %v", results[0].Score, alone.Score)
	}
}

func TestAShortLabelRanksAboveAWrongSentence(t *testing.T) {
	m, _ := train(t, corpus(t))
	label := m.Judge(pair("温度", "Battery"), nil)
	sentence := m.Judge(pair("温度と地図と角度を保存します。", "It erases the battery, the door and the key."), nil)
	if label.Score < minCutoff || sentence.Score > minCutoff {
		t.Errorf("label %v, sentence %v", label.Score, sentence.Score)
	}
}

func TestATinyCorpusSuspectsNothing(t *testing.T) {
	odd := []text.Pair{rare, pair("", ""), pair("。", ""), pair(twoSteps, firstStep)}
	for size := range len(odd) + 1 {
		m, results := train(t, aligned(t, Corpus{Languages: japaneseEnglish, Pairs: odd[:size]}))
		if len(results) != size {
			t.Fatalf("%d pairs gave %d results", size, len(results))
		}
		for _, r := range append(results, m.Judge(rare, nil)) {
			if r.Suspect || math.IsNaN(r.Score) {
				t.Errorf("%d pairs: %+v", size, r)
			}
		}
	}
}

func TestDoubtfulPairsAreSuspectOnlyInAFaultyCorpus(t *testing.T) {
	for likely, want := range map[int]float64{0: minCutoff, 2: 0.62, 50: 0.73} {
		results := slices.Repeat([]Result{{Score: 0.99}}, 1010)
		for i := range 20 {
			results[i].Score = float64(60+i) / 100
		}
		for i := range likely {
			results[100+i].Score = 0.1
		}
		if got := chooseCutoff(results); got != want {
			t.Errorf("%d likely faults: got %v, want %v", likely, got, want)
		}
	}
}

func TestEmptyAndHugeSidesGetAScore(t *testing.T) {
	huge := pair(strings.Repeat(twoSteps, 300), strings.Repeat(bothSteps+" ", 300))
	_, results := train(t, corpus(t, huge, pair(twoSteps, ""), pair("", "")))
	if results[0].Suspect || !results[1].Suspect || results[2].Suspect {
		t.Errorf("got %+v", results[:3])
	}
}

func TestAFileKeepsItsOwnLengthRatio(t *testing.T) {
	examples := make([]*example, 1000)
	for n := range examples {
		length := uint16(100)
		if n >= 700 {
			length = 125
		}
		examples[n] = &example{words: [2][]word{{{fifths: 100}}, {{fifths: length}}}, hash: uint32(n)}
	}
	r := measureRatios(examples)
	if r.of(10) != 1 || r.of(900) != 1.25 || r.of(5000) != 1 {
		t.Errorf("got %v, %v and %v", r.of(10), r.of(900), r.of(5000))
	}
}

func TestFitRecoversKnownOdds(t *testing.T) {
	// The feature is on in 10% of sound pairs and 80% of faulty ones. Support cannot speak for a fault.
	sample := func(size, on int) []features {
		list := make([]features, size)
		for i := range list {
			list[i][bias] = 1
			if i < on {
				list[i][missingShare], list[i][supportWeight] = 1, 1
			}
		}
		return list
	}
	faulty := sample(500, 400)
	w := fit(sample(2000, 200), faulty, 0.01)
	on, off := math.Exp(w.logOdds(&faulty[0])), math.Exp(w.logOdds(&faulty[499]))
	if math.Abs(on-8) > 0.05 || math.Abs(off-2.0/9) > 0.005 || w[supportWeight] != 0 {
		t.Errorf("odds %v and %v from %v", on, off, w)
	}
}

func packed(m *Model) []byte {
	var w pack.Writer
	m.Pack(&w)
	return w.Bytes()
}

func TestTheNumberOfCoresDoesNotMatter(t *testing.T) {
	c := corpus(t, pair(twoSteps, firstStep))
	m, results := train(t, c)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	again, resultsAgain := train(t, c)
	if !bytes.Equal(packed(m), packed(again)) || !reflect.DeepEqual(results, resultsAgain) {
		t.Error("one core gives another model")
	}
}

func TestPack(t *testing.T) {
	c := corpus(t)
	m, _ := train(t, c)
	data := packed(m)
	read, err := c.Unpack(pack.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range []text.Pair{c.Pairs[0], rare, pair(twoSteps, firstStep)} {
		want, got := m.Judge(p, &c.Pairs[0]), read.Judge(p, &c.Pairs[0])
		if !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	for size := 0; size < len(data); size += 211 {
		if _, err := c.Unpack(pack.NewReader(data[:size])); !errors.Is(err, pack.ErrDamaged) {
			t.Fatalf("%d of %d bytes: %v", size, len(data), err)
		}
	}
}

func TestTrainStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, _, err := Train(ctx, corpus(t), func(int, int) { cancel() })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkTrain(b *testing.B) {
	c := aligned(b, Corpus{Languages: japaneseEnglish, Pairs: aligntest.Segments(20_000, 3)})
	for b.Loop() {
		train(b, c)
	}
}

func BenchmarkJudge(b *testing.B) {
	c := corpus(b)
	m, _ := train(b, c)
	corrected := pair(twoSteps, bothSteps)
	for b.Loop() {
		m.Judge(corrected, &c.Pairs[0])
	}
}
