package qa

// The scores of findings, which order them: first what is surely wrong, then
// what may be, then what is only out of step with the rest of the corpus.
const (
	scoreGarbled           = 0.02
	scoreUntranslated      = 0.05
	scoreNumberChanged     = 0.08
	scorePlaceholder       = 0.1
	scoreMarkupChanged     = 0.15
	scoreMismatch          = 0.16 // and up to scoreGlossary, the better the pair's own score
	scoreMarkupMissing     = 0.25
	scoreNumberMissing     = 0.3
	scoreStrayCharacter    = 0.35
	scoreUntranslatedWords = 0.45
	scoreFormatting        = 0.48
	scoreGlossary          = 0.5
	scoreSpelling          = 0.55 // and up to scoreSpread more, the commoner the odd spelling is
	scoreTerm              = 0.65 // the same
	scoreConflict          = 0.75 // and up to scoreSpread more, the more alike the translations are
	scoreDuplicate         = 0.9
	scoreSpread            = 0.1
)

// pairScore lowers the mismatch check's score by each other fault. A wrong number or
// tag leaves the rest of a translation standing, so it takes off less than half.
func pairScore(score float64, findings []Finding) float64 {
	for _, f := range findings {
		switch {
		case !f.Check.IsFault() || f.Check == Mismatch:
		case f.spoilsPair():
			score *= f.Score
		default:
			score *= 0.5 + f.Score
		}
	}
	return score
}

// spoilsPair reports text that is unreadable or not translated at all.
func (f Finding) spoilsPair() bool { return f.Check == Untranslated || f.Score <= scoreGarbled }
