// Package style learns a corpus's house style from the corpus itself: its
// register, its usual spellings, and its terms. Register and spelling are known
// for Japanese only.
package style

import (
	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/text"
)

// Profile is the style of a corpus. It is safe for concurrent use.
type Profile struct {
	Summary
	files  []Registers
	lemmas map[string]int   // how often each dictionary form is used
	terms  map[string]*Term // by lemma
}

// Summary is what a translator is shown of a style.
type Summary struct {
	Registers Registers
	Spellings []Spelling // the most used first
	Terms     []Term     // the same
}

// Corpus is what a style is learned from.
type Corpus struct {
	Language text.Language // of the source side
	Pairs    []text.Pair
	Links    [][]align.Link
	// FileEnds says where in Pairs each source file ends. Each has a register of its own.
	FileEnds []int
}

// Learn finds the style of a corpus's source side.
func Learn(c Corpus) *Profile {
	p := &Profile{files: make([]Registers, len(c.FileEnds))}
	if c.Language == text.Japanese {
		p.countRegisters(c)
	}
	usage := countUsage(c)
	p.lemmas = usage.lemmaCounts()
	p.Terms = usage.terms()
	if c.Language == text.Japanese {
		p.Spellings = usage.spellings()
	}
	p.indexTerms()
	return p
}

func (p *Profile) countRegisters(c Corpus) {
	start := 0
	for file, end := range c.FileEnds {
		for _, pair := range c.Pairs[start:end] {
			for _, u := range Units(pair.Source) {
				p.Registers.add(u)
				p.files[file].add(u)
			}
		}
		start = end
	}
}

func (p *Profile) indexTerms() {
	p.terms = make(map[string]*Term, len(p.Terms))
	for i := range p.Terms {
		p.terms[p.Terms[i].lemma] = &p.Terms[i]
	}
}

// File numbers a source file, in the order of Corpus.FileEnds.
type File int

// AnyFile stands for text whose file is not known.
const AnyFile File = -1

// Norm gives the register of one file, or of the whole corpus.
func (p *Profile) Norm(f File) Norm {
	whole := p.Registers.norm(mixedNorm)
	if f < 0 || int(f) >= len(p.files) || len(p.files) == 1 {
		return whole
	}
	return p.files[f].norm(whole)
}

// Strictness is that of the whole corpus's Norm.
func (s *Summary) Strictness() float64 {
	norm := s.Registers.norm(mixedNorm)
	return norm.Strictness()
}

// Uses is how often the corpus has a word, in any inflection.
func (p *Profile) Uses(l *text.Lexeme) int { return p.lemmas[lemmaOf(l)] }

// Pack writes the profile, its summary first.
func (p *Profile) Pack(w *pack.Writer) {
	p.pack(w)
	w.Int(len(p.files))
	for i := range p.files {
		p.files[i].pack(w)
	}
	packCounts(w, p.lemmas)
}

// Unpack reads what Pack wrote.
func Unpack(r *pack.Reader) *Profile {
	p := &Profile{Summary: unpackSummary(r)}
	p.files = make([]Registers, r.Len())
	for i := range p.files {
		p.files[i] = unpackRegisters(r)
	}
	p.lemmas = unpackCounts(r)
	p.indexTerms()
	return p
}
