package ngram

// Followers visits each run of one or two words that follows a word, in the
// order of their keys, with its count there and its count anywhere.
func (t *Table) Followers(word Symbol, visit func(run Key, here, anywhere uint32)) {
	for i := t.first[word]; i < t.first[word+1]; i++ {
		_, b, c := t.keys[i].symbols()
		if isWord(b) && (c == 0 || isWord(c)) {
			run := KeyOf(b, c)
			visit(run, t.counts[i], t.Count(run))
		}
	}
}
