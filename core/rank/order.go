package rank

import (
	"math"
)

// A candidate's priority is its log odds plus a bonus for what it is worth to
// the corpus. These are in log odds too.
const (
	respellingPenalty = 2.5 // the same words, written another way
	slightPenalty     = 1.0 // another ending or pronoun, and no other word
	structureBonus    = 2.1 // the sentence is built another way
	subjectBonus      = 0.7 // it gains or loses its subject
	noveltyBonus      = 0.5 // the corpus has none of the trigrams around the change

	// Past this, being surer is worth nothing, and variety decides.
	sureEnough = 4.0
	// The nth candidate of a rule loses rulePenalty × ln n, and the nth of a
	// sentence sentencePenalty × (n-1).
	rulePenalty     = 0.6
	sentencePenalty = 0.7

	// A segment loses lengthPenalty × ln(1 + its characters / usualLength).
	lengthPenalty = 0.4
	usualLength   = 50
)

// ChangeBonus is the bonus for the kind of change: a real rewording teaches a
// translator, human or machine, more than a respelling does, and a wording that
// the corpus lacks more than one that it has.
func ChangeBonus(f *Features, logit float64) float64 {
	bonus := min(0, sureEnough-logit)
	switch {
	case f[subjectOnly] != 0: // many rules make this one change, and it fits nearly anywhere
		return bonus + subjectBonus
	case f[shippedStructure] != 0 || f[learnedStructure] != 0 || f[freeRewording] != 0:
		return bonus + structureBonus
	case f[sameReading] != 0:
		bonus -= respellingPenalty
	case f[endingOnly] != 0 || f[pronounOnly] != 0 || f[functionInside] != 0:
		bonus -= slightPenalty
	}
	return bonus + noveltyBonus*(1-f.value(int(seenTrigrams)))
}

// LengthPenalty puts the shorter of two equal candidates first: it is sooner read.
func LengthPenalty(characters int) float64 {
	return lengthPenalty * math.Log1p(float64(characters)/usualLength)
}

// RepetitionPenalty is the penalty for a candidate that has so many better ones of the
// same rule, and of the same sentence.
func RepetitionPenalty(ofRule, ofSentence int) float64 {
	return rulePenalty*math.Log1p(float64(ofRule)) + sentencePenalty*float64(ofSentence)
}

// Faulty reports a fault so plain that a rule's result is not worth proposing,
// whatever else speaks for it.
func Faulty(f *Features) bool {
	return RuledOut(f) || f[illFormed] != 0 || f[disagreement] != 0 || f[registerClash] != 0 || f[pronounClash] != 0
}
