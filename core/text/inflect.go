package text

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Slot is what the rest of a Japanese sentence asks of a verb or adjective.
type Slot uint8

// The slots, each with its form of 読む and of 高い.
const (
	Plain        Slot = iota // 読む, 高い
	Negative                 // 読ま(ない), 高く(ない)
	Continuative             // 読み(ます), 高く(なる)
	Past                     // 読んだ, 高かった
	Te                       // 読んで, 高くて
	Conditional              // 読め(ば), 高けれ(ば)
	Volitional               // 読も(う), 高かろ(う)
	Imperative               // 読め
	Passive                  // 読まれ(る)
	Causative                // 読ませ(る)
	Bare                     // 高(すぎる)
	slotCount
)

// endings replace the end of a dictionary form. "-" marks a form that is not used.
type endings [slotCount]string

func godan(u, a, i, past, te, e, o string) endings {
	return endings{u, a, i, past, te, e, o, e, a + "れ", a + "せ", "-"}
}

// paradigms is searched in order for the first prefix of a conjugation's name.
var paradigms = []struct {
	conjugation string
	endings
}{
	{"一段・クレル", endings{"る", "", "", "た", "て", "れ", "よ", "", "-", "-", "-"}},
	{"一段", endings{"る", "", "", "た", "て", "れ", "よ", "ろ", "られ", "させ", "-"}},
	{"五段・カ行イ音便", godan("く", "か", "き", "いた", "いて", "け", "こ")},
	{"五段・カ行促音便", godan("く", "か", "き", "った", "って", "け", "こ")},
	{"五段・ガ行", godan("ぐ", "が", "ぎ", "いだ", "いで", "げ", "ご")},
	{"五段・サ行", godan("す", "さ", "し", "した", "して", "せ", "そ")},
	{"五段・タ行", godan("つ", "た", "ち", "った", "って", "て", "と")},
	{"五段・ナ行", godan("ぬ", "な", "に", "んだ", "んで", "ね", "の")},
	{"五段・バ行", godan("ぶ", "ば", "び", "んだ", "んで", "べ", "ぼ")},
	{"五段・マ行", godan("む", "ま", "み", "んだ", "んで", "め", "も")},
	{"五段・ラ行特殊", endings{"る", "ら", "い", "った", "って", "れ", "-", "い", "-", "-", "-"}},
	{"五段・ラ行", godan("る", "ら", "り", "った", "って", "れ", "ろ")},
	{"五段・ワ行ウ音便", godan("う", "わ", "い", "うた", "うて", "え", "お")},
	{"五段・ワ行促音便", godan("う", "わ", "い", "った", "って", "え", "お")},
	{"サ変・スル", endings{"する", "し", "し", "した", "して", "すれ", "しよ", "しろ", "され", "させ", "-"}},
	{"サ変・−スル", endings{"する", "-", "し", "した", "して", "すれ", "-", "-", "-", "-", "-"}},
	{"カ変・来ル", endings{"る", "", "", "た", "て", "れ", "よ", "い", "られ", "させ", "-"}},
	{"カ変・クル", endings{"くる", "こ", "き", "きた", "きて", "くれ", "こよ", "こい", "こられ", "こさせ", "-"}},
	{"形容詞・イイ", endings{"いい", "よく", "よく", "よかった", "よくて", "よけれ", "よかろ", "-", "-", "-", "-"}},
	{"形容詞", endings{"い", "く", "く", "かった", "くて", "けれ", "かろ", "-", "-", "-", ""}},
}

// Inflect puts a verb or adjective into a slot, if it has that form.
func Inflect(l *Lexeme, slot Slot) (string, bool) {
	if slot == Negative && (l.Base == "ある" || l.Base == "有る") {
		return "", false // its negative is plain ない
	}
	for _, p := range paradigms {
		if strings.HasPrefix(string(l.Conjugation), p.conjugation) {
			stem, ok := strings.CutSuffix(l.Base, p.endings[Plain])
			return stem + p.endings[slot], ok && p.endings[slot] != "-"
		}
	}
	return "", false
}

// SlotAt tells which slot the verb or adjective at word i fills, and the byte
// at which that form ends: it may take in the start of the next word, as
// 読ん|でる does. Forms that cannot be carried over to another word, such as
// contractions and literary endings, have no slot.
func (s Sentence) SlotAt(i int) (slot Slot, end int, ok bool) {
	w := s.Words[i]
	next := &Lexeme{}
	if i+1 < len(s.Words) {
		next = s.Words[i+1].Lexeme
	}
	first, _ := utf8.DecodeRuneInString(next.Key)
	switch form := string(w.Form); {
	case form == "基本形":
		slot = Plain
	case form == "仮定形":
		slot = Conditional
	case form == "未然ウ接続":
		slot = Volitional
	case form == "ガル接続":
		slot = Bare
	case strings.HasPrefix(form, "命令"):
		slot = Imperative
	case next.Base == "れる" || next.Base == "られる":
		slot = Passive
	case next.Base == "せる" || next.Base == "させる":
		slot = Causative
	case next.Base == "ない" && (w.POS == Adjective || form == "未然形"):
		slot = Negative
	case !strings.HasPrefix(form, "連用"):
		return 0, 0, false
	case next.Has(Function) && slices.Contains([]string{"た", "だ", "たり", "だり"}, next.Base):
		slot = Past
	case next.Has(Function) && (first == 'て' || first == 'で'):
		slot = Te
	case next.Has(Function) && strings.ContainsRune("ちじとど", first):
		return 0, 0, false
	default:
		slot = Continuative
	}
	form, ok := Inflect(w.Lexeme, slot)
	end = int(w.Start) + len(form)
	return slot, end, ok && end >= int(w.End) && strings.HasPrefix(s.Text[w.Start:], form)
}

// Inflects reports whether l is a Japanese verb or adjective.
func (l *Lexeme) Inflects() bool { return l.Conjugation != "" && (l.POS == Verb || l.POS == Adjective) }
