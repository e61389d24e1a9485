package paraphrase

import (
	"slices"
	"strings"
	"testing"

	"iikae/core/text"
)

func synonyms(groups ...string) (resources Resources) {
	for _, line := range groups {
		var group []Synonym
		for member := range strings.SplitSeq(line, ",") {
			group = append(group, Synonym{Text: member, Replaceable: true, Replaces: true})
		}
		resources.Synonyms = append(resources.Synonyms, group)
	}
	return resources
}

func minedFrom(corpus []text.Pair) Resources { return Resources{Mining: Mine(corpus, DefaultMining())} }

func expectProposals(t *testing.T, a text.Analyser, resources Resources, cases map[string][]string) {
	t.Helper()
	rules := NewRuleSet(a, resources)
	for sentence, want := range cases {
		var got []string
		for _, p := range rules.Propose(text.Pair{Source: a.Analyse(sentence)}) {
			got = append(got, p.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", sentence, got, want)
		}
	}
}

func TestSynonymsInflectAndKeepTheirClass(t *testing.T) {
	resources := synonyms("買う,購入", "話す,しゃべる", "見かける,上辺", "おいしい,うまい", "本,書籍", "本,書籍")
	expectProposals(t, ja, resources, map[string][]string{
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

		`Shop here, at the "shop".`: {`Store here, at the "shop".`, `Shop here, at the "store".`},
	})
}

func TestMinedRulesKeepTheirContext(t *testing.T) {
	resources := minedFrom(sets(ja, "右 左 奥", "トイレは%sです", "お手洗いは%sです"))
	expectProposals(t, ja, resources, map[string][]string{"トイレは混んでいる。": {"お手洗いは混んでいる。"}})
	rule := NewRuleSet(ja, resources).Listed()[0]
	if rule.Sets != 3 || rule.Origin() != Mined || rule.String() != "お手洗い > トイレ" {
		t.Errorf("got %+v", rule)
	}
	resources = minedFrom(sets(en, "tea milk rice", "Bring me %s now.", "Please bring me %s now."))
	expectProposals(t, en, resources, map[string][]string{
		"Bring a pen.":     {"Please bring a pen."},
		"Please bring it.": {"Bring it."},
	})
}

func TestArticlesAndCapitalsFollowASwap(t *testing.T) {
	expectProposals(t, en, synonyms("big,enormous", "frank,honest", "odd,unique"), map[string][]string{
		"It was a big dog.":       {"It was an enormous dog."},
		"An enormous dog barked.": {"A big dog barked."},
		"Give a frank answer.":    {"Give an honest answer."},
		"What an odd hat!":        {"What a unique hat!"},
		"Make plan A big.":        {"Make plan A enormous."},
		"It is big/heavy.":        {"It is enormous/heavy."},
		"Look. Big dogs bark.":    {"Look. Enormous dogs bark."},
	})
	resources := minedFrom(sets(en, "car hat pen", "I have a very old %s.", "I have an old %s."))
	expectProposals(t, en, resources, map[string][]string{"We have an old map.": {"We have a very old map."}})
}

func TestMinedRulesBringInNoFacts(t *testing.T) {
	for _, fact := range []string{"two", "Tom's", "%%d"} {
		resources := minedFrom(sets(en, "cars hats pens", "I washed "+fact+" old %s.", "I washed old %s."))
		if len(resources.Mining.Groups()) == 0 {
			t.Errorf("%s was not mined", fact)
		}
		expectProposals(t, en, resources, map[string][]string{"We washed old cups.": nil})
	}
	resources := minedFrom(sets(ja, "右 左 奥", "彼は%sにいる", "田中は%sにいる"))
	expectProposals(t, ja, resources, map[string][]string{"彼は寝た。": nil, "田中は寝た。": nil})
}

func TestMinedParticleStaysInItsContext(t *testing.T) {
	resources := minedFrom(sets(ja, "私 君 母", "%sは学校に行く", "%sは学校へ行く"))
	expectProposals(t, ja, resources, map[string][]string{
		"父も学校に行く。": {"父も学校へ行く。"},
		"父は学校にいる。": nil,
		"母に会う。":    nil,
	})
}

func TestNormalizingLeavesLinksAlone(t *testing.T) {
	groups := Mine(sets(en, "tea milk rice", "Get %s at /shop/ now", "Get %s at /store/ now"), DefaultMining()).Groups()
	for line, want := range map[string]string{
		"See /store/ now":              "See /shop/ now",
		"See http://a.example/store/b": "See http://a.example/store/b",
	} {
		if got := NewNormalizer(groups).Normalize(en, en.Analyse(line)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestRareInsertionIsNotMadeEverywhere(t *testing.T) {
	mined := sets(ja, "右 左 奥", "%sを見た。", "%sを見たなあ。")
	for plain, want := range map[int][]string{10: {"靴を洗ったなあ。"}, 2000: nil} {
		unchanged := sets(ja, strings.Repeat("上 ", plain), "%sに着いた。")
		resources := minedFrom(slices.Concat(mined, unchanged))
		expectProposals(t, ja, resources, map[string][]string{"靴を洗った。": want})
	}
}

func TestSuruTakesSeBeforeZu(t *testing.T) {
	entries, err := ParseEntries("{nai}ないで > {nai}ずに")
	if err != nil {
		t.Fatal(err)
	}
	expectProposals(t, ja, Resources{User: entries}, map[string][]string{
		"保存しないで閉じる。": {"保存せずに閉じる。"},
		"話さないで帰る。":   {"話さずに帰る。"},
	})
}
