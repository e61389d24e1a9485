package cli

import (
	"iikae/core/project/review"
	"iikae/data/message"

	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
)

var verdicts = map[string]review.Status{"accept": review.Accepted, "reject": review.Rejected, "reset": review.Pending}

func (a *app) decideCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "decide accept|reject|reset [ID...]",
		Short: "Decide candidates by id, by rule or by confidence",
		Long: `Decide the candidates with the given ids, or all that the flags select. Accept and
reject select among the pending; reset takes back decisions. It is one step,
which undo in the app reverses.`,
		Example: `  iikae decide accept 0k3v9c1qf2ab
  iikae decide reject --rule 5f0c1e22ab
  iikae decide accept --min-confidence 0.95 --dry-run`,
		ValidArgsFunction: firstOf([]string{"accept", "reject", "reset"}, cobra.ShellCompDirectiveNoFileComp),
	}
	filter := filterFlags(c)
	dryRun := c.Flags().Bool("dry-run", false, "say what would be decided, and change nothing")
	c.Args = func(c *cobra.Command, args []string) error {
		if len(args) == 0 || verdicts[args[0]] == "" {
			return usagef("say accept, reject or reset")
		}
		if selects := *filter != (review.Filter{}) || c.Flags().Changed("min-confidence"); selects == (len(args) > 1) {
			return usagef("give either ids, or flags such as --rule or --min-confidence")
		}
		return nil
	}
	c.RunE = a.onBuilt(func(ctx context.Context, p *project.Project, args []string) error {
		if len(args) > 1 {
			return a.decideNamed(ctx, p, args[1:], verdicts[args[0]], *dryRun)
		}
		return a.decideSelected(ctx, p, *filter, verdicts[args[0]], *dryRun)
	})
	return c
}

func (a *app) decideNamed(ctx context.Context, p *project.Project, ids []string, status review.Status, dryRun bool) error {
	chosen := make([]review.Candidate, len(ids))
	for i, name := range ids {
		id, err := review.ParseID(name)
		if err != nil {
			return err
		}
		c, ok, err := p.Review.Find(id)
		if err != nil {
			return err
		}
		if chosen[i] = c; !ok {
			return message.Errorf("no candidate has the id %s, so nothing was decided; `iikae list` shows them", name)
		}
	}
	return a.commit(len(chosen), status, dryRun, func() (int, error) { return p.Review.DecideAll(ctx, chosen, status) })
}

func (a *app) decideSelected(ctx context.Context, p *project.Project, f review.Filter, status review.Status, dryRun bool) error {
	among := []review.Status{f.Status}
	if f.Status == "" && status == review.Pending {
		among = []review.Status{review.Accepted, review.Rejected}
	}
	var selections []review.Selection
	count := 0
	for _, f.Status = range among {
		s, err := p.Review.Select(ctx, f)
		if err != nil {
			return err
		}
		if selections, count = append(selections, s), count+s.Count; status == review.Accepted && s.Count > 0 {
			a.printf("%d selected; expect about %.0f (%.1f%%) to be bad\n", s.Count, s.ExpectedBad, 100*s.ExpectedBad/float64(s.Count))
		}
	}
	return a.commit(count, status, dryRun, func() (int, error) { return p.Review.DecideSelected(ctx, status, selections...) })
}

func (a *app) commit(count int, status review.Status, dryRun bool, decide func() (int, error)) error {
	if dryRun {
		a.printf("%d would be %s\n", count, a.statusName(status))
		return nil
	}
	changed, err := decide()
	if err == nil {
		a.printf("%d now %s\n", changed, a.statusName(status))
	}
	return err
}

func (a *app) statusName(s review.Status) string {
	switch s {
	case review.Accepted:
		return a.F("accepted")
	case review.Rejected:
		return a.F("rejected")
	case review.Pending:
		return a.F("pending")
	}
	return string(s)
}
