package project

import (
	"context"
	"slices"
	"strings"

	"iikae/core/parallel"
	"iikae/core/text"
	"iikae/core/translate"
	"iikae/data/format"
)

// The stages of translation.
const (
	Training    Stage = "Learning translation rules"
	Translating Stage = "Translating"
	Tuning      Stage = "Tuning"
)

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
	translator, n := translate.New(model, options), max(o.Drafts, 1)
	return parallel.Map(ctx, lines, j.progress(Translating), func(line string) (drafts []Draft) {
		if line = format.Clean(line); tooLong(line) {
			return nil
		}
		for _, known := range exact(line) {
			if o.Tokenized && !w.Tokenized {
				known = strings.Join(surfaces(text.Analyser{Language: options.Target.Language}.Analyse(known)), " ")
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
