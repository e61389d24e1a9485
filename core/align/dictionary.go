package align

import (
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"iikae/core/text"
)

// Entry is a headword with its translations.
type Entry struct {
	Headword, Reading string
	Glosses           string // between tabs
	Common            bool
}

// Volume is the entries of one dictionary file.
type Volume struct {
	Headwords text.Language
	Entries   []Entry
}

// Dictionary finds the translations of words and phrases. An entry is analysed
// when first looked up. It is safe for concurrent use, and nil is an empty one.
type Dictionary struct {
	swapped       bool
	glosses       text.Analyser
	entries       []Entry
	last          map[string]int32 // the latest posting of each key
	postings      []posting
	mergedEntries []atomic.Pointer[mergedEntry] // beside postings
	kanji         map[rune][]string             // romanised readings
	// glossStems is every stem that a gloss has.
	glossStems func() map[string]bool
}

// posting lists an entry under a key. previous is the key's posting before, or -1.
type posting struct{ entry, previous int32 }

// NewDictionary indexes volumes for a corpus, whichever of its languages their
// headwords are in. It returns nil when there are no entries.
func NewDictionary(corpus Languages, volumes ...Volume) *Dictionary {
	d := &Dictionary{swapped: corpus.swapped()}
	if d.swapped {
		corpus = Languages{corpus.Target, corpus.Source}
	}
	if corpus.shareHan() && corpus.Source != corpus.Target {
		volumes = bridged(volumes)
	}
	for _, v := range volumes {
		if v.Headwords != corpus.Target || v.Headwords == corpus.Source {
			d.entries = append(d.entries, v.Entries...)
			continue
		}
		for _, e := range v.Entries {
			for gloss := range strings.SplitSeq(e.Glosses, "\t") {
				d.entries = append(d.entries, Entry{Headword: gloss, Glosses: e.Headword})
			}
		}
	}
	if len(d.entries) == 0 {
		return nil
	}
	d.glosses = text.Analyser{Language: corpus.Target}
	d.last = make(map[string]int32, len(d.entries)*3/2)
	for i, e := range d.entries {
		if !corpus.Source.UsesHan() {
			headword := text.Analyser{Language: corpus.Source}.Analyse(e.Headword)
			d.addPosting(string(phraseKey(nil, headword.Words)), i)
			continue
		}
		d.addPosting(text.Fold(e.Headword), i)
		// Words are often written in kana, but rare short ones have too many homophones.
		distinctive := e.Common || utf8.RuneCountInString(e.Reading) > 3
		if e.Reading != "" && distinctive {
			d.addPosting(e.Reading, i)
		}
	}
	d.mergedEntries = make([]atomic.Pointer[mergedEntry], len(d.postings))
	d.kanji = kanjiReadings(d.entries)
	d.glossStems = sync.OnceValue(d.collectStems)
	return d
}

func (d *Dictionary) addPosting(key string, entry int) {
	previous, ok := d.last[key]
	if !ok {
		previous = -1
	}
	d.last[key] = int32(len(d.postings))
	d.postings = append(d.postings, posting{int32(entry), previous})
}

// phraseKey appends the words run together, the last by its base form.
func phraseKey(key []byte, words []text.Word) []byte {
	for i, w := range words {
		if i == len(words)-1 {
			return append(key, w.Base...)
		}
		key = append(key, w.Key...)
	}
	return key
}

// mergedEntry is all that the dictionary says under one key.
type mergedEntry struct {
	stems    []glossStem // sorted
	readings []string
	// prefixes is a Bloom filter that rules out most stems without a search.
	prefixes byteSet
}

type byteSet [4]uint64

func (s *byteSet) add(b byte)      { s[b/64] |= 1 << (b % 64) }
func (s *byteSet) has(b byte) bool { return s[b/64]>>(b%64)&1 == 1 }

// prefixHash hashes the first prefixLength letters of a stem.
func prefixHash(stem string) (hash byte) {
	for i := range min(len(stem), prefixLength) {
		hash = hash*37 + stem[i]
	}
	return hash
}

// glossStem is a stem within one gloss.
type glossStem struct {
	stem  string
	gloss []string // the stems that carry its meaning
}

func (d *Dictionary) phrase(words []text.Word) *mergedEntry {
	var buffer [64]byte
	return d.lookUp(phraseKey(buffer[:0], words))
}

func (d *Dictionary) lookUp(key []byte) *mergedEntry {
	if d == nil {
		return nil
	}
	last, ok := d.last[string(key)]
	if !ok {
		return nil
	}
	if a := d.mergedEntries[last].Load(); a != nil {
		return a
	}
	a := &mergedEntry{}
	for p := last; p >= 0; p = d.postings[p].previous {
		e := &d.entries[d.postings[p].entry]
		if e.Reading != "" {
			a.readings = append(a.readings, e.Reading)
		}
		for gloss := range strings.SplitSeq(e.Glosses, "\t") {
			stems := d.stems(gloss)
			for _, stem := range stems {
				a.stems = append(a.stems, glossStem{stem, stems})
				a.prefixes.add(prefixHash(stem))
			}
		}
	}
	slices.SortFunc(a.stems, func(x, y glossStem) int { return strings.Compare(x.stem, y.stem) })
	d.mergedEntries[last].Store(a)
	return a
}

// stems gives the content words of a gloss, or its last word if it has none.
func (d *Dictionary) stems(gloss string) []string {
	var stems []string
	words := d.glosses.Analyse(gloss).Words
	for i, w := range words {
		placeholder := w.POS == text.Pronoun || w.Key == "one's"
		isContent := !w.Has(text.Function) && !placeholder
		isFallback := i == len(words)-1 && len(stems) == 0 && w.POS != text.Symbol
		if isContent || isFallback {
			stems = append(stems, w.Base)
		}
	}
	return stems
}

// find gives the place of the first occurrence of a stem, or where it would be.
func (a *mergedEntry) find(stem string) (int, bool) {
	return slices.BinarySearchFunc(a.stems, stem, func(u glossStem, stem string) int {
		return strings.Compare(u.stem, stem)
	})
}

func (a *mergedEntry) lists(stem string) bool {
	if a == nil {
		return false
	}
	_, found := a.find(stem)
	return found
}

func (d *Dictionary) collectStems() map[string]bool {
	stems := map[string]bool{}
	for _, e := range d.entries {
		for _, w := range d.glosses.Analyse(e.Glosses).Words {
			stems[w.Base] = true
		}
	}
	return stems
}

// Translates reports whether the target word's stem is in a gloss of the source
// phrase, and whether the phrase has an entry at all. Where the headwords are
// in the target language, it asks the same of the glosses of the target word.
func (d *Dictionary) Translates(sourceWords []text.Word, targetWord *text.Lexeme) (listed, known bool) {
	if d == nil {
		return false, false
	}
	if !d.swapped {
		a := d.phrase(sourceWords)
		return a.lists(targetWord.Base), a != nil
	}
	a := d.lookUp([]byte(targetWord.Base))
	for _, w := range sourceWords {
		if a.lists(w.Base) {
			return true, true
		}
		if !known && !w.Has(text.Function) {
			known = d.glossStems()[w.Base]
		}
	}
	return false, known
}
