package rank

import (
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// facts notices changes that alter who did what, whether, when or how many.
func (r *rewording) facts() {
	differs := func(is func(text.Word) bool) bool {
		pick := func(words []text.Word) (picked string) {
			for _, w := range words {
				if is(w) {
					picked += w.Base
				}
			}
			return picked
		}
		return pick(r.old) != pick(r.new)
	}
	uneven := func(is func(text.Word) bool) bool { return (count(r.old, is) > 0) != (count(r.new, is) > 0) }
	oldContent := count(r.old, isContent)
	newContent := count(r.new, isContent)
	r.flag(particleSwapped, oldContent+newContent == 0 && differs(isCaseParticle))
	r.flag(negationChanged, uneven(isNegation))
	r.flag(tenseChanged, uneven(isPast))
	r.flag(factChanged, differs(isNumberOrName) && !r.readsAlike())
	r.flag(opposite, areOpposite(r.old, r.new))
	r.flag(deixisChanged, deixis(r.old) != deixis(r.new))
	onlyPronouns := func(words []text.Word) bool {
		return count(words, isContent) == count(words, func(w text.Word) bool { return w.POS == text.Pronoun })
	}
	r.flag(pronounOnly, oldContent+newContent > 0 && onlyPronouns(r.old) && onlyPronouns(r.new))
	r.flag(added, len(r.old) == 0)
	r.flag(dropped, len(r.new) == 0)
	if oldContent > 0 && newContent > 0 && !r.readsAlike() {
		old, new := headword(r.old), headword(r.new)
		a, b := old[len(old)-1], new[len(new)-1]
		first, _ := utf8.DecodeRuneInString(a.Base)
		// 隠れる and 隠す, or 買う and 買える.
		sameKanji := text.IsKanji(first) && strings.HasPrefix(b.Base, string(first))
		r.flag(voiceChanged, a.POS == text.Verb && b.POS == text.Verb && a.Base != b.Base && sameKanji)
		r.flag(verbSwapped, a.Base != b.Base && (a.Inflects() || b.Inflects()))
		r.flag(narrowed, a.Base != b.Base && (strings.Contains(a.Base, b.Base) || strings.Contains(b.Base, a.Base)))
	}
	r.flag(contentDropped, newContent == 0 && !onlyPronouns(r.old))
	r.flag(contentAdded, oldContent == 0 && !onlyPronouns(r.new))
}

func isPast(w text.Word) bool         { return w.Conjugation == "特殊・タ" }
func isNumberOrName(w text.Word) bool { return w.Has(text.Number | text.Proper) }

func isCaseParticle(w text.Word) bool {
	if w.POS != text.Particle {
		return false
	}
	return w.Tag == "" || w.Tag.Is("助詞,格助詞") || w.Tag.Is("助詞,係助詞") || w.Tag.Is("助詞,連体化")
}

func isNegation(w text.Word) bool {
	switch w.Base {
	case "ない", "無い", "ぬ", "not", "no", "never", "cannot":
		return true
	}
	return w.Key == "ん" && w.POS == text.Auxiliary || strings.HasSuffix(w.Key, "n't")
}

// deicticSeries groups the words that point at a speaker, a listener or a place.
var deicticSeries = func() map[string]int {
	series := map[string]int{}
	for i, words := range []string{
		"この これ ここ こちら こっち こんな こう", "その それ そこ そちら そっち そんな そう",
		"あの あれ あそこ あちら あっち あんな", "私 わたし わたくし あたし 僕 ぼく 俺 おれ 我々 われわれ",
		"あなた 貴方 君 きみ お前 おまえ あんた", "彼 彼ら", "彼女",
		"どこ どちら どっち どれ どの", "何 なに なん", "誰 だれ どなた", "いつ",
	} {
		for _, w := range strings.Fields(words) {
			series[w] = i + 1
		}
	}
	return series
}()

// deixis is the series of the first deictic word, or 0.
func deixis(words []text.Word) int {
	for _, w := range words {
		if series := deicticSeries[w.Key]; series > 0 && !w.Has(text.Function) {
			return series
		}
	}
	return 0
}
