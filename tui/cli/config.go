package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
)

func (a *app) configCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "config [KEY [VALUE]]",
		Short: "List, read or change the project's settings",
		Long:  `List the settings, print one, or change it. The value "default" restores it.`,
		Example: `  iikae config
  iikae config cascade.t1 0.2
  iikae config cascade.t1 default`,
		Args:              cobra.MaximumNArgs(2),
		ValidArgsFunction: a.completeSetting,
		RunE: a.onProject(func(_ context.Context, p *project.Project, args []string) error {
			switch len(args) {
			case 2:
				return p.Settings.Set(args[0], args[1])
			case 1:
				s, err := p.Settings.Get(args[0])
				if err != nil {
					return err
				}
				return a.row(s.Value)
			}
			settings, err := p.Settings.List()
			for _, s := range settings {
				a.printf("%-30s %-8s %s", s.Key, s.Value, a.F(s.Help))
				if s.Value != s.Default {
					a.printf(" (default %s)", s.Default)
				}
				a.printf("\n")
			}
			return err
		}),
	}
}
