package cli

import (
	"os"
	"strings"
	"testing"
)

func TestTranslateWithSyntacticRules(t *testing.T) {
	inSample(t)
	rules := "\ufeffadd \"ぬぬぬ X\" -> \"X indeed\" 1\r\n削除　末尾　\"nothing-has-this\"\r\n"
	if err := os.WriteFile("fixes.txt", []byte(rules), 0o644); err != nil {
		t.Fatal(err)
	}
	r := succeed(t, "ぬぬぬ Zorg\n\n", "translate", "--tokenized", "--explain", "--rules", "fixes.txt")
	want := "Zorg indeed\t[ぬぬぬ X -> X indeed (added) [Zorg -> Zorg (pass-through)]]\n\n"
	if r.out != want || !strings.Contains(r.err, "fixes.txt:2: touches 0 translation rules") {
		t.Errorf("got %+v", r)
	}
	if counts := succeed(t, "", "syntax", "fixes.txt").lines(); !strings.HasPrefix(counts[0], "1\tadd") {
		t.Errorf("got %q", counts)
	}
	fields(t, succeed(t, "駅\n", "translate", "--json", "-n", "3").out, "source translations")
	if bad := run(t, "delete\n", "syntax", "-"); bad.code != exitFailure || len(succeed(t, "", "syntax").lines()) != 2 {
		t.Errorf("a mistake gave %+v", bad)
	}
}

func TestTuneAndEvaluate(t *testing.T) {
	inSample(t)
	score := func() any {
		r := succeed(t, "", "evaluate", "--json", "--held-out", "30")
		return fields(t, r.out, "held_out with gain")["without"].(map[string]any)["bleu"]
	}
	before := score().(float64)
	succeed(t, "", "tune", "--held-out", "30", "--rounds", "2")
	if after := score().(float64); after <= before {
		t.Errorf("tuning took BLEU on its own pairs from %v to %v", before, after)
	}
}
