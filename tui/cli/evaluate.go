package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/translate/bleu"
)

func heldOutFlag(c *cobra.Command) *int {
	return c.Flags().Int("held-out", 1000, "hold out `N` pairs, but at most a fifth of the corpus")
}

func (a *app) tuneCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "tune",
		Short: "Fit the translator's weights to your own corpus",
		Long: `Fit the translator's weights on pairs held out of your own corpus, and keep them.
The BLEU shown is on those same pairs, so it flatters the new weights.`,
		Example: "  iikae tune\n  iikae tune --reverse --rounds 6\n  iikae tune --reset",
		Args:    cobra.NoArgs,
	}
	direction, held := directionFlag(c), heldOutFlag(c)
	rounds := c.Flags().Uint8("rounds", 4, "decode and fit `N` times")
	reset := c.Flags().Bool("reset", false, "go back to the shipped weights")
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		if err := p.Writable(); err != nil {
			return err
		}
		if *reset {
			return p.Translation.UseTranslationWeights(direction(), nil)
		}
		tuned, n, err := p.Translation.Tune(ctx, direction(), *held, int(*rounds), a.bar.report)
		if err != nil {
			return err
		}
		a.printf("BLEU on %d held-out pairs: %.1f before, %.1f after\n%s\n", n, tuned.Before, tuned.After, tuned.Weights.String())
		return p.Translation.UseTranslationWeights(direction(), &tuned.Weights)
	})
	return c
}

type estimateJSON struct {
	BLEU float64 `json:"bleu"`
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

type evaluationJSON struct {
	HeldOut     int          `json:"held_out"`
	Pairs       int          `json:"pairs"`
	Paraphrases int          `json:"paraphrases"`
	Without     estimateJSON `json:"without"`
	With        estimateJSON `json:"with"`
	Gain        estimateJSON `json:"gain"`
}

func (a *app) evaluateCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "evaluate",
		Short: "Measure whether the accepted paraphrases help translation",
		Long: `Train the translator without and with the accepted paraphrases, and report BLEU on
held-out pairs with 95% bootstrap intervals. No pair or paraphrase that shares a
sentence with a held-out pair is trained on.`,
		Example: "  iikae evaluate\n  iikae evaluate --held-out 2000 --json",
		Args:    cobra.NoArgs,
	}
	direction, held, asJSON := directionFlag(c), heldOutFlag(c), jsonFlag(c)
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		e, err := p.Translation.Evaluate(ctx, direction(), *held, a.bar.report)
		if err != nil {
			return err
		}
		if *asJSON {
			of := func(e bleu.Estimate) estimateJSON {
				return estimateJSON{rounded(e.Value), rounded(e.Low), rounded(e.High)}
			}
			return printJSON(a, evaluationJSON{e.Held, e.Pairs, e.Paraphrases, of(e.Without), of(e.With), of(e.Gain)})
		}
		a.printf("Trained on %d pairs and %d paraphrases; BLEU on %d held-out pairs, with 95%% intervals\n", e.Pairs, e.Paraphrases, e.Held)
		a.printf("without paraphrases %6.2f  (%.2f to %.2f)\n", e.Without.Value, e.Without.Low, e.Without.High)
		a.printf("with them           %6.2f  (%.2f to %.2f)\n", e.With.Value, e.With.Low, e.With.High)
		a.printf("difference          %+6.2f  (%+.2f to %+.2f)\n", e.Gain.Value, e.Gain.Low, e.Gain.High)
		if e.Gain.Low <= 0 && e.Gain.High >= 0 {
			a.printf("The difference is within chance.\n")
		}
		return nil
	})
	return c
}
