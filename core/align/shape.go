package align

import (
	"hash/crc32"
	"slices"
	"strings"
	"unicode"

	"iikae/core/text"
)

// shape is a word's spelling and pronunciation, in Latin letters and digits.
type shape struct {
	entry      *mergedEntry
	prefixHash byte // of its stem
	// literals are numbers, marks and spellings that may stand on both sides.
	literals []string
	// spellings are the word's Latin letters, whole and between hyphens.
	spellings []string
	// romanised are the readings of a Japanese word, and byKanji those of
	// each of its kanji. initials has a bit for each letter that one starts with.
	romanised []string
	byKanji   [][]string
	initials  uint32
	// han is the Chinese characters, where both languages have them.
	han []rune
	// consonants is the skeleton by which loanwords and cognates are matched.
	consonants string
	// sketch has a bit for each literal, for the first consonant, and for each end of a
	// spelling or reading. Words without a bit or an initial in common are not compared.
	sketch           uint64
	spellingInitials uint32
}

// minDistinctive is a number of letters. Fewer often agree by chance.
const minDistinctive = 4

// maxComparedBytes is the longest word, in bytes, that is compared other than whole.
const maxComparedBytes = 48

// The shape scores of inexact matches.
const (
	partShape     = 0.6 // one word is the start or end of the other
	functionShape = 0.7 // the same punctuation or function word
	shortShape    = 0.7 // a reading of very few letters
	skeletonShape = 0.9 // the same consonants
	// Consonant skeletons less similar than this match by chance.
	minEditSimilarity = 0.7
)

func newShape(l *text.Lexeme, d *Dictionary) *shape {
	s := &shape{entry: d.lookUp([]byte(l.Base)), prefixHash: prefixHash(l.Base), literals: literalsOf(l)}
	switch {
	case l.POS == text.Symbol || l.Has(text.Markup) || len(l.Key) > maxComparedBytes:
	case strings.ContainsFunc(l.Key, text.IsKanaOrKanji):
		s.addReadings(l, d)
	case !l.Has(text.Function):
		word := strings.TrimSuffix(l.Key, "'s")
		parts := strings.FieldsFunc(word, func(r rune) bool { return !unicode.IsLetter(r) && r != '\'' })
		if len(parts) > 1 {
			parts = append(parts, word)
		}
		for _, part := range parts {
			spelling := plainLetters(part)
			if len(spelling) > 1 {
				s.spellings = append(s.spellings, spelling)
			}
		}
		s.consonants = consonantSkeleton(word)
	}
	s.summarise()
	return s
}

// summarise fills in sketch and spellingInitials.
func (s *shape) summarise() {
	add := func(part string) { s.sketch |= 1 << (crc32.ChecksumIEEE([]byte(part)) % 64) }
	for _, literal := range s.literals {
		add(literal)
	}
	if s.consonants != "" {
		add(s.consonants[:1])
	}
	for _, letters := range slices.Concat(s.spellings, s.romanised) {
		if len(letters) >= minDistinctive {
			add(letters[:minDistinctive])
			add(letters[len(letters)-minDistinctive:])
		}
	}
	for _, spelling := range s.spellings {
		s.spellingInitials |= initial(spelling)
	}
}

// addReadings collects the ways to read a Japanese word.
func (s *shape) addReadings(l *text.Lexeme, d *Dictionary) {
	readings := []string{l.Reading, l.Key}
	if s.entry != nil && l.Key == l.Base && !text.All(l.Key, text.IsKana) {
		readings = append(readings, s.entry.readings...)
	}
	for _, reading := range readings {
		romaji := romanise(reading)
		if romaji != "" && !slices.Contains(s.romanised, romaji) {
			s.romanised = append(s.romanised, romaji)
			s.initials |= initial(romaji)
		}
	}
	if d != nil && text.All(l.Key, text.IsKanji) {
		for _, r := range l.Key {
			s.byKanji = append(s.byKanji, d.kanji[r])
		}
		for _, romaji := range s.byKanji[0] {
			s.initials |= initial(romaji)
		}
	}
	if text.All(l.Key, text.IsKatakana) {
		s.consonants = consonantSkeleton(romanise(l.Key))
	}
}

func initial(letters string) uint32 { return 1 << (letters[0] - 'a') }

// compareShapes notes the words that look or sound alike.
func (s *clueMatrix) compareShapes() {
	for i, a := range s.shapes[source] {
		for j, b := range s.shapes[target] {
			if a.sketch&b.sketch == 0 && a.initials&b.spellingInitials == 0 {
				continue
			}
			if a.sharesLiteral(b) {
				s.raiseShape(i, j, literalShape(s.words[source][i].Lexeme, s.words[target][j].Lexeme))
			}
			similarity := editSimilarity(a.consonants, b.consonants)
			if similarity >= minEditSimilarity {
				s.raiseShape(i, j, similarity*skeletonShape)
			}
			for _, spelling := range b.spellings {
				s.compareReadings(i, j, spelling)
			}
		}
	}
}

func (s *shape) sharesLiteral(other *shape) bool {
	return slices.ContainsFunc(s.literals, func(l string) bool { return slices.Contains(other.literals, l) })
}

// raiseShape makes the shape score of a word pair at least shape.
func (s *clueMatrix) raiseShape(i, j int, shape float32) {
	c := s.clue(i, j)
	c.shape = max(c.shape, shape)
}

// compareReadings reads the source from word i on against a spelling of target word j.
func (s *clueMatrix) compareReadings(i, j int, spelling string) {
	a := s.shapes[source][i]
	function := s.words[source][i].Has(text.Function)
	sameInitial := a.initials&initial(spelling) != 0
	if sameInitial && (!function || len(spelling) > minDistinctive) {
		n := matchTransliteration(s.shapes[source][i:], spelling)
		if n > 0 {
			shape := float32(1)
			if len(spelling) < minDistinctive {
				shape = shortShape
			}
			for k := range n {
				s.raiseShape(i+k, j, shape)
			}
			return
		}
	}
	for _, romaji := range a.romanised {
		short, long := romaji, spelling
		if len(short) > len(long) {
			short, long = long, short
		}
		isAffix := strings.HasPrefix(long, short) || strings.HasSuffix(long, short)
		if !function && len(short) >= minDistinctive && isAffix {
			s.raiseShape(i, j, partShape)
		}
	}
}

// matchTransliteration counts the first words whose readings run together into the spelling.
// It is 0 if none do.
func matchTransliteration(words []*shape, spelling string) int {
	// Bit n of a set of ends says that the first n letters can be read so far.
	ends := uint64(1)
	for n, w := range words {
		next := advance(ends, w.romanised, spelling)
		if len(w.byKanji) > 0 {
			for _, romanised := range w.byKanji {
				ends = advance(ends, romanised, spelling)
			}
			next |= ends
		}
		ends = next
		if ends>>len(spelling)&1 == 1 {
			return n + 1
		}
		if ends == 0 {
			break
		}
	}
	return 0
}

// advance gives the ends that are reached by reading one of the readings from one of ends.
func advance(ends uint64, romanised []string, spelling string) (next uint64) {
	for at := 0; ends>>at != 0 && at < len(spelling); at++ {
		if ends>>at&1 == 0 {
			continue
		}
		for _, romaji := range romanised {
			n := matchReading(romaji, spelling, at)
			if n > 0 {
				next |= 1 << (at + n)
			}
		}
	}
	return next
}

// editSimilarity is one less the edit distance of two skeletons over the longer's length.
func editSimilarity(a, b string) float32 {
	if min(len(a), len(b)) < 3 || a[0] != b[0] || max(len(a), len(b)) > maxComparedBytes {
		return 0
	}
	var row [maxComparedBytes + 1]int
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
