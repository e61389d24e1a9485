// Package numeral reads the numbers of a sentence by value, however they are
// written: 3万, 30,000 and thirty thousand are one number.
package numeral

import (
	"math"
	"slices"

	"iikae/core/text"
)

// Certainty says how surely a mention is a number that a translation must keep.
type Certainty uint8

// The certainties, from the least.
const (
	Hint    Certainty = iota // may stand for a number, as "both", 十分 and the 8 of UTF-8 may
	Spelt                    // in words or kanji, or a month's name
	Figures                  // in digits
)

// Unit is what a number counts, where that lets a translator write another number.
type Unit uint8

// The units.
const (
	NoUnit Unit = iota
	Date        // a day of the month or a year
	Moment      // a weekday or a word like "yesterday", which may stand for a date. It has no value
	Imperial
	Metric
	Morning   // an hour before noon
	Afternoon // an hour after it
)

// Mention is a place where a sentence has a number.
type Mention struct {
	text.Span
	// Values are what it may be written as elsewhere, its plain value first: 3 and 15 for 午後3時.
	Values    []float64
	Certainty Certainty
	Unit      Unit
	// Plain says that it is a bare run of digits, which another can replace.
	Plain bool
}

// Knows reports whether numbers that are spelt out are read in a language. Digits are read in all.
func Knows(l text.Language) bool { return l == text.English || l.UsesHan() }

// Read lists the numbers of s in order.
func Read(s string, l text.Language) []Mention {
	r := reader{text: s, language: l}
	for r.at < len(s) {
		r.next()
	}
	return r.mentions
}

// Answers reports whether two mentions can be the same number.
func (m Mention) Answers(other Mention) bool {
	if m.Unit == Morning && other.Unit == Afternoon || m.Unit == Afternoon && other.Unit == Morning {
		return false
	}
	return slices.ContainsFunc(m.Values, func(a float64) bool {
		return slices.ContainsFunc(other.Values, func(b float64) bool { return math.Abs(a-b) <= 1e-13*a })
	})
}

// Converts reports whether a translator may rightly have put one for the other, though their values differ.
func (m Mention) Converts(other Mention) bool {
	are := func(a, b Unit) bool { return m.Unit == a && other.Unit == b || m.Unit == b && other.Unit == a }
	switch {
	case !are(Imperial, Metric):
		return are(Date, Moment)
	case m.Unit == Metric:
		return other.Converts(m)
	}
	const rounding = 0.15
	imperial, metric := m.Values[0], other.Values[0]
	celsius := (imperial - 32) * 5 / 9
	return math.Abs(math.Abs(celsius)-metric) < 1 || slices.ContainsFunc(metricFactors, func(factor float64) bool {
		return math.Abs(imperial*factor-metric) <= rounding*metric
	})
}

// metricFactors turn miles, feet, inches, pounds, ounces, gallons, acres,
// square miles and feet, and 坪 into metric units.
var metricFactors = []float64{1.609, 1609, 0.447, 0.3048, 30.48, 2.54, 25.4, 0.4536, 453.6, 28.35, 3.785, 0.405, 4047,
	2.59, 0.0929, 3.306}
