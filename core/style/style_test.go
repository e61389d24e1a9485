package style

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/text"
)

var (
	japanese = text.Analyser{Language: text.Japanese}
	english  = text.Analyser{Language: text.English}
)

func TestUnits(t *testing.T) {
	type want struct {
		Kind
		Ending
	}
	for segment, wanted := range map[string][]want{
		"窓を閉めます。鍵はかけない。": {{Sentence, Polite}, {Sentence, Plain}},
		"窓を閉める":              {{Heading, Plain}},
		"窓の閉め方":              {{Heading, NoPredicate}},
		"次のように書きます::":        {{Sentence, Polite}},
		"船長は「明日出ます」と話した。":    {{Quotation, Polite}, {Sentence, Plain}},
		"値を返します (省略時は空になる)。": {{Sentence, Plain}, {Sentence, Polite}},
	} {
		var got []want
		for _, u := range Units(japanese.Analyse(segment)) {
			got = append(got, want{u.Kind, u.Ending})
		}
		if !slices.Equal(got, wanted) {
			t.Errorf("%s: got %v, want %v", segment, got, wanted)
		}
	}
}

func TestMarks(t *testing.T) {
	for sentence, mark := range map[string]Mark{
		"表示されてます。": Contraction, "たくさんの船。": Chatty, "ご連絡いたします。": Honorific, "俺が行く。": Slang, "寒いね。": FinalParticle,
	} {
		if u := Units(japanese.Analyse(sentence))[0]; !u.Has(mark) {
			t.Errorf("%s: got %v", sentence, u.Marks)
		}
	}
	for sentence, mixed := range map[string]bool{
		"明日伺う。": true, "うん、行きます。": true, "明日伺います。": false, "お茶を飲む。": false, "雨が続いており、川は濁った。": false,
	} {
		if got := Units(japanese.Analyse(sentence))[0].Mixed(); got != mixed {
			t.Errorf("%s: mixed is %t", sentence, got)
		}
	}
}

// learn takes a file for each list of pairs. A pair's first words are linked.
func learn(files ...[][2]string) *Profile {
	c := Corpus{Language: text.Japanese}
	for _, file := range files {
		for _, p := range file {
			c.Pairs = append(c.Pairs, text.Pair{Source: japanese.Analyse(p[0]), Target: english.Analyse(p[1])})
			c.Links = append(c.Links, []align.Link{{}})
		}
		c.FileEnds = append(c.FileEnds, len(c.Pairs))
	}
	return Learn(c)
}

func repeated(n int, source, target string) (pairs [][2]string) {
	for i := range n {
		pairs = append(pairs, [2]string{fmt.Sprintf(source, i), fmt.Sprintf(target, i)})
	}
	return pairs
}

func TestEachFileHasItsOwnRegister(t *testing.T) {
	manual := repeated(200, "弁を%d回まわします。", "Valve: turn it %d times.")
	chat := slices.Concat(repeated(50, "%d回まわしてるよ。", "%d turns."), repeated(50, "%d回まわしますね。", "%d turns."))
	p := learn(manual, chat)
	edited, talk := p.Norm(0), p.Norm(1)
	if edited.Strictness() < 0.9 || talk.Strictness() > 0.1 || edited.EndingShare(Sentence, Plain) > 0.02 {
		t.Errorf("strictness %v and %v", edited.Strictness(), talk.Strictness())
	}
	if few := learn(manual[:3]); few.Strictness() > 0 {
		t.Errorf("three sentences have a strictness of %v", few.Strictness())
	}
}

func TestTermsAndSpellings(t *testing.T) {
	p := learn(slices.Concat(
		repeated(30, "リストを%d個作る。", "List %d is made."),
		repeated(12, "値段は%d円。", "Price is %d."), repeated(12, "価格は%d円。", "Price is %d."),
		repeated(20, "サーバーを%d台置く。", "Server %d is placed."), repeated(2, "サーバを%d台止める。", "Server %d is stopped."),
		repeated(20, "橋が%d本ある。", "Bridge %d."), repeated(2, "箸が%d本ある。", "Chopstick %d.")))
	loss := func(old, new, translation string) float64 {
		word := japanese.Analyse(old).Words[0]
		return p.TermLoss(word.Lexeme, japanese.Analyse(new).Words, english.Analyse(translation).Words)
	}
	if loss("リスト", "一覧", "Two lists.") < 0.8 || loss("リスト", "一覧", "Liszt.") > 0 || loss("値段", "価格", "A price.") > 0 {
		t.Errorf("the terms are %+v", p.Terms)
	}
	if len(p.Spellings) != 1 || p.Spellings[0].Usual != "サーバー" || p.Spellings[0].OtherCount != 2 {
		t.Errorf("the spellings are %+v", p.Spellings)
	}
	var w pack.Writer
	p.Pack(&w)
	if again := Unpack(pack.NewReader(w.Bytes())); !reflect.DeepEqual(again, p) {
		t.Error("the profile changed in packing")
	}
}
