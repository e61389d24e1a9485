package cli

import (
	"iikae/core/project/sources"

	"context"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
)

func (a *app) addCommand() *cobra.Command {
	var read sources.AddOptions
	c := &cobra.Command{
		Use:   "add KIND [FILE...]",
		Short: "Add a corpus or a resource, creating the project if need be",
		Long: `Add files to the project. KIND is one of:

  corpus      sentence pairs: one file, or two line-parallel files
  written     clean text in the source language, or counts (w1 w2 w3<TAB>count)
  colloquial  chat or speech in the source language, or counts
  synonyms    Sudachi's synonym format, or one group a line
  dictionary  EDICT, EDICT2, or two columns
  candidates  paraphrases made elsewhere: original, paraphrase and (if the corpus
              lacks the original) translation

The format, encoding and columns are told from the content, and gzip is undone.
Each flag overrides one guess. No FILE means standard input.`,
		Example: `  iikae add corpus travel.tsv
  iikae add corpus manual.ja manual.en
  iikae add corpus --source en travel.tsv
  iikae add colloquial chat.txt.gz`,
		Args:              cobra.MinimumNArgs(1),
		ValidArgsFunction: firstOf(names(sources.Kinds()), cobra.ShellCompDirectiveDefault),
	}
	readFlags(c, &read)
	c.RunE = a.runs(func(ctx context.Context, args []string) error {
		var kind sources.Kind
		if err := (enum[sources.Kind]{&kind, sources.Kinds()}).Set(args[0]); err != nil {
			return usagef("%q is no kind of file; %v", args[0], err)
		}
		if err := read.Check(); err != nil {
			return usageError{err}
		}
		return a.add(ctx, kind, args[1:], read)
	})
	return c
}

// entries counts what a kind of file holds.
func (a *app) entries(kind sources.Kind, n int) string {
	switch kind {
	case sources.Corpus:
		return a.N("%d pairs", "%d pair", n)
	case sources.Synonyms:
		return a.N("%d groups", "%d group", n)
	case sources.Dictionary:
		return a.N("%d entries", "%d entry", n)
	case sources.Candidates:
		return a.N("%d candidates", "%d candidate", n)
	}
	return a.N("%d lines", "%d line", n)
}

func (a *app) add(ctx context.Context, kind sources.Kind, files []string, o sources.AddOptions) error {
	return a.withInputs(files, func(inputs []sources.Input) error {
		path := a.projectPath()
		added, err := project.AddTo(ctx, path, kind, inputs, o)
		for _, one := range added {
			a.printf("%s: %s\n", one.Name, a.Say(one.Report.Message()))
			for _, skip := range one.Report.Skipped {
				a.printf("  %s\n", a.Say(skip.Message()))
			}
			if one.New == 0 {
				a.printf("  nothing added: %s already has all of it\n", path)
				continue
			}
			if again := one.Entries - one.New; again > 0 {
				a.printf("  left out %s, repeated or already in the project\n", a.entries(kind, again))
			}
			a.printf("  added %s to %s\n", a.entries(kind, one.New), path)
		}
		return err
	})
}

func (a *app) removeCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "remove NAME",
		Short:   "Take an added file out again; decisions stay",
		Long:    "Take an added file out again. `iikae status` lists the names. Decisions stay.",
		Example: "  iikae remove chat.txt.gz",
		Args:    cobra.ExactArgs(1),
		ValidArgsFunction: func(_ *cobra.Command, _ []string, typed string) (found []cobra.Completion, _ cobra.ShellCompDirective) {
			if p, err := a.open(); err == nil {
				defer p.Close()
				sources, _ := p.Sources.List() // completion has no way to report
				for _, s := range sources {
					if strings.HasPrefix(s.Name, typed) {
						found = append(found, s.Name)
					}
				}
			}
			return found, cobra.ShellCompDirectiveNoFileComp
		},
		RunE: a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
			if err := p.Sources.Remove(ctx, args[0]); err != nil {
				return err
			}
			a.printf("%s removed from %s; decisions stay\n", args[0], p.Path())
			return nil
		}),
	}
}
