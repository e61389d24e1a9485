package project

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"iikae/core/cascade"
	"iikae/core/paraphrase"
	"iikae/core/translate"
)

// settings is every number that the methods take.
type settings struct {
	cascade                    cascade.Settings
	mining                     paraphrase.MiningSettings
	align                      alignSettings
	similar                    similarSettings
	beam, perRule, perSentence int
	minConfidence, ruleShare   float64
	punctuation, starter       toggle
	// weights is the translator's own fitted model, or empty for the shipped one.
	weights string
}

func defaultSettings() *settings {
	return &settings{
		cascade: cascade.Defaults(), mining: paraphrase.DefaultMining(),
		align: defaultAlignSettings(), similar: defaultSimilarSettings(),
		beam: translate.DefaultBeam, perSentence: 4, perRule: 2500, minConfidence: 0.25, ruleShare: 0.05, punctuation: off, starter: on,
	}
}

type toggle string

const (
	on  toggle = "on"
	off toggle = "off"
)

// weightsKey is where fitted weights are kept among the settings.
const weightsKey = "rank.weights"

// knob ties a setting's name to its field.
type knob struct {
	key, help string
	get       func() string
	set       func(string) error
}

func (s *settings) knobs() []knob {
	c := &s.cascade
	knobs := []knob{
		fraction("cascade.t0", "probability that the written tier must reach", &c.WrittenThreshold),
		fraction("cascade.t1", "Q x weight that a colloquial tier must reach", &c.ColloquialThreshold),
		choice("cascade.average", "how the wildcard probabilities make Q", &c.Average, cascade.Mean, cascade.Max, cascade.Median),
	}
	for tier := cascade.WordsBoth; tier <= cascade.Alone; tier++ {
		knobs = append(knobs,
			fraction("cascade.weight."+tier.String(), "the tier's weight", &c.Weight[tier]),
			threshold("cascade.threshold."+tier.String(), &c.Threshold[tier]))
	}
	return append(slices.Concat(knobs, s.align.knobs(), s.similar.knobs()),
		whole("mining.min-words", "shorter sentences are not mined", &s.mining.MinWords, 100),
		whole("mining.max-distance", "words by which two sentences may differ", &s.mining.MaxDistance, 6),
		whole("mining.min-sets", "sets that must show a pair", &s.mining.MinSets, 1000),
		fraction("mining.min-share", "share of an expression's uses that a pair must make up", &s.mining.MinShare),
		whole("candidates.per-sentence", "most candidates kept for one pair", &s.perSentence, 100),
		fraction("candidates.min-confidence", "less confident proposals are dropped", &s.minConfidence),
		whole("candidates.per-rule", "most candidates kept for one rule", &s.perRule, 1_000_000),
		fraction("candidates.rule-share", "share of the pairs that one rule may paraphrase", &s.ruleShare),
		whole("translate.beam", "translations kept for each part of a sentence", &s.beam, 1000),
		choice("candidates.punctuation", "propose changes of punctuation or width alone", &s.punctuation, on, off),
		choice("candidates.starter", "use the built-in starter dictionary", &s.starter, on, off),
	)
}

func fraction(key, help string, field *float64) knob {
	return knob{key, help, func() string { return strconv.FormatFloat(*field, 'g', -1, 64) }, func(value string) error {
		f, err := strconv.ParseFloat(value, 64)
		if err != nil || !(f >= 0 && f <= 1) {
			return fmt.Errorf("%s takes a number from 0 to 1, not %q", key, value)
		}
		*field = f
		return nil
	}}
}

// threshold is a fraction that may also be "t1", the shared threshold.
func threshold(key string, field *float64) knob {
	own := fraction(key, "the tier's own threshold, or t1", field)
	return knob{key, own.help, func() string {
		if *field == cascade.Shared {
			return "t1"
		}
		return own.get()
	}, func(value string) error {
		if value == "t1" {
			*field = cascade.Shared
			return nil
		}
		return own.set(value)
	}}
}

func whole(key, help string, field *int, most int) knob {
	return knob{key, help, func() string { return strconv.Itoa(*field) }, func(value string) error {
		n, err := strconv.Atoi(value)
		if err != nil || n < 1 || n > most {
			return fmt.Errorf("%s takes a whole number from 1 to %d, not %q", key, most, value)
		}
		*field = n
		return nil
	}}
}

func choice[T ~string](key, help string, field *T, choices ...T) knob {
	return knob{key, help, func() string { return string(*field) }, func(value string) error {
		if !slices.Contains(choices, T(value)) {
			return fmt.Errorf("%s takes one of %v, not %q", key, choices, value)
		}
		*field = T(value)
		return nil
	}}
}

// stamp sums up the settings whose keys start with prefix.
func (s *settings) stamp(prefix string) string {
	var values []string
	for _, k := range s.knobs() {
		if strings.HasPrefix(k.key, prefix) {
			values = append(values, k.key+"="+k.get())
		}
	}
	return strings.Join(values, " ")
}

func (p *Project) settings() (*settings, error) {
	stored, err := p.store.Settings()
	s := defaultSettings()
	s.weights = stored[weightsKey]
	for _, k := range s.knobs() {
		if value, ok := stored[k.key]; ok && err == nil {
			err = k.set(value)
		}
	}
	return s, err
}

// Setting is one of a project's settings.
type Setting struct{ Key, Value, Default, Help string }

// DefaultSettings lists every setting as a new project has it.
func DefaultSettings() []Setting { return defaultSettings().list() }

func (s *settings) list() []Setting {
	var list []Setting
	defaults := defaultSettings().knobs()
	for i, k := range s.knobs() {
		list = append(list, Setting{k.key, k.get(), defaults[i].get(), k.help})
	}
	return list
}

// Settings lists every setting.
func (p *Project) Settings() ([]Setting, error) {
	s, err := p.settings()
	return s.list(), err
}

// SettingError is a setting that does not exist, or a value that it does not take.
type SettingError struct{ error }

// Setting finds one setting.
func (p *Project) Setting(key string) (Setting, error) {
	list, err := p.Settings()
	if i := slices.IndexFunc(list, func(s Setting) bool { return s.Key == key }); i >= 0 {
		return list[i], err
	}
	return Setting{}, noSetting(key)
}

func noSetting(key string) error {
	return SettingError{fmt.Errorf("there is no setting %q; `iikae config` lists them", key)}
}

// Set changes a setting. The value "default" restores it.
func (p *Project) Set(key, value string) error {
	for _, k := range defaultSettings().knobs() {
		if k.key != key {
			continue
		}
		if value == "default" {
			return p.store.Set(key, "")
		}
		if err := k.set(value); err != nil {
			return SettingError{err}
		}
		return p.store.Set(key, k.get())
	}
	return noSetting(key)
}
