package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/settings"
)

func (a *app) configCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "config [KEY [VALUE]]",
		Short: a.F("List, read or change the project's settings"),
		Long:  a.F(`List the settings, print one, or change it. The value "default" restores it.`),
		Example: `  iikae config
  iikae config cascade.t1 0.2
  iikae config cascade.t1 default`,
		Args:              maxArgs(2),
		ValidArgsFunction: a.completeSetting,
		RunE: a.onProject(func(_ context.Context, p *project.Project, args []string) error {
			switch len(args) {
			case 0:
				return a.printSettings(p.Settings)
			case 1:
				return a.printSetting(p.Settings, args[0])
			}
			return p.Settings.Set(args[0], args[1])
		}),
	}
}

func (a *app) printSetting(config *settings.Service, key string) error {
	s, err := config.Get(key)
	if err != nil {
		return err
	}
	return a.printRow(s.Value)
}

func (a *app) printSettings(config *settings.Service) error {
	all, err := config.List()
	if err != nil {
		return err
	}
	for _, s := range all {
		help := a.F(s.Help)
		if s.Value != s.Default {
			help = a.F("%s (default %s)", help, s.Default)
		}
		a.printf("%-30s %-8s %s\n", s.Key, s.Value, help)
	}
	return nil
}
