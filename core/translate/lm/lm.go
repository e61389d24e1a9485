// Package lm is an N-gram language model with modified Kneser-Ney smoothing.
package lm

import "math/bits"

// Order is the longest N-gram.
const Order = 4

// Word numbers a word. Those of the vocabulary start at FirstWord.
type Word uint32

// The words that every model has.
const (
	Unknown Word = iota
	Start
	End
	FirstWord
)

// Model gives natural-log probabilities. It is safe for concurrent use.
//
// An N-gram is found from its last word backwards: each entry is keyed by the
// entry of its suffix and the word before that.
type Model struct {
	entries []entry // the unigrams by word, then a hash table of the rest
	words   int
	shift   uint
}

type entry struct {
	key                  uint64 // 0 in a free slot
	probability, backoff float32
}

func keyOf(suffix int, before Word) uint64 { return uint64(suffix+1)<<32 | uint64(before) }

func newModel(words, longer int) *Model {
	size := bits.Len(uint(longer + longer/2 + 1))
	return &Model{entries: make([]entry, words+1<<size), words: words, shift: uint(64 - size)}
}

// slot is where a key is, or else the free slot where it would go.
func (m *Model) slot(key uint64) int {
	table := m.entries[m.words:]
	i := int(key * 0x9E3779B97F4A7C15 >> m.shift)
	for table[i].key != key && table[i].key != 0 {
		i = (i + 1) & (len(table) - 1)
	}
	return m.words + i
}

// State is the words that can still matter to the next one, the latest first.
// Two histories with equal states have the same future. The zero State is no history.
type State struct {
	words    [Order - 1]Word
	backoffs [Order - 1]float32
	n        uint8
}

// Key identifies the state.
func (s *State) Key() [Order - 1]Word { return s.words }

// Begin is the state at the start of a sentence.
func (m *Model) Begin() (s State) {
	m.Score(&s, Start)
	return s
}

// Score gives log p(w | s), and moves s past w.
func (m *Model) Score(s *State, w Word) float32 {
	var next State
	at := int(w)
	matched := 0
	score := m.entries[at].probability
	for {
		// A context that nothing continues has no backoff weight, and is forgotten.
		if matched < Order-1 && m.entries[at].backoff != 0 {
			next.words[matched] = w
			if matched > 0 {
				next.words[matched] = s.words[matched-1]
			}
			next.backoffs[matched] = m.entries[at].backoff
			next.n = uint8(matched + 1)
		}
		if matched == int(s.n) {
			break
		}
		at = m.slot(keyOf(at, s.words[matched]))
		if m.entries[at].key == 0 {
			break
		}
		score = m.entries[at].probability
		matched++
	}
	for _, backoff := range s.backoffs[matched:s.n] {
		score += backoff
	}
	*s = next
	return score
}
