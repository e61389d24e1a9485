package style

import (
	"strings"

	"iikae/core/text"
)

// markedWords gives the mark of a word by its dictionary form, or by its form as written.
var markedWords = func() map[string]Mark {
	marked := map[string]Mark{}
	for mark, words := range map[Mark]string{
		Honorific: `いたす 致す 申す 申し上げる 参る 存じる 存ずる 伺う いただく 頂く いただける 頂ける いらっしゃる おっしゃる
			なさる 差し上げる 召し上がる 拝見 ござる 承知 承る かしこまる 弊社 御社 貴社 わたくし よろしい いかが 少々 恐れ入る 恐縮 様 どなた`,
		Contraction: `てる でる とく どく ちゃう じゃう てく ちゃ じゃ なきゃ なくちゃ りゃ けりゃ っけ って`,
		Chatty: `けど けれど けれども たくさん 沢山 すごい 凄い すごく ちょっと とっても とても やっぱり いっぱい みたい なんか なんて
			だって あんまり ほんと ほんとに ほんとう こっち そっち あっち どっち いろんな だんだん ちゃんと さっき いい だめ ダメ 駄目
			だから だけど じゃあ それじゃ だったら ぜんぶ 全部 全然 たぶん 多分 どんな こんな そんな なんで どうして みんな いつも
			ぐらい もっと いちばん 一番 わざと ずっと 僕 ぼく 君 きみ`,
		Slang: `俺 おれ オレ お前 おまえ あんた あいつ こいつ やつ 奴 じゃん めっちゃ マジ やばい でかい うん ううん ごめん やっぱ あたし`,
	} {
		for word := range strings.FieldsSeq(words) {
			marked[word] = mark
		}
	}
	return marked
}()

// markOf tells what word i of a Japanese sentence says of the register.
func markOf(s text.Sentence, i int) (Mark, bool) {
	w := s.Words[i]
	switch {
	case w.Conjugation == "特殊・デス", w.Conjugation == "特殊・マス", w.Key == "ください", w.Key == "下さい":
		return PoliteWords, true
	case w.Tag.Is("助詞,終助詞") && w.Key != "か":
		return FinalParticle, true
	case w.Key == "ん" && w.Tag.Is("名詞"): // for の
		return Contraction, true
	case (w.Key == "て" || w.Key == "で") && w.POS == text.Particle && lacksIru[s.KeyAt(i+1)] && followsVerb(s, i):
		return Contraction, true
	case w.Key == "でも" && w.POS == text.Conjunction:
		return Chatty, true
	case w.Has(text.Prefix) && (w.Key == "ご" || w.Key == "御"):
		return Honorific, true
	case w.Has(text.Prefix) && w.Key == "お" && i+1 < len(s.Words) && isAction(s.Words[i+1]): // お送り, not お茶
		return Honorific, true
	case strings.HasPrefix(w.Key, "お") && w.Key != "お" && s.KeyAt(i+1) == "ください": // お待ちください
		return Honorific, true
	case w.Base == "おる" && s.KeyAt(i+1) != "、" && s.KeyAt(i+1) != "ず": // ており、 is merely formal
		return Honorific, true
	case w.Key == "なさい", w.Key == "様" && !w.Has(text.Suffix):
		return 0, false
	}
	mark, ok := markedWords[w.Base]
	if !ok {
		mark, ok = markedWords[w.Key]
	}
	return mark, ok
}

// lacksIru are the words that follow て only where い has been dropped, as in されてます.
var lacksIru = map[string]bool{"ます": true, "まし": true, "ませ": true, "ない": true, "なかっ": true, "た": true}

func followsVerb(s text.Sentence, i int) bool { return i > 0 && s.Words[i-1].Tag.Is("動詞") }

func isAction(w text.Word) bool { return w.POS == text.Verb || w.Tag.Is("名詞,サ変接続") }
