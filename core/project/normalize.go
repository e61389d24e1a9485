package project

import (
	"context"

	"iikae/core/parallel"
	"iikae/core/paraphrase"
)

func (p *Project) mining(j job) (paraphrase.Mining, *workshop, error) {
	return obtained(p, j, func(w *workshop) *lazy[paraphrase.Mining] { return w.mining.lazy })
}

// Groups lists the mined groups of expressions, each with its standard one first.
func (p *Project) Groups(ctx context.Context, report Progress) ([]paraphrase.Group, error) {
	mining, _, err := p.mining(job{ctx, report})
	return mining.Groups(), err
}

// Normalize rewrites each line to the corpus's standard expressions.
func (p *Project) Normalize(ctx context.Context, lines []string, report Progress) ([]string, error) {
	mining, w, err := p.mining(job{ctx, report})
	if err != nil {
		return nil, err
	}
	normalizer := paraphrase.NewNormalizer(mining.Groups())
	return parallel.Map(ctx, lines, nil, func(line string) string {
		if tooLong(line) {
			return line
		}
		return normalizer.Normalize(w.source, w.source.Analyse(line))
	})
}
