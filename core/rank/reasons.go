package rank

import (
	"cmp"
	"math"
	"slices"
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
	History  // the translator's own decisions
	unspoken // features that say what kind of change it is, not whether it is good
	topicCount
)

// Reason is how much one topic moves the log odds from those of a typical candidate.
type Reason struct {
	Topic  Topic
	Weight float64
}

// phrases words each topic, for and against. A side with no words is never a
// reason: that nothing is amiss, or that some kind of evidence is absent.
var phrases = [topicCount][2]string{
	Fluency:    {"reads as fluently as the original", "reads less fluently than the original"},
	Context:    {"people use these words in this context", "these words are rarely seen in this context"},
	Frequency:  {"the new wording is common", "the new wording is rare"},
	Grammar:    {"", "it may not fit the grammar around it"},
	Dictionary: {"a dictionary lists the two as equivalent", ""},
	Corpus:     {"the corpus uses both for one translation", ""},
	Meaning:    {"the new words match the translation", "the new words may not match the translation"},
	Likeness:   {"only the form of words changes", ""},
	Facts:      {"", "it may change who, what, whether or when"},
	Style:      {"", "the register or spelling may not suit the sentence"},
	History:    {"you accepted others like it", "you rejected others like it"},
}

// Phrases lists the words of every reason.
func Phrases() (all []string) {
	for _, pair := range phrases {
		all = append(all, pair[:]...)
	}
	return slices.DeleteFunc(all, func(s string) bool { return s == "" })
}

// For reports whether the reason is in the paraphrase's favour.
func (r Reason) For() bool { return r.Weight > 0 }

func (r Reason) String() string {
	if r.For() {
		return phrases[r.Topic][0]
	}
	return phrases[r.Topic][1]
}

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
		reasons[about[i].topic].Weight += w * (f.value(i) - m.typical[i])
		present[about[i].topic] = present[about[i].topic] || f[i] != 0
	}
	reasons[History].Weight = learned
	reasons = slices.DeleteFunc(reasons, func(r Reason) bool {
		return math.Abs(r.Weight) < minReason || r.String() == "" || !present[r.Topic]
	})
	slices.SortFunc(reasons, func(a, b Reason) int { return cmp.Compare(math.Abs(b.Weight), math.Abs(a.Weight)) })
	return reasons[:min(len(reasons), maxReasons)]
}
