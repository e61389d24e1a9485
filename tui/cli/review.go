package cli

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/message"
	"iikae/tui"
)

var errNoTerminal = message.Errorf("reviewing needs a terminal; in a script, use `iikae list` and `iikae decide`")

// startCommand is iikae without a command.
func (a *app) startCommand() *cobra.Command {
	var read sources.AddOptions
	c := &cobra.Command{
		Use:   "iikae [FILE [FILE]]",
		Short: a.F("Grow a bilingual corpus with paraphrases that you review"),
		Long: a.F(`iikae proposes paraphrases of the source sentences of a bilingual corpus, shows
the evidence for each, takes your decision, and exports the curated pairs.

With no arguments it reviews the project in this folder or, if there is none, a
built-in sample. Given a project it reviews that. Given a corpus it makes a
project beside it first.`),
		Example: `  iikae
  iikae travel.tsv
  iikae manual.ja manual.en
  iikae locale/ja
  iikae travel.iikae`,
		Args: startArgs,
	}
	a.readFlags(c, &read)
	c.RunE = a.runE(func(ctx context.Context, files []string) error {
		if err := read.Check(); err != nil {
			return usageError{err}
		}
		if !a.interactive {
			return errNoTerminal
		}
		p, err := a.openForReview(ctx, files, read)
		if err != nil {
			return err
		}
		err = a.review(ctx, p)
		return errors.Join(err, p.Close())
	})
	return c
}

// startArgs takes a bare word that is no file for a mistyped command.
func startArgs(c *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	word := args[0]
	_, err := os.Stat(word)
	if err == nil || strings.ContainsAny(word, `./\`) {
		return maxArgs(2)(c, args)
	}
	near := c.SuggestionsFor(word)
	if len(near) == 0 {
		return usagef("%q is neither a command nor a file", word)
	}
	sameInitial := slices.IndexFunc(near, func(name string) bool { return strings.HasPrefix(word, name[:1]) })
	return usagef("%q is neither a command nor a file; did you mean %q?", word, near[max(0, sameInitial)])
}

// openForReview opens the project that the arguments name or imply, and makes it if need be.
func (a *app) openForReview(ctx context.Context, files []string, read sources.AddOptions) (*project.Project, error) {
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
		go text.Analyser{Language: text.Japanese}.Analyse("") // loads the dictionary while the files are read
		if a.projectFlag == "" {
			a.projectFlag = projectPathFor(files[0])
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
		Short:   a.F("Step through the candidates and decide by keyboard"),
		Example: "  iikae review\n  iikae -p travel.iikae review --ascii",
		Args:    noArgs,
	}
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		return a.review(ctx, p)
	})
	return c
}

func (a *app) review(ctx context.Context, p *project.Project) error {
	if !a.interactive {
		return errNoTerminal
	}
	if err := errors.Join(p.Writable(), a.out.Flush()); err != nil {
		return err
	}
	keymap, err := a.readKeymap()
	if err != nil {
		return err
	}
	a.options.Keymap = keymap
	return tui.Run(ctx, p, a.options)
}
