// Package rank says how likely a paraphrase is to be good, learns from the
// translator's decisions, and orders the queue.
//
// The confidence is a logistic regression on features of three kinds: fluency,
// the evidence for the rule, and meaning.
package rank

import (
	"math"

	"iikae/core/pack"
)

type feature uint8

// Features stay in the log of decisions by number: add new ones at the end.
const (
	lmGain feature = iota
	lmLoss
	weakestJoin
	unseenJoins
	seenTrigrams
	longestSeen
	worstFit
	meanFit
	newFrequency
	rarer
	unattested
	grammarLoss
	grammarGain
	wordCost
	unknownWord
	disturbs
	insideWord
	otherClass
	otherTag
	otherForm
	fromStarter
	fromUser
	cued
	proposed
	minedHere
	minedBeside
	minedSets
	minedKept
	listed
	listedVariant
	pivotScore
	pivotBoth
	alignedAsWell
	alignedLost
	glossFound
	glossLost
	sameReading
	sharedCharacters
	particleSwapped
	negationChanged
	tenseChanged
	factChanged
	deixisChanged
	contentDropped
	contentAdded
	endingOnly
	functionInside
	pronounOnly
	toKatakana
	toKana
	registerClash
	markedRegister
	severalChanges
	wordSwapped
	sameFollowers
	otherPredecessors
	voiceChanged
	narrowed
	added
	dropped
	bothSidesSeen
	newInCorpus
	oldRare
	unbacked
	alignedBack
	verbSwapped
	endingSeen
	pivotOnly
	starterLoss
	starterSeen
	starterSwap
	illFormed
	doubled
	pronounClash
	uncovered
	longChange
	featureCount
)

// featureTable gives each feature its name in a weights file, and the reason it counts towards.
var featureTable = [featureCount]struct {
	name  string
	topic Topic
}{
	lmGain:            {"lm-gain", Fluency},
	lmLoss:            {"lm-loss", Fluency},
	weakestJoin:       {"weakest-join", Context},
	unseenJoins:       {"unseen-joins", Context},
	seenTrigrams:      {"seen-trigrams", Context},
	longestSeen:       {"longest-seen", Context},
	worstFit:          {"worst-fit", Context},
	meanFit:           {"mean-fit", Context},
	newFrequency:      {"new-frequency", Frequency},
	rarer:             {"rarer", Frequency},
	unattested:        {"unattested", Frequency},
	grammarLoss:       {"grammar-loss", Grammar},
	grammarGain:       {"grammar-gain", Grammar},
	wordCost:          {"word-cost", Frequency},
	unknownWord:       {"unknown-word", Frequency},
	disturbs:          {"disturbs-neighbours", Grammar},
	insideWord:        {"inside-a-word", Grammar},
	otherClass:        {"other-class", Grammar},
	otherTag:          {"other-tag", Grammar},
	otherForm:         {"other-form", Grammar},
	fromStarter:       {"starter", Dictionary},
	fromUser:          {"user", Dictionary},
	cued:              {"cued", noTopic},
	proposed:          {"proposed", noTopic},
	minedHere:         {"mined-here", Corpus},
	minedBeside:       {"mined-beside", Corpus},
	minedSets:         {"mined-sets", Corpus},
	minedKept:         {"mined-kept", Corpus},
	listed:            {"listed", Dictionary},
	listedVariant:     {"listed-variant", Dictionary},
	pivotScore:        {"pivot", Meaning},
	pivotBoth:         {"pivot-both-ways", Meaning},
	alignedAsWell:     {"aligned-as-well", Meaning},
	alignedLost:       {"aligned-lost", Meaning},
	glossFound:        {"gloss-found", Meaning},
	glossLost:         {"gloss-lost", Meaning},
	sameReading:       {"same-reading", Likeness},
	sharedCharacters:  {"shared-characters", Likeness},
	particleSwapped:   {"particle-swapped", Facts},
	negationChanged:   {"negation-changed", Facts},
	tenseChanged:      {"tense-changed", Facts},
	factChanged:       {"number-or-name-changed", Facts},
	deixisChanged:     {"pointer-changed", Facts},
	contentDropped:    {"content-dropped", Facts},
	contentAdded:      {"content-added", Facts},
	endingOnly:        {"ending-only", Likeness},
	functionInside:    {"function-words-inside", Grammar},
	pronounOnly:       {"pronoun-only", Likeness},
	toKatakana:        {"to-katakana", Style},
	toKana:            {"to-kana", Style},
	registerClash:     {"register-clash", Style},
	markedRegister:    {"marked-register", Style},
	severalChanges:    {"several-changes", Grammar},
	wordSwapped:       {"word-swapped", noTopic},
	sameFollowers:     {"same-followers", Meaning},
	otherPredecessors: {"other-leaders", Grammar},
	voiceChanged:      {"voice-changed", Facts},
	narrowed:          {"narrowed", Facts},
	added:             {"added", Grammar},
	dropped:           {"dropped", Grammar},
	bothSidesSeen:     {"both-sides-seen", Context},
	newInCorpus:       {"new-in-written", Frequency},
	oldRare:           {"old-rare", noTopic},
	unbacked:          {"unbacked", Meaning},
	alignedBack:       {"aligned-back", Meaning},
	verbSwapped:       {"verb-swapped", Meaning},
	endingSeen:        {"function-words-seen", Context},
	pivotOnly:         {"pivot-only", Meaning},
	starterLoss:       {"starter-lm-loss", Fluency},
	starterSeen:       {"starter-seen-trigrams", Context},
	starterSwap:       {"starter-word-swapped", noTopic},
	illFormed:         {"ill-formed", Grammar},
	doubled:           {"doubled", Grammar},
	pronounClash:      {"pronoun-clash", Style},
	uncovered:         {"uncovered", Meaning},
	longChange:        {"long-change", noTopic},
}

// Features describe one paraphrase. Each lies between -4 and 4, in steps of 1/32.
type Features [featureCount]int8

const featureScale = 32

func (f *Features) set(which feature, value float64) {
	f[which] = int8(math.Round(clamp(value*featureScale, math.MinInt8, math.MaxInt8)))
}

func (f *Features) flag(which feature, on bool) {
	if on {
		f[which] = featureScale
	}
}

func (f *Features) value(which int) float64 { return float64(f[which]) / featureScale }

func clamp(x, least, most float64) float64 { return max(least, min(most, x)) }

// Pack writes the features.
func (f *Features) Pack(w *pack.Writer) {
	w.Int(len(f))
	for _, v := range f {
		w.Signed(int(v))
	}
}

// UnpackFeatures reads what Pack wrote. Features added since then are 0.
func UnpackFeatures(r *pack.Reader) (f Features) {
	for i := range r.Below(len(f) + 1) {
		f[i] = int8(r.Signed())
	}
	return f
}
