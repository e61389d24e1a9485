package lookup

import (
	"context"

	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/project/build"
	"iikae/core/qa"
	"iikae/core/text"
	"iikae/data/format"
)

func (s *Service) mining(j build.Job) (paraphrase.Mining, *build.Graph, error) {
	g, err := s.builder.Graph()
	if err != nil {
		return nil, nil, err
	}
	mining, err := g.Mining.Load(j)
	return mining, g, err
}

// Groups lists the mined groups of expressions, each with its standard one first.
func (s *Service) Groups(ctx context.Context, report build.Progress) ([]paraphrase.Group, error) {
	mining, _, err := s.mining(build.NewJob(ctx, report))
	return mining.Groups(), err
}

// Normalize rewrites each line to the corpus's standard expressions and usual spellings.
func (s *Service) Normalize(ctx context.Context, lines []string, report build.Progress) ([]string, error) {
	j := build.NewJob(ctx, report)
	mining, g, err := s.mining(j)
	if err != nil {
		return nil, err
	}
	respell, err := s.respeller(j, g)
	if err != nil {
		return nil, err
	}
	normalizer := paraphrase.NewNormalizer(mining.Groups())
	return parallel.Map(ctx, lines, nil, func(line string) string {
		if format.TooLong(line) {
			return line
		}
		return respell(normalizer.Normalize(g.SourceAnalyser, g.SourceAnalyser.Analyse(line)))
	})
}

// respeller gives the fixes of the spelling check as a function. It changes nothing if that check does not apply.
func (s *Service) respeller(j build.Job, g *build.Graph) (func(string) string, error) {
	if g.SourceAnalyser.Language != text.Japanese || !g.Settings.Checks.IsOn(qa.Spelling) {
		return func(line string) string { return line }, nil
	}
	checker, _, err := s.builder.Checker(j)
	return func(line string) string { return checker.Respell(g.SourceAnalyser.Analyse(line)) }, err
}
