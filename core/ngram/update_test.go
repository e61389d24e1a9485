package ngram

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"iikae/core/text"
)

func TestUpdatedCountsAsCountingAfreshDoes(t *testing.T) {
	const patterns = Wildcards | PartsOfSpeech
	word := rapid.SampledFrom(strings.Fields("we the red boat sinks slowly"))
	sentence := rapid.Map(rapid.SliceOfN(word, 1, 5), func(w []string) string { return strings.Join(w, " ") })
	analysed := func(sentences []string) (all []text.Sentence) {
		for _, s := range sentences {
			all = append(all, text.Sentence{Text: s, Words: words(s)})
		}
		return all
	}
	rapid.Check(t, func(t *rapid.T) {
		kept := rapid.SliceOf(sentence).Draw(t, "kept")
		added := rapid.SliceOf(sentence).Draw(t, "added")
		removed := rapid.SliceOf(sentence).Draw(t, "removed")
		got := tableOf(patterns, slices.Concat(kept, removed)...).Updated(patterns, analysed(added), analysed(removed))
		want := tableOf(patterns, slices.Concat(kept, added)...)
		if got.Len() != want.Len() || got.Words() != want.Words() || got.Largest() != want.Largest() {
			t.Fatalf("%d patterns of %d words, want %d of %d", got.Len(), got.Words(), want.Len(), want.Words())
		}
		for _, s := range slices.Concat(kept, added, removed) {
			ours, theirs := got.Symbols(words(s)), want.Symbols(words(s))
			if a, b := got.Count(KeyOf(ours[:N]...)), want.Count(KeyOf(theirs[:N]...)); a != b {
				t.Fatalf("%q opens %d sentences, want %d", s, a, b)
			}
		}
	})
}

func TestASentenceDoesNotVouchForItsOwnPartsOfSpeech(t *testing.T) {
	table := tableOf(PartsOfSpeech, "the boat sinks", "a boat floats")
	pattern := []Symbol{POS(text.Adnominal), table.Symbol("boat")}
	whole := table.Whole().Count(pattern...)
	rest := table.Without(words("a boat floats")).Count(pattern...)
	if whole != 2 || rest != 1 {
		t.Errorf("%d in all, and %d without one sentence", whole, rest)
	}
}
