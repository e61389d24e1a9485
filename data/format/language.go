package format

import (
	"regexp"
	"strings"

	"iikae/data/message"

	"golang.org/x/text/language"
)

// Language is a lower-case primary subtag, of two letters where one exists. Only
// Chinese is divided further, since its two scripts must not mix.
type Language string

// The languages that the package treats specially.
const (
	Japanese           Language = "ja"
	English            Language = "en"
	Chinese            Language = "zh" // in simplified characters, where that matters
	TraditionalChinese Language = "zh-Hant"
	Undetermined       Language = "und"
)

// languageNames holds what people write in headers, flags and file names.
var languageNames = byWord(map[Language]string{
	"ja":      "ja jpn jp japanese 日本語 日本文 和文 和訳 日文 邦訳",
	"en":      "en eng english 英語 英文 英訳",
	"fr":      "fr fra fre french français フランス語 仏語",
	"de":      "de deu ger german deutsch ドイツ語 独語",
	"es":      "es spa spanish español スペイン語",
	"it":      "it ita italian italiano イタリア語",
	"pt":      "pt por portuguese português ポルトガル語",
	"nl":      "nl nld dutch nederlands オランダ語",
	"ru":      "ru rus russian русский ロシア語",
	"zh":      "zh zho cmn chinese 中文 中国語 simplified 簡体字 簡体 简体 简体中文 簡体中文",
	"zh-Hant": "traditional 繁体字 繁体 繁體 繁體中文 繁体中文",
	"ko":      "ko kor korean 한국어 韓国語",
	"vi":      "vi vie vietnamese ベトナム語",
	"th":      "th tha thai タイ語",
	"ar":      "ar ara arabic アラビア語",
})

// byWord inverts a table of space-separated words.
func byWord[K comparable](table map[K]string) map[string]K {
	index := map[string]K{}
	for key, words := range table {
		for word := range strings.FieldsSeq(words) {
			index[word] = key
		}
	}
	return index
}

// ParseLanguage reduces a tag such as ja-JP, JA or jpn, or a common language's
// name, to its Language. An empty tag gives "", which in Options means guess.
func ParseLanguage(tag string) (Language, error) {
	name := flagValue(tag)
	if name == "" {
		return "", nil
	}
	primary, _, _ := strings.Cut(strings.ReplaceAll(name, "_", "-"), "-")
	if traditionalTag.MatchString(name) {
		return TraditionalChinese, nil
	}
	if l, ok := languageNames[primary]; ok {
		return l, nil
	}
	base, err := language.ParseBase(primary)
	if err != nil {
		return "", message.Errorf("unknown language %q: use a code such as ja, en or fr-CA", tag)
	}
	return Language(base.String()), nil
}

var traditionalTag = regexp.MustCompile(`\bzh[-_](?:tw|hk|mo|hant|cht)\b`)

// Primary leaves out the script.
func (l Language) Primary() Language {
	if l == TraditionalChinese {
		return Chinese
	}
	return l
}

// listLanguages reads like "ja, en and fr".
func listLanguages(languages []Language) message.Message {
	items := make([]message.Message, len(languages))
	for i, l := range languages {
		items[i] = message.Verbatim(string(l))
	}
	return enumerate("%s and %s", items)
}

// script is the ISO 15924 code of a language's usual script. Japanese and
// Chinese share one, since short text does not tell them apart.
func (l Language) script() string {
	if l == Japanese || l.Primary() == Chinese {
		return "Hani"
	}
	s, _ := language.Make(string(l)).Script()
	return s.String()
}
