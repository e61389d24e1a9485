// Package cascade judges whether a paraphrase is fluent by looking its changed
// words up in a written and then a colloquial N-gram table, from the strictest
// pattern to the loosest.
//
// Gather does the look-ups and Judge applies weights and thresholds, so a
// changed setting needs no table.
package cascade

// Tier is a step of the cascade. W3 is the replacement, W2 and W4 are its
// neighbours, and P2 and P4 their parts of speech.
type Tier uint8

// The tiers, strictest first.
const (
	None      Tier = iota // no tier passed
	Written               // W1 W2 W3, W2 W3 W4 or W3 W4 W5 in written text
	WordsBoth             // W2 W3 W4 in colloquial text
	WordOne               // W2 W3 or W3 W4
	POSBoth               // P2 W3 P4
	POSOne                // P2 W3 or W3 P4
	Alone                 // W3
	Wildcard              // W1 W2 *, W2 * W4 or * W4 W5 in written text: a step, never a verdict
)

var tierNames = [...]string{"none", "written", "words-both", "word-one", "pos-both", "pos-one", "alone", "wildcard"}

func (t Tier) String() string { return tierNames[t] }

// MarshalText gives the tier's name.
func (t Tier) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// Verdicts lists the tiers that a verdict can name, strictest first.
func Verdicts() []Tier { return []Tier{Written, WordsBoth, WordOne, POSBoth, POSOne, Alone, None} }

// Table names one of the two N-gram tables.
type Table string

// The tables.
const (
	WrittenTable    Table = "written"
	ColloquialTable Table = "colloquial"
)

// Outcome is how a step ended.
type Outcome string

// The outcomes.
const (
	Unseen Outcome = "unseen"  // none of the patterns is in the table
	Seen   Outcome = "seen"    // a wildcard pattern is; the colloquial tiers decide
	TooLow Outcome = "too-low" // a pattern is there, but the value misses the threshold
	Pass   Outcome = "pass"
)

// Trace is a verdict with every step that led to it. With several changes each
// must pass, and the verdict is that of the weakest.
type Trace struct {
	Passed bool
	// Held is false for one that passed, and for one that the tables are too small to judge.
	Held          bool
	Tier          Tier
	Weight, Value float64
	Changes       []ChangeTrace
	// NoColloquial says that the colloquial table is empty, so its tiers read the written one.
	NoColloquial bool
}

// ChangeTrace is the cascade's way through one change.
type ChangeTrace struct {
	Replacement string
	Passed      bool
	Tier        Tier
	Steps       []Step
}

// Step is one tier tried. Value is the best probability in the written tier, Q
// in the wildcard step, and Q × Weight in a colloquial tier.
type Step struct {
	Table                       Table
	Tier                        Tier
	Patterns                    []Pattern
	Q, Weight, Value, Threshold float64
	Outcome                     Outcome
}

// Pattern is one look-up. In Text, * is any word, <noun> any noun, and # and %
// are the sentence's start and end.
type Pattern struct {
	Text        string
	Count       uint32
	Probability float64
}
