package mismatch

import (
	"context"
	"slices"
)

// fault is something that can be planted in a pair, and that has weights to detect it.
type fault int

const (
	shifted fault = iota // the target belongs to another source
	omitted              // part of the source has no translation
	added                // part of the target has no source
	flawed               // a mix of shifts, omissions, wrong words, a wrong negation and a wrong order
	faultCount
)

const (
	// sampleSize is the most pairs that calibration looks at.
	sampleSize = 2000
	// A fault that can be planted in fewer pairs than minPlanted is never detected.
	minPlanted = 20
)

// calibrate fits the weights of each fault, to tell a sample of the corpus from the same pairs with that fault.
func (m *Model) calibrate(ctx context.Context, examples []*example) error {
	sample := sampleByLength(examples)
	negator := findNegator(examples)
	sound := make([]features, len(sample))
	faulty := make([][faultCount]*features, len(sample))
	err := m.each(ctx, len(sample), nil, func(r *reader, i int) {
		e := examples[sample[i]]
		r.open(e, e)
		sound[i] = r.describe()
		planter := newPlanter(examples, sample[i], negator)
		for f := range faultCount {
			if p := planter.plant(f); p != nil {
				faulty[i][f] = new(r.read(p.example, p.from...))
			}
		}
	})
	if err != nil {
		return err
	}
	var planted [faultCount][]features
	for _, faults := range faulty {
		for f, described := range faults {
			if described != nil {
				planted[f] = append(planted[f], *described)
			}
		}
	}
	m.fitFaults(sound, planted)
	return nil
}

func (m *Model) fitFaults(sound []features, planted [faultCount][]features) {
	// A ridge keeps a small corpus from being sure. Real flaws are unlike any one planted fault, so
	// theirs grows with the sample: that spreads the weight over every symptom, and not just the sharpest.
	const ridge, flawedRidgeShare = 2, 0.03
	planted[flawed] = slices.Concat(planted[flawed], planted[omitted], planted[shifted])
	for f, faulty := range planted {
		precision := float64(ridge)
		if fault(f) == flawed {
			precision += flawedRidgeShare * float64(len(faulty))
		}
		if len(faulty) >= minPlanted {
			m.weights[f] = fit(sound, faulty, precision)
		}
	}
}

// sampleByLength picks up to sampleSize examples evenly through the corpus. It favours
// long ones, or a corpus of short sentences would learn nothing about its few long ones.
func sampleByLength(examples []*example) (sample []int) {
	const longest = 60 // words that count
	weight := func(e *example) int {
		length := min(longest, len(e.words[source])+len(e.words[target]))
		return length * length
	}
	step := 0
	if len(examples) > sampleSize {
		for _, e := range examples {
			step += weight(e)
		}
		step = step/sampleSize + 1
	}
	due := 0
	for n, e := range examples {
		due += weight(e)
		if due >= step {
			sample = append(sample, n)
			due = min(due-step, step)
		}
	}
	return sample
}
