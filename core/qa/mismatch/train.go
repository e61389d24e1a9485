package mismatch

import (
	"context"

	"iikae/core/parallel"
)

// The corpus is gone through to find answers, and again to judge.
const passes = 2

// Train learns from a corpus and judges each of its pairs by the others. The result
// does not depend on the number of cores. report may be nil.
func Train(ctx context.Context, c Corpus, report parallel.Progress) (*Model, []Result, error) {
	m := c.model()
	examples, places := m.encode(c)
	m.countLinks(examples)
	m.bigrams = countBigrams(&m.lexicons[target], examples)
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
	m.ratios = measureRatios(examples)
	if err := m.calibrate(ctx, examples); err != nil {
		return nil, nil, err
	}

	judged := make([]Result, len(examples))
	err = m.each(ctx, len(examples), pass(1), func(r *reader, n int) { judged[n] = r.judgeAmong(examples, n) })
	if err != nil {
		return nil, nil, err
	}
	m.cutoff = chooseCutoff(judged)
	results := make([]Result, len(c.Pairs))
	for n, place := range places {
		results[n] = judged[place]
		if results[n].Score >= m.cutoff {
			results[n] = Result{Score: results[n].Score}
		}
	}
	return m, results, nil
}

// each calls work for the numbers up to count, on every core.
func (m *Model) each(ctx context.Context, count int, report parallel.Progress, work func(r *reader, n int)) error {
	return parallel.Chunks(ctx, count, report, func(start, end int) {
		r := m.reader()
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
		key := [2]string{p.Source.Text, p.Target.Text}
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
