package paraphrase

import (
	"iter"

	"iikae/core/text"
)

// sketch is a small Bloom filter of a sentence's characters, pairs of characters
// and dictionary forms. It turns away most rules with gaps before they are matched.
type sketch [sketchSize / 64]uint64

const sketchSize = 1 << 14

func sketchOf(s text.Sentence) (k sketch) {
	for h := range characterHashes(s.Slice(text.Range{End: len(s.Words)})) {
		k.add(h)
	}
	for _, w := range s.Words {
		k.add(emptyPhrase.then(w.Base))
	}
	return k
}

func (k *sketch) add(h phraseHash)      { k[h%sketchSize/64] |= 1 << (h % 64) }
func (k *sketch) has(h phraseHash) bool { return k[h%sketchSize/64]&(1<<(h%64)) != 0 }

// characterHashes gives a hash of each character of s, and of each two in a row.
func characterHashes(s string) iter.Seq[phraseHash] {
	const multiplier = 7919 // a prime, so that pairs spread
	return func(yield func(phraseHash) bool) {
		var previous phraseHash
		for _, r := range s {
			h := phraseHash(r)
			if previous != 0 && !yield(previous*multiplier+h) || !yield(h) {
				return
			}
			previous = h
		}
	}
}
