package review_test

import (
	"testing"

	"iikae/core/paraphrase"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
)

func TestUnchangedSentenceIsNoParaphrase(t *testing.T) {
	rows := []review.Row{{Original: "猫が好きです。", Paraphrase: " 猫が好きです。", Translation: "I like cats."}}
	c := Must(Sample(t).Review.Check(t.Context(), rows, nil))[0]
	if c.Confidence != 0 || c.Trace.Passed {
		t.Errorf("got %+v", c)
	}
}

func TestConfidenceTellsSoundFromBroken(t *testing.T) {
	const original, english = "昨日、駅で傘を買った。", "I bought an umbrella at the station yesterday."
	var rows []review.Row
	for _, reworded := range []string{"昨日、駅で傘を購入した。", "昨日、駅で傘を購入た。", "昨日、駅で傘を買ったです。", "昨日、駅で傘を買わなかった。", "昨日、駅で靴を買った。"} {
		rows = append(rows, review.Row{Original: original, Paraphrase: reworded, Translation: english})
	}
	judged := Must(Sample(t).Review.Check(t.Context(), rows, nil))
	for _, c := range judged[1:] {
		if c.Confidence >= judged[0].Confidence-0.2 {
			t.Errorf("%s has %v against %v", c.Paraphrase, c.Confidence, judged[0].Confidence)
		}
	}
}

func TestFittedWeightsChangeTheQueue(t *testing.T) {
	p := Sample(t)
	all := Pending(t, p)
	var rows []review.Labelled
	for _, c := range all {
		row := review.Row{Original: c.Original, Paraphrase: c.Paraphrase, Translation: c.Translation}
		rows = append(rows, review.Labelled{Row: row, Good: c.Origin != paraphrase.Starter})
	}
	fitted := Must(p.Review.Fit(t.Context(), rows, false, nil))
	if fitted.CrossValidated.AUC < fitted.Current.AUC+0.2 {
		t.Errorf("%+v against %+v", fitted.CrossValidated, fitted.Current)
	}
	Check(t, p.Review.UseWeights(fitted.Model))
	Refresh(t, p)
	if Pending(t, p)[0].Origin == paraphrase.Starter {
		t.Error("the queue still opens with what was labelled bad")
	}
}
