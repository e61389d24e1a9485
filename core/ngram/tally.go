package ngram

// tally counts keys by sorting them a batch at a time and merging the sorted
// batches. That reads memory in order, and so beats a hash table several times.
type tally struct {
	batch, spare []entry
	runs         [][]entry // each sorted, and under half the length of the one before
}

type entry struct {
	key   Key
	count uint32
}

const (
	batchSize = 1 << 19
	radixBits = 11
)

func (t *tally) add(k Key, count uint32) {
	t.batch = append(t.batch, entry{k, count})
	if len(t.batch) == batchSize {
		t.flush()
	}
}

func (t *tally) flush() {
	t.sortBatch()
	n := 0
	for _, e := range t.batch {
		if n > 0 && t.batch[n-1].key == e.key {
			t.batch[n-1].count = saturate(t.batch[n-1].count, e.count)
		} else {
			t.batch[n], n = e, n+1
		}
	}
	run := append([]entry(nil), t.batch[:n]...)
	for last := len(t.runs) - 1; last >= 0 && len(t.runs[last]) < 2*len(run); last-- {
		run, t.runs[last], t.runs = merge(t.runs[last], run), nil, t.runs[:last]
	}
	t.runs, t.batch = append(t.runs, run), t.batch[:0]
}

// sortBatch is a radix sort, lowest digit first.
func (t *tally) sortBatch() {
	if cap(t.spare) < len(t.batch) {
		t.spare = make([]entry, len(t.batch))
	}
	from, to := t.batch, t.spare[:len(t.batch)]
	for shift := 0; shift < N*symbolBits; shift += radixBits {
		var next [1 << radixBits]int
		for _, e := range from {
			next[e.key>>shift%(1<<radixBits)]++
		}
		sum := 0
		for digit, n := range next {
			next[digit], sum = sum, sum+n
		}
		for _, e := range from {
			digit := e.key >> shift % (1 << radixBits)
			to[next[digit]] = e
			next[digit]++
		}
		from, to = to, from
	}
	t.batch, t.spare = from, to
}

func merge(a, b []entry) []entry {
	out := make([]entry, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0].key < b[0].key:
			out, a = append(out, a[0]), a[1:]
		case a[0].key > b[0].key:
			out, b = append(out, b[0]), b[1:]
		default:
			out, a, b = append(out, entry{a[0].key, saturate(a[0].count, b[0].count)}), a[1:], b[1:]
		}
	}
	return append(append(out, a...), b...)
}

func (t *tally) sorted() ([]Key, []uint32) {
	t.flush()
	all := t.runs[len(t.runs)-1]
	for i := len(t.runs) - 2; i >= 0; i-- {
		all = merge(t.runs[i], all)
	}
	keys, counts := make([]Key, len(all)), make([]uint32, len(all))
	for i, e := range all {
		keys[i], counts[i] = e.key, e.count
	}
	*t = tally{}
	return keys, counts
}
