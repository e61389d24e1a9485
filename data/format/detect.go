package format

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
)

// A guess is the language that some text seems to be in. One that is not sure
// gives way to a header, a file name or a flag.
type guess struct {
	language Language
	sure     bool
}

// kanaExpectedAfter is how many characters Japanese can run to without kana.
const kanaExpectedAfter = 60

// functionWords are frequent in one language and rare in the others listed.
var functionWords = byWord(map[Language]string{
	"en": "the and of to you that it this with for have has are were be not what he she they we my your his at from " +
		"will would can i how where please thank hello good",
	"fr": "le les des du et est une je vous nous pas elle qui dans pour avec sur ce cette sont suis au ne très où " +
		"merci bonjour j qu c",
	"de": "der die das und ist ich nicht ein eine sie wir mit den dem zu auf für ist sind habe hat wie wo bitte " +
		"danke guten sehr mein",
	"es": "el los las y yo muy pero qué cómo dónde usted estoy tengo hay gracias hola ella esto él más buenos",
	"it": "che di è sono gli della per questo io molto ho sei dove grazie ciao nel più perché",
	"pt": "não você uma é os em com eu muito ele ela isso obrigado onde meu são ao",
	"nl": "het een ik niet van zijn op dat voor hij wij naar heb waar mijn jij",
})

// scriptLanguages gives the likeliest language of each script but Latin and Han.
var scriptLanguages = []struct {
	script   *unicode.RangeTable
	language Language
}{
	{unicode.Hangul, "ko"}, {unicode.Cyrillic, "ru"}, {unicode.Arabic, "ar"}, {unicode.Thai, "th"},
	{unicode.Greek, "el"}, {unicode.Hebrew, "he"}, {unicode.Devanagari, "hi"},
	{unicode.Lao, "lo"}, {unicode.Khmer, "km"}, {unicode.Myanmar, "my"}, {unicode.Tibetan, "bo"},
}

func isKana(r rune) bool {
	return r >= 0x3041 && r <= 0x30FA || r >= 0xFF66 && r <= 0xFF9D
}

func isJapanese(r rune) bool { return isKana(r) || r >= 0x2E80 && unicode.Is(unicode.Han, r) }

func hasJapanese(s string) bool { return strings.ContainsFunc(s, isJapanese) }

// GuessLanguage names the language that most of the texts look like, or is Undetermined.
func GuessLanguage(texts []string) Language { return detectLanguage(texts).language.Primary() }

// detectLanguage goes by script, and within Latin by function words. Each text
// has one vote, so a long stray cell cannot outweigh the rest.
func detectLanguage(texts []string) guess {
	votes := map[Language]int{}
	best := Undetermined
	var kana, han int
	for _, text := range texts {
		l := languageByScript(text)
		votes[l]++
		if votes[l] > votes[best] || votes[l] == votes[best] && l == Japanese {
			best = l
		}
		for _, r := range text {
			if isKana(r) {
				kana++
			} else if isJapanese(r) {
				han++
			}
		}
	}
	switch {
	case best == Undetermined:
		return detectLatin(texts)
	case best != Japanese:
		return guess{language: best}
	case kana*50 > han:
		return guess{Japanese, true}
	case han < kanaExpectedAfter && !slices.ContainsFunc(texts, hasChineseWord):
		return guess{language: Japanese}
	}
	return guess{language: chineseScript(texts, Chinese)}
}

// Frequent characters that only one of the two scripts has, in the same order.
const (
	simplifiedOnly  = "这们说个为时会来对国过没么还发现经开关请见东车门问间长电话语书学习买卖设选择档显输务应该无从动线"
	traditionalOnly = "這們說個為時會來對國過沒麼還發現經開關請見東車門問間長電話語書學習買賣設選擇檔顯輸務應該無從動線"
)

func hasChineseWord(text string) bool {
	return strings.ContainsAny(text, "个這們說麼嗎沒") || strings.ContainsFunc(text, isSimplified)
}

// isSimplified reports a character of everyday Simplified Chinese that Japanese does not have.
func isSimplified(r rune) bool {
	isIn := func(e encoding.Encoding) bool {
		_, err := e.NewEncoder().String(string(r))
		return err == nil
	}
	return unicode.Is(unicode.Han, r) && isIn(simplifiedchinese.HZGB2312) && !isIn(japanese.ShiftJIS)
}

// chineseScript tells the script of Chinese texts, or gives otherwise if they do not show it.
func chineseScript(texts []string, otherwise Language) Language {
	var simplified, traditional int
	for _, text := range texts {
		if strings.ContainsAny(text, simplifiedOnly) {
			simplified++
		}
		if strings.ContainsAny(text, traditionalOnly) {
			traditional++
		}
	}
	switch {
	case simplified > 2*traditional:
		return Chinese
	case traditional > 2*simplified:
		return TraditionalChinese
	}
	return otherwise
}

// languageByScript gives Japanese for kana or kanji, and Undetermined for Latin.
func languageByScript(text string) Language {
	// Technical Japanese is full of Latin words, and a kanji says as much as
	// several letters.
	const lettersPerKanji = 5
	if isASCII(text) {
		return Undetermined
	}
	weights := map[Language]int{}
	best := Undetermined
	for _, r := range text {
		l, weight := Undetermined, 1
		switch {
		case isJapanese(r):
			l, weight = Japanese, lettersPerKanji
		case notLetter(r):
			continue
		case r > unicode.MaxLatin1:
			for _, s := range scriptLanguages {
				if unicode.Is(s.script, r) {
					l, weight = s.language, 2
				}
			}
		}
		weights[l] += weight
		if weights[l] > weights[best] {
			best = l
		}
	}
	return best
}

func detectLatin(texts []string) guess {
	hits := map[Language]int{}
	words, accented, englishLike := 0, 0, 0
	for _, text := range texts {
		for word := range strings.FieldsFuncSeq(strings.ToLower(text), notLetter) {
			words++
			if l, ok := functionWords[word]; ok {
				hits[l]++
			}
			if !isASCII(word) {
				accented++
			}
			if hasEnglishEnding(word) {
				englishLike++
			}
		}
	}
	best, most, second := Undetermined, 0, 0
	for l, n := range hits {
		if n > most {
			best, most, second = l, n, most
		} else {
			second = max(second, n)
		}
	}
	looksEnglish := accented*100 <= words && (hits[English]+englishLike)*10 >= max(words, 1)
	switch {
	case looksEnglish && best != English && hits[English]+englishLike > most:
		return guess{language: English} // names from code, such as os, pass for other languages' words
	case most > 2*second && most*12 >= words:
		return guess{best, most >= 5}
	case looksEnglish, words > 0 && accented*20 < words && (words < 30 || words <= 3*len(texts)):
		// Terms and a handful of sentences have no function words to go by.
		return guess{language: English}
	}
	return guess{language: Undetermined}
}

var englishEndings = strings.Fields("ing ed tion tions ly ble ght ss ry ty ck ow ts th ct")

func hasEnglishEnding(word string) bool {
	return slices.ContainsFunc(englishEndings, func(ending string) bool { return strings.HasSuffix(word, ending) })
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] > unicode.MaxASCII {
			return false
		}
	}
	return true
}

func notLetter(r rune) bool { return !unicode.IsLetter(r) }

// named lets the language in a header or file name settle an unsure guess.
func (g guess) named(l Language) guess {
	if l != "" && g.fit(l) >= 0 {
		return guess{l, true}
	}
	return g
}

// fit is positive when the text is in the wanted language, zero when it could
// be, and negative when it is not.
func (g guess) fit(want Language) int {
	switch {
	case want == "" || want == Undetermined:
		return 0
	case g.language == want:
		return 2
	case g.language.Primary() == want.Primary():
		return 1
	case g.language == Undetermined && want.script() == "Hani":
		return -10
	case g.language == Undetermined, !g.sure && g.language.script() == want.script():
		return 0
	}
	return -10
}
