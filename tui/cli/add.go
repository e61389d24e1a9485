package cli

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/sources"
)

func (a *app) addCommand() *cobra.Command {
	var read sources.AddOptions
	c := &cobra.Command{
		Use:   "add KIND [FILE...]",
		Short: a.F("Add a corpus or a resource, creating the project if need be"),
		Long: a.F(`Add files to the project. KIND is one of:

  corpus      sentence pairs: one file, or two line-parallel files
  written     clean text in the source language, or counts (w1 w2 w3<TAB>count)
  colloquial  chat or speech in the source language, or counts
  synonyms    Sudachi's synonym format, or one group a line
  dictionary  EDICT, EDICT2, CC-CEDICT, or two columns
  glossary    terms that no rule may change, one a line, with or without translations
  candidates  paraphrases made elsewhere: original, paraphrase and (if the corpus
              lacks the original) translation

The format, encoding and columns are told from the content, and compression is
undone. Each flag overrides one guess. No FILE means standard input.

A folder, or a zip or tar archive, is added as one source. Adding a folder again
picks up what has changed in it.`),
		Example: `  iikae add corpus travel.tsv
  iikae add corpus manual.ja manual.en
  iikae add corpus locale/ja
  iikae add corpus --source en travel.tsv
  iikae add colloquial chat.txt.gz`,
		Args:              someArgs,
		ValidArgsFunction: completeFirst(names(sources.Kinds()), cobra.ShellCompDirectiveDefault),
	}
	a.readFlags(c, &read)
	c.RunE = a.runE(func(ctx context.Context, args []string) error {
		var kind sources.Kind
		choice := enum[sources.Kind]{&kind, sources.Kinds()}
		if err := choice.Set(args[0]); err != nil {
			return usagef("%q is no kind of file; %v", args[0], err)
		}
		if err := read.Check(); err != nil {
			return usageError{err}
		}
		return a.add(ctx, kind, args[1:], read)
	})
	return c
}

// countOf counts what a kind of file holds.
func (a *app) countOf(kind sources.Kind, n int) string {
	switch kind {
	case sources.Corpus:
		return a.N("%d pairs", "%d pair", n)
	case sources.Synonyms:
		return a.N("%d groups", "%d group", n)
	case sources.Dictionary, sources.Glossary:
		return a.N("%d entries", "%d entry", n)
	case sources.Candidates:
		return a.N("%d candidates", "%d candidate", n)
	}
	return a.N("%d lines", "%d line", n)
}

// mostReports is how many files get a report each. More are summed up.
const mostReports = 10

func (a *app) add(ctx context.Context, kind sources.Kind, files []string, o sources.AddOptions) error {
	return a.withInputs(files, func(inputs []sources.Input) error {
		path := a.projectPath()
		added, err := project.AddTo(ctx, path, kind, inputs, o)
		if len(added) > mostReports {
			added = []sources.Added{sources.Sum(added)}
		}
		for _, one := range added {
			a.printAdded(one, kind, path)
		}
		return err
	})
}

func (a *app) printAdded(added sources.Added, kind sources.Kind, projectPath string) {
	if added.Skipped {
		a.printf("%s: skipped, it has nothing to add\n", added.Name)
		return
	}
	a.printf("%s: %s\n", added.Name, added.Report.Message())
	for _, note := range slices.Concat(added.Report.Notes(), added.Warnings) {
		a.printf("  %s\n", note)
	}
	if added.Gone > 0 {
		a.printf("  took out %s that the folder no longer has\n", a.countOf(kind, added.Gone))
	}
	if added.Replaced && kind != sources.Corpus && added.New > 0 {
		a.printf("  %s now has the folder's %s\n", projectPath, a.countOf(kind, added.New))
		return
	}
	if added.New == 0 && added.Kept {
		a.printf("  no new pairs; %s now has their tags, ids and notes\n", projectPath)
		return
	}
	if added.New == 0 {
		a.printf("  nothing added: %s already has all of it\n", projectPath)
		return
	}
	if repeated := added.Entries - added.New; repeated > 0 {
		a.printf("  left out %s, repeated or already in the project\n", a.countOf(kind, repeated))
	}
	a.printf("  added %s to %s\n", a.countOf(kind, added.New), projectPath)
}

func (a *app) removeCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "remove NAME",
		Short: a.F("Take an added file out again; decisions stay"),
		Long: a.F(`Take an added file out again; iikae status lists the names. Its text is erased
from the project file, with all that was built, and the file shrinks.

Your own work stays: decisions, corrections, rules and terms. A decision or
correction keeps the sentences that it was made on, even after it is undone.`),
		Example:           "  iikae remove chat.txt.gz",
		Args:              exactArgs(1),
		ValidArgsFunction: a.completeSource,
		RunE: a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
			if err := p.Sources.Remove(ctx, args[0]); err != nil {
				return err
			}
			a.printf("%s removed and erased from %s\n", args[0], p.Path())
			a.printf("  your decisions and corrections stay, and so do the sentences that they were made on\n")
			return nil
		}),
	}
}
