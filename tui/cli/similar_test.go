package cli

import (
	"strings"
	"testing"
)

func TestSimilarAnswersLineForLine(t *testing.T) {
	inSample(t)
	in := "トイレは二階の本屋の隣です。\n\n" + strings.Repeat("駅は", 50_000) + "\n"
	plain := succeed(t, in, "similar", "-k", "2")
	got := plain.lines()
	if len(got) != 3 || !strings.HasPrefix(got[0], "1.00\tトイレは二階") || strings.Count(got[0], "\t") != 5 || got[1] != "" {
		t.Errorf("got %q", got)
	}
	if !strings.Contains(plain.err, ":3: searching for the first") {
		t.Errorf("no word of the long line: %s", plain.err)
	}
	objects := succeed(t, in, "similar", "--json").lines()
	hits := fields(t, objects[0], "query words hits")["hits"].([]any)
	if len(hits) != 5 || hits[0].(map[string]any)["similarity"] != 1.0 || objects[1] != `{"query":"","hits":[]}` {
		t.Errorf("got %q", objects[:2])
	}
	if r := run(t, in, "similar", "-k", "0"); r.code != exitUsage {
		t.Errorf("-k 0: %+v", r)
	}
}

func TestConcordanceCommand(t *testing.T) {
	inSample(t)
	got := succeed(t, "Restrooms\n\nzzz\n", "similar", "--concordance", "-k", "1").lines()
	if len(got) != 3 || strings.Count(got[0], "\t") != 2 || !strings.Contains(got[0], "restroom") ||
		got[1] != "" || got[2] != "0" {
		t.Errorf("got %q", got)
	}
	out := succeed(t, "改札\n", "similar", "--concordance", "--json", "-k", "1").out
	if !strings.Contains(out, `"in_source":[[4,6]],"in_target":[]`) {
		t.Errorf("got %s", out)
	}
}
