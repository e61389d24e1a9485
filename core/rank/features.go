// Package rank says how likely a paraphrase is to be good, learns from the
// translator's decisions, and orders the queue.
//
// The confidence is a logistic regression on features of four kinds: fluency,
// the evidence for the rule, meaning, and the corpus's own style.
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
	rareEnding
	endingSwapped
	usualEnding
	endingInEditedText
	endingsDisagree
	rareContraction
	rareChattyWord
	rareHonorific
	rarePoliteWord
	politeWordDropped
	tidied
	honorificClash
	honorificDropped
	honorificInPlain
	chattyBesideHonorific
	oddSpelling
	usualSpelling
	respeltInEditedText
	speltTwoWays
	namedTwoWays
	foreignWording
	rarerWording
	foreignPhrase
	quotationChanged
	protectedChanged
	labelChanged
	termChanged
	nounInEditedText
	verbalTermChanged
	wordInEditedText
	loanwordSwapped
	editedText
	spokenInEditedText
	honorificInEditedText
	everydayInEditedText
	formalInEditedText
	everydayReplaced
	nativeForSino
	sinoForNative
	minoritySpelling
	oddSpellingInTalk
	plainInPoliteTalk
	firmTermChanged
	commonNounChanged
	unlistedInEditedText
	opposite
	knownChange
	knownInEditedText
	freeRewording
	answersLost
	answerReplaced
	unansweredWords
	lengthChanged
	sameWords
	freeLoss
	wholeGrammarLoss
	termLost
	numberDiffers
	nameDiffers
	negationDiffers
	tenseDiffers
	questionDiffers
	personDiffers
	rolesSwapped
	modalityDiffers
	contentLost
	contentGained
	shippedStructure
	learnedStructure
	onlyReordered
	structureSets
	structureLength
	structureInEditedText
	structureLoss
	disagreement
	wrongComplement
	unseenComplement
	phraseBroken
	inCompound
	contractionOnly
	expanded
	nearSynonym
	optionalWord
	inflectionChanged
	prepositionChanged
	determinerChanged
	auxiliaryChanged
	conjunctionChanged
	contentUneven
	subjectOnly
	unlistedNoun
	labelReworded
	featureCount
)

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
