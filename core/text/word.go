// Package text splits sentences into words and describes them: part of
// speech, base form, inflection and reading.
package text

import "strings"

// POS is a coarse part of speech.
type POS uint8

// The eleven parts of speech of Japanese school grammar, then Symbol for
// punctuation. English prepositions count as particles and its determiners as
// adnominals.
const (
	Verb POS = iota
	Adjective
	AdjectivalNoun
	Noun
	Pronoun
	Adverb
	Adnominal
	Conjunction
	Interjection
	Auxiliary
	Particle
	Symbol
	POSCount = iota
)

var posNames = [POSCount]string{
	"verb", "adjective", "adjectival-noun", "noun", "pronoun", "adverb",
	"adnominal", "conjunction", "interjection", "auxiliary", "particle", "symbol",
}

func (p POS) String() string { return posNames[p] }

// Trait is a set of properties that cut across parts of speech.
type Trait uint8

// The traits of a word.
const (
	Function Trait = 1 << iota // carries grammar, not content
	Proper                     // a name
	Number
	Unknown   // not in the analyser's dictionary
	Prefix    // binds to the next word
	Suffix    // binds to the word before
	Markup    // code, an address, a placeholder or a tag
	Protected // one of the translator's terms
)

// Tag is a fine part of speech in IPADIC's terms, such as "名詞,サ変接続".
type Tag string

// Is reports whether t is the tag prefix or lies below it.
func (t Tag) Is(prefix Tag) bool {
	rest, ok := strings.CutPrefix(string(t), string(prefix))
	return ok && (rest == "" || rest[0] == ',')
}

// Conjugation is an IPADIC inflection class, such as "五段・カ行イ音便".
type Conjugation string

// Form is an IPADIC inflected form, such as "連用形".
type Form string

// Lexeme is a word apart from its place in a sentence. Lexemes are shared
// between sentences and never change.
type Lexeme struct {
	Surface     string
	Key         string // Surface folded for matching
	Base        string // folded dictionary form; the stem in English
	Reading     string // of Surface, in katakana; empty when unknown
	Tag         Tag
	Conjugation Conjugation
	Form        Form
	POS         POS
	Traits      Trait

	// The analyser's connection classes and word cost.
	left, right, cost int16
}

// Has reports whether the lexeme has any of the traits.
func (l *Lexeme) Has(t Trait) bool { return l.Traits&t != 0 }

// IsCode reports markup that stands where a noun would, unlike a tag.
func (l *Lexeme) IsCode() bool { return l.Has(Markup) && l.POS != Symbol }

// codeKey stands for any code in an N-gram. No real word has it, since it is code itself.
const codeKey = "`...`"

// NgramKey is the key by which the word is counted. All code counts as one word:
// what may stand beside one function's name may stand beside another's.
func (l *Lexeme) NgramKey() string {
	if l.IsCode() {
		return codeKey
	}
	return l.Key
}

// Word is a lexeme at a byte range of a sentence.
type Word struct {
	*Lexeme
	Start, End int32
}

// Sentence is a text and its words. Spaces are not words.
type Sentence struct {
	Text  string
	Words []Word
}

// Pair is a sentence and its translation.
type Pair struct{ Source, Target Sentence }

// Range is a half-open run of word positions.
type Range struct{ Start, End int }

// Len is the number of words in the range.
func (r Range) Len() int { return r.End - r.Start }

// Span is a half-open run of bytes.
type Span struct{ Start, End int }

// Overlaps reports whether two spans share a byte, or one is empty and inside the other.
func (s Span) Overlaps(other Span) bool { return s.Start < other.End && other.Start < s.End }

// Span gives the bytes that r covers. An empty range lies at the end of the
// word before it.
func (s Sentence) Span(r Range) Span {
	switch {
	case r.Len() > 0:
		return Span{int(s.Words[r.Start].Start), int(s.Words[r.End-1].End)}
	case r.Start > 0:
		end := int(s.Words[r.Start-1].End)
		return Span{end, end}
	}
	return Span{}
}

// Slice is the text of r as written.
func (s Sentence) Slice(r Range) string {
	span := s.Span(r)
	return s.Text[span.Start:span.End]
}

// The keys of the sentence's start and end, which count as words. No real word
// has them, since a sentence holds no tab or line break.
const (
	StartKey = "\t"
	EndKey   = "\n"
)

// KeyAt is the key of word i, or StartKey or EndKey beyond the sentence.
func (s Sentence) KeyAt(i int) string {
	switch {
	case i < 0:
		return StartKey
	case i >= len(s.Words):
		return EndKey
	}
	return s.Words[i].Key
}

// Keys lists the keys of the words.
func Keys(words []Word) []string {
	keys := make([]string, len(words))
	for i, w := range words {
		keys[i] = w.Key
	}
	return keys
}

// ShowKey writes a key for people: # for the start and % for the end.
func ShowKey(key string) string {
	switch key {
	case StartKey:
		return "#"
	case EndKey:
		return "%"
	}
	return key
}
