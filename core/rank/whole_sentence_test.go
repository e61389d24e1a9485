package rank

import (
	"slices"
	"testing"

	"iikae/core/text"
)

var japanese = text.Analyser{Language: text.Japanese}

func rewordingOf(before, after string) *rewording {
	original := &Original{Sources: Sources{Analyser: japanese}, pair: text.Pair{Source: japanese.Analyse(before)}}
	r := &rewording{Original: original, after: japanese.Analyse(after)}
	r.old = differing(r.pair.Source.Words, r.after.Words)
	r.new = differing(r.after.Words, r.pair.Source.Words)
	return r
}

func TestStatementsFindAChangedFactAndNothingElse(t *testing.T) {
	facts := []feature{
		numberDiffers, nameDiffers, negationDiffers, tenseDiffers, questionDiffers, personDiffers, rolesSwapped,
		modalityDiffers,
	}
	for _, c := range []struct {
		before, after string
		want          []feature
	}{
		{"倉庫に箱が3個ある。", "箱は倉庫に三個ある。", nil},
		{"水だけを飲む。", "水しか飲まない。", nil},
		{"鍵を返す必要がある。", "鍵を返さなければならない。", nil},
		{"倉庫に箱が3個ある。", "箱は倉庫に5個ある。", []feature{numberDiffers}},
		{"船は神戸に着く。", "横浜に船が着く。", []feature{nameDiffers}},
		{"船は港に着く。", "港に船は着かない。", []feature{negationDiffers}},
		{"船は港に着く。", "港に船が着いた。", []feature{tenseDiffers}},
		{"船は港に着きます。", "港に船は着きますか。", []feature{questionDiffers}},
		{"私が鍵を返す。", "鍵は彼が返す。", []feature{personDiffers}},
		{"犬が猫を追う。", "猫が犬を追う。", []feature{rolesSwapped}},
		{"船は港に着く。", "港に船は着くかもしれない。", []feature{modalityDiffers}},
	} {
		r := rewordingOf(c.before, c.after)
		r.statements()
		for _, fact := range facts {
			if got := r.Features[fact] != 0; got != slices.Contains(c.want, fact) {
				t.Errorf("%s > %s: %s is %t", c.before, c.after, featureTable[fact].name, got)
			}
		}
	}
}

func TestOnlyALongChangeThatNoRuleGaveIsFree(t *testing.T) {
	short := []text.Change{{Old: text.Range{Start: 1, End: 2}, New: text.Range{Start: 1, End: 3}}}
	apart := append(short, text.Change{Old: text.Range{Start: 6, End: 7}, New: text.Range{Start: 7, End: 8}})
	if IsFree(short, false) || IsFree(apart, true) || !IsFree(apart, false) {
		t.Errorf("short %t, by a rule %t, apart %t", IsFree(short, false), IsFree(apart, true), IsFree(apart, false))
	}
}

func TestASubjectAloneIsWorthLessThanAnotherOrder(t *testing.T) {
	bonus := func(after string) float64 {
		r := rewordingOf("駅で傘を買った。", after)
		r.flag(shippedStructure, true)
		r.flag(subjectOnly, onlyAddsPronoun(r.old, r.new))
		return ChangeBonus(&r.Features, 3)
	}
	for _, after := range []string{"私は駅で傘を買った。", "私たちは駅で傘を買った。"} {
		if subject, order := bonus(after), bonus("傘を駅で買った。"); subject >= order {
			t.Errorf("%s is worth %v, and another order %v", after, subject, order)
		}
	}
}

func TestOnlySomeConditionalsMayEndASentence(t *testing.T) {
	for sentence, want := range map[string]int{"傘を返さなきゃ。": 0, "傘を返したら。": 0, "傘を返さなけれ。": 1} {
		if got := faults(japanese.Analyse(sentence)); got != want {
			t.Errorf("%s has %d faults, want %d", sentence, got, want)
		}
	}
}
