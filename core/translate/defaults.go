package translate

import "iikae/core/text"

// DefaultWeights are the shipped weights for translating into a language.
func DefaultWeights(target text.Language) Vector {
	if target == text.Japanese {
		return intoJapanese
	}
	return intoOthers
}

// Both were tuned on 1,500 pairs held out of 50,000 from the Tanaka Corpus.
var (
	intoOthers = Vector{
		languageModel:   1.00,
		forward:         0.81,
		backward:        0.62,
		lexicalForward:  0.18,
		lexicalBackward: 0.05,
		words:           1.47,
		rules:           0.20,
		seenOnce:        -0.96,
		seenTwice:       -0.34,
		sourceOnce:      -0.75,
		sourceCount:     -0.06,
		oneGap:          -0.01,
		twoGaps:         -0.13,
		swapped:         -0.41,
		droppedContent:  -1.12,
		droppedFunction: -0.23,
		addedContent:    0.72,
		addedFunction:   0.60,
		glue:            -0.89,
		invertedGlue:    -0.24,
		passedThrough:   -2.74,
	}
	intoJapanese = Vector{
		languageModel:   1.00,
		forward:         0.89,
		backward:        0.69,
		lexicalForward:  0.30,
		lexicalBackward: 0.14,
		words:           1.93,
		rules:           0.50,
		seenOnce:        -1.67,
		seenTwice:       -1.22,
		sourceOnce:      0.58,
		sourceCount:     -0.04,
		oneGap:          0.08,
		twoGaps:         0.06,
		swapped:         -0.69,
		droppedContent:  -0.68,
		droppedFunction: -0.08,
		addedContent:    1.31,
		addedFunction:   -0.01,
		glue:            -0.44,
		invertedGlue:    -0.82,
		passedThrough:   -2.76,
	}
)
