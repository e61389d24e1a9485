package rank

import (
	"slices"

	"iikae/core/paraphrase"
	"iikae/core/text"
)

// costScale brings the analyser's costs to about 1 for a clearly worse sentence.
const costScale = 5000

func (r *rewording) grammar() {
	words, joins := r.Analyser.Cost(r.after)
	r.set(grammarLoss, clamp(float64(joins-r.joins)/costScale, 0, 2.5))
	r.set(grammarGain, clamp(float64(r.joins-joins)/costScale, 0, 1))
	r.set(wordCost, clamp(float64(words+joins-r.wordCost-r.joins)/costScale, -1, 2.5))
	r.flag(unknownWord, count(r.new, isUnknown) > count(r.old, isUnknown))

	r.flag(illFormed, faults(r.after) > r.faults)

	// The same neighbour read as another part of speech no longer does the same work.
	source := r.pair.Source
	if i := r.change.Old.Start - 1; i >= 0 && source.Words[i].POS != r.after.Words[i].POS {
		r.flag(disturbs, true)
	}
	if i := r.change.Old.End; i < len(source.Words) && source.Words[i].POS != r.after.Words[r.change.New.End].POS {
		r.flag(disturbs, true)
	}

	if !hasContent(r.old) && !hasContent(r.new) {
		atEnd := endsClause(r.after, r.change.New.End)
		r.flag(endingOnly, atEnd)
		r.flag(functionInside, !atEnd)
		return
	}
	if len(r.old) == 0 || len(r.new) == 0 {
		return
	}
	// The new word was in the sentence already, and was probably there for contrast.
	r.flag(doubled, slices.ContainsFunc(r.new, func(w text.Word) bool {
		same := func(other text.Word) bool { return other.Base == w.Base }
		isNew := !slices.ContainsFunc(r.old, same)
		return isContent(w) && w.Base != "する" && isNew && slices.ContainsFunc(source.Words, same)
	}))
	r.flag(insideWord, paraphrase.Bound(source, r.change.Old) || paraphrase.Bound(r.after, r.change.New))
	old, new := r.old[len(r.old)-1], r.new[len(r.new)-1]
	if old.Base == new.Base || sameInflectingWord(r.old[0], r.new[0]) {
		r.flag(endingOnly, endsClause(r.after, r.change.New.End))
		return
	}
	r.flag(otherClass, broadClass(old) != broadClass(new))
	r.flag(otherTag, old.Tag != new.Tag)
	r.flag(otherForm, broadForm(old) != broadForm(new))
}

// faults counts the joins that Japanese grammar forbids, though casual text may have them.
func faults(s text.Sentence) (n int) {
	previous := &text.Lexeme{}
	for i, w := range s.Words {
		next := &text.Lexeme{Key: "。"}
		if i+1 < len(s.Words) {
			next = s.Words[i+1].Lexeme
		}
		if isForbiddenJoin(previous, w, next) {
			n++
		}
		previous = w.Lexeme
	}
	return n
}

// isForbiddenJoin reports whether next cannot follow w.
func isForbiddenJoin(previous *text.Lexeme, w text.Word, next *text.Lexeme) bool {
	form := broadForm(w)
	afterAdjective := previous.POS == text.Adjective || previous.Base == "ない" || previous.Base == "たい"
	refusesDesu := isPast(w) && !afterAdjective || w.Tag.Is("動詞") || w.Base == "だ"
	polite := w.Conjugation == "特殊・マス" || w.Conjugation == "特殊・デス" || isPast(w) && previous.Key == "まし"
	mayEnd := w.Key == "たら" || w.Key == "なら" || w.Key == "なきゃ"
	conditional := form == "仮定" && !mayEnd
	unfinished := form == "未然" || conditional || w.Form == "連用タ接続" || w.Key == "ん" && w.Tag.Is("名詞")
	beforeCopula := next.Conjugation == "特殊・デス" || next.Conjugation == "特殊・ダ"
	switch {
	case (next.Key == "です" || next.Key == "でし") && refusesDesu, // 見たです
		next.Key == "だ" && next.Conjugation == "特殊・ダ" && w.Conjugation != "" && form == "基本", // 高いだ
		isStop(next.Key) && unfinished,
		polite && form == "基本" && next.Tag.Is("名詞"), // 行きましたそうだ
		w.Tag.Is("助詞,終助詞") && beforeCopula,
		w.Tag.Is("助詞,格助詞") && next.Tag.Is("助詞,格助詞,一般") && w.Key != "から" && w.Key != "と":
		return true
	}
	return false
}

// endsClause reports whether only particles and auxiliaries follow place i
// before the sentence ends.
func endsClause(s text.Sentence, i int) bool {
	for _, w := range s.Words[i:] {
		if w.POS != text.Auxiliary && !w.Tag.Is("助詞,終助詞") && w.Key != "か" {
			return isStop(w.Key)
		}
	}
	return true
}

func isStop(key string) bool {
	return key == "。" || key == "." || key == "?" || key == "!" || key == "」"
}

func broadClass(w text.Word) text.POS {
	if w.POS == text.Pronoun || w.POS == text.AdjectivalNoun {
		return text.Noun
	}
	return w.POS
}

// broadForm is 連用, 未然, 基本 and so on, without the kind that depends on the conjugation.
func broadForm(w text.Word) text.Form { return w.Form[:min(len(w.Form), len("連用"))] }

func isContent(w text.Word) bool { return !w.Has(text.Function | text.Prefix) }
func isUnknown(w text.Word) bool { return w.Has(text.Unknown) }

func hasContent(words []text.Word) bool { return slices.ContainsFunc(words, isContent) }

// sameInflectingWord reports two forms of one verb or adjective.
func sameInflectingWord(a, b text.Word) bool { return a.Base == b.Base && a.Inflects() }

func count(words []text.Word, is func(text.Word) bool) (n int) {
	for _, w := range words {
		if is(w) {
			n++
		}
	}
	return n
}
