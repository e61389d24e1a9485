package paraphrase

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/text"
	"iikae/data/builtin"
)

func TestGapsTakeWholePhrasesOrNothing(t *testing.T) {
	expectProposals(t, ja, starter(t, "{A}は{B}より > {B}より{A}のほうが"), map[string][]string{
		"鉄は木より重い。":           {"木より鉄のほうが重い。"},
		"姉の新しい鞄はこの箱より軽い。":    {"この箱より姉の新しい鞄のほうが軽い。"},
		"晴れた。鉄は木より重い。":       {"晴れた。木より鉄のほうが重い。"},
		"姉が選んだ鞄は箱より軽い。":      nil,
		"鉄と銅は木より重い。":         nil,
		"鉄、銅は木より重い。":         nil,
		"背が高い選手は監督より目立つ。":    nil,
		"鉄は木よりも重い。":          nil,
		"%sは%dより大きい。":        nil,
		"鉄は<b>木</b>より重いはずだ。": nil,
	})
}

func TestVerbsInAndAfterGapsAreInflected(t *testing.T) {
	resources := starter(t, `{A}だけを{V:ta}$ > {A}しか{V:nai}なかった$
		{A}に乗り遅れる > {A}を逃す`)
	expectProposals(t, ja, resources, map[string][]string{
		"白湯だけを飲んだ。":    {"白湯しか飲まなかった。"},
		"白湯だけを飲んだ人":    nil,
		"朝の船に乗り遅れました。": {"朝の船を逃しました。"},
		"船に乗り遅れないで。":   {"船を逃さないで。"},
	})
}

func TestGapsMoveATermButRulesDoNotChangeIt(t *testing.T) {
	a := ja
	a.Terms = text.NewTerms([]string{"青の洞窟"})
	expectProposals(t, a, starter(t, "{A}は{B}より > {B}より{A}のほうが\n{A}の洞窟 > {A}の洞穴"), map[string][]string{
		"青の洞窟は港より遠い。": {"港より青の洞窟のほうが遠い。"},
	})
}

func TestShippedStructures(t *testing.T) {
	rules := NewRuleSet(ja, starter(t, builtin.Starter()))
	for _, c := range []struct {
		source, translation, reworded string
		want                          bool
	}{
		{"私は古い切手を集めている。", "I collect old stamps.", "古い切手を集めている。", true},
		{"古い切手を集めている。", "I collect old stamps.", "私は古い切手を集めている。", true},
		{"古い切手を集めている。", "He and I collect old stamps.", "私は古い切手を集めている。", false},
		{"私の叔母は陶芸家だ。", "My aunt is a potter.", "私の私の叔母は陶芸家だ。", false},
		{"彼は昨日屋根を直した。", "He mended the roof yesterday.", "昨日、彼は屋根を直した。", true},
		{"彼は毎朝走る約束をした。", "He promised to run daily.", "毎朝、彼は走る約束をした。", false},
		{"三冊の図鑑を借りた。", "She borrowed three guides.", "図鑑を三冊借りた。", true},
		{"誰が花瓶を割ったの？", "Who broke the vase?", "花瓶を割ったのは誰？", true},
		{"兄は弟を褒めた。", "He praised his brother.", "弟は兄に褒められた。", true},
		{"兄は弟に手を貸した。", "He helped his brother.", "兄は手を弟に貸した。", false},
	} {
		proposals := rules.Propose(text.Pair{Source: ja.Analyse(c.source), Target: en.Analyse(c.translation)})
		got := slices.ContainsFunc(proposals, func(p Proposal) bool { return p.Text == c.reworded && p.Structural })
		if got != c.want {
			t.Errorf("%s > %s: got %v", c.source, c.reworded, got)
		}
	}
}

func TestTwoChangesCombineIfTheirRegistersAgree(t *testing.T) {
	rules := NewRuleSet(ja, starter(t, `{A}は{B}より > {B}より{A}のほうが
		とても > めっちゃ/casual
		{adj}$ > {adj}です$`))
	pair := text.Pair{Source: ja.Analyse("鉄は木よりとても重い。")}
	if n := len(rules.Propose(pair)); n != 4 {
		t.Errorf("got %d proposals, want three changes and one combination", n)
	}
	reworded := ja.Analyse("木より鉄のほうがとても重いです。")
	changes, _ := text.Diff(pair.Source.Words, reworded.Words)
	p, found := rules.Explain(pair, reworded, changes)
	if !found || len(p.Parts) != 2 || p.Parts[1].Text != "鉄は木よりとても重いです。" {
		t.Fatalf("got %+v", p)
	}
	if got := p.Rule.String(); got != "{A}は{B}より > {B}より{A}のほうが + {adj}$ > {adj}です$" {
		t.Errorf("got %s", got)
	}
	if !rules.Support(pair.Source, reworded, changes, p, true).Structural {
		t.Error("the support is not structural")
	}
}

func TestAParticleAloneIsNoChangeOfStructure(t *testing.T) {
	got := NewRuleSet(ja, starter(t, "{A}へ{V:verb} > {A}に{V}")).Propose(text.Pair{Source: ja.Analyse("港へ急ぐ。")})
	if len(got) != 1 || got[0].Structural {
		t.Errorf("got %+v", got)
	}
}

func TestMistakesInGaps(t *testing.T) {
	for line, says := range map[string]string{
		"{A}は > {B}が":             "has no {B}",
		"犬は > {A}が":               "has no {A}",
		"{A}は{B}だ > {A}だ":         "would lose",
		"{A}と{A} > {A}":           "twice",
		"{A:thing}は > {A}が":       "not a kind",
		"{A}は{B > {B}":            "braces",
		"{A}を{te} > {A}":          "not a gap",
		"{A:time}は > {A:verb}が":   "two kinds",
		"{A} or {B} > {B} or {A}": "only in Japanese",
	} {
		if _, err := ParseEntry(line); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("%q: %v", line, err)
		}
	}
}

func TestGapRulesMayApply(t *testing.T) {
	e := starter(t, "｛Ａ｝に乗り遅れる ＞ ｛Ａ｝を逃す").Starter[0]
	for sentence, want := range map[string]bool{"船に乗り遅れた。": true, "船に乗った。": false} {
		if got := e.MayApply(text.Fold(sentence)); got != want {
			t.Errorf("%s: got %v", sentence, got)
		}
	}
}

func TestPatternsAreMinedFromSeveralSets(t *testing.T) {
	corpus := sets(ja, "鉄 銅 石", "%sは木より重い。", "木より%sのほうが重い。")
	learn := func(corpus []text.Pair) Patterns {
		return LearnPatterns(ja, corpus, make([][]align.Link, len(corpus)), DefaultMining())
	}
	expectProposals(t, ja, Resources{Patterns: learn(corpus)}, map[string][]string{
		"この橋は隣の橋より長い。": {"隣の橋よりこの橋のほうが長い。"},
	})
	if got := learn(corpus[:4]); len(got) > 0 {
		t.Errorf("two sets gave %v", got)
	}
}

func TestPatternsArePivotedThroughOneTargetPattern(t *testing.T) {
	var corpus []text.Pair
	var links [][]align.Link
	for i, noun := range []string{"船", "バス", "電車"} {
		for j, frame := range []string{"に乗り遅れた", "を逃した"} {
			target := fmt.Sprintf("missed the service%c", 'a'+2*i+j)
			corpus = append(corpus, text.Pair{Source: ja.Analyse(noun + frame), Target: en.Analyse(target)})
			links = append(links, []align.Link{{Source: 0, Target: 2}, {Source: 2, Target: 0}})
		}
	}
	patterns := LearnPatterns(ja, corpus, links, DefaultMining())
	var w pack.Writer
	patterns.Pack(&w)
	rules := NewRuleSet(ja, Resources{Patterns: UnpackPatterns(pack.NewReader(w.Bytes()))})
	source := ja.Analyse("朝の便を逃しました。")
	got := rules.Propose(text.Pair{Source: source, Target: en.Analyse("I missed the morning flight.")})
	if len(got) != 1 || got[0].Text != "朝の便に乗り遅れました。" || got[0].Rule.Origin() != Pivot {
		t.Errorf("got %+v from %v", got, patterns)
	}
	if got := rules.Propose(text.Pair{Source: source, Target: en.Analyse("I let it go.")}); len(got) > 0 {
		t.Errorf("without its cue, got %+v", got)
	}
}
