package mismatch

import (
	"context"
	"math/rand/v2"
	"slices"

	"iikae/core/parallel"
	"iikae/core/text"
)

const (
	// sampleSize is the most pairs that calibration looks at, and minPlanted the fewest faults of a kind it needs.
	sampleSize = 3000
	minPlanted = 20
	// The corpus is gone through to find answers, and again to judge.
	passes = 2
)

// Train learns from a corpus and judges each of its pairs by the others. The result
// does not depend on the number of cores. report may be nil.
func Train(ctx context.Context, c Corpus, report parallel.Progress) (*Model, []Result, error) {
	m := c.model()
	examples, places := m.encode(c)
	m.countLinks(examples)
	m.prepare()
	pass := func(number int) parallel.Progress {
		return func(done, total int) {
			if report != nil {
				report(number*total+done, passes*total)
			}
		}
	}

	err := m.each(ctx, len(examples), pass(0), func(r *reader, n int) {
		r.open(examples[n], examples[n])
		r.findAnswers()
	})
	if err != nil {
		return nil, nil, err
	}
	for side := range m.lexicons {
		m.lexicons[side].countAnswers(examples, side)
	}
	m.lengthRatio = lengthRatio(examples)
	if err := m.calibrate(ctx, examples); err != nil {
		return nil, nil, err
	}

	judged := make([]Result, len(examples))
	err = m.each(ctx, len(examples), pass(1), func(r *reader, n int) { judged[n] = r.judgeAmong(examples, n) })
	if err != nil {
		return nil, nil, err
	}
	results := make([]Result, len(c.Pairs))
	for n, place := range places {
		results[n] = judged[place]
	}
	return m, results, nil
}

// each calls work for the numbers up to count, on every core.
func (m *Model) each(ctx context.Context, count int, report parallel.Progress, work func(r *reader, n int)) error {
	return parallel.Chunks(ctx, count, report, func(start, end int) {
		r := m.readers.Get().(*reader)
		defer m.readers.Put(r)
		for n := start; n < end; n++ {
			work(r, n)
		}
	})
}

// encode gives an example for each distinct pair, so that copies cannot vouch for
// each other, and the place of each pair among them.
func (m *Model) encode(c Corpus) (examples []*example, places []int) {
	for side := range m.lexicons {
		m.lexicons[side] = newLexicon()
	}
	add := func(side int, base string) term { return m.lexicons[side].terms.Add(base) }
	placeOf := make(map[[2]string]int, len(c.Pairs))
	places = make([]int, len(c.Pairs))
	for n, p := range c.Pairs {
		key := textOf(p)
		place, seen := placeOf[key]
		if !seen {
			place = len(examples)
			placeOf[key] = place
			examples = append(examples, newExample(p, c.Links[n], add))
		}
		places[n] = place
	}
	return examples, places
}

func textOf(p text.Pair) [2]string { return [2]string{p.Source.Text, p.Target.Text} }

// lengthRatio is the median number of target letters for a source letter, in text that is not copied.
func lengthRatio(examples []*example) float64 {
	var ratios []float64
	for _, e := range examples {
		from := letters(e.words[source]) - e.copied
		to := letters(e.words[target]) - e.copied
		if from > 0 && to > 0 {
			ratios = append(ratios, to/from)
		}
	}
	if len(ratios) == 0 {
		return 1
	}
	slices.Sort(ratios)
	return ratios[len(ratios)/2]
}

// calibrate fits the weights of each kind, to tell a sample of the corpus from the same pairs with a fault planted.
func (m *Model) calibrate(ctx context.Context, examples []*example) error {
	sample := sampleByLength(examples)
	size := len(sample)
	sound := make([]features, size)
	faulty := make([][kindCount]*features, size)
	err := m.each(ctx, size, nil, func(r *reader, i int) {
		n := sample[i]
		r.open(examples[n], examples[n])
		sound[i] = r.describe()
		random := rand.New(rand.NewPCG(uint64(n), 0))
		for kind := range kindCount {
			if p, ok := plantFault(kind, examples, n, random); ok {
				faulty[i][kind] = new(r.read(p.example, p.from...))
			}
		}
	})
	if err != nil {
		return err
	}
	for kind := range kindCount {
		var planted []features
		for _, faults := range faulty {
			if faults[kind] != nil {
				planted = append(planted, *faults[kind])
			}
		}
		if len(planted) >= minPlanted {
			m.weights[kind] = fit(sound, planted)
		}
	}
	return nil
}

// sampleByLength picks up to sampleSize examples evenly through the corpus. It favours
// long ones, or a corpus of short sentences would learn nothing about its few long ones.
func sampleByLength(examples []*example) (sample []int) {
	const longest = 60 // words that count
	weight := func(e *example) int { return min(longest, len(e.words[source])+len(e.words[target])) }
	total := 0
	for _, e := range examples {
		total += weight(e)*weight(e)
	}
	step := total/sampleSize + 1
	if len(examples) <= sampleSize {
		step = 0
	}
	due := 0
	for n, e := range examples {
		due += weight(e)*weight(e)
		if due >= step {
			sample = append(sample, n)
			due = min(due-step, step)
		}
	}
	return sample
}
