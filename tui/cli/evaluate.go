package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/translation"
	"iikae/core/translate/bleu"
)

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
		Short: a.F("Measure whether the accepted paraphrases help translation"),
		Long: a.F(`Train the translator without and with the accepted paraphrases, and report BLEU on
held-out pairs with 95%% bootstrap intervals. No pair or paraphrase that shares a
sentence with a held-out pair is trained on.`),
		Example: "  iikae evaluate\n  iikae evaluate --held-out 2000 --json",
		Args:    noArgs,
	}
	direction := a.directionFlag(c)
	held := a.heldOutFlag(c)
	asJSON := a.jsonFlag(c)
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		e, err := p.Translation.Evaluate(ctx, direction(), *held, a.progress.report)
		if err != nil {
			return err
		}
		if *asJSON {
			return printJSON(a, evaluationAsJSON(e))
		}
		a.printEvaluation(e)
		return nil
	})
	return c
}

func evaluationAsJSON(e translation.Evaluation) evaluationJSON {
	estimate := func(e bleu.Estimate) estimateJSON {
		return estimateJSON{rounded(e.Value), rounded(e.Low), rounded(e.High)}
	}
	return evaluationJSON{e.Held, e.Pairs, e.Paraphrases, estimate(e.Without), estimate(e.With), estimate(e.Gain)}
}

func (a *app) printEvaluation(e translation.Evaluation) {
	a.printf("Trained on %d pairs and %d paraphrases; BLEU on %d held-out pairs, with 95%% intervals\n",
		e.Pairs, e.Paraphrases, e.Held)
	a.printf("without paraphrases %6.2f  (%.2f to %.2f)\n", e.Without.Value, e.Without.Low, e.Without.High)
	a.printf("with them           %6.2f  (%.2f to %.2f)\n", e.With.Value, e.With.Low, e.With.High)
	a.printf("difference          %+6.2f  (%+.2f to %+.2f)\n", e.Gain.Value, e.Gain.Low, e.Gain.High)
	if e.Gain.Low <= 0 && e.Gain.High >= 0 {
		a.printf("The difference is within chance.\n")
	}
}
