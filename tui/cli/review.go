package cli

import (
	"iikae/core/project/sources"
	"iikae/data/message"

	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/tui"
)

var errNoTerminal = message.Errorf("reviewing needs a terminal; in a script, use `iikae list` and `iikae decide`")

// startCommand is iikae without a command.
func (a *app) startCommand() *cobra.Command {
	var read sources.AddOptions
	c := &cobra.Command{
		Use:   "iikae [FILE [FILE]]",
		Short: "Grow a bilingual corpus with paraphrases that you review",
		Long: `iikae proposes paraphrases of the source sentences of a bilingual corpus, shows
the evidence for each, takes your decision, and exports the curated pairs.

With no arguments it reviews the project in this folder or, if there is none, a
built-in sample. Given a project it reviews that. Given a corpus it makes a
project beside it first.`,
		Example: `  iikae
  iikae travel.tsv
  iikae manual.ja manual.en
  iikae travel.iikae`,
		Args: startArgs,
	}
	readFlags(c, &read)
	c.RunE = a.runs(func(ctx context.Context, files []string) error {
		if err := read.Check(); err != nil {
			return usageError{err}
		}
		if !a.interactive {
			return errNoTerminal
		}
		p, err := a.start(ctx, files, read)
		if err != nil {
			return err
		}
		return errors.Join(a.review(ctx, p), p.Close())
	})
	return c
}

// startArgs takes a bare word that is no file for a mistyped command.
func startArgs(c *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); err != nil && !strings.ContainsAny(args[0], `./\`) {
		if near := c.SuggestionsFor(args[0]); len(near) > 0 {
			sameStart := slices.IndexFunc(near, func(name string) bool { return strings.HasPrefix(args[0], name[:1]) })
			return usagef("%q is neither a command nor a file; did you mean %q?", args[0], near[max(0, sameStart)])
		}
		return usagef("%q is neither a command nor a file", args[0])
	}
	return cobra.MaximumNArgs(2)(c, args)
}

func (a *app) start(ctx context.Context, files []string, read sources.AddOptions) (*project.Project, error) {
	switch {
	case len(files) == 0 && a.projectFlag == "" && len(projectsHere()) == 0:
		path, err := project.SamplePath()
		if err != nil {
			return nil, err
		}
		return project.OpenSample(ctx, path)
	case len(files) == 1 && strings.EqualFold(filepath.Ext(files[0]), project.Extension):
		return project.Open(files[0])
	case len(files) > 0:
		if a.projectFlag == "" {
			a.projectFlag = besideCorpus(files[0])
		}
		if err := a.add(ctx, sources.Corpus, files, read); err != nil {
			return nil, err
		}
	}
	return a.open()
}

func (a *app) reviewCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "review",
		Short:   "Step through the candidates and decide by keyboard",
		Example: "  iikae review\n  iikae -p travel.iikae review --ascii",
		Args:    cobra.NoArgs,
	}
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error { return a.review(ctx, p) })
	return c
}

func (a *app) review(ctx context.Context, p *project.Project) error {
	if !a.interactive {
		return errNoTerminal
	}
	if err := errors.Join(p.Writable(), a.out.Flush()); err != nil {
		return err
	}
	var err error
	if a.options.Keymap, err = a.readKeymap(); err != nil {
		return err
	}
	return tui.Run(ctx, p, a.options)
}
