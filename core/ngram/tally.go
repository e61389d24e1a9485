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
			t.batch[n-1].count = saturatingAdd(t.batch[n-1].count, e.count)
		} else {
			t.batch[n] = e
			n++
		}
	}
	run := append([]entry(nil), t.batch[:n]...)
	for last := len(t.runs) - 1; last >= 0 && len(t.runs[last]) < 2*len(run); last-- {
		run = merge(t.runs[last], run)
		t.runs[last] = nil
		t.runs = t.runs[:last]
	}
	t.runs = append(t.runs, run)
	t.batch = t.batch[:0]
}

// sortBatch is a radix sort, lowest digit first.
func (t *tally) sortBatch() {
	if cap(t.spare) < len(t.batch) {
		t.spare = make([]entry, len(t.batch))
	}
	from := t.batch
	to := t.spare[:len(t.batch)]
	for shift := 0; shift < N*symbolBits; shift += radixBits {
		var next [1 << radixBits]int
		for _, e := range from {
			next[e.key>>shift%(1<<radixBits)]++
		}
		sum := 0
		for digit, n := range next {
			next[digit] = sum
			sum += n
		}
		for _, e := range from {
			digit := e.key >> shift % (1 << radixBits)
			to[next[digit]] = e
			next[digit]++
		}
		from, to = to, from
	}
	t.batch = from
	t.spare = to
}

func merge(a, b []entry) []entry {
	out := make([]entry, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0].key < b[0].key:
			out = append(out, a[0])
			a = a[1:]
		case a[0].key > b[0].key:
			out = append(out, b[0])
			b = b[1:]
		default:
			out = append(out, entry{a[0].key, saturatingAdd(a[0].count, b[0].count)})
			a, b = a[1:], b[1:]
		}
	}
	out = append(out, a...)
	return append(out, b...)
}

func (t *tally) sorted() ([]Key, []uint32) {
	t.flush()
	all := t.runs[len(t.runs)-1]
	for i := len(t.runs) - 2; i >= 0; i-- {
		all = merge(t.runs[i], all)
	}
	keys, counts := make([]Key, len(all)), make([]uint32, len(all))
	for i, e := range all {
		keys[i] = e.key
		counts[i] = e.count
	}
	*t = tally{}
	return keys, counts
}
