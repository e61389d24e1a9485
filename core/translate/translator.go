package translate

import (
	"cmp"
	"slices"

	"iikae/core/parallel"
	"iikae/core/text"
	"iikae/core/translate/lm"
)

// Options say how to translate with a model.
type Options struct {
	Source, Target text.Analyser
	Weights        Vector
	Syntax         Syntax
	// Beam is how many translations are kept for each span of a sentence.
	Beam int
}

// DefaultBeam is about where a wider beam stops being worth its time.
const DefaultBeam = 80

// Translator decodes sentences. It is safe for concurrent use.
type Translator struct {
	Options
	model   *Model
	added   map[pattern][]addition
	options parallel.Memo[pattern, []option]
	glue    []option // in order, and inverted
	longest int      // the most symbols in a source side that has gaps
}

// option is a translation option: a rule with its score, apart from the language model's.
type option struct {
	*Rule
	score    float32
	estimate float32 // with the language model's estimate from the rule's own words
}

// New makes a translator.
func New(m *Model, o Options) *Translator {
	t := &Translator{Options: o, model: m, longest: maxSymbols}
	t.added = t.additions()
	t.glue = []option{
		t.option(glueRule(gaps[0], gaps[1], Vector{glue: 1})),
		t.option(glueRule(gaps[1], gaps[0], Vector{invertedGlue: 1})),
	}
	return t
}

// glueRule rewrites X Y as first second.
func glueRule(first, second *symbol, features Vector) *Rule {
	return &Rule{Kind: Glue, Probability: 1, source: gaps[:], target: []*symbol{first, second}, features: features}
}

func (t *Translator) option(r *Rule) option {
	o := option{Rule: r, score: t.Weights.dot(&r.features)}
	o.estimate = o.score
	var state lm.State
	for _, s := range r.target {
		if s.gap > 0 {
			state = lm.State{}
		} else {
			o.estimate += t.Weights[languageModel] * t.model.lm.Score(&state, s.id)
		}
	}
	return o
}

// optionsFor lists the rules for a source side, as the syntactic rules leave
// them, the most promising first.
func (t *Translator) optionsFor(p pattern) []option {
	learned := t.model.rulesFor(p)
	if len(learned) == 0 && len(t.added[p]) == 0 {
		return nil
	}
	return t.options.Get(p, func() (options []option) {
		rules := make([]*Rule, len(learned))
		for i := range learned {
			rules[i] = &Rule{}
			t.model.loadRule(&learned[i], rules[i])
		}
		for _, r := range t.Syntax.apply(rules, t.added[p], nil) {
			r.setFeatures()
			options = append(options, t.option(r))
		}
		slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(b.estimate, a.estimate) })
		return options
	})
}

// passThrough is the rules for a word that has none of its own: it is copied, or,
// if the corpus has it only as grammar that goes untranslated, dropped.
func (t *Translator) passThrough(w text.Word) []option {
	source := t.model.source.symbol(w.Lexeme)
	copied := *t.model.target.symbol(w.Lexeme)
	copied.written = w.Surface
	r := &Rule{
		Kind:        PassThrough,
		Probability: 1,
		source:      []*symbol{source},
		target:      []*symbol{&copied},
		features:    Vector{passedThrough: 1},
	}
	knownFunctionWord := source.id != lm.Unknown && source.function && !w.IsCode()
	hasRules := len(t.model.rulesFor(pattern(0).extend(source.hash))) > 0
	if knownFunctionWord && !hasRules && copied.id == lm.Unknown {
		r.target, r.features[droppedFunction] = nil, 1
	}
	r.setFeatures()
	return []option{t.option(r)}
}
