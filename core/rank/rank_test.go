package rank

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"iikae/core/pack"
	"iikae/core/text"
)

// syntheticExamples makes examples whose log odds of being good are 2 × seenTrigrams - rarer
// plus their rule's own quirk.
func syntheticExamples(n int, quirk float64) []Example {
	random := rand.New(rand.NewPCG(1, 2))
	examples := make([]Example, n)
	for i := range examples {
		e := &examples[i]
		rule := random.IntN(40)
		e.set(seenTrigrams, random.Float64())
		e.set(rarer, 2*random.Float64())
		logit := 2*e.value(int(seenTrigrams)) - e.value(int(rarer)) + quirk*float64(2*(rule%2)-1)
		e.Rule = strconv.Itoa(rule)
		e.Good = random.Float64() < Confidence(logit)
	}
	return examples
}

func TestFitRecoversWeights(t *testing.T) {
	m := Fit(syntheticExamples(4000, 0), nil)
	if math.Abs(m.weights[seenTrigrams]-2) > 0.3 || math.Abs(m.weights[rarer]+1) > 0.2 || math.Abs(m.bias) > 0.2 {
		t.Errorf("got\n%s", m)
	}
	back, err := ParseModel(m.String())
	if err != nil || back.String() != m.String() {
		t.Errorf("the weights did not read back: %v", err)
	}
}

func TestFitKeepsKnownDirections(t *testing.T) {
	examples := syntheticExamples(500, 0)
	for i := range examples {
		examples[i].flag(negationChanged, examples[i].Good)
	}
	if w := Fit(examples, nil).weights[negationChanged]; w != 0 {
		t.Errorf("a changed negation weighs %v", w)
	}
}

func TestMeasure(t *testing.T) {
	examples := []Example{{Good: true}, {Good: false}, {Good: true}, {Good: false}}
	// Of four good-bad pairs, two are in order, one is tied and one is not.
	if q := Measure(examples, []float64{0.9, 0.8, 0.3, 0.3}); q.AUC != 0.625 || q.TopQuarter != 1 || q.Sure != 0.5 {
		t.Errorf("got %+v", q)
	}
}

func TestReplayLearnsWhatTheModelCannotKnow(t *testing.T) {
	examples := syntheticExamples(600, 2)
	priors := CrossValidate(examples, nil)
	before := Measure(examples, priors)
	after := Measure(examples, Replay(examples, priors))
	if after.AUC < before.AUC+0.1 || after.LogLoss >= before.LogLoss {
		t.Errorf("%+v became %+v", before, after)
	}
}

func TestAdjustmentCarriesOverToOtherRules(t *testing.T) {
	var loan, native Features
	loan.flag(toKatakana, true)
	var decisions []Decision
	for range 20 {
		decisions = append(decisions, Decision{loan, 0.8, false}, Decision{native, 0.8, true})
	}
	if adjustment := Learn(decisions); adjustment.Shift(&loan) > adjustment.Shift(&native)-0.15 {
		t.Errorf("loan words %v, others %v", adjustment.Shift(&loan), adjustment.Shift(&native))
	}
}

func TestReasonsExplainTheConfidence(t *testing.T) {
	var f Features
	f.flag(fromStarter, true)
	f.flag(illFormed, true)
	m := &Model{}
	m.weights[fromStarter] = 1
	m.weights[illFormed] = -2
	for confidence, want := range map[float64][]Topic{
		0.02: {Grammar, History},
		0.4:  {Grammar, History, Dictionary},
		0.85: {Dictionary, Grammar},
		0.99: {Dictionary},
	} {
		var got []Topic
		for _, r := range m.Reasons(&f, -0.5, confidence) {
			got = append(got, r.Topic)
		}
		if !slices.Equal(got, want) {
			t.Errorf("at %v: got %v, want %v", confidence, got, want)
		}
	}
}

func TestShippedWeightsNameEveryFeature(t *testing.T) {
	for _, name := range SetNames() {
		file := readShipped(name, func(s string) (string, error) { return strings.ReplaceAll(s, "\r", ""), nil })
		if readShipped(name, ParseModel).String() != file {
			t.Errorf("%s.tsv does not match the features; fit it again", name)
		}
	}
	bias := func(words uint64) float64 { return Default(Project{Words: words}).bias }
	if low, mid, high := bias(0), bias(150_000), bias(700_000); (mid-low)*(high-mid) <= 0 {
		t.Errorf("biases %v, %v, %v are no blend", low, mid, high)
	}
}

func TestPrecedentsTellEditedTextFromTalk(t *testing.T) {
	var talk, edited Description
	talk.Names, edited.Names = []string{"* > (けど)"}, []string{"* > (けど)"}
	edited.set(editedText, 1)
	cases := slices.Repeat([]Case{{Description: talk, Good: true}, {Description: edited}}, 20)
	precedents, err := ParsePrecedents(FitPrecedents(cases).String())
	if err != nil {
		t.Fatal(err)
	}
	effect := func(d Description) int {
		precedents.Apply(&d.Features, d.Names)
		return int(d.Features[knownChange]) + int(d.Features[knownInEditedText])
	}
	if effect(talk) < featureScale/2 || effect(edited) > -featureScale/2 {
		t.Errorf("got %v", precedents)
	}
}

func TestTheRangeOfAForecastNarrowsWithDecisions(t *testing.T) {
	var f Forecast
	for range 1000 {
		f.Add("rule", 0.9)
	}
	least, most := f.Range(nil)
	nearLeast, nearMost := f.Range(map[string]Record{"rule": {Accepted: 180, Rejected: 20, Expected: 180}})
	if !slices.IsSorted([]int{10, least, nearLeast, 100, nearMost, most, 400}) || nearMost-nearLeast > (most-least)/2 {
		t.Errorf("from %d to %d, and then from %d to %d", least, most, nearLeast, nearMost)
	}
}

func TestOutlook(t *testing.T) {
	for record, want := range map[Record]Outlook{
		{Accepted: 2, Expected: 1.9}:               Open,
		{Accepted: 5, Expected: 4.6}:               Safe,
		{Accepted: 5, Expected: 2.5}:               Open,
		{Accepted: 9, Rejected: 2, Expected: 10.5}: Open,
		{Rejected: 4, Expected: 3.6}:               Hopeless,
	} {
		if got := record.Outlook(); got != want {
			t.Errorf("%+v: got %v, want %v", record, got, want)
		}
	}
}

func TestRewordingComesBeforeRespelling(t *testing.T) {
	var rewording, respelling Features
	respelling.flag(sameReading, true)
	if 2.5+ChangeBonus(&rewording, 2.5) <= 6+ChangeBonus(&respelling, 6) {
		t.Error("a sure respelling outranks a likely rewording")
	}
}

func TestFeaturesSurvivePacking(t *testing.T) {
	var f Features
	f.set(worstFit, -1.5)
	f.set(featureCount-1, 9)
	var w pack.Writer
	f.Pack(&w)
	if back := UnpackFeatures(pack.NewReader(w.Bytes())); back != f || back.value(int(worstFit)) != -1.5 {
		t.Errorf("got %v", back)
	}
}

func TestOpposites(t *testing.T) {
	japanese := text.Analyser{Language: text.Japanese}
	for words, want := range map[string]bool{
		"不要 必要": true, "左端 上端": true, "先週 今週": true, "非公開 公開": true, "兄 弟": true,
		"不正 無効": false, "使用 利用": false, "去年 昨年": false, "無料 ただ": false,
	} {
		old, new, _ := strings.Cut(words, " ")
		if got := areOpposite(japanese.Analyse(old).Words, japanese.Analyse(new).Words); got != want {
			t.Errorf("%s: got %t", words, got)
		}
	}
}
