package settings

import (
	"slices"
	"strings"

	"iikae/core/align"
	"iikae/core/cascade"
	"iikae/core/paraphrase"
	"iikae/core/similar"
	"iikae/core/translate"
	"iikae/data/store"
)

// Values is every setting, as the methods take them.
type Values struct {
	Cascade    cascade.Settings
	Align      align.Settings
	Similar    similar.Settings
	Mining     paraphrase.MiningSettings
	Candidates Candidates
	Checks     Checks
	Beam       int
	// Weights is the translator's own fitted model, or empty for the shipped one.
	Weights string
}

// Candidates limits what is proposed.
type Candidates struct {
	PerSentence, PerRule     int
	MinConfidence, RuleShare float64
	Punctuation, Starter     Toggle
	Style                    Style
}

// Style says whose register and spelling a paraphrase must keep to.
type Style string

// The styles.
const (
	CorpusStyle Style = "corpus"
	AnyStyle    Style = "any"
)

// Toggle is a setting that is on or off.
type Toggle string

// The states of a toggle.
const (
	On  Toggle = "on"
	Off Toggle = "off"
)

// WeightsKey is where fitted weights are kept among the settings.
const WeightsKey = "rank.weights"

func defaultValues() *Values {
	return &Values{
		Cascade: cascade.Defaults(),
		Align:   align.Defaults(),
		Similar: similar.Defaults(),
		Mining:  paraphrase.DefaultMining(),
		Candidates: Candidates{
			PerSentence:   4,
			PerRule:       2500,
			MinConfidence: 0.25,
			RuleShare:     0.05,
			Punctuation:   Off,
			Starter:       On,
			Style:         CorpusStyle,
		},
		Checks: allChecks(),
		Beam:   translate.DefaultBeam,
	}
}

// Read gives the values that a project file has.
func Read(file *store.Store) (*Values, error) {
	stored, err := file.Settings()
	if err != nil {
		return nil, err
	}
	v := defaultValues()
	v.Weights = stored[WeightsKey]
	for _, f := range v.fields() {
		if value, ok := stored[f.key]; ok {
			if err := f.set(value); err != nil {
				return nil, err
			}
		}
	}
	return v, nil
}

// Stamp sums up the settings whose keys start with prefix.
func (v *Values) Stamp(prefix string) string {
	var values []string
	for _, f := range v.fields() {
		if strings.HasPrefix(f.key, prefix) {
			values = append(values, f.key+"="+f.get())
		}
	}
	return strings.Join(values, " ")
}

func (v *Values) fields() []field {
	return slices.Concat(
		cascadeFields(&v.Cascade),
		alignFields(&v.Align),
		similarFields(&v.Similar),
		miningFields(&v.Mining),
		candidateFields(&v.Candidates),
		checkFields(v.Checks),
		[]field{integer("translate.beam", "translations kept for each part of a sentence", &v.Beam, 1000)},
	)
}

func cascadeFields(s *cascade.Settings) []field {
	fields := []field{
		fraction("cascade.t0", "probability that the written tier must reach", &s.WrittenThreshold),
		fraction("cascade.t1", "Q x weight that a colloquial tier must reach", &s.ColloquialThreshold),
		choice("cascade.average", "how the wildcard probabilities make Q", &s.Average,
			cascade.Mean, cascade.Max, cascade.Median),
		toggle("cascade.abstain", "with the corpus alone, hold back only what it has evidence on", &s.Abstain),
	}
	for tier := cascade.WordsBoth; tier <= cascade.Alone; tier++ {
		fields = append(fields,
			fraction("cascade.weight."+tier.String(), "the tier's weight", &s.Weight[tier]),
			threshold("cascade.threshold."+tier.String(), &s.Threshold[tier]))
	}
	return fields
}

func alignFields(s *align.Settings) []field {
	return []field{
		choice("align.association", "how the corpus tells that two words go together", &s.Measure, align.Measures()...),
		fraction("align.weight.association", "the share of association in a link's weight", &s.Association),
		fraction("align.weight.pos", "the share of part of speech", &s.POS),
		fraction("align.weight.meaning", "the share of meaning", &s.Meaning),
		fraction("align.weight.shape", "the share of shape", &s.Shape),
		fraction("align.fix", "shape or meaning above which a link is fixed first", &s.Fix),
		fraction("align.min-weight", "lighter links are dropped", &s.Least),
		fraction("align.grow", "probability that a word needs to share its neighbour's partner", &s.Grow),
	}
}

func similarFields(s *similar.Settings) []field {
	return []field{
		integer("similar.shortlist", "pairs fetched from the index for one search", &s.Shortlist, 5000),
		fraction("similar.weight.meaning", "weight in a hit's score of saying the same thing", &s.Meaning),
		fraction("similar.weight.wording", "weight of shared letters, readings and words", &s.Wording),
		fraction("similar.weight.similarity", "weight of the similarity of linked phrases", &s.Similarity),
	}
}

func miningFields(s *paraphrase.MiningSettings) []field {
	return []field{
		integer("mining.min-words", "shorter sentences are not mined", &s.MinWords, 100),
		integer("mining.max-distance", "words by which two sentences may differ", &s.MaxDistance, 6),
		integer("mining.min-sets", "sets that must show a pair", &s.MinSets, 1000),
		fraction("mining.min-share", "share of an expression's uses that a pair must make up", &s.MinShare),
	}
}

func candidateFields(s *Candidates) []field {
	return []field{
		integer("candidates.per-sentence", "most candidates kept for one pair", &s.PerSentence, 100),
		fraction("candidates.min-confidence", "less confident proposals are dropped", &s.MinConfidence),
		integer("candidates.per-rule", "most candidates kept for one rule", &s.PerRule, 1_000_000),
		fraction("candidates.rule-share", "share of the pairs that one rule may paraphrase", &s.RuleShare),
		choice("candidates.punctuation", "propose changes of punctuation or width alone", &s.Punctuation, On, Off),
		choice("candidates.starter", "use the built-in starter dictionary", &s.Starter, On, Off),
		choice("candidates.style", "keep to the corpus's register and spelling, or allow any", &s.Style,
			CorpusStyle, AnyStyle),
	}
}
