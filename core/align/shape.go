package align

import (
	"slices"
	"strings"
	"unicode"

	"iikae/core/text"
)

// shape is how a word looks and sounds, in Latin letters and digits.
type shape struct {
	article   *article
	beginning byte // of its stem
	// literals are numbers, marks and spellings that may stand on both sides.
	literals []string
	// spellings are the word's Latin letters, whole and between hyphens.
	spellings []string
	// sounds are the romanised readings of a Japanese word, and letters those of
	// each of its kanji. initials has a bit for each letter that one starts with.
	sounds   []string
	letters  [][]string
	initials uint32
	// consonants is the outline by which loanwords and cognates are known.
	consonants string
}

// maxShaped is the longest word, in bytes, that is compared other than whole.
const maxShaped = 48

// The shapes that are less than sure.
const (
	partShape    = 0.6 // one word is the start or end of the other
	markShape    = 0.7 // the same punctuation or function word
	shortShape   = 0.7 // a reading of very few letters
	outlineShape = 0.9 // the same consonants
	// Outlines less alike than this are chance.
	leastLikeness = 0.7
)

func newShape(l *text.Lexeme, d *Dictionary) *shape {
	s := &shape{article: d.lookUp([]byte(l.Base)), beginning: beginning(l.Base), literals: literalsOf(l)}
	switch {
	case l.POS == text.Symbol || len(l.Key) > maxShaped:
	case strings.ContainsFunc(l.Key, func(r rune) bool { return text.IsKana(r) || text.IsKanji(r) }):
		s.listen(l, d)
	case !l.Has(text.Function):
		word := strings.TrimSuffix(l.Key, "'s")
		parts := strings.FieldsFunc(word, func(r rune) bool { return !unicode.IsLetter(r) && r != '\'' })
		if len(parts) > 1 {
			parts = append(parts, word)
		}
		for _, part := range parts {
			if spelling := plainLetters(part); len(spelling) > 1 {
				s.spellings = append(s.spellings, spelling)
			}
		}
		s.consonants = outline(word)
	}
	return s
}

// listen collects the ways to read a Japanese word.
func (s *shape) listen(l *text.Lexeme, d *Dictionary) {
	readings := []string{l.Reading, l.Key}
	if s.article != nil && l.Key == l.Base && !text.All(l.Key, text.IsKana) {
		readings = append(readings, s.article.readings...)
	}
	for _, reading := range readings {
		if sound := romanise(reading); sound != "" && !slices.Contains(s.sounds, sound) {
			s.sounds = append(s.sounds, sound)
			s.initials |= initial(sound)
		}
	}
	if d != nil && text.All(l.Key, text.IsKanji) {
		for _, r := range l.Key {
			s.letters = append(s.letters, d.kanji[r])
		}
		for _, sound := range s.letters[0] {
			s.initials |= initial(sound)
		}
	}
	if text.All(l.Key, text.IsKatakana) {
		s.consonants = outline(romanise(l.Key))
	}
}

func initial(letters string) uint32 { return 1 << (letters[0] - 'a') }

// compareShapes notes the words that look or sound alike.
func (s *sheet) compareShapes() {
	for i, a := range s.shapes[source] {
		for j, b := range s.shapes[target] {
			if slices.ContainsFunc(a.literals, func(l string) bool { return slices.Contains(b.literals, l) }) {
				if s.words[source][i].Has(text.Function) || s.words[target][j].Has(text.Function) {
					s.alike(i, j, markShape)
				} else {
					s.alike(i, j, 1)
				}
			}
			if likeness := likeness(a.consonants, b.consonants); likeness >= leastLikeness {
				s.alike(i, j, likeness*outlineShape)
			}
			for _, spelling := range b.spellings {
				s.compareSounds(i, j, spelling)
			}
		}
	}
}

func (s *sheet) alike(i, j int, shape float32) {
	c := s.clue(i, j)
	c.shape = max(c.shape, shape)
}

// compareSounds reads the source from word i on against a spelling of target word j.
func (s *sheet) compareSounds(i, j int, spelling string) {
	const telling = 4 // letters; fewer often agree by chance
	a, function := s.shapes[source][i], s.words[source][i].Has(text.Function)
	if a.initials&initial(spelling) != 0 && (!function || len(spelling) > telling) {
		if n := spells(s.shapes[source][i:], spelling); n > 0 {
			shape := float32(1)
			if len(spelling) < telling {
				shape = shortShape
			}
			for k := range n {
				s.alike(i+k, j, shape)
			}
			return
		}
	}
	for _, sound := range a.sounds {
		short, long := sound, spelling
		if len(short) > len(long) {
			short, long = long, short
		}
		if !function && len(short) >= telling && (strings.HasPrefix(long, short) || strings.HasSuffix(long, short)) {
			s.alike(i, j, partShape)
		}
	}
}

// spells counts the first words whose readings run together into the spelling.
// It is 0 if none do.
func spells(words []*shape, spelling string) int {
	// Bit n of a set of ends says that the first n letters can be read so far.
	ends := uint64(1)
	for n, w := range words {
		next := advance(ends, w.sounds, spelling)
		if len(w.letters) > 0 {
			for _, sounds := range w.letters {
				ends = advance(ends, sounds, spelling)
			}
			next |= ends
		}
		if ends = next; ends>>len(spelling)&1 == 1 {
			return n + 1
		}
		if ends == 0 {
			break
		}
	}
	return 0
}

func advance(ends uint64, sounds []string, spelling string) (next uint64) {
	for at := 0; ends>>at != 0 && at < len(spelling); at++ {
		for k := 0; ends>>at&1 == 1 && k < len(sounds); k++ {
			if n := heard(sounds[k], spelling, at); n > 0 {
				next |= 1 << (at + n)
			}
		}
	}
	return next
}

// likeness is one less the edit distance of two outlines over the longer's length.
func likeness(a, b string) float32 {
	if min(len(a), len(b)) < 3 || a[0] != b[0] || max(len(a), len(b)) > maxShaped {
		return 0
	}
	var row [maxShaped + 1]int
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal = 1 + min(diagonal, row[j], row[j+1])
			}
			row[j+1], diagonal = diagonal, row[j+1]
		}
	}
	return 1 - float32(row[len(b)])/float32(max(len(a), len(b)))
}
