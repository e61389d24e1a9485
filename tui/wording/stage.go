package wording

import (
	"iikae/core/project"
	"iikae/tui/screen"
)

// Stage names a piece of long work.
func Stage(e *screen.Env, stage project.Stage) string {
	switch stage {
	case project.AnalysingCorpus:
		return e.F("Analysing the corpus")
	case project.AnalysingWritten:
		return e.F("Analysing written text")
	case project.AnalysingColloquial:
		return e.F("Analysing colloquial text")
	case project.Counting:
		return e.F("Counting N-grams")
	case project.Proposing:
		return e.F("Proposing and judging")
	case project.Aligning:
		return e.F("Aligning words")
	case project.Indexing:
		return e.F("Indexing sentences")
	case project.Saving:
		return e.F("Saving")
	case project.Training:
		return e.F("Learning translation rules")
	case project.Translating:
		return e.F("Translating")
	case project.Tuning:
		return e.F("Tuning")
	}
	return string(stage)
}
