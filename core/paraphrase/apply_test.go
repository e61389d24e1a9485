package paraphrase

import (
	"slices"
	"strings"
	"testing"

	"iikae/core/text"
)

func synonyms(groups ...string) (k Knowledge) {
	for _, line := range groups {
		var group []Synonym
		for member := range strings.SplitSeq(line, ",") {
			group = append(group, Synonym{Text: member, Replaceable: true, Replaces: true})
		}
		k.Synonyms = append(k.Synonyms, group)
	}
	return k
}

func expectProposals(t *testing.T, a text.Analyser, k Knowledge, cases map[string][]string) {
	t.Helper()
	book := NewBook(a, k)
	for sentence, want := range cases {
		var got []string
		for _, p := range book.Propose(text.Pair{Source: a.Analyse(sentence)}) {
			got = append(got, p.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", sentence, got, want)
		}
	}
}

func TestSynonymsInflectAndKeepTheirClass(t *testing.T) {
	expectProposals(t, ja, synonyms("買う,購入", "話す,しゃべる", "見かける,上辺", "おいしい,うまい", "本,書籍", "本,書籍"), map[string][]string{
		"靴を買った。":   {"靴を購入した。"},
		"靴を購入しない。": {"靴を買わない。"},
		"購入の手続き":   nil,
		"彼は話さない。":  {"彼はしゃべらない。"},
		"駅で見かけた。":  nil,
		"おいしかったよ。": {"うまかったよ。"},
		"本を買おう。":   {"書籍を買おう。", "本を購入しよう。"},
	})
}

func TestNumbersNamesLinksAndPlaceholdersStay(t *testing.T) {
	expectProposals(t, en, synonyms("shop,store", "two,a couple of", "smith,blacksmith"), map[string][]string{
		"Ask Smith for two.":                            nil,
		"See https://example.org/shop or {shop} today.": nil,
		"Shop here, at the \"shop\".":                   {"Store here, at the \"shop\".", "Shop here, at the \"store\"."},
	})
}

func TestMinedRulesKeepTheirContext(t *testing.T) {
	k := Knowledge{Mining: Mine(sets(ja, "右 左 奥", "トイレは%sです", "お手洗いは%sです"), DefaultMining())}
	expectProposals(t, ja, k, map[string][]string{"トイレは混んでいる。": {"お手洗いは混んでいる。"}})
	if rule := NewBook(ja, k).Listed()[0]; rule.Sets != 3 || rule.Origin() != Mined || rule.String() != "お手洗い > トイレ" {
		t.Errorf("got %+v", rule)
	}
	k = Knowledge{Mining: Mine(sets(en, "tea milk rice", "Bring me %s now.", "Please bring me %s now."), DefaultMining())}
	expectProposals(t, en, k, map[string][]string{"Bring a pen.": {"Please bring a pen."}, "Please bring it.": {"Bring it."}})
}
