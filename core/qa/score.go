package qa

// The scores of findings, which order them: first what is surely wrong, then
// what may be, then what is only out of step with the rest of the corpus.
const (
	scoreGarbled        = 0.02
	scoreUntranslated   = 0.05
	scoreNumberChanged  = 0.08
	scorePlaceholder    = 0.1
	scoreMarkupChanged  = 0.15
	scoreMarkupMissing  = 0.25
	scoreNumberMissing  = 0.3
	scoreStrayCharacter = 0.35
	scoreGlossary       = 0.5
	scoreSpelling       = 0.55 // and up to scoreSpread more, the commoner the odd spelling is
	scoreTerm           = 0.65 // the same
	scoreConflict       = 0.75 // and up to scoreSpread more, the more alike the translations are
	scoreDuplicate      = 0.9
	scoreSpread         = 0.1
)
