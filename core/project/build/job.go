package build

import (
	"context"

	"iikae/core/parallel"
	"iikae/data/message"
)

// Stage names a piece of long work, in words for the user.
type Stage = message.Format

// The stages.
const (
	AnalysingCorpus     Stage = "Analysing the corpus"
	AnalysingWritten    Stage = "Analysing written text"
	AnalysingColloquial Stage = "Analysing colloquial text"
	Counting            Stage = "Counting N-grams"
	Aligning            Stage = "Aligning words"
	Indexing            Stage = "Indexing sentences"
	Proposing           Stage = "Proposing and judging"
	Saving              Stage = "Saving"
	Training            Stage = "Learning translation rules"
	Translating         Stage = "Translating"
	Tuning              Stage = "Tuning"
)

// Progress is told how far a stage has come. It is called from any goroutine,
// and may be nil.
type Progress func(stage Stage, done, total int)

// Job is one caller's long work.
type Job struct {
	context.Context
	report Progress
}

// NewJob starts a job that ends with ctx.
func NewJob(ctx context.Context, report Progress) Job { return Job{ctx, report} }

// Background is a job that nobody watches or stops.
func Background() Job { return Job{Context: context.Background()} }

// Progress reports on one stage of the job.
func (j Job) Progress(stage Stage) parallel.Progress {
	if j.report == nil {
		return func(int, int) {}
	}
	return func(done, total int) { j.report(stage, done, total) }
}
