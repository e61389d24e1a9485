package project

import (
	"context"
	"errors"

	"iikae/core/parallel"
	"iikae/core/rank"
)

// Labelled is a paraphrase that someone has judged.
type Labelled struct {
	Row
	Good bool
}

// Fitted is a model fitted to labelled rows, and how it compares.
type Fitted struct {
	Rows, Good int
	Model      *rank.Model
	// Current is the project's present weights on these rows. CrossValidated is
	// the fit, with each row scored by weights that never saw its rule. Replayed
	// is those scores when the rows are decided in order and learned from.
	Current, CrossValidated, Replayed rank.Quality
}

// minLabelled is the fewest good, and the fewest bad rows, that can be fitted to.
const minLabelled = 10

// Fit fits the weights of the confidence to labelled rows, measured against
// this project's tables. They start from the shipped weights, or with afresh
// from zero. Nothing is stored.
func (p *Project) Fit(ctx context.Context, rows []Labelled, afresh bool, report Progress) (f Fitted, err error) {
	jg, err := p.judge(job{ctx, report})
	if err != nil {
		return f, err
	}
	var usable []Labelled
	for _, l := range rows {
		if row, ok := l.clean(); ok {
			if usable = append(usable, Labelled{row, l.Good}); l.Good {
				f.Good++
			}
		}
	}
	if f.Rows = len(usable); min(f.Good, f.Rows-f.Good) < minLabelled {
		return f, errors.New("fitting needs at least ten good and ten bad rows")
	}
	examples, err := parallel.Map(ctx, usable, nil, func(l Labelled) rank.Example {
		v := jg.weighRow(l.Row)
		return rank.Example{Features: v.features, Good: l.Good, Rule: string(v.rule.ID)}
	})
	if err != nil {
		return f, err
	}
	current := make([]float64, len(examples))
	for i := range examples {
		current[i] = rank.Confidence(jg.model.Logit(&examples[i].Features))
	}
	start := jg.shipped()
	if afresh {
		start = nil
	}
	validated := rank.CrossValidate(examples, start)
	f.Model, f.Current, f.CrossValidated = rank.Fit(examples, start), rank.Measure(examples, current), rank.Measure(examples, validated)
	f.Replayed = rank.Measure(examples, rank.Replay(examples, validated))
	return f, nil
}

// UseWeights makes the project use a fitted model, or with nil the shipped one.
// It then needs a build.
func (p *Project) UseWeights(m *rank.Model) error {
	if m == nil {
		return p.store.Set(weightsKey, "")
	}
	return p.store.Set(weightsKey, m.String())
}
