package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/sources"
	"iikae/data/message"
)

func (a *app) buildCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "build",
		Short: a.F("Bring tables, rules and candidates up to date"),
		Long: a.F(`Bring tables, rules and candidates up to date, redoing only what has changed.

Other commands build what they need by themselves. Only this one also lets the
pairs accepted so far join the corpus, to be counted and paraphrased in turn.`),
		Example: "  iikae build\n  iikae build --force",
		Args:    noArgs,
	}
	force := c.Flags().Bool("force", false, a.F("build everything afresh"))
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		if err := p.Builder.Build(ctx, *force, a.progress.report); err != nil {
			return err
		}
		totals, err := p.Review.Totals()
		if err != nil {
			return err
		}
		if totals.Pairs == 0 {
			return message.Errorf("%s: %v", p.Path(), build.ErrNoCorpus)
		}
		pending := a.countOf(sources.Candidates, totals.Pending)
		a.printf("%s: %s to review, and %d that the cascade held back\n", p.Path(), pending, totals.Held)
		return nil
	})
	return c
}
