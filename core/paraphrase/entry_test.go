package paraphrase

import (
	"slices"
	"strings"
	"testing"

	"iikae/core/align"
	"iikae/core/text"
	"iikae/data/builtin"
)

func starter(t *testing.T, lines string) Resources {
	entries, err := ParseEntries(lines)
	if err != nil {
		t.Fatal(err)
	}
	return Resources{Starter: entries}
}

func TestEndings(t *testing.T) {
	resources := starter(t, `{masu}ました$ | {ta}$
		{masu}ません$ | {nai}ない$
		{te}ください$ > {te}もらえる?
		{noun}です$ > {noun}だ$`)
	expectProposals(t, ja, resources, map[string][]string{
		"川で泳いだ。":     {"川で泳ぎました。"},
		"道がわからない。":   {"道がわかりません。"},
		"窓を閉めてください。": {"窓を閉めてもらえる？"},
		"休みです。":      {"休みだ。"},
		"泳いだ人":       nil,
		"泳いだ？":       nil,
		"お待ちしました。":   nil,
		"時間がありません。":  nil,
	})
}

func TestWordsInContext(t *testing.T) {
	resources := starter(t, `^しかし > ^でも
		暮らし > 生活
		しばらく > しばらくの間
		話 > 物語
		とても > すごく
		話す > しゃべる`)
	expectProposals(t, ja, resources, map[string][]string{
		"しかし雨だ。":    {"でも雨だ。"},
		"村で暮らします。":  nil,
		"しばらくの間休む。": nil,
		"自慢話を聞く。":   nil,
		"とても寒い。":    {"すごく寒い。"},
		"彼は話さない。":   {"彼はしゃべらない。"},
	})
}

func TestNotationAsPeopleTypeIt(t *testing.T) {
	typed := starter(t, "顧客 -> お客様\n本 => 書籍\n｛te｝ください＄＞{te}もらえる？")
	expectProposals(t, ja, typed, map[string][]string{
		"顧客の本":       {"お客様の本", "顧客の書籍"},
		"窓を閉めてください。": {"窓を閉めてもらえる？"},
	})
}

func TestAnchoredRulesWriteAsTheCorpusDoes(t *testing.T) {
	expectProposals(t, en, starter(t, "please$ > will you?\nright? > you know$"), map[string][]string{
		"Sit down, please.":  {"Sit down, will you?"},
		"It is late, right?": {"It is late, you know."},
	})
	split := text.Analyser{Language: text.Japanese, Tokenized: true}
	expectProposals(t, split, starter(t, "ください$ > もらえない?"), map[string][]string{
		"見 て ください 。": {"見 て もらえ ない ？"},
	})
}

func TestOnlyTheTranslatorsRulesChangeANumberOrName(t *testing.T) {
	resources := starter(t, "一番 > 最も\n一人 > ひとり")
	expectProposals(t, ja, resources, map[string][]string{
		"今一番の列車が出た。": nil, "これが一番高い。": {"これが最も高い。"}, "一人で行く。": {"ひとりで行く。"},
	})
	expectProposals(t, en, starter(t, "brown > tan"), map[string][]string{"Ask Brown.": nil})
	own := Resources{User: starter(t, "Brown > Braun").Starter}
	expectProposals(t, en, own, map[string][]string{"Ask Brown.": {"Ask Braun."}})
}

func TestCuesPickASense(t *testing.T) {
	rules := NewRuleSet(ja, starter(t, "直す > 修理する/formal [fix repair]"))
	for translation, want := range map[string]int{"I fixed the clock.": 1, "I corrected it.": 0} {
		got := rules.Propose(text.Pair{Source: ja.Analyse("時計を直した。"), Target: en.Analyse(translation)})
		if len(got) != want || want > 0 && (got[0].Text != "時計を修理した。" || got[0].Register != Formal) {
			t.Errorf("%s: %+v", translation, got)
		}
	}
}

func TestMistakesInAnEntry(t *testing.T) {
	for line, says := range map[string]string{
		"犬": "OLD > NEW", "犬 > ": "empty", "{tte}ね > {te}よ": "{tte}", "{te}ね > よ": "same kind",
		"犬 > 猫 > 鳥": "more than one",
	} {
		_, err := ParseEntries("# note\n" + line)
		if err == nil || !strings.Contains(err.Error(), says) || !strings.Contains(err.Error(), "line 2") {
			t.Errorf("%q: %v", line, err)
		}
	}
}

func TestStarterDictionaryIsWellFormed(t *testing.T) {
	if entries := starter(t, builtin.Starter()).Starter; len(entries) < 600 {
		t.Errorf("only %d groups", len(entries))
	}
}

func TestPivotingNeedsNoRepeatedTranslation(t *testing.T) {
	var corpus []text.Pair
	var links [][]align.Link
	for _, p := range [][2]string{
		{"靴を買った", "bought shoes"}, {"傘を買う", "buy umbrellas"},
		{"車を購入した", "bought cars"}, {"家を購入する", "buy houses"},
	} {
		corpus = append(corpus, text.Pair{Source: ja.Analyse(p[0]), Target: en.Analyse(p[1])})
		links = append(links, []align.Link{{Source: 0, Target: 1}, {Source: 2, Target: 0}})
	}
	pivots := Pivoted(text.Japanese, corpus, links)
	// "buy" is linked to 買う, 購入 and 購入する twice each.
	if !slices.Contains(pivots, PivotPair{"買う", "購入する", 1.0 / 3}) {
		t.Errorf("got %v", pivots)
	}
	expectProposals(t, ja, Resources{Pivots: pivots}, map[string][]string{"花を買わない。": {"花を購入しない。"}})
}
