package suggest

import (
	"context"
	"errors"

	"iikae/core/project/build"
	"iikae/data/chat"
	"iikae/data/message"
	"iikae/data/store"
)

// Asking is the stage in which the requests are made.
const Asking build.Stage = "Asking the model"

// maxSkippedInARow stops a run that is getting nowhere before it has gone through the corpus.
const maxSkippedInARow = 5

// Result counts what a run did.
type Result struct {
	Answered   int // pairs
	Rewordings int // that were stored for those
	Skipped    Skipped
	Dropped    Dropped
}

// Skipped counts the pairs whose reply was of no use, by cause.
type Skipped struct {
	CutOff    int `json:"cut_off"`
	Malformed int `json:"malformed"`
	TooLarge  int `json:"too_large"`
	TimedOut  int `json:"timed_out"`
	Refused   int `json:"refused"`
}

// Dropped counts the rewordings that were not stored, by cause.
type Dropped struct {
	Known       int `json:"known"`       // the original again, another pair of the corpus, or a repeat
	Unreadable  int `json:"unreadable"`  // empty, damaged, too long, or in the wrong script
	Unprotected int `json:"unprotected"` // a protected term or markup was changed
	Surplus     int `json:"surplus"`     // more than were asked for
}

// count reports whether an error concerns only its own pair, and if so counts it.
func (s *Skipped) count(err error) bool {
	switch {
	case errors.Is(err, errCutOff):
		s.CutOff++
	case errors.Is(err, errNoList), errors.Is(err, chat.ErrMalformed):
		s.Malformed++
	case errors.Is(err, chat.ErrTooLarge):
		s.TooLarge++
	case errors.Is(err, chat.ErrTimeout):
		s.TimedOut++
	case errors.Is(err, chat.ErrRefused):
		s.Refused++
	default:
		return false
	}
	return true
}

// Run makes the requests one by one, and stores each answer as it comes. So the
// result stands even with an error, and a new plan goes on from there.
func (p *Plan) Run(ctx context.Context, report build.Progress) (r Result, err error) {
	if err := p.file.Writable(); err != nil {
		return r, err
	}
	progress := build.NewJob(ctx, report).Progress(Asking)
	skippedInARow := 0
	for i, pair := range p.pairs {
		progress(i, len(p.pairs))
		items, failure := p.ask(ctx, pair)
		if failure != nil && !r.Skipped.count(failure) {
			return r, message.Errorf("%s: %v", p.client.Address.String(), failure)
		}
		answer := store.Answer{Original: pair, Model: p.client.Model, Skipped: failure != nil}
		answer.Rewordings = p.sift(pair, items, &r.Dropped)
		// An answer that has come is kept, even if the run is being stopped.
		if err := p.file.AddAnswer(context.WithoutCancel(ctx), answer); err != nil {
			return r, err
		}
		if failure == nil {
			skippedInARow = 0
			r.Answered++
			r.Rewordings += len(answer.Rewordings)
			continue
		}
		skippedInARow++
		if skippedInARow == min(maxSkippedInARow, len(p.pairs)) {
			return r, message.Errorf("%s: stopped, as the replies are of no use; the last time: %v",
				p.client.Address.String(), failure)
		}
	}
	return r, nil
}

func (p *Plan) ask(ctx context.Context, pair store.Pair) ([]string, error) {
	reply, err := p.client.Complete(ctx, p.prompt(pair))
	if err != nil {
		return nil, err
	}
	return readList(reply)
}
