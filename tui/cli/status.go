package cli

import (
	"iikae/core/project/build"
	"iikae/core/project/sources"

	"context"
	"fmt"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/text"
)

func (a *app) buildCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "build",
		Short: "Bring tables, rules and candidates up to date",
		Long: `Bring tables, rules and candidates up to date, redoing only what has changed.

Other commands build what they need by themselves. Only this one also lets the
pairs accepted so far join the corpus, to be counted and paraphrased in turn.`,
		Example: "  iikae build\n  iikae build --force",
		Args:    cobra.NoArgs,
	}
	force := c.Flags().Bool("force", false, "build everything afresh")
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		if err := p.Builder.Build(ctx, *force, a.bar.report); err != nil {
			return err
		}
		totals, err := p.Review.Totals()
		if err == nil && totals.Pairs == 0 {
			return fmt.Errorf("%s: %w", p.Path(), build.ErrNoCorpus)
		}
		a.printf("%s: %s to review, and %d that the cascade held back\n", p.Path(), a.entries(sources.Candidates, totals.Pending), totals.Held)
		return err
	})
	return c
}

type statusJSON struct {
	Project  string        `json:"project"`
	Source   text.Language `json:"source"`
	Target   text.Language `json:"target"`
	Pairs    int           `json:"pairs"`
	Pending  int           `json:"pending"`
	Held     int           `json:"held"`
	Accepted int           `json:"accepted"`
	Rejected int           `json:"rejected"`
	Files    []fileJSON    `json:"files"`
}

type fileJSON struct {
	Name    string       `json:"name"`
	Kind    sources.Kind `json:"kind"`
	Entries int          `json:"entries"`
}

func (a *app) statusCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "status",
		Short:   "Count pairs, candidates and decisions, and list the added files",
		Example: "  iikae status\n  iikae status --json",
		Args:    cobra.NoArgs,
	}
	asJSON := jsonFlag(c)
	c.RunE = a.onBuilt(func(_ context.Context, p *project.Project, _ []string) error {
		t, err := p.Review.Totals()
		if err != nil {
			return err
		}
		sources, err := p.Sources.List()
		if err != nil {
			return err
		}
		status := statusJSON{p.Path(), t.Source, t.Target, t.Pairs, t.Pending, t.Held, t.Accepted, t.Rejected, []fileJSON{}}
		for _, s := range sources {
			status.Files = append(status.Files, fileJSON{s.Name, s.Kind, s.Entries})
		}
		if *asJSON {
			return printJSON(a, status)
		}
		title := status.Project
		if t.Source != "" { // the first corpus sets the languages
			title += fmt.Sprintf("  %s > %s", t.Source, t.Target)
		}
		a.printf("%s\n\n", title)
		a.printf("%10d  pairs\n%10d  accepted\n%10d  rejected\n%10d  pending\n%10d  held back by the cascade\n\n",
			t.Pairs, t.Accepted, t.Rejected, t.Pending, t.Held)
		for _, f := range status.Files {
			a.printf("%s  %-11s %s\n", column(a.entries(f.Kind, f.Entries), 18), string(f.Kind), f.Name)
		}
		return nil
	})
	return c
}
