package paraphrase

import (
	"slices"
	"strings"
	"testing"

	"iikae/core/text"
	"iikae/data/builtin"
)

func englishProposals(rs *RuleSet, source string) (texts []string) {
	for _, p := range rs.Propose(text.Pair{Source: rs.analyser.Analyse(source)}) {
		texts = append(texts, p.Text)
	}
	return texts
}

func TestEnglishRulesApplyToEveryForm(t *testing.T) {
	const own = "buy > acquire\nfirm > company\nbig > important\n{verb} start > begin\nput > place"
	entries, err := ParseEntries(own)
	if err != nil {
		t.Fatal(err)
	}
	synonyms := [][]Synonym{{{"cab", 1, true, true}, {"taxi", 2, true, true}}}
	rs := NewRuleSet(text.Analyser{Language: text.English}, Resources{User: entries, Synonyms: synonyms})
	for source, want := range map[string]string{
		"She bought it.":       "She acquired it.",
		"Buying takes a week.": "Acquiring takes a week.",
		"It started at noon.":  "It began at noon.",
		"It has started.":      "It has begun.",
		"We had a late start.": "",
		"It is a bigger step.": "It is a more important step.",
		"He puts it there.":    "He places it there.",
		"Two cabs came.":       "Two taxis came.",
		"Both firms agreed.":   "Both companies agreed.",
	} {
		if got := strings.Join(englishProposals(rs, source), " | "); got != want {
			t.Errorf("%s gives %q, want %q", source, got, want)
		}
	}
	if !entries[0].MayApply("she bought it.") {
		t.Error("a new rule would miss an irregular form")
	}
}

func TestEnglishStarter(t *testing.T) {
	entries, err := ParseEntries(builtin.EnglishStarter())
	if err != nil {
		t.Fatal(err)
	}
	rs := NewRuleSet(text.Analyser{Language: text.English}, Resources{Starter: entries})
	for _, c := range []struct {
		source, paraphrase string
		want               bool
	}{
		{"I am on the roof.", "I'm on the roof.", true},
		{"Yes, I am.", "Yes, I'm.", false},
		{"Ask where it is now.", "Ask where it's now.", false},
		{"That is all there is to say.", "That is all there's to say.", false},
		{"All of you are late.", "All of you're late.", false},
		{"We have sent the ladder.", "We've sent the ladder.", true},
		{"We have a ladder.", "We've a ladder.", false},
		{"It’s been damp, hasn’t it?", "It has been damp, hasn’t it?", true},
		{"It's been damp.", "It is been damp.", false},
		{"He's painted the shed.", "He is painted the shed.", false},
		{"She'd sold the kiln.", "She had sold the kiln.", true},
		{"She'd sold the kiln.", "She would sold the kiln.", false},
		{"Don't touch the kiln.", "Do not touch the kiln.", true},
		{"Why don't they knock?", "Why do not they knock?", false},
		{"They are discussing the rota.", "They are talking about the rota.", true},
		{"She picked the box up.", "She chose the box up.", false},
		{"It is a large-scale kiln.", "It is a big-scale kiln.", false},
	} {
		if got := slices.Contains(englishProposals(rs, c.source), c.paraphrase); got != c.want {
			t.Errorf("%s > %s: proposed is %t", c.source, c.paraphrase, got)
		}
	}
}
