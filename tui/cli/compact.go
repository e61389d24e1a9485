package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
)

func (a *app) compactCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "compact",
		Short: a.F("Shrink the project file, and erase what was removed from it"),
		Long: a.F(`Drop everything that can be built again, and rewrite the project file without
the text that is no longer in the project. Added files and decisions stay.

remove does this by itself. Use compact if that was cut short, if an older iikae
did the removing, or before you send the project to someone.`),
		Example: "  iikae compact",
		Args:    noArgs,
		RunE: a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
			if err := p.Compact(ctx); err != nil {
				return err
			}
			a.printf("%s compacted; it is built again when next needed\n", p.Path())
			return nil
		}),
	}
}
