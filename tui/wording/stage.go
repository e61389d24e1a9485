package wording

import (
	"iikae/core/project/build"

	"iikae/tui/screen"
)

// Stage names a piece of long work.
func Stage(e *screen.Env, stage build.Stage) string {
	switch stage {
	case build.AnalysingCorpus:
		return e.F("Analysing the corpus")
	case build.AnalysingWritten:
		return e.F("Analysing written text")
	case build.AnalysingColloquial:
		return e.F("Analysing colloquial text")
	case build.Counting:
		return e.F("Counting N-grams")
	case build.Proposing:
		return e.F("Proposing and judging")
	case build.Aligning:
		return e.F("Aligning words")
	case build.Indexing:
		return e.F("Indexing sentences")
	case build.Saving:
		return e.F("Saving")
	case build.Training:
		return e.F("Learning translation rules")
	case build.Translating:
		return e.F("Translating")
	case build.Tuning:
		return e.F("Tuning")
	}
	return string(stage)
}
