package lookup

import (
	"context"

	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/project/build"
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

// Normalize rewrites each line to the corpus's standard expressions.
func (s *Service) Normalize(ctx context.Context, lines []string, report build.Progress) ([]string, error) {
	mining, g, err := s.mining(build.NewJob(ctx, report))
	if err != nil {
		return nil, err
	}
	normalizer := paraphrase.NewNormalizer(mining.Groups())
	return parallel.Map(ctx, lines, nil, func(line string) string {
		if format.TooLong(line) {
			return line
		}
		return normalizer.Normalize(g.SourceAnalyser, g.SourceAnalyser.Analyse(line))
	})
}
