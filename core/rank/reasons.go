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
	Style
	History // the translator's own decisions
	noTopic // features that say what kind of change it is, not whether it is good
	topicCount
)

// Reason is how much one topic moves the log odds from those of a typical candidate.
type Reason struct {
	Topic  Topic
	Weight float64
}

// phrases words each topic, for and against. A side with no words is never a
// reason: that nothing is amiss, or that some kind of evidence is absent.
var phrases = [topicCount]struct{ inFavour, against message.Format }{
	Fluency:    {"reads as fluently as the original", "reads less fluently than the original"},
	Context:    {"people use these words in this context", "these words are rarely seen in this context"},
	Frequency:  {"the new wording is common", "the new wording is rare"},
	Grammar:    {against: "it may not fit the grammar around it"},
	Dictionary: {inFavour: "a dictionary lists the two as equivalent"},
	Corpus:     {inFavour: "the corpus uses both for one translation"},
	Meaning:    {"the new words match the translation", "the new words may not match the translation"},
	Likeness:   {inFavour: "only the form of words changes"},
	Facts:      {against: "it may change who, what, whether or when"},
	Style:      {against: "the register or spelling may not suit the sentence"},
	History:    {"you accepted others like it", "you rejected others like it"},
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
	minReason  = 0.3
)

// Reasons gives the weightiest reasons for a confidence. learned is what the
// translator's decisions added to the log odds.
func (m *Model) Reasons(f *Features, learned float64) []Reason {
	reasons := make([]Reason, topicCount)
	present := [topicCount]bool{History: true}
	for t := range reasons {
		reasons[t].Topic = Topic(t)
	}
	for i, w := range m.weights {
		topic := featureTable[i].topic
		reasons[topic].Weight += w * (f.value(i) - m.typical[i])
		if f[i] != 0 {
			present[topic] = true
		}
	}
	reasons[History].Weight = learned
	reasons = slices.DeleteFunc(reasons, func(r Reason) bool {
		return math.Abs(r.Weight) < minReason || r.Message().IsZero() || !present[r.Topic]
	})
	slices.SortFunc(reasons, func(a, b Reason) int { return cmp.Compare(math.Abs(b.Weight), math.Abs(a.Weight)) })
	return reasons[:min(len(reasons), maxReasons)]
}
