package format

import "testing"

func TestSurvivesSpreadsheet(t *testing.T) {
	for _, tc := range []struct {
		name, text, cell string
		want             bool
	}{
		{"unchanged", "窓を開けた。", "窓を開けた。", true},
		{"apostrophe added", "=1+1", "'=1+1", true},
		{"control character dropped", "鳴る\a", "鳴る", true},
		{"sign changed by Shift_JIS", "三〜五", "三～五", true},
		{"character lost in Shift_JIS", "寿司🍣です", "寿司??です", true},
		{"edited", "窓を開けた。", "窓を閉めた。", false},
		{"question mark typed", "行く", "行く?", false},
		{"emoji deleted", "寿司🍣です", "寿司です", false},
		{"edited beside a lost character", "寿司🍣です", "寿司?だ", false},
	} {
		if got := SurvivesSpreadsheet(tc.text, tc.cell); got != tc.want {
			t.Errorf("%s: got %v", tc.name, got)
		}
	}
}
