package wording

import (
	"strings"
	"testing"

	"iikae/core/rank"
	"iikae/data/message"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

var env = &screen.Env{
	Printer: message.NewPrinter(message.English),
	Look:    look.Detect(func(string) string { return "" }, look.Auto, false),
}

func TestConfidenceIsNeverShownAsCertain(t *testing.T) {
	for confidence, want := range map[float64]string{1: "99%", 0.996: "99%", 0.899: "89%", 0.9: "90%"} {
		if got := Confidence(env, confidence); got != want {
			t.Errorf("%v shows as %q, want %q", confidence, got, want)
		}
	}
}

func TestAReasonAgainstLeads(t *testing.T) {
	lines := Reasons(env, []rank.Reason{{Weight: 3}, {Weight: 2}, {Weight: -1}}, 40, 1)
	if len(lines) != 1 || !strings.HasPrefix(lines[0].String(), "- ") {
		t.Errorf("got %v", lines)
	}
}
