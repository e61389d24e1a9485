package paraphrase

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"iikae/core/pack"
	"iikae/core/text"
)

var ja, en = text.Analyser{Language: text.Japanese}, text.Analyser{Language: text.English}

// sets makes one set for each filler, from sentence frames that hold a %s.
func sets(a text.Analyser, fillers string, frames ...string) (corpus []text.Pair) {
	for _, filler := range strings.Fields(fillers) {
		for _, frame := range frames {
			source := a.Analyse(fmt.Sprintf(frame, filler))
			corpus = append(corpus, text.Pair{Source: source, Target: text.Sentence{Text: frames[0] + filler}})
		}
	}
	return corpus
}

func shown(groups []Group) (lines []string) {
	for _, g := range groups {
		var parts []string
		for _, w := range g {
			parts = append(parts, w.String())
		}
		lines = append(lines, strings.Join(parts, " = "))
	}
	return lines
}

func TestMining(t *testing.T) {
	toilets := sets(ja, "右 左 奥", "トイレは%sです", "お手洗いは%sです")
	for name, c := range map[string]struct {
		corpus []text.Pair
		want   []string
	}{
		"at the start": {toilets, []string{"# お 手洗い は = # トイレ は"}},
		"an ending": {sets(ja, "右 左 奥", "%sでいいですか", "%sでいいでしょうか"),
			[]string{"いい でしょ う か = いい です か"}},
		"English": {sets(en, "sing wait stay", "Could you %s here", "Would you %s here"),
			[]string{"# could you = # would you"}},
		"under three sets":     {toilets[:4], nil},
		"three words or fewer": {sets(en, "sing wait stay", "Could you %s", "Would you %s"), nil},
		"three words apart":    {sets(en, "sing wait stay", "Could you %s here now", "Would you %s there today"), nil},
		"rare beside both expressions": {slices.Concat(toilets,
			sets(ja, strings.Repeat("上 ", 60), "トイレは%sだ"),
			sets(ja, strings.Repeat("下 ", 60), "お手洗いは%sだ")), nil},
		"rare beside one only": {slices.Concat(toilets, sets(ja, strings.Repeat("上 ", 60), "トイレは%sだ")),
			[]string{"# トイレ は = # お 手洗い は"}},
		"joined transitively": {slices.Concat(toilets, sets(ja, "北 南 東 西", "便所は%sです", "トイレは%sです")),
			[]string{"# トイレ は = # 便所 は = # お 手洗い は"}},
	} {
		if got := shown(Mine(c.corpus, DefaultMining()).Groups()); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestNormalize(t *testing.T) {
	corpus := slices.Concat(
		sets(en, "sing wait stay", "Could you %s here?", "Would you %s here?"), sets(en, "go", "Would you %s now?"),
		sets(en, "tea milk rice", "I want %s now.", "I want %s now, please."), sets(en, "jam", "Eat %s now."))
	n := NewNormalizer(Mine(corpus, DefaultMining()).Groups())
	for in, want := range map[string]string{
		"Could you come now, please.": "Would you come now.",
		"He could, you know.":         "He could, you know.",
		"":                            "",
	} {
		if got := n.Normalize(en, en.Analyse(in)); got != want {
			t.Errorf("%q became %q, want %q", in, got, want)
		}
	}
}

func TestMiningSurvivesPacking(t *testing.T) {
	m := Mine(sets(ja, "右 左 奥", "トイレは%sです", "お手洗いは%sです", "トイレは%sだ"), DefaultMining())
	var w pack.Writer
	m.Pack(&w)
	if back := UnpackMining(pack.NewReader(w.Bytes())); len(m) == 0 || !reflect.DeepEqual(back, m) {
		t.Errorf("got %v, want %v", back, m)
	}
}
