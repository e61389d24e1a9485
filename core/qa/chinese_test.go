package qa

import (
	"testing"

	"iikae/core/align"
	"iikae/core/text"
)

// tryChinese runs a check both ways round. It has no need of words, and so loads no dictionary.
func tryChinese(t *testing.T, other text.Language, check func(*Checker, *sides) []Finding, examples []example) {
	t.Helper()
	for _, e := range examples {
		theirs, chinese := text.Sentence{Text: e.source}, text.Sentence{Text: e.target}
		for languages, pair := range map[align.Languages][2]text.Sentence{
			{Source: other, Target: text.Chinese}: {theirs, chinese},
			{Source: text.Chinese, Target: other}: {chinese, theirs},
		} {
			c := &Checker{languages: languages}
			if got := check(c, c.sidesOf(pair)); (len(got) == 0) != (e.want == clean) {
				t.Errorf("%s | %s in %v: got %v", e.source, e.target, languages, got)
			}
		}
	}
}

func TestUntranslatedChinese(t *testing.T) {
	tryChinese(t, text.Japanese, (*Checker).checkUntranslated, []example{
		{"彼は学生です。", "他是学生。", clean},
		{"京都府出身。", "京都府出身。", clean},
		{"鄧小平時代", "邓小平时代", clean},
		{"彼は学生です。", "彼は学生です。", flagged},
		{"我们还没吃饭。", "我们还没吃饭。", flagged},
		{"我們還沒吃飯。", "我們沒有吃飯。", flagged},
	})
	tryChinese(t, text.English, (*Checker).checkUntranslated, []example{
		{"Open the file in Writer.", "在 Writer 中打开文件。", clean},
		{"The word 马马虎虎 means that it is so-so.", "马马虎虎就是一般。", clean},
		{"请打开文件。", "请打开文件。", flagged},
		{"Close the lid before you leave.", "Shut the lid when you go out.", flagged},
	})
}

func TestChineseNumbers(t *testing.T) {
	check := func(_ *Checker, p *sides) []Finding { return checkNumbers(p) }
	tryChinese(t, text.Japanese, check, []example{
		{"105人が来た", "来了一百零五个人", clean},
		{"15000円", "一万五日元", clean},
		{"3兆円", "3万亿日元", clean},
		{"30万人以上", "30多万人", clean},
		{"30%増えた", "增加了百分之三十", clean},
		{"20%引き", "打八折", clean},
		{"5キロ走る", "跑5千米", clean},
		{"15時に会う", "下午三点见", clean},
		{"水曜日に2人来る", "周三来两个人", clean},
		{"2011年", "民國100年", clean},
		{"7冊買った", "买了八本", flagged},
		{"6歳の子", "九岁的孩子", flagged},
		{"午前9時", "晚上9点", flagged},
	})
}
