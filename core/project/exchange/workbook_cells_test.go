package exchange

import (
	"strings"
	"testing"

	"iikae/core/project/review"
	"iikae/data/format"
)

func TestMarks(t *testing.T) {
	for want, cells := range map[review.Status]string{
		review.Accepted: "Accept|ＯＫ|ok.|Yes|o|Ｏ|○|〇|⭕️|✔️|採用|ﾏﾙ|TRUE",
		review.Rejected: "REJECT|ＮＧ|no|x|Ｘ|×|❌|却下|不採用",
		review.Pending:  "|　|－|？|保留",
		"":              "maybe|ok?|2",
	} {
		for cell := range strings.SplitSeq(cells, "|") {
			if got, _ := parseMark(cell); got != want {
				t.Errorf("%q is %q, want %q", cell, got, want)
			}
		}
	}
}

func TestSavingIsNoEdit(t *testing.T) {
	for _, c := range []struct {
		text, cell string
		same       bool
	}{
		{"=1+1です", "'=1+1です", true},
		{"ね〜", "ね～", true},
		{"いいね👍", "いいね??", true},
		{"a\x1bb", "ab", true},
		{"いいね。", "いいね?", false},
		{"いいね👍", "いいね", false},
		{"いいね👍", "いいよ??", false},
	} {
		if format.SurvivesSpreadsheet(c.text, c.cell) != c.same {
			t.Errorf("%+v", c)
		}
	}
}
