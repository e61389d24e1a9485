package main

import (
	"strings"
	"testing"

	"iikae/core/text"
	"iikae/data/store"
)

func TestALabelGivesItsParaphrase(t *testing.T) {
	pair := store.Pair{Source: "駅で傘を買った。", Target: "I bought an umbrella at the station."}
	pairs := map[store.ID]store.Pair{pair.ID(): pair}
	for fields, want := range map[string]string{
		"12\t18\t購入し":        "駅で傘を購入した。",
		"0\t0\t私は":           "私は駅で傘を買った。",
		"0\t6\t":             "傘を買った。",
		"0\t12\t⟦6,12⟧⟦0,6⟧": "傘を駅で買った。",
		"0\t99\t雨":           "",
		"6\t3\t雨":            "",
		"0\t12\t⟦6,99⟧⟦0,6⟧": "",
		"0\t12\t⟦12,6⟧⟦0,6⟧": "",
	} {
		l, err := parseLabel(pair.ID().String() + "\t" + fields + "\tgood")
		if err != nil || !l.good {
			t.Fatalf("%q: %+v, %v", fields, l, err)
		}
		if row, ok := l.row(pairs); row.Paraphrase != want || ok != (want != "") {
			t.Errorf("%q gave %q, %t; want %q", fields, row.Paraphrase, ok, want)
		}
		if _, ok := l.row(nil); ok {
			t.Errorf("%q was found in an empty corpus", fields)
		}
	}
}

func TestABadLabelIsRefusedWithItsCause(t *testing.T) {
	for line, cause := range map[string]string{
		"000000000000\t0\t3\tgood":     "4 fields",
		"?\t0\t3\t雨\tgood":             `"?"`,
		"000000000000\tx\t3\t雨\tgood":  `"x"`,
		"000000000000\t0\ty\t雨\tgood":  `"y"`,
		"000000000000\t0\t3\t雨\tmaybe": "no verdict",
	} {
		if _, err := parseLabel(line); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v, want %s", line, err, cause)
		}
	}
}

func TestTheCommittedLabelsHaveBothVerdicts(t *testing.T) {
	for _, language := range []text.Language{text.Japanese, text.English} {
		verdicts := map[bool]int{}
		for _, name := range corpusNames {
			labels, err := readLabels(language, name)
			if err != nil {
				t.Fatal(err)
			}
			for _, l := range labels {
				verdicts[l.good]++
			}
		}
		if len(verdicts) != 2 {
			t.Errorf("%s has the verdicts %v", language, verdicts)
		}
	}
}
