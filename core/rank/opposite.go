package rank

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// contrasts are sets of characters that tell opposite or neighbouring things apart.
// Two words that differ in one of them share their contexts, and often a word of
// their translations, so nothing else tells them from synonyms.
var contrasts = strings.Fields(`上下左右 前後 先今来昨翌毎 大小 高低 長短 多少 強弱 内外 入出 送受 始終 開閉 増減 加減 有無
	新旧 男女 父母 兄弟 姉妹 東西南北 春夏秋冬 朝昼晩夜 売買 貸借 勝敗 正負 縦横 表裏 進退 往復 発着 需供 公私 年月週`)

// negatingPrefixes turn the meaning of a Sino-Japanese word.
const negatingPrefixes = "不非未無"

// areOpposite reports two words such as 左端 and 上端, or 不要 and 必要.
func areOpposite(old, new []text.Word) bool {
	a, b := []rune(joinBases(old)), []rune(joinBases(new))
	if len(a) == 0 || len(b) == 0 {
		return false
	}
	negates := func(word []rune) bool { return len(word) > 1 && strings.ContainsRune(negatingPrefixes, word[0]) }
	if negates(a) != negates(b) {
		return a[len(a)-1] == b[len(b)-1] && text.IsKanji(a[len(a)-1])
	}
	if len(a) != len(b) {
		return false
	}
	var differing []rune
	for i := range a {
		if a[i] != b[i] {
			differing = append(differing, a[i], b[i])
		}
	}
	return len(differing) == 2 && slices.ContainsFunc(contrasts, func(set string) bool {
		return strings.ContainsRune(set, differing[0]) && strings.ContainsRune(set, differing[1])
	})
}

func joinBases(words []text.Word) (all string) {
	for _, w := range words {
		all += w.Base
	}
	return all
}
