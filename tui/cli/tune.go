package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/translation"
)

func (a *app) heldOutFlag(c *cobra.Command) *int {
	return c.Flags().Int("held-out", 1000, a.F("hold out `N` pairs, but at most a fifth of the corpus"))
}

func (a *app) tuneCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "tune",
		Short: a.F("Fit the translator's weights to your own corpus"),
		Long: a.F(`Fit the translator's weights on pairs held out of your own corpus, and keep them.
The BLEU shown is on those same pairs, so it flatters the new weights.`),
		Example: "  iikae tune\n  iikae tune --reverse --rounds 6\n  iikae tune --reset",
		Args:    noArgs,
	}
	direction := a.directionFlag(c)
	held := a.heldOutFlag(c)
	rounds := c.Flags().Uint8("rounds", 4, a.F("decode and fit `N` times"))
	reset := c.Flags().Bool("reset", false, a.F("go back to the shipped weights"))
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		if err := p.Writable(); err != nil {
			return err
		}
		if *reset {
			return p.Translation.UseTranslationWeights(direction(), nil)
		}
		return a.tune(ctx, p.Translation, direction(), *held, int(*rounds))
	})
	return c
}

func (a *app) tune(
	ctx context.Context, translator *translation.Service, d translation.Direction, held, rounds int,
) error {
	tuned, pairs, err := translator.Tune(ctx, d, held, rounds, a.progress.report)
	if err != nil {
		return err
	}
	a.printf("BLEU on %d held-out pairs: %.1f before, %.1f after\n%s\n",
		pairs, tuned.Before, tuned.After, tuned.Weights.String())
	return translator.UseTranslationWeights(d, &tuned.Weights)
}
