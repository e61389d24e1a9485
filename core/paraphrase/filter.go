package paraphrase

// phraseFilter is a Bloom filter of the phrases that have rules, and of their
// beginnings. Nearly every run of words is neither, and it says so without a look-up.
type phraseFilter struct{ phrases, beginnings *filterBits }

const filterSize = 1 << 22

type filterBits [filterSize / 64]uint64

func (b *filterBits) set(h phraseHash)      { b[h%filterSize/64] |= 1 << (h % 64) }
func (b *filterBits) has(h phraseHash) bool { return b[h%filterSize/64]&(1<<(h%64)) != 0 }

// phraseHash is FNV-1a, which can be extended a word at a time.
type phraseHash uint32

const emptyPhrase phraseHash = 2166136261

func (h phraseHash) then(s string) phraseHash {
	for i := range len(s) {
		h = (h ^ phraseHash(s[i])) * 16777619
	}
	return h
}

func newPhraseFilter(byPhrase map[string]*phraseRules) phraseFilter {
	f := phraseFilter{new(filterBits), new(filterBits)}
	for phrase := range byPhrase {
		for end := range phrase {
			f.beginnings.set(emptyPhrase.then(phrase[:end]))
		}
		f.phrases.set(emptyPhrase.then(phrase))
	}
	return f
}
