package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"iikae/core/project"
)

var verdicts = map[string]project.Status{"accept": project.Accepted, "reject": project.Rejected, "reset": project.Pending}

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
		if selects := *filter != (project.Filter{}) || c.Flags().Changed("min-confidence"); selects == (len(args) > 1) {
			return usagef("give either ids, or flags such as --rule or --min-confidence")
		}
		return nil
	}
	c.RunE = a.onBuilt(func(ctx context.Context, p *project.Project, args []string) (err error) {
		status, manner := verdicts[args[0]], project.Single
		var chosen []project.Candidate
		if len(args) > 1 {
			chosen, err = byID(p, args[1:])
		} else {
			manner = project.Bulk
			chosen, err = byFilter(p, *filter, status)
		}
		if err != nil {
			return err
		}
		if *dryRun {
			a.printf("%d would be %s\n", len(chosen), string(status))
			return nil
		}
		changed, err := p.DecideAll(ctx, chosen, status, manner)
		if err == nil {
			a.printf("%d now %s\n", changed, string(status))
		}
		return err
	})
	return c
}

func byID(p *project.Project, ids []string) ([]project.Candidate, error) {
	chosen := make([]project.Candidate, len(ids))
	for i, name := range ids {
		id, err := project.ParseID(name)
		if err != nil {
			return nil, err
		}
		c, ok, err := p.Find(id)
		if err != nil {
			return nil, err
		}
		if chosen[i] = c; !ok {
			return nil, fmt.Errorf("no candidate has the id %s, so nothing was decided; `iikae list` shows them", name)
		}
	}
	return chosen, nil
}

func byFilter(p *project.Project, f project.Filter, status project.Status) (chosen []project.Candidate, err error) {
	among := []project.Status{f.Status}
	if f.Status == "" && status == project.Pending {
		among = []project.Status{project.Accepted, project.Rejected}
	}
	for _, f.Status = range among {
		if err := p.Each(f, func(c project.Candidate) bool { chosen = append(chosen, c); return true }); err != nil {
			return nil, err
		}
	}
	if len(chosen) == 0 && f.Rule != "" {
		if rule, err := p.Rule(f.Rule); err == nil && rule.ID == "" {
			return nil, fmt.Errorf("no rule has the id %s; `iikae rules` shows them", f.Rule)
		}
	}
	return chosen, nil
}
