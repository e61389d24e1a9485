package review

import (
	"context"

	"iikae/core/parallel"
	"iikae/core/project/build"
	"iikae/core/project/settings"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/message"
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
func (s *Service) Fit(ctx context.Context, rows []Labelled, afresh bool, report build.Progress) (Fitted, error) {
	var f Fitted
	judge, err := s.judge(build.NewJob(ctx, report))
	if err != nil {
		return f, err
	}
	var usable []Labelled
	for _, l := range rows {
		row, ok := cleaned(l.Row)
		if !ok {
			continue
		}
		usable = append(usable, Labelled{row, l.Good})
		if l.Good {
			f.Good++
		}
	}
	f.Rows = len(usable)
	if min(f.Good, f.Rows-f.Good) < minLabelled {
		return f, message.Errorf("fitting needs at least ten good and ten bad rows")
	}
	examples, err := parallel.Map(ctx, usable, nil, func(l Labelled) rank.Example {
		v := judge.Row(l.Row)
		return rank.Example{Features: v.Features, Good: l.Good, Rule: string(v.Rule.ID)}
	})
	if err != nil {
		return f, err
	}
	current := make([]float64, len(examples))
	for i := range examples {
		current[i] = rank.Confidence(judge.Model.Logit(&examples[i].Features))
	}
	start := judge.ShippedModel()
	if afresh {
		start = nil
	}
	validated := rank.CrossValidate(examples, start)
	f.Model = rank.Fit(examples, start)
	f.Current = rank.Measure(examples, current)
	f.CrossValidated = rank.Measure(examples, validated)
	f.Replayed = rank.Measure(examples, rank.Replay(examples, validated))
	return f, nil
}

// UseWeights makes the project use a fitted model, or with nil the shipped one.
// It then needs a build.
func (s *Service) UseWeights(m *rank.Model) error {
	if m == nil {
		return s.file.Set(settings.WeightsKey, "")
	}
	return s.file.Set(settings.WeightsKey, m.String())
}

// isRough reports a source language that has only another language's weights to go by.
func (s *Service) isRough(source text.Language) (bool, error) {
	if source == "" || rank.Fitted(source) {
		return false, nil
	}
	values, err := settings.Read(s.file)
	if err != nil {
		return false, err
	}
	return values.Weights == "", nil
}
