package style

import (
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// Spelling is a word that the corpus writes in two ways, one of them clearly more often.
type Spelling struct {
	Usual, Other           string // in dictionary form
	UsualCount, OtherCount int
}

func (u usage) spellings() []Spelling {
	var spellings []Spelling
	usual := map[Sound][]*wordUsage{}
	for _, w := range u.byFrequency() {
		sound, ok := SoundOf(w.example)
		if !ok {
			continue
		}
		for _, first := range usual[sound] {
			if Prevails(first.example, w.example, first.count, w.count) && spellsAlike(first, w) {
				spellings = append(spellings, Spelling{first.example.Base, w.example.Base, first.count, w.count})
				break
			}
		}
		usual[sound] = append(usual[sound], w)
	}
	slices.SortStableFunc(spellings, func(a, b Spelling) int { return b.UsualCount - a.UsualCount })
	return spellings
}

func spellsAlike(usual, other *wordUsage) bool {
	kinship := KinshipOf(usual.example, other.example)
	if kinship == Unrelated || kinship == SameWord {
		return kinship == SameWord
	}
	translation := other.translation()
	return translation != nil && 10*usual.links[translation] >= max(1, usual.linked)
}

// Prevails reports whether one spelling is used so much more than another that it is the house's.
// Kana for kanji is often a writer's choice, so that takes more than a long-vowel mark or okurigana does.
func Prevails(usual, other *text.Lexeme, usualCount, otherCount int) bool {
	if KanjiOf(usual.Base) == KanjiOf(other.Base) {
		return usualCount >= 3 && usualCount > otherCount
	}
	return usualCount >= 5 && usualCount >= 2*otherCount
}

// Sound is shared by the words that may be spellings of one another.
type Sound struct {
	reading     string
	conjugation text.Conjugation
	traits      text.Trait
}

// SoundOf gives the sound of a Japanese word, unless it is too short to tell or is a name in kanji.
func SoundOf(l *text.Lexeme) (Sound, bool) {
	if text.All(l.Base, text.IsKatakana) {
		reading := LooseKatakana(l.Base)
		return Sound{reading: reading}, len(reading) > len("ア") && !strings.HasPrefix(l.Base, "ー")
	}
	sound := Sound{baseReading(l), l.Conjugation, l.Traits & (text.Function | text.Prefix | text.Suffix)}
	isJapanese := text.All(l.Base, text.IsKanaOrKanji)
	return sound, isJapanese && len(sound.reading) > len("ア") && !l.Has(text.Proper|text.Number)
}

// baseReading is the reading of a word's dictionary form.
func baseReading(l *text.Lexeme) string {
	surface, base := []rune(l.Key), []rune(l.Base)
	shared := 0
	for shared < min(len(surface), len(base)) && surface[shared] == base[shared] {
		shared++
	}
	stem, ok := strings.CutSuffix(l.Reading, text.Katakana(string(surface[shared:])))
	if !ok || l.Reading == "" {
		return ""
	}
	return stem + text.Katakana(string(base[shared:]))
}

var looseKana = strings.NewReplacer(
	"ー", "", "ッ", "", "ヴァ", "バ", "ヴィ", "ビ", "ヴェ", "ベ", "ヴォ", "ボ", "ヴュ", "ビユ", "ヴ", "ブ",
	"ヂ", "ジ", "ヅ", "ズ",
	"ァ", "ア", "ィ", "イ", "ゥ", "ウ", "ェ", "エ", "ォ", "オ", "ャ", "ヤ", "ュ", "ユ", "ョ", "ヨ", "クス", "キス",
)

// LooseKatakana takes out of a loanword what its spellings differ in: long vowels
// however they are written, small kana, ヴ for ブ, and ヤ for ア after イ.
func LooseKatakana(s string) string {
	var previous rune
	return strings.Map(func(r rune) rune {
		before := previous
		previous = r
		switch {
		case r == 'イ' && strings.ContainsRune("キシニヒミリギジビピエケセテネヘメレゲゼデベペ", before),
			r == 'ウ' && strings.ContainsRune("オコソトノホモヨロゴゾドボポ", before):
			return -1
		case r == 'ヤ' && strings.ContainsRune("イエケセテネヘメレゲゼデベペ", before):
			return 'ア'
		}
		return r
	}, looseKana.Replace(s))
}

// Kinship says how surely two words of one Sound are spellings of one word.
type Kinship uint8

// The kinships, from the least.
const (
	Unrelated Kinship = iota // they have different kanji, as 橋 and 箸 do
	Possible                 // only if they are translated alike: はし and 橋, ビル and ビール
	Likely                   // unless they are translated differently: できる and 出来る
	SameWord                 // 行う and 行なう, サーバー and サーバ
)

// Chance makes two words sound alike only while they are shorter than this, in kana.
const (
	distinctWord     = 3
	distinctLoanword = 5
)

// lightWords are short, but are what their kana mostly stand for.
var lightWords = []string{"有る", "在る", "無い", "居る", "成る", "良い"}

// KinshipOf compares two words that have the same Sound.
func KinshipOf(usual, other *text.Lexeme) Kinship {
	a, b := KanjiOf(usual.Base), KanjiOf(other.Base)
	length := utf8.RuneCountInString(baseReading(usual))
	switch {
	case usual.Base == other.Base, !IsWithin(a, b) && !IsWithin(b, a):
		return Unrelated
	case text.All(usual.Base, text.IsKatakana) && text.All(other.Base, text.IsKatakana):
		return loanwordKinship(usual.Base, other.Base)
	case a == b && (a == "" || utf8.RuneCountInString(a) == 1 && usual.Conjugation == "" && length < distinctWord):
		return Possible
	case a == b, a != "" && b != "" && length > distinctWord:
		return SameWord
	case IsGrammar(usual) && usual.POS == other.POS, a == "" && slices.Contains(lightWords, other.Base):
		return SameWord
	case length >= distinctWord && (usual.Tag == other.Tag || IsGrammar(usual) || IsGrammar(other)):
		return Likely
	}
	return Possible
}

func loanwordKinship(a, b string) Kinship {
	stem := strings.TrimRight(a, "ー")
	if stem == strings.TrimRight(b, "ー") && utf8.RuneCountInString(stem) >= distinctWord {
		return SameWord
	}
	if strings.Contains(a, "ヴ") != strings.Contains(b, "ヴ") && utf8.RuneCountInString(stem) >= distinctWord {
		return Likely
	}
	if min(utf8.RuneCountInString(a), utf8.RuneCountInString(b)) >= distinctLoanword {
		return Likely
	}
	return Possible
}

// IsGrammar reports a word that has no steady translation to go by.
func IsGrammar(l *text.Lexeme) bool {
	return l.Has(text.Function) || l.POS == text.Conjunction || l.POS == text.Adverb || l.POS == text.Adnominal
}

// IsWithin reports whether the characters of part are all in whole, in order.
func IsWithin(part, whole string) bool {
	for _, r := range part {
		_, rest, found := strings.Cut(whole, string(r))
		if !found {
			return false
		}
		whole = rest
	}
	return true
}

// KanjiOf gives the kanji of s.
func KanjiOf(s string) string {
	return strings.Map(func(r rune) rune {
		if text.IsKanji(r) {
			return r
		}
		return -1
	}, s)
}
