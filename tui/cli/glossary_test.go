package cli

import (
	"strings"
	"testing"
)

func TestGlossaryWarnsOfFormulas(t *testing.T) {
	t.Chdir(t.TempDir())
	const corpus = "-san\t-san\n-san good\t-san bon\n-san bad\t-san mauvais\ngood cat\tbon chat\n"
	succeed(t, corpus, "add", "corpus", "--columns", "1,2", "--tokenized", "--source", "en", "--target", "fr")
	const warning = "may run such text as a formula"
	if r := succeed(t, "", "glossary"); !strings.Contains(r.out, "-san\t") || !strings.Contains(r.err, warning) {
		t.Errorf("got %+v", r)
	}
	for _, args := range [][]string{{"glossary", "--json"}, {"glossary", "--min-count", "9"}} {
		if r := succeed(t, "", args...); strings.Contains(r.err, warning) {
			t.Errorf("%v gave %+v", args, r)
		}
	}
}
