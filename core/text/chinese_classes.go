package text

import (
	"strings"
	"sync"
)

// chineseClass is what is known of a Chinese word's grammar.
type chineseClass struct {
	pos    POS
	traits Trait
}

// chineseTag is a part of speech in the dictionary's terms, those of ICTCLAS. Its first letter is the coarse class.
type chineseTag string

const idiomTag chineseTag = "i"

func (t chineseTag) isQuantity() bool { return t == "m" || t == "mq" }

// isName reports a person, a place or some other name. Those of organisations are compounds.
func (t chineseTag) isName() bool {
	return strings.HasPrefix(string(t), "nr") || t == "ns" || t == "nz"
}

func (t chineseTag) class() chineseClass {
	switch {
	case t.isName():
		return chineseClass{Noun, Proper}
	case t == "" || t == "zg": // a character that the dictionary does not class
		return chineseClass{pos: Noun}
	}
	switch t[0] {
	case 'v':
		return chineseClass{pos: Verb}
	case 'a', 'b', 'z':
		return chineseClass{pos: Adjective}
	case 'd':
		return chineseClass{pos: Adverb}
	case 'r':
		return chineseClass{pos: Pronoun}
	case 'c':
		return chineseClass{pos: Conjunction}
	case 'e', 'o':
		return chineseClass{pos: Interjection}
	case 'p', 'u', 'y':
		return chineseClass{Particle, Function}
	}
	return chineseClass{pos: Noun}
}

// chineseClosedClasses lists the words of grammar, folded. The dictionary has one tag for a
// word, and often not the usual one for these. Prepositions count as particles, as in English.
var chineseClosedClasses = sync.OnceValue(func() map[string]chineseClass {
	classes := map[string]chineseClass{}
	for _, c := range []struct {
		chineseClass
		words string
	}{
		{chineseClass{Particle, Function}, `的 地 得 之 所 吗 呢 吧 啊 呀 嘛 啦 等 们 和 与 及 或 而 并
			在 从 向 往 对 给 把 将 为 于 以 由 跟 比 自 至 对于 关于 为了`},
		{chineseClass{Auxiliary, Function}, `是 了 着 过 被 会 能 要 可 可以 能够 应该 不 没 未`},
		{chineseClass{Noun, Function}, `个 上 下 中 里 内 时`},
		{chineseClass{Pronoun, 0}, `我 你 您 他 她 它 谁 我们 你们 他们 她们 它们 咱们`},
		{chineseClass{Adnominal, 0}, `这 那 哪 此 该 其 每 各 某 这个 那个 这些 那些 这种 那种 一些`},
		{chineseClass{Adverb, 0}, `很 也 都 就 还 又 再 才 只 更 最 太 较 已 曾 却 仍 一起 一下 一点 十分 一定 一直 一共`},
		{chineseClass{Conjunction, 0}, `但 因 则 万一`},
		{chineseClass{Verb, 0}, `有 让 使 请 去 来 到 说 做 用 想 看`},
		{chineseClass{Noun, Prefix}, `第`},
	} {
		for word := range strings.FieldsSeq(c.words) {
			classes[word] = c.chineseClass
		}
	}
	return classes
})
