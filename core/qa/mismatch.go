package qa

import (
	"iikae/core/qa/mismatch"
	"iikae/data/message"
)

// checkMismatch makes a finding of a pair that the mismatch model suspects.
func checkMismatch(r mismatch.Result) []Finding {
	if !r.Suspect {
		return nil
	}
	f := Finding{Check: Mismatch, Source: r.Source, Target: r.Target}
	f.Score = scoreMismatch + (scoreGlossary-scoreMismatch)*r.Score
	switch r.Kind {
	case mismatch.SourceUnanswered:
		f.Message = message.New("part of the source seems to be missing from the translation")
	case mismatch.TargetUnanswered:
		f.Message = message.New("the translation seems to say more than the source")
	default:
		f.Message = message.New("the two sides seem to say different things")
	}
	return []Finding{f}
}
