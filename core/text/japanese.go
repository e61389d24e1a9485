package text

import (
	"strings"
	"sync"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"github.com/ikawaha/kagome-dict/dict"
	"github.com/ikawaha/kagome-dict/ipa"
	"github.com/ikawaha/kagome/v2/tokenizer"

	"iikae/core/parallel"
)

// kagome wraps the tokenizer, making one Lexeme for each dictionary entry used.
type kagome struct {
	dict      *dict.Dict
	features  featureTable
	tokenizer *tokenizer.Tokenizer
	known     []atomic.Pointer[Lexeme]
	others    parallel.Memo[entry, *Lexeme]
}

// entry is a surface analysed as a class of unknown word.
type entry struct {
	surface string
	class   int
}

// digitsClass stands for a run of digits, which IPADIC may split one by one.
const digitsClass = -1

var japanese = sync.OnceValue(func() *kagome {
	d := ipa.Dict()
	t, err := tokenizer.New(d, tokenizer.OmitBosEos())
	if err != nil {
		panic(err) // only a nil dictionary fails
	}
	known := make([]atomic.Pointer[Lexeme], len(d.Morphs))
	return &kagome{dict: d, features: takeFeatures(d), tokenizer: t, known: known}
})

// IPADIC takes narrow marks for nouns, which misleads it about the word before.
var widenMarks = strings.NewReplacer("?", "？", "!", "！")

func (k *kagome) split(s string) []Word {
	input := s
	if strings.ContainsAny(s, "?!") {
		input = widenMarks.Replace(s)
	}
	tokens := k.tokenizer.Tokenize(input)
	words := make([]Word, 0, len(tokens))
	end := 0
	for i := range tokens {
		t := &tokens[i]
		start := end
		for range t.End - t.Start {
			_, size := utf8.DecodeRuneInString(s[end:])
			end += size
		}
		surface := s[start:end]
		if All(surface, unicode.IsSpace) {
			continue
		}
		l := k.lexeme(t, surface)
		n := len(words) - 1
		adjacent := n >= 0 && int(words[n].End) == start
		if adjacent && isDigits(l) && isDigits(words[n].Lexeme) {
			words[n] = Word{k.digits(s[words[n].Start:end], l), words[n].Start, int32(end)}
			continue
		}
		words = append(words, Word{l, int32(start), int32(end)})
	}
	return words
}

func isDigits(l *Lexeme) bool { return l.Has(Number) && All(l.Key, unicode.IsDigit) }

func (k *kagome) digits(surface string, like *Lexeme) *Lexeme {
	return k.others.Get(entry{surface, digitsClass}, func() *Lexeme { return respell(like, surface, "") })
}

// respell copies l with another surface and reading.
func respell(l *Lexeme, surface, reading string) *Lexeme {
	c := *l
	c.Surface = strings.Clone(surface)
	c.Key = Fold(c.Surface)
	c.Reading = reading
	c.Base = c.Key
	return &c
}

func (k *kagome) lexeme(t *tokenizer.Token, surface string) *Lexeme {
	if t.Class != tokenizer.KNOWN || len(surface) != len(t.Surface) {
		return k.others.Get(entry{surface, t.ID}, func() *Lexeme { return k.describe(t, surface) })
	}
	slot := &k.known[t.ID]
	if slot.Load() == nil {
		slot.CompareAndSwap(nil, k.describe(t, surface))
	}
	return slot.Load()
}

func (k *kagome) featuresOf(t *tokenizer.Token) []string {
	if t.Class == tokenizer.KNOWN {
		return k.features.of(t.ID)
	}
	return t.Features()
}

func (k *kagome) describe(t *tokenizer.Token, surface string) *Lexeme {
	features := k.featuresOf(t)
	feature := func(i int) string {
		if i >= len(features) || features[i] == "*" {
			return ""
		}
		return features[i]
	}
	tag := strings.Join(features[:ipa.POSHierarchy], ",")
	l := &Lexeme{
		Surface:     strings.Clone(surface),
		Base:        Fold(feature(ipa.BaseForm)),
		Reading:     feature(ipa.Reading),
		Tag:         Tag(strings.TrimRight(tag, ",*")),
		Conjugation: Conjugation(feature(ipa.InflectionalType)),
		Form:        Form(feature(ipa.InflectionalForm)),
	}
	l.Key = Fold(l.Surface)
	if l.Base == "" {
		l.Base = l.Key
	}
	if l.Reading == "" && All(l.Key, IsKana) {
		l.Reading = Katakana(l.Key)
	}
	if isSymbolic(l.Key) && !l.Tag.Is("記号") {
		l.Tag = "記号,一般"
	}
	l.POS, l.Traits = classify(l.Tag)
	morphs := k.dict.Morphs
	if t.Class != tokenizer.KNOWN {
		morphs = k.dict.UnkDict.Morphs
		if l.POS != Symbol && !l.Has(Number) {
			l.Traits |= Unknown
		}
	}
	morph := morphs[t.ID]
	l.left, l.right = morph.LeftID, morph.RightID
	l.cost = morph.Weight
	return l
}

// classes maps IPADIC's tags to parts of speech. The first that fits wins.
var classes = []struct {
	tag    Tag
	pos    POS
	traits Trait
}{
	{"名詞,代名詞", Pronoun, 0},
	{"名詞,形容動詞語幹", AdjectivalNoun, 0},
	{"名詞,固有名詞", Noun, Proper},
	{"名詞,数", Noun, Number},
	{"名詞,接尾", Noun, Suffix},
	{"名詞,非自立", Noun, Function},
	{"名詞,特殊", Auxiliary, Function},
	{"名詞,動詞非自立的", Noun, Function},
	{"接頭詞", Noun, Prefix},
	{"動詞,自立", Verb, 0},
	{"動詞,接尾", Auxiliary, Function | Suffix},
	{"動詞", Verb, Function},
	{"形容詞,自立", Adjective, 0},
	{"形容詞", Adjective, Function},
	{"副詞", Adverb, 0},
	{"連体詞", Adnominal, 0},
	{"接続詞", Conjunction, 0},
	{"感動詞", Interjection, 0},
	{"フィラー", Interjection, 0},
	{"その他", Interjection, 0},
	{"助動詞", Auxiliary, Function},
	{"助詞", Particle, Function},
	{"記号,アルファベット", Noun, 0},
	{"記号", Symbol, Function},
}

func classify(tag Tag) (POS, Trait) {
	for _, c := range classes {
		if tag.Is(c.tag) {
			return c.pos, c.traits
		}
	}
	return Noun, 0
}

// Cost is what the Japanese analyser's own model charges for a sentence: words
// for the words themselves, and joins for each following the one before. The
// joins are a small grammar that needs no corpus. Both are 0 in other languages.
func (a Analyser) Cost(s Sentence) (words, joins int) {
	if a.Language != Japanese {
		return 0, 0
	}
	connection := &japanese().dict.Connection
	previous := 0
	for _, w := range s.Words {
		words += int(w.cost)
		joins += int(connection.At(previous, int(w.left)))
		previous = int(w.right)
	}
	return words, joins + int(connection.At(previous, 0))
}
