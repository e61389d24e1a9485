package cli

import (
	"fmt"
	"strings"
	"testing"
)

// confidenceIn judges one rewording in a new project of some English sentences.
func confidenceIn(t *testing.T, pattern, original, paraphrase string) float64 {
	t.Chdir(t.TempDir())
	var corpus strings.Builder
	for n := range 60 {
		fmt.Fprintf(&corpus, pattern+"\t%d番の弁は開きません。\n", n, n)
	}
	succeed(t, corpus.String(), "add", "corpus", "--source", "en")
	r := succeed(t, original+"\t"+paraphrase+"\n", "check", "--json")
	if strings.Contains(r.err, "rough") {
		t.Errorf("English has weights of its own: %s", r.err)
	}
	return fields(t, r.out, "confidence")["confidence"].(float64)
}

func TestEnglishIsJudgedByItsGrammarAndTheCorpusStyle(t *testing.T) {
	const talk, manual = "Valve %d doesn't open.", "Valve %d does not open."
	for _, c := range []struct {
		corpus, original, paraphrase string
		good                         bool
	}{
		{talk, "The pump does not start.", "The pump doesn't start.", true},
		{manual, "The pump does not start.", "The pump doesn't start.", false},
		{manual, "The pump doesn't start.", "The pump does not start.", true},
		{talk, "Ask this company.", "Ask this companies.", false},
		{talk, "Make sure it is shut.", "Get sure it is shut.", false},
	} {
		got := confidenceIn(t, c.corpus, c.original, c.paraphrase)
		if c.good && got < 0.8 || !c.good && got > 0.5 {
			t.Errorf("beside %q, %q has %.2f", c.corpus, c.paraphrase, got)
		}
	}
}

func TestConfidenceIsCalledRoughWithoutFittedWeights(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "La vanne est ouverte.\tThe valve is open.\n", "add", "corpus", "--source", "fr", "--target", "en")
	for _, command := range []string{"status", "check"} {
		r := succeed(t, "La vanne est ouverte.\tLa vanne reste ouverte.\n", command)
		if !strings.Contains(r.err, "rough") {
			t.Errorf("%s: %q", command, r.err)
		}
	}
}
