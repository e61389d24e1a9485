package project

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/text"
	"iikae/core/translate"
	"iikae/data/format"
	"iikae/data/store"
)

// The stages of translation.
const (
	Training    Stage = "Learning translation rules"
	Translating Stage = "Translating"
	Tuning      Stage = "Tuning"
)

// Direction is which way to translate.
type Direction int

// The directions.
const (
	Forward Direction = iota // from the project's source language
	Backward
)

// key names something that each direction has its own of.
func (d Direction) key(name string) string {
	return "translate/" + name + [...]string{"", "/backward"}[d]
}

// ordered gives the thing to translate from, then the one to translate into.
func ordered[T any](d Direction, source, target T) (from, into T) {
	if d == Backward {
		return target, source
	}
	return source, target
}

// planTranslation sets up a model for each direction. Neither is part of a
// build: each is trained when first wanted.
func (w *workshop) planTranslation() {
	for d := range w.translation {
		d := Direction(d)
		w.translation[d] = newPart(w, recipe[*translate.Model]{
			name: d.key("model"), stamp: stampOf(w.alignment.links.stamp, fmt.Sprint(w.GrownThrough)),
			make: func(j job) (*translate.Model, error) {
				pairs, links, err := w.aligned(j)
				if err != nil {
					return nil, err
				}
				return train(j, d, pairs, links)
			},
			pack: (*translate.Model).Pack, unpack: translate.Unpack,
		})
	}
}

// aligned is the whole corpus with its links.
func (w *workshop) aligned(j job) (pairs []text.Pair, links [][]align.Link, err error) {
	if err := inOrder(j, into(&pairs, w.whole), into(&links, w.alignment.links.get)); err != nil || len(links) == len(pairs) {
		return pairs, links, err
	}
	aligner, err := w.alignment.model.get(j)
	if err != nil {
		return nil, nil, err
	}
	more, err := parallel.Map(j, pairs[len(links):], j.progress(Aligning), aligner.Align)
	return pairs, slices.Concat(links, more), err
}

func turned(d Direction, pairs []text.Pair) []text.Pair {
	out := make([]text.Pair, len(pairs))
	for i, p := range pairs {
		out[i].Source, out[i].Target = ordered(d, p.Source, p.Target)
	}
	return out
}

func train(j job, d Direction, pairs []text.Pair, links [][]align.Link) (*translate.Model, error) {
	if d == Backward {
		links = slices.Clone(links)
		for i := range links {
			links[i] = slices.Clone(links[i])
			for k, l := range links[i] {
				links[i][k] = align.Link{Source: l.Target, Target: l.Source}
			}
		}
	}
	return translate.Train(j, turned(d, pairs), links, j.progress(Training))
}

// TranslateOptions say how to translate.
type TranslateOptions struct {
	Direction Direction
	// Tokenized says that the input is split by spaces, and has the output split so.
	Tokenized bool
	// Drafts is how many to give for each sentence; 0 means 1.
	Drafts int
	// Syntax is more syntactic rules, which take effect after the project's own.
	Syntax translate.Syntax
}

// decoding is the project's options for a direction.
func (w *workshop) decoding(o TranslateOptions) (options translate.Options, err error) {
	stored, err := w.store.Settings()
	if err != nil {
		return options, err
	}
	options.Source, options.Target = ordered(o.Direction, w.source, w.target)
	if options.Beam = w.settings.beam; o.Tokenized {
		options.Source.Tokenized, options.Target.Tokenized = true, true
	}
	if options.Weights, err = translate.ParseWeights(translate.DefaultWeights(options.Target.Language), stored[o.Direction.key("weights")]); err != nil {
		return options, err
	}
	own, err := translate.ParseSyntax(stored[o.Direction.key("syntax")])
	options.Syntax = slices.Concat(own, o.Syntax)
	return options, err
}

func (p *Project) translationModel(j job, d Direction) (*translate.Model, *workshop, error) {
	return obtained(p, j, func(w *workshop) *lazy[*translate.Model] { return w.translation[d].lazy })
}

// Trained reports whether a direction's model is up to date, so that
// translating will not first have to train it.
func (p *Project) Trained(d Direction) (bool, error) {
	w, err := p.workshop()
	if err != nil {
		return false, err
	}
	stamps, err := p.store.Stamps()
	return stamps[w.translation[d].name] == w.translation[d].stamp, err
}

// Draft is one translation of a sentence. An exact one is the corpus's own, and
// has only its Text.
type Draft struct {
	translate.Translation
	Exact bool
}

// Translate gives the drafts of each line, best first: what the corpus or an
// accepted pair has for that very sentence, then the decoder's. An empty or
// overlong line has none.
func (p *Project) Translate(ctx context.Context, lines []string, o TranslateOptions, report Progress) ([][]Draft, error) {
	j := job{ctx, report}
	model, w, err := p.translationModel(j, o.Direction)
	if err != nil {
		return nil, err
	}
	options, err := w.decoding(o)
	if err != nil {
		return nil, err
	}
	exact, err := w.exactMatches(j, o.Direction)
	if err != nil {
		return nil, err
	}
	translator, n := translate.New(model, options), cmp.Or(o.Drafts, 1)
	return parallel.Map(ctx, lines, j.progress(Translating), func(line string) (drafts []Draft) {
		if line = format.Clean(line); tooLong(line) {
			return nil
		}
		for _, known := range exact(line) {
			if o.Tokenized && !w.Tokenized {
				known = split(text.Analyser{Language: options.Target.Language}.Analyse(known))
			}
			drafts = append(drafts, Draft{translate.Translation{Text: known}, true})
		}
		if len(drafts) < n {
			for _, t := range translator.Translate(options.Source.Analyse(line), n) {
				drafts = append(drafts, Draft{Translation: t})
			}
		}
		return drafts[:min(n, len(drafts))]
	})
}

func split(s text.Sentence) string {
	words := make([]string, len(s.Words))
	for i, w := range s.Words {
		words[i] = w.Surface
	}
	return strings.Join(words, " ")
}

// memory maps sentences, whatever their width, case and spacing, to their translations.
type memory map[string][]string

func memoryKey(s string) string { return strings.ReplaceAll(text.Fold(s), " ", "") }

func memoryOf(d Direction, pairs []store.Pair) memory {
	m := make(memory, len(pairs))
	for _, p := range pairs {
		from, into := ordered(d, p.Source, p.Target)
		m[memoryKey(from)] = append(m[memoryKey(from)], into)
	}
	return m
}

// exactMatches looks sentences up in the corpus, and in the pairs accepted by now.
func (w *workshop) exactMatches(j job, d Direction) (func(string) []string, error) {
	pairs, err := w.pairs.get(j)
	if err != nil {
		return nil, err
	}
	corpus := w.memories.Get(d, func() memory { return memoryOf(d, pairs) })
	last, err := w.store.LastDecision()
	if err != nil {
		return nil, err
	}
	pairs, err = w.store.AcceptedThrough(last)
	accepted := memoryOf(d, pairs)
	return func(s string) []string {
		return distinct(slices.Concat(corpus[memoryKey(s)], accepted[memoryKey(s)]), memoryKey)
	}, err
}

// DirectionOf guesses which way a sentence is to be translated.
func (p *Project) DirectionOf(sentence string) (Direction, error) {
	h, err := p.store.Header()
	japanese := strings.ContainsFunc(sentence, func(r rune) bool { return text.IsKana(r) || text.IsKanji(r) })
	backward := string(format.GuessLanguage([]string{sentence})) == h.Target
	if h.Source == string(text.Japanese) || h.Target == string(text.Japanese) {
		backward = japanese == (h.Target == string(text.Japanese))
	}
	if backward {
		return Backward, err
	}
	return Forward, err
}
