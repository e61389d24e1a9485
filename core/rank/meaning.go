package rank

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// meaning asks whether the new words answer to the translation as the old ones did.
func (r *rewording) meaning() {
	target := r.pair.Target.Words
	if len(target) == 0 || !slices.ContainsFunc(r.old, isContent) || !slices.ContainsFunc(r.new, isContent) ||
		r.old[0].Base == r.new[0].Base && r.old[0].Inflects() {
		return
	}
	// best is how often any of the words is translated by t, and t by it.
	best := func(words []text.Word, t text.Word) (forth, back float64) {
		for _, w := range words {
			if isContent(w) {
				p, q := r.Aligner.Probability(w.Lexeme, t.Lexeme)
				forth, back = max(forth, p), max(back, q)
			}
		}
		return forth, back
	}
	var had, has, hasBack float64
	for _, l := range r.links {
		if t := target[l.Target]; l.Source >= r.change.Old.Start && l.Source < r.change.Old.End {
			old, _ := best(r.old, t)
			new, back := best(r.new, t)
			had, has, hasBack = max(had, old), max(has, new), max(hasBack, back)
		}
	}
	r.set(alignedAsWell, math.Sqrt(has))
	r.set(alignedBack, math.Sqrt(hasBack))
	r.flag(alignedLost, had > 0.1 && has < had/20)

	glossed := func(words []text.Word) (listed, known bool) {
		for _, t := range target {
			if !t.Has(text.Function) && !listed {
				listed, known = r.Dictionary.Translates(words, t.Lexeme)
			}
		}
		return listed, known
	}
	oldListed, _ := glossed(headword(r.old))
	newListed, newKnown := glossed(headword(r.new))
	r.flag(glossFound, newListed)
	r.flag(glossLost, oldListed && newKnown && !newListed)
}

// coverage counts the words of the translation that the old words accounted for
// and no word of the paraphrase does. It tells most about a free rewording.
func (r *rewording) coverage() {
	lost := 0.0
	for _, l := range r.links {
		old, t := r.pair.Source.Words[l.Source], r.pair.Target.Words[l.Target]
		if l.Source < r.change.Old.Start || l.Source >= r.change.Old.End || !isContent(old) || !isContent(t) || old.POS == text.Pronoun {
			continue
		}
		had, _ := r.Aligner.Probability(old.Lexeme, t.Lexeme)
		if !slices.ContainsFunc(r.new, func(w text.Word) bool {
			has, _ := r.Aligner.Probability(w.Lexeme, t.Lexeme)
			return w.Base == old.Base || w.Reading != "" && w.Reading == old.Reading || has > had/10
		}) {
			lost += had
		}
	}
	r.set(uncovered, min(lost, 2))
}

// headword trims what a dictionary would not list: endings, and a closing する.
func headword(words []text.Word) []text.Word {
	for n := len(words) - 1; n > 0 && (!isContent(words[n]) || words[n].Base == "する"); n-- {
		words = words[:n]
	}
	return words
}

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
	oldContent, newContent := count(r.old, isContent), count(r.new, isContent)
	r.flag(particleSwapped, oldContent+newContent == 0 && differs(isCaseParticle))
	r.flag(negationChanged, uneven(isNegation))
	r.flag(tenseChanged, uneven(func(w text.Word) bool { return w.Conjugation == "特殊・タ" }))
	r.flag(factChanged, differs(func(w text.Word) bool { return w.Has(text.Number | text.Proper) }) && !r.readsAlike())
	r.flag(pointerChanged, pointer(r.old) != pointer(r.new))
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
		r.flag(voiceChanged, a.POS == text.Verb && b.POS == text.Verb && a.Base != b.Base && text.IsKanji(first) && strings.HasPrefix(b.Base, string(first)))
		r.flag(verbSwapped, a.Base != b.Base && (a.Inflects() || b.Inflects()))
		r.flag(narrowed, a.Base != b.Base && (strings.Contains(a.Base, b.Base) || strings.Contains(b.Base, a.Base)))
	}
	r.flag(contentDropped, newContent == 0 && !onlyPronouns(r.old))
	r.flag(contentAdded, oldContent == 0 && !onlyPronouns(r.new))
}

func isCaseParticle(w text.Word) bool {
	return w.POS == text.Particle && (w.Tag == "" || w.Tag.Is("助詞,格助詞") || w.Tag.Is("助詞,係助詞") || w.Tag.Is("助詞,連体化"))
}

func isNegation(w text.Word) bool {
	switch w.Base {
	case "ない", "無い", "ぬ", "not", "no", "never", "cannot":
		return true
	}
	return w.Key == "ん" && w.POS == text.Auxiliary || strings.HasSuffix(w.Key, "n't")
}

// pointers groups the words that point at a speaker, a listener or a place.
var pointers = func() map[string]int {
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

// pointer is the series of the first pointing word, or 0.
func pointer(words []text.Word) int {
	for _, w := range words {
		if series := pointers[w.Key]; series > 0 && !w.Has(text.Function) {
			return series
		}
	}
	return 0
}

func (r *rewording) readsAlike() bool {
	reading := func(words []text.Word) (all string) {
		for _, w := range words {
			if all += w.Reading; w.Reading == "" {
				all += text.Katakana(w.Key)
			}
		}
		return strings.TrimRight(all, "ー")
	}
	return len(r.old) > 0 && reading(r.old) == reading(r.new)
}

// likeness compares the old and new words as written and as read.
func (r *rewording) likeness() {
	old, new := strings.Join(text.Keys(r.old), ""), strings.Join(text.Keys(r.new), "")
	r.flag(sameReading, r.readsAlike())
	shared, kanji := 0.0, 0.0
	for _, pair := range [...][2]string{{old, new}, {new, old}} {
		for _, c := range pair[0] {
			if text.IsKanji(c) {
				if kanji++; strings.ContainsRune(pair[1], c) {
					shared++
				}
			}
		}
	}
	r.set(sharedCharacters, shared/max(1, kanji))
	r.flag(toKatakana, strings.ContainsFunc(new, text.IsKatakana) && !strings.ContainsFunc(old, text.IsKatakana))
	r.flag(toKana, r.readsAlike() && strings.ContainsFunc(old, text.IsKanji) && !strings.ContainsFunc(new, text.IsKanji))
}
