package translate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"iikae/data/message"
)

// The features of a derivation. Each is summed over its rules.
const (
	languageModel = iota
	forward       // log p(target | source)
	backward      // log p(source | target)
	lexicalForward
	lexicalBackward
	words
	rules
	seenOnce
	seenTwice
	sourceOnce // the source side was seen once
	sourceCount
	oneGap
	twoGaps
	swapped
	droppedContent // source words that no link accounts for
	droppedFunction
	addedContent // and target words
	addedFunction
	glue
	invertedGlue
	passedThrough
	featureCount
)

var featureNames = [featureCount]string{
	"language-model", "forward", "backward", "lexical-forward", "lexical-backward", "words", "rules",
	"seen-once", "seen-twice", "source-once", "source-count", "one-gap", "two-gaps", "swapped",
	"dropped-content", "dropped-function", "added-content", "added-function",
	"glue", "inverted-glue", "pass-through",
}

// Vector has a number for each feature: its value in a derivation, or its weight.
type Vector [featureCount]float32

func (v *Vector) dot(other *Vector) (sum float32) {
	for i := range v {
		sum += v[i] * other[i]
	}
	return sum
}

func (v *Vector) add(other *Vector) {
	for i := range v {
		v[i] += other[i]
	}
}

// String writes "name=number" for each feature.
func (v Vector) String() string {
	parts := make([]string, len(v))
	for i := range v {
		parts[i] = fmt.Sprintf("%s=%.3f", featureNames[i], v[i])
	}
	return strings.Join(parts, " ")
}

// ParseWeights reads what String wrote, over the weights in v.
func ParseWeights(v Vector, s string) (Vector, error) {
	for _, part := range strings.Fields(s) {
		name, number, _ := strings.Cut(part, "=")
		weight, err := strconv.ParseFloat(number, 32)
		i := slices.Index(featureNames[:], name)
		if i < 0 || err != nil {
			return v, message.Errorf("%q is not a translation weight", part)
		}
		v[i] = float32(weight)
	}
	return v, nil
}
