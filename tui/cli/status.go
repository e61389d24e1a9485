package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/core/text"
)

const countWidth = 18

type statusJSON struct {
	Project  string        `json:"project"`
	Source   text.Language `json:"source"`
	Target   text.Language `json:"target"`
	Pairs    int           `json:"pairs"`
	Pending  int           `json:"pending"`
	Held     int           `json:"held"`
	Accepted int           `json:"accepted"`
	Rejected int           `json:"rejected"`
	Files    []fileJSON    `json:"files"`
	Style    *styleJSON    `json:"style"`
	Rough    bool          `json:"rough_confidence"`
}

type fileJSON struct {
	Name    string       `json:"name"`
	Kind    sources.Kind `json:"kind"`
	Entries int          `json:"entries"`
}

func (a *app) statusCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "status",
		Short:   a.F("Show the counts, the added files and the corpus's style"),
		Example: "  iikae status\n  iikae status --json",
		Args:    noArgs,
	}
	asJSON := a.jsonFlag(c)
	c.RunE = a.onBuilt(func(_ context.Context, p *project.Project, _ []string) error {
		totals, err := p.Review.Totals()
		if err != nil {
			return err
		}
		files, err := p.Sources.List()
		if err != nil {
			return err
		}
		summary, learned, err := p.Lookup.Style()
		if err != nil {
			return err
		}
		if *asJSON {
			out := statusAsJSON(p.Path(), totals, files)
			if learned {
				out.Style = styleAsJSON(summary)
			}
			return printJSON(a, out)
		}
		a.printStatus(p.Path(), totals, files)
		a.printStyle(summary)
		a.noteRough(totals)
		return nil
	})
	return c
}

func statusAsJSON(path string, t review.Totals, files []sources.Source) statusJSON {
	out := statusJSON{
		Project:  path,
		Source:   t.Source,
		Target:   t.Target,
		Pairs:    t.Pairs,
		Pending:  t.Pending,
		Held:     t.Held,
		Accepted: t.Accepted,
		Rejected: t.Rejected,
		Files:    []fileJSON{},
		Rough:    t.Rough,
	}
	for _, f := range files {
		out.Files = append(out.Files, fileJSON{f.Name, f.Kind, f.Entries})
	}
	return out
}

func (a *app) printStatus(path string, t review.Totals, files []sources.Source) {
	title := path
	if t.Source != "" { // the first corpus sets the languages
		title += fmt.Sprintf("  %s > %s", t.Source, t.Target)
	}
	a.printf("%s\n\n", title)
	a.printf("%10d  pairs\n%10d  accepted\n%10d  rejected\n%10d  pending\n%10d  held back by the cascade\n\n",
		t.Pairs, t.Accepted, t.Rejected, t.Pending, t.Held)
	for _, f := range files {
		count := a.countOf(f.Kind, f.Entries)
		a.printf("%s  %-11s %s\n", alignRight(count, countWidth), string(f.Kind), f.Name)
	}
}

// noteRough warns of a confidence that no labels in the source language stand behind.
func (a *app) noteRough(t review.Totals) {
	if t.Rough {
		a.notef("The confidence is rough: no weights were fitted for %s. `iikae fit` fits them to rows that you label.",
			string(t.Source))
	}
}
