package rank

import (
	"slices"
	"strings"

	"iikae/core/paraphrase"
	"iikae/core/text"
)

// speechMarks is the marks of register that a Japanese text shows.
type speechMarks uint8

const (
	politeWords      speechMarks = 1 << iota // です, ます or ください anywhere
	plainEnding                              // a sentence that ends without them
	casualWords                              // slang, rough pronouns, contractions
	colloquialEnding                         // a plain sentence with a final particle, or a bare question
)

var casualMarks = func() map[string]bool {
	marks := map[string]bool{}
	for _, w := range strings.Fields(`俺 おれ オレ お前 おまえ あんた あいつ こいつ やつ 奴
		ぞ ぜ じゃん めっちゃ なきゃ なくちゃ ちゃう じゃう ねえ っけ`) {
		marks[w] = true
	}
	return marks
}()

func speechMarksOf(s text.Sentence) (st speechMarks) {
	polite, predicate := false, false
	for i, w := range s.Words {
		switch {
		case w.Conjugation == "特殊・デス" || w.Conjugation == "特殊・マス" || w.Key == "ください" || w.Key == "下さい":
			st |= politeWords
			polite = true
		case casualMarks[w.Base] || casualMarks[w.Key]:
			st |= casualWords
		case isContent(w) && w.POS != text.Symbol:
			polite = false
			predicate = w.Inflects()
		case w.POS == text.Auxiliary || w.Tag.Is("助詞,終助詞"):
			predicate = true
		}
		endsSentence := w.POS != text.Symbol && (i+1 == len(s.Words) || isStop(s.Words[i+1].Key))
		if endsSentence && predicate && !polite {
			st |= plainEnding
			if w.POS == text.Particle || s.KeyAt(i+1) == "?" {
				st |= colloquialEnding
			}
		}
	}
	return st
}

func (st speechMarks) mixed() bool { return st&politeWords != 0 && st&(plainEnding|casualWords) != 0 }

// register notices new words or endings that do not suit the rest of the text.
func (r *rewording) register(of paraphrase.Register) {
	after := speechMarksOf(r.after)
	clash := after.mixed() && !r.marks.mixed()
	switch of {
	case paraphrase.Casual:
		clash = clash || after&politeWords != 0
		r.flag(markedRegister, r.marks&(casualWords|colloquialEnding) == 0)
	case paraphrase.Polite:
		clash = clash || after&politeWords == 0
	case paraphrase.Formal:
		clash = clash || after&(casualWords|colloquialEnding) != 0
		r.flag(markedRegister, true)
	default:
		r.flag(markedRegister, after&^r.marks&casualWords != 0)
	}
	r.flag(registerClash, clash)

	// A speaker keeps to one word for "I" and one for "you".
	if len(r.old) > 0 && len(r.new) > 0 && r.old[0].POS == text.Pronoun && r.new[0].Key != r.old[0].Key {
		isOldPronoun := func(w text.Word) bool { return w.Key == r.old[0].Key }
		r.flag(pronounClash, slices.ContainsFunc(r.after.Words, isOldPronoun))
	}
}
