package ngram

import "iikae/core/text"

// Updated gives the table as it would be with some sentences more, and without
// some that it counted. p must be the patterns that it was counted with.
func (t *Table) Updated(p Patterns, added, removed []text.Sentence) *Table {
	if len(added)+len(removed) == 0 {
		return t
	}
	counter := NewCounter(p)
	for id := range t.words.Len() {
		counter.words.Add(t.words.Word(text.WordID(id)))
	}
	tallyOf := func(sentences []text.Sentence) *Table {
		for _, s := range sentences {
			counter.Add(s.Words)
		}
		keys, counts := counter.tally.sorted()
		return &Table{keys: keys, counts: counts}
	}
	more, fewer := tallyOf(added), tallyOf(removed)
	size := len(t.keys) + len(more.keys)
	updated := &Table{words: &counter.words, keys: make([]Key, 0, size), counts: make([]uint32, 0, size)}
	old := &Table{keys: t.keys, counts: t.counts}
	for len(old.keys)+len(more.keys) > 0 {
		key := min(old.nextKey(), more.nextKey())
		count := saturatingAdd(old.take(key), more.take(key))
		if count -= min(count, fewer.take(key)); count > 0 {
			updated.keys = append(updated.keys, key)
			updated.counts = append(updated.counts, count)
		}
	}
	updated.index()
	return updated
}

// nextKey is the first key, or one past every key.
func (t *Table) nextKey() Key {
	if len(t.keys) == 0 {
		return ^Key(0)
	}
	return t.keys[0]
}

// take drops the keys up to and with one, and gives its count.
func (t *Table) take(key Key) (count uint32) {
	for t.nextKey() <= key {
		if t.keys[0] == key {
			count = t.counts[0]
		}
		t.keys, t.counts = t.keys[1:], t.counts[1:]
	}
	return count
}
