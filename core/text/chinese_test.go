package text

import (
	"strings"
	"testing"
)

// Only this package's tests load the Chinese dictionary.
func TestChineseIsSplitIntoWordsInEitherScript(t *testing.T) {
	t.Parallel()
	for _, want := range []string{
		"议员|们|在|图书馆|讨论|经济|问题|。",
		"議員|們|在|圖書館|討論|經濟|問題|。",
		"我|买|了|三十五|个|苹果",
		"请|打开|Writer|的|第|2|个|文件",
		"他|不|能|参加",
		"保存|<b>|文件|</b>",
	} {
		words := Analyser{Language: Chinese}.Analyse(strings.ReplaceAll(want, "|", "")).Words
		if got := strings.Join(Surfaces(words), "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestChineseWordsHaveAClassAndKeepTheirScript(t *testing.T) {
	t.Parallel()
	for word, want := range map[string]chineseClass{
		"问题": {Noun, 0}, "問題": {Noun, 0}, "讨论": {Verb, 0}, "討論": {Verb, 0}, "漂亮": {Adjective, 0},
		"他們": {Pronoun, 0}, "的": {Particle, Function}, "北京": {Noun, Proper}, "兩萬": {Noun, Number},
	} {
		w := Analyser{Language: Chinese}.Analyse(word).Words[0]
		if got := (chineseClass{w.POS, w.Traits}); got != want || w.Key != word || w.Base != word {
			t.Errorf("%s: got %+v, want %v", word, *w.Lexeme, want)
		}
	}
}

func TestLatinWordsKeepTheirSpaceInChinese(t *testing.T) {
	if got := (Analyser{Language: Chinese}).Join([]string{"去", "New", "York", "吧"}); got != "去New York吧" {
		t.Errorf("got %q", got)
	}
}

func TestScriptsWithoutSpacesGainNone(t *testing.T) {
	for language, words := range map[Language][]string{
		Chinese: {"他", "还", "表示", "。"},
		"th":    {"ฉัน", "กิน"},
		"km":    {"ខ្ញុំ", "ញ៉ាំ"},
		"und":   {"他", "还"},
	} {
		if got := (Analyser{Language: language}).Join(words); got != strings.Join(words, "") {
			t.Errorf("%s: got %q", language, got)
		}
	}
}
