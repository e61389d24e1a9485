package align

import (
	"reflect"
	"testing"

	"iikae/core/text"
)

func TestWordsAreComparedByTheirFoldedCharacters(t *testing.T) {
	for _, c := range []struct {
		japanese, chinese string
		want              float32
	}{
		{"議員", "议员", 1},
		{"図書館", "圖書館", 1},
		{"読む", "读", 1},
		{"紹介", "介绍", skeletonShape},
		{"学校", "学生", skeletonShape / 2},
		{"手紙", "信", 0},
		{"これ", "this", 0},
	} {
		got := hanSimilarity(hanOf(&text.Lexeme{Key: c.japanese}), hanOf(&text.Lexeme{Key: c.chinese}))
		if got != c.want {
			t.Errorf("%s and %s: got %v, want %v", c.japanese, c.chinese, got, c.want)
		}
	}
}

func TestSharedCharactersLinkWordsInEitherDirection(t *testing.T) {
	split := text.Analyser{Tokenized: true} // which loads no dictionary
	japanese, chinese := split.Analyse("議員 新聞 図書館 読む"), split.Analyse("议员 读 图书馆 报纸")
	forward, backward := text.Pair{Source: japanese, Target: chinese}, text.Pair{Source: chinese, Target: japanese}
	o := Options{Settings: Defaults(), Languages: Languages{text.Japanese, text.Chinese}}
	m, _ := train(t, []text.Pair{forward}, o)
	wantLinks(t, m, forward, "議員=议员 図書館=图书馆 読む=读")
	o.Languages = Languages{text.Chinese, text.Japanese}
	m, _ = train(t, []text.Pair{backward}, o)
	wantLinks(t, m, backward, "议员=議員 图书馆=図書館 读=読む")
}

func TestTwoEnglishDictionariesBridgeJapaneseAndChinese(t *testing.T) {
	edict := Volume{text.Japanese, []Entry{
		{Headword: "手紙", Reading: "てがみ", Glosses: "letter\tnote"},
		{Headword: "畳", Glosses: "tatami"},
	}}
	cedict := Volume{text.Chinese, []Entry{
		{Headword: "信", Glosses: "Letter\tto trust"},
		{Headword: "便条", Glosses: "note"},
		{Headword: "手纸", Glosses: "toilet paper"},
	}}
	own := Volume{text.Chinese, []Entry{{Headword: "报纸", Glosses: "新聞"}}}
	want := []Volume{own, {text.Japanese, []Entry{{Headword: "手紙", Reading: "てがみ", Glosses: "便条\t信"}}}}
	if got := bridged([]Volume{edict, own, cedict}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
	if NewDictionary(Languages{text.Chinese, text.Japanese}, edict) != nil {
		t.Error("English glosses were taken for Chinese")
	}
}
