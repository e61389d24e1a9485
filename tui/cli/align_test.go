package cli

import (
	"os"
	"slices"
	"strings"
	"testing"
)

func TestAlignAnswersLineForLine(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"edict": "犬 [いぬ] /(n) dog/\n猫 [ねこ] /(n) cat/\n",
		"gold":  "0-1 2-0 1-1\n",
		"bad":   "0:1\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	in := "犬 \u3000 猫 ||| cat dog\n\n犬 |||\n" + strings.Repeat("犬 ", 100_000) + "||| dog\n"
	r := succeed(t, in, "align", "--tokenized", "--dictionary", "edict")
	if !slices.Equal(r.lines(), []string{"0-1 2-0", "", "", ""}) || !strings.Contains(r.err, ":4: not aligned") {
		t.Errorf("got %+v", r)
	}
	r = succeed(t, in, "align", "--tokenized", "--dictionary", "edict", "--association", "dice", "--gold",
		"gold", "--json")
	if score := fields(t, r.out, "pairs precision recall error_rate"); score["error_rate"] != 20.0 {
		t.Errorf("got %v", score)
	}
	r = succeed(t, "cats, dogs ||| 犬と猫\n", "align", "--dictionary", "edict", "--json")
	if !strings.Contains(r.out, `"target":["犬","と","猫"],"links":[[0,2],`) {
		t.Errorf("got %s", r.out)
	}
	if r = succeed(t, "", "align"); r.out != "" {
		t.Errorf("no input gave %q", r.out)
	}
	for _, c := range []struct {
		in, args, message string
		code              int
	}{
		{"a ||| b\na\tb\n", "align", "line 2: no |||", exitFailure},
		{"a ||| b\n", "align --gold bad", "bad, line 1", exitFailure},
		{"a ||| b\n", "align -p x.iikae --dictionary edict", "has its own", exitUsage},
	} {
		if r := run(t, c.in, strings.Fields(c.args)...); r.code != c.code || !strings.Contains(r.err, c.message) {
			t.Errorf("%s gave %+v", c.args, r)
		}
	}
}

func TestGlossaryListsTheMostFrequentFirst(t *testing.T) {
	inSample(t)
	lines := succeed(t, "", "glossary", "--json").lines()
	first, last := fields(t, lines[0], "source target count score"), fields(t, lines[len(lines)-1], "count")
	if first["count"].(float64) <= 2 || last["count"] != 2.0 {
		t.Errorf("from %v to %v", first, last)
	}
}
