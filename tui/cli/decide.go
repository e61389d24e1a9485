package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/tui/wording"
)

var verdicts = map[string]review.Status{
	"accept": review.Accepted,
	"reject": review.Rejected,
	"reset":  review.Pending,
}

func (a *app) decideCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "decide accept|reject|reset [ID...]",
		Short: a.F("Decide candidates by id, by rule or by confidence"),
		Long: a.F(`Decide the candidates with the given ids, or all that the flags select. Accept and
reject select among the pending; reset takes back decisions. It is one step,
which undo in the app reverses.`),
		Example: `  iikae decide accept 0k3v9c1qf2ab
  iikae decide reject --rule 5f0c1e22ab
  iikae decide accept --min-confidence 0.95 --dry-run`,
		ValidArgsFunction: completeFirst([]string{"accept", "reject", "reset"}, cobra.ShellCompDirectiveNoFileComp),
	}
	filter := a.filterFlags(c)
	dryRun := c.Flags().Bool("dry-run", false, a.F("say what would be decided, and change nothing"))
	c.Args = func(c *cobra.Command, args []string) error {
		if len(args) == 0 || verdicts[args[0]] == "" {
			return usagef("say accept, reject or reset")
		}
		byFlags := *filter != (review.Filter{}) || c.Flags().Changed("min-confidence")
		byID := len(args) > 1
		if byFlags == byID {
			return usagef("give either ids, or flags such as --rule or --min-confidence")
		}
		return nil
	}
	c.RunE = a.onBuilt(func(ctx context.Context, p *project.Project, args []string) error {
		status := verdicts[args[0]]
		if ids := args[1:]; len(ids) > 0 {
			return a.decideByID(ctx, p.Review, ids, status, *dryRun)
		}
		return a.decideSelected(ctx, p.Review, *filter, status, *dryRun)
	})
	return c
}

func (a *app) decideByID(
	ctx context.Context, reviews *review.Service, ids []string, status review.Status, dryRun bool,
) error {
	chosen := make([]review.Candidate, len(ids))
	for i, name := range ids {
		id, err := review.ParseID(name)
		if err != nil {
			return err
		}
		c, ok, err := reviews.Find(id)
		if err != nil {
			return err
		}
		if !ok {
			return message.Errorf("no candidate has the id %s, so nothing was decided; `iikae list` shows them", name)
		}
		if c.Status.Decided() && status.Decided() && c.Status != status {
			a.notef("warning: %s was already %s; this replaces that decision", name, a.statusName(c.Status))
		}
		chosen[i] = c
	}
	return a.applyDecision(len(chosen), status, dryRun, func() (int, error) {
		return reviews.DecideAll(ctx, chosen, status)
	})
}

func (a *app) decideSelected(
	ctx context.Context, reviews *review.Service, f review.Filter, status review.Status, dryRun bool,
) error {
	among := []review.Status{f.Status}
	if f.Status == "" && status == review.Pending {
		among = []review.Status{review.Accepted, review.Rejected}
	}
	var selections []review.Selection
	count := 0
	for _, current := range among {
		f.Status = current
		s, err := reviews.Select(ctx, f)
		if err != nil {
			return err
		}
		selections = append(selections, s)
		count += s.Count
		if status == review.Accepted && s.Count > 0 {
			percent := 100 * s.ExpectedBad / float64(s.Count)
			a.printf("%d selected; expect about %.0f (%.1f%%) to be bad\n", s.Count, s.ExpectedBad, percent)
		}
		if status != review.Pending && s.Count > 0 {
			a.printf("%s\n%s\n", wording.Range(s, status), wording.Basis(s))
		}
	}
	return a.applyDecision(count, status, dryRun, func() (int, error) {
		return reviews.DecideSelected(ctx, status, selections...)
	})
}

// applyDecision calls decide and reports what changed or, in a dry run, only says how many would.
func (a *app) applyDecision(count int, status review.Status, dryRun bool, decide func() (int, error)) error {
	if dryRun {
		a.printf("%d would be %s\n", count, a.statusName(status))
		return nil
	}
	changed, err := decide()
	if err != nil {
		return err
	}
	a.printf("%d now %s\n", changed, a.statusName(status))
	return nil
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
