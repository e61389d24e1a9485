package rank

import (
	"cmp"
	"math"
	"slices"

	"iikae/data/message"
)

// Topic is something that speaks for or against a paraphrase.
type Topic uint8

// The topics.
const (
	Fluency Topic = iota
	Context
	Frequency
	Grammar
	Dictionary
	Corpus
	Meaning
	Likeness
	Facts
	Style // whether the sentence's own words agree
	// What the corpus's style says, and `candidates.style any` passes over.
	HouseRegister
	HouseSpelling
	HouseWording
	Terms
	Quoted
	Consistency
	Precedent // how changes like it were labelled
	History   // the translator's own decisions
	noTopic   // features that say what kind of change it is, not whether it is good
	topicCount
)

// Reason is how much one topic moves the log odds from those of a typical candidate.
type Reason struct {
	Topic  Topic
	Weight float64
}

// phrases words each topic, for and against. A side with no words is never a
// reason: that a rare fault, or some kind of evidence, is absent.
var phrases = [topicCount]struct{ inFavour, against message.Format }{
	Fluency:       {"reads as fluently as the original", "reads less fluently than the original"},
	Context:       {"people use these words in this context", "these words are rarely seen in this context"},
	Frequency:     {"the new wording is common", "the new wording is rare"},
	Grammar:       {"it fits the grammar around it", "it may not fit the grammar around it"},
	Dictionary:    {inFavour: "a dictionary lists the two as equivalent"},
	Corpus:        {inFavour: "the corpus uses both for one translation"},
	Meaning:       {"the new words match the translation", "the new words may not match the translation"},
	Likeness:      {inFavour: "only the form of words changes"},
	Facts:         {against: "it may change who, what, whether or when"},
	Style:         {against: "the register or spelling may not suit the sentence"},
	HouseRegister: {"it keeps to the corpus's register", "the corpus keeps to another register"},
	HouseSpelling: {"it keeps to the corpus's spelling", "the corpus spells it the other way"},
	HouseWording:  {"it suits the corpus's kind of text", "it may not suit the corpus's kind of text"},
	Terms:         {"it leaves the corpus's terms alone", "it may change a term of the corpus"},
	Quoted:        {against: "it changes a label, a quotation or a protected term"},
	Consistency:   {against: "the old word stays elsewhere in the segment"},
	Precedent:     {"this change is usually safe", "this change often goes wrong"},
	History:       {"you accepted others like it", "you rejected others like it"},
}

// For reports whether the reason is in the paraphrase's favour.
func (r Reason) For() bool { return r.Weight > 0 }

// Message words the reason. It is zero for a side of a topic that is never a reason.
func (r Reason) Message() message.Message {
	if r.For() {
		return message.New(phrases[r.Topic].inFavour)
	}
	return message.New(phrases[r.Topic].against)
}

// String is the reason in English.
func (r Reason) String() string { return r.Message().String() }

const (
	maxReasons = 3
	// A topic is a reason if it moves the log odds by minReason. If the confidence
	// would otherwise go unexplained, less will do.
	minReason   = 0.3
	leastReason = 0.02
	// Within this of 0 or 1, nothing on the other side has had any effect to speak of.
	settled = 0.05
)

// Reasons explains a confidence: first with the topics that took it that way,
// the weightiest first, and then with the one that most held it back. learned
// is what the translator's decisions added to the log odds.
func (m *Model) Reasons(f *Features, learned, confidence float64) []Reason {
	var agreeing, opposing []Reason
	for _, r := range m.contributions(f, learned) {
		if r.For() == (confidence >= Sure) {
			agreeing = append(agreeing, r)
		} else {
			opposing = append(opposing, r)
		}
	}
	isOpen := confidence > settled && confidence < 1-settled
	opposing = weighty(opposing, 0, 1)
	if !isOpen {
		opposing = nil
	}
	return append(weighty(agreeing, 2, maxReasons-len(opposing)), opposing...)
}

// weighty takes up to most reasons off the top: those of minReason or more, and lesser ones to make up least.
func weighty(reasons []Reason, least, most int) []Reason {
	n := 0
	for n < min(most, len(reasons)) && (n < least || math.Abs(reasons[n].Weight) >= minReason) {
		n++
	}
	return reasons[:n]
}

// topicOf is the reason that a feature counts towards. Where an edited corpus has
// a usual noun for a thing, a rarer one is a change of term.
func (f *Features) topicOf(which feature) Topic {
	if which == rarer && f.value(int(commonNounChanged)) >= 0.5 {
		return Terms
	}
	return featureTable[which].topic
}

// contributions lists the topics that can be given as reasons, the weightiest first.
func (m *Model) contributions(f *Features, learned float64) []Reason {
	reasons := make([]Reason, topicCount)
	present := [topicCount]bool{History: learned != 0, Grammar: true}
	for t := range reasons {
		reasons[t].Topic = Topic(t)
	}
	for i, w := range m.weights {
		topic := f.topicOf(feature(i))
		reasons[topic].Weight += w * (f.value(i) - m.typical[i])
		present[topic] = present[topic] || f[i] != 0
	}
	for _, fault := range ruledOut {
		reasons[featureTable[fault].topic].Weight -= ruledOutPenalty * f.value(int(fault))
	}
	if f[editedText] != 0 { // where there is a style, keeping to it is a reason
		present[HouseRegister], present[Terms] = true, true
	}
	reasons[History].Weight = learned
	reasons = slices.DeleteFunc(reasons, func(r Reason) bool {
		return math.Abs(r.Weight) < leastReason || r.Message().IsZero() || !present[r.Topic]
	})
	slices.SortFunc(reasons, func(a, b Reason) int { return cmp.Compare(math.Abs(b.Weight), math.Abs(a.Weight)) })
	return reasons
}
