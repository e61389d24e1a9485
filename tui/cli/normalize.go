package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/sources"
)

func (a *app) normalizeCommand() *cobra.Command {
	var read sources.ReadOptions
	c := &cobra.Command{
		Use:     "normalize [FILE]",
		Short:   a.F("Rewrite text to the corpus's standard expressions"),
		Example: "  iikae normalize draft.txt\n  echo 'お手洗いは三階の奥です。' | iikae normalize",
		Args:    maxArgs(1),
	}
	a.encodingFlag(c, &read)
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		lines, _, err := a.readLines(args, read)
		if err != nil {
			return err
		}
		lines, err = p.Lookup.Normalize(ctx, lines, a.progress.report)
		a.progress.clear()
		if err != nil {
			return err
		}
		for _, line := range lines {
			if err := a.printRow(line); err != nil {
				return err
			}
		}
		return nil
	})
	return c
}
