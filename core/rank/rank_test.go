package rank

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"iikae/core/pack"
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

func TestReasonsNameTheWeightiestTopics(t *testing.T) {
	var f Features
	f.flag(fromStarter, true)
	f.flag(illFormed, true)
	m := &Model{}
	m.weights[fromStarter] = 1
	m.weights[illFormed] = -2
	got := m.Reasons(&f, -0.5, 0.5)
	if len(got) != 3 {
		t.Fatalf("got %v", got)
	}
	inOrder := got[0].Topic == Grammar && got[1].Topic == Dictionary
	if !inOrder || got[0].For() || got[2].String() != "you rejected others like it" {
		t.Errorf("got %v", got)
	}
}

func TestShippedWeightsNameEveryFeature(t *testing.T) {
	for _, p := range profiles {
		if !strings.Contains(ShippedWeights(), p.model().String()) {
			t.Errorf("%s.tsv does not match the features; fit it again", p.name)
		}
	}
	if low, mid, high := Default(0).bias, Default(150_000).bias, Default(500_000).bias; (mid-low)*(high-mid) <= 0 {
		t.Errorf("biases %v, %v, %v are no blend", low, mid, high)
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
