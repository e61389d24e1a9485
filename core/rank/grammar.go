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

	if !slices.ContainsFunc(r.old, isContent) && !slices.ContainsFunc(r.new, isContent) {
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
		return isContent(w) && w.Base != "する" && !slices.ContainsFunc(r.old, same) && slices.ContainsFunc(source.Words, same)
	}))
	r.flag(insideWord, paraphrase.Bound(source, r.change.Old) || paraphrase.Bound(r.after, r.change.New))
	old, new := r.old[len(r.old)-1], r.new[len(r.new)-1]
	if old.Base == new.Base || r.old[0].Base == r.new[0].Base && r.old[0].Inflects() {
		r.flag(endingOnly, endsClause(r.after, r.change.New.End))
		return
	}
	r.flag(otherClass, broadClass(old) != broadClass(new))
	r.flag(otherTag, old.Tag != new.Tag)
	r.flag(otherForm, broadForm(old) != broadForm(new))
}

// faults counts the joins that Japanese grammar forbids, though casual text may have them.
func faults(s text.Sentence) (n int) {
	for i, w := range s.Words {
		next := &text.Lexeme{Key: "。"}
		if i+1 < len(s.Words) {
			next = s.Words[i+1].Lexeme
		}
		past, form := w.Conjugation == "特殊・タ", broadForm(w)
		afterAdjective := i > 0 && (s.Words[i-1].POS == text.Adjective || s.Words[i-1].Base == "ない" || s.Words[i-1].Base == "たい")
		polite := w.Conjugation == "特殊・マス" || w.Conjugation == "特殊・デス" || past && i > 0 && s.Words[i-1].Key == "まし"
		switch {
		case (next.Key == "です" || next.Key == "でし") && (past && !afterAdjective || w.Tag.Is("動詞") || w.Base == "だ"), // 見たです
			next.Key == "だ" && next.Conjugation == "特殊・ダ" && w.Conjugation != "" && form == "基本", // 高いだ
			isStop(next.Key) && (form == "未然" || form == "仮定" && w.Key != "たら" && w.Key != "なら" || w.Form == "連用タ接続"),
			isStop(next.Key) && w.Key == "ん" && w.Tag.Is("名詞"),
			polite && form == "基本" && next.Tag.Is("名詞"), // 行きましたそうだ
			w.Tag.Is("助詞,終助詞") && (next.Conjugation == "特殊・デス" || next.Conjugation == "特殊・ダ"),
			w.Tag.Is("助詞,格助詞") && next.Tag.Is("助詞,格助詞,一般") && w.Key != "から" && w.Key != "と":
			n++
		}
	}
	return n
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

func count(words []text.Word, is func(text.Word) bool) (n int) {
	for _, w := range words {
		if is(w) {
			n++
		}
	}
	return n
}
