package translation

import (
	"context"
	"slices"
	"strings"

	"iikae/core/parallel"
	"iikae/core/project/build"
	"iikae/core/text"
	"iikae/core/translate"
	"iikae/data/format"
)

// Options say how to translate.
type Options struct {
	Direction Direction
	// Tokenized says that the input is split by spaces, and has the output split so.
	Tokenized bool
	// Drafts is how many to give for each sentence; 0 means 1.
	Drafts int
	// Syntax is more syntactic rules, which take effect after the project's own.
	Syntax translate.Syntax
}

// decoding is the project's options for a direction.
func (s *Service) decoding(g *build.Graph, o Options) (options translate.Options, err error) {
	stored, err := s.file.Settings()
	if err != nil {
		return options, err
	}
	options.Source, options.Target = ordered(o.Direction, g.SourceAnalyser, g.TargetAnalyser)
	options.Beam = g.Settings.Beam
	if o.Tokenized {
		options.Source.Tokenized, options.Target.Tokenized = true, true
	}
	shipped := translate.DefaultWeights(options.Target.Language)
	if options.Weights, err = translate.ParseWeights(shipped, stored[o.Direction.Key("weights")]); err != nil {
		return options, err
	}
	own, err := translate.ParseSyntax(stored[o.Direction.Key("syntax")])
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
func (s *Service) Translate(ctx context.Context, lines []string, o Options, report build.Progress) ([][]Draft, error) {
	j := build.NewJob(ctx, report)
	model, g, err := s.model(j, o.Direction)
	if err != nil {
		return nil, err
	}
	options, err := s.decoding(g, o)
	if err != nil {
		return nil, err
	}
	exact, err := s.exactMatches(j, g, o.Direction)
	if err != nil {
		return nil, err
	}
	translator := translate.New(model, options)
	n := max(o.Drafts, 1)
	return parallel.Map(ctx, lines, j.Progress(build.Translating), func(line string) (drafts []Draft) {
		line = format.Clean(line)
		if format.TooLong(line) {
			return nil
		}
		for _, known := range exact(line) {
			if o.Tokenized && !g.Tokenized {
				words := text.Analyser{Language: options.Target.Language}.Analyse(known).Words
				known = strings.Join(text.Surfaces(words), " ")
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
