// Package translate is a hierarchical phrase-based translator (Chiang, 2007)
// whose rules can be corrected by a plain text file (JP5879989B2).
//
// Train learns a Model from an aligned corpus. A Translator joins it with
// weights and syntactic rules, and decodes.
package translate

import (
	"hash/fnv"
	"strings"

	"iikae/core/text"
	"iikae/core/translate/lm"
)

// symbol is a terminal (a word of one language) or a nonterminal (a gap).
type symbol struct {
	key, written string
	pos          text.POS
	function     bool
	code         bool    // stands for any code, which is copied from the input
	gap          uint8   // 1 or 2, in the order of the source side; 0 for a word
	id           lm.Word // lm.Unknown if the corpus lacks it
	hash         uint64
}

func newSymbol(l *text.Lexeme) *symbol {
	s := &symbol{written: l.Surface, pos: l.POS, function: l.Has(text.Function)}
	s.setKey(l.Key)
	return s
}

func (s *symbol) setKey(key string) {
	s.key = key
	s.hash = hashOf(key)
	s.code = key == anyCode.Key
}

// anyCode is the one word that the rules and the language model know for all code,
// addresses and placeholders. A rule has as much of it on each side, in the same order.
var anyCode = func() *text.Lexeme {
	code := &text.Lexeme{POS: text.Noun, Traits: text.Markup}
	code.Key = code.NgramKey()
	code.Surface = code.Key
	return code
}()

// generalised gives the word that l is learned as.
func generalised(l *text.Lexeme) *text.Lexeme {
	if l.IsCode() {
		return anyCode
	}
	return l
}

// gaps are the nonterminals.
var gaps = [2]*symbol{
	{key: "X", written: "X", gap: 1, hash: hashOf("\tX")},
	{key: "Y", written: "Y", gap: 2, hash: hashOf("\tY")},
}

func hashOf(key string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(key))
	return h.Sum64()
}

// pattern is a hash of a run of symbols.
type pattern uint64

func (p pattern) extend(hash uint64) pattern {
	x := (uint64(p) ^ hash) * 0x9E3779B97F4A7C15
	return pattern(x ^ x>>32)
}

func patternOf(symbols []*symbol) (p pattern) {
	for _, s := range symbols {
		p = p.extend(s.hash)
	}
	return p
}

// Kind says where a rule came from.
type Kind string

// The kinds.
const (
	Learned     Kind = "learned"
	Added       Kind = "added"        // by a syntactic rule
	PassThrough Kind = "pass-through" // copies a word that has no rule
	Glue        Kind = "glue"         // joins two translations
)

// Rule translates some words, with up to two gaps, X and Y, for other rules to fill.
type Rule struct {
	Kind Kind
	// Probability is that of the target side, given the source side.
	Probability float64

	source, target []*symbol
	features       Vector
}

func written(symbols []*symbol) string {
	words := make([]string, len(symbols))
	for i, s := range symbols {
		words[i] = s.written
		if s.gap == 0 && (s.written == "X" || s.written == "Y") {
			words[i] = s.key // the capitals are the gaps
		}
	}
	return strings.Join(words, " ")
}

// Source writes that side with spaces between its words.
func (r *Rule) Source() string { return written(r.source) }

// Target is the other side.
func (r *Rule) Target() string { return written(r.target) }

func (r *Rule) String() string { return r.Source() + " -> " + r.Target() }

// DeleteLine is the syntactic rule that deletes this rule.
func (r *Rule) DeleteLine() string {
	quote := strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	return `delete "` + quote.Replace(r.Source()) + `" -> "` + quote.Replace(r.Target()) + `"`
}
