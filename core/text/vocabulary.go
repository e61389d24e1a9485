package text

import "iikae/core/pack"

// WordID numbers a word within one Vocabulary, from 0.
type WordID uint32

// Vocabulary numbers words in the order they are first added. The zero value is
// empty. Reading is safe for concurrent use; adding is not.
type Vocabulary struct {
	ids   map[string]WordID
	words []string
}

// Add returns the id of word, giving it the next one if it is new.
func (v *Vocabulary) Add(word string) WordID {
	id, ok := v.ids[word]
	if !ok {
		if v.ids == nil {
			v.ids = map[string]WordID{}
		}
		id = WordID(len(v.words))
		v.ids[word] = id
		v.words = append(v.words, word)
	}
	return id
}

// ID looks word up.
func (v *Vocabulary) ID(word string) (WordID, bool) {
	id, ok := v.ids[word]
	return id, ok
}

// Word is the word with that id.
func (v *Vocabulary) Word(id WordID) string { return v.words[id] }

// Len is the number of words.
func (v *Vocabulary) Len() int { return len(v.words) }

// Pack writes the vocabulary.
func (v *Vocabulary) Pack(w *pack.Writer) { w.Strings(v.words) }

// UnpackVocabulary reads what Pack wrote.
func UnpackVocabulary(r *pack.Reader) *Vocabulary {
	v := &Vocabulary{words: r.Strings()}
	v.ids = make(map[string]WordID, len(v.words))
	for i, word := range v.words {
		v.ids[word] = WordID(i)
	}
	return v
}
