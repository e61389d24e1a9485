package cli

import (
	"context"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/curation"
	"iikae/core/qa"
	"iikae/data/message"
)

type pairJSON struct {
	Source string `json:"source"`
	Target string `json:"target"`
}

type findingJSON struct {
	ID    string   `json:"id"`
	Check qa.Check `json:"check"`
	pairJSON
	Score   float64  `json:"score"`
	Message string   `json:"message"`
	Group   string   `json:"group,omitempty"`
	Fix     *fixJSON `json:"fix,omitempty"`
}

// fixJSON has the pair as it is if the fix is to drop it.
type fixJSON struct {
	pairJSON
	Drop bool `json:"drop,omitempty"`
}

type scoredJSON struct {
	pairJSON
	Score float64 `json:"score"`
}

func (a *app) qaCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "qa",
		Short: a.F("Find, fix and drop bad pairs of the corpus"),
		Long: a.F(`Print the open findings of the quality checks, the worst first. A pair can have
several. "iikae config qa.NAME off" switches a check off.

Corrections are kept in the project and laid over your files, which never
change. "iikae export" writes the corrected corpus.`),
		Example: `  iikae qa --limit 20
  iikae qa --check spelling --json
  iikae qa fix --check spelling --dry-run
  iikae qa drop 0k3v9c1qf2ab`,
	}
	filter := a.findingFlags(c)
	c.Flags().BoolVar(&filter.Dismissed, "dismissed", false, a.F("print the dismissed findings instead"))
	limit := c.Flags().Uint("limit", 0, a.F("print at most `N` (default all)"))
	scores := c.Flags().Bool("scores", false, a.F("print every pair with its score; higher is a better translation"))
	asJSON := a.jsonFlag(c)
	c.Args = func(c *cobra.Command, args []string) error {
		if *scores && *filter != (curation.Filter{}) {
			return usagef("--scores prints every pair; leave out the flags that select findings")
		}
		return noArgs(c, args)
	}
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		if *scores {
			return a.printScores(ctx, p.Curation, *limit, *asJSON)
		}
		return a.printFindings(ctx, p.Curation, *filter, *limit, *asJSON)
	})
	c.AddCommand(a.qaFixCommand(), a.qaDropCommand(), a.qaDismissCommand(), a.qaReopenCommand(),
		a.qaOutdatedCommand(), a.qaUndoCommand(), a.qaRedoCommand())
	return c
}

// findingFlags select findings.
func (a *app) findingFlags(c *cobra.Command) *curation.Filter {
	f := &curation.Filter{}
	enumFlag(c, &f.Check, "check", a.F("only findings of this check"), qa.Checks())
	c.Flags().StringVar(&f.Group, "group", "", a.F("only findings of this `GROUP`, such as one spelling"))
	c.Flags().StringVar(&f.Text, "text", "", a.F("only findings whose pair contains `TEXT`"))
	return f
}

func (a *app) findings(ctx context.Context, curator *curation.Service, f curation.Filter) (curation.List, error) {
	defer a.progress.clear()
	return curator.Findings(ctx, f, a.progress.report)
}

// firstOf takes a limit of 0 to mean all.
func firstOf[T any](items []T, limit uint) []T {
	if limit == 0 || limit > uint(len(items)) {
		return items
	}
	return items[:limit]
}

func (a *app) printFindings(
	ctx context.Context, curator *curation.Service, filter curation.Filter, limit uint, asJSON bool,
) error {
	list, err := a.findings(ctx, curator, filter)
	if err != nil {
		return err
	}
	for _, f := range firstOf(list.Findings, limit) {
		if asJSON {
			err = printJSON(a, findingAsJSON(f))
		} else {
			err = a.printFinding(curator, f)
		}
		if err != nil {
			return err
		}
	}
	if !asJSON {
		a.printFindingCounts(list.Counts)
	}
	return nil
}

func findingAsJSON(f curation.Finding) findingJSON {
	out := findingJSON{
		ID:       f.ID.String(),
		Check:    f.Check,
		pairJSON: pairJSON(f.Pair),
		Score:    rounded(f.Score),
		Message:  f.Message.String(),
		Group:    f.Group,
	}
	if f.Fix != nil && f.Fix.Drop {
		out.Fix = &fixJSON{pairJSON: out.pairJSON, Drop: true}
	} else if f.Fix != nil {
		out.Fix = &fixJSON{pairJSON: pairJSON{f.Fix.Source, f.Fix.Target}}
	}
	return out
}

func (a *app) printFinding(curator *curation.Service, f curation.Finding) error {
	origin, found, err := curator.Origin(f.Pair)
	if err != nil {
		return err
	}
	heading := fmt.Sprintf("%s  %s: %s", f.ID, f.Check, a.Say(f.Message))
	if found {
		heading += "  (" + a.Say(origin.Message()) + ")"
	}
	a.printLine(heading)
	a.printLine("  " + f.Source)
	a.printLine("  " + f.Target)
	for _, c := range curation.Fix(f).Changes {
		a.printFix(c)
	}
	if f.Fix != nil && f.Group != "" {
		a.printf("  group: %s\n", f.Group)
	}
	return a.printRow()
}

// printLine is printf for a line that has no words of its own.
func (a *app) printLine(line string) { fmt.Fprintln(a.out, safeLines(line)) }

// printFix prints only the sides that change.
func (a *app) printFix(c curation.Change) {
	if c.Dropped {
		a.printf("  fix: drop the pair\n")
		return
	}
	if c.After.Source != c.Before.Source {
		a.printf("  fix: %s\n", c.After.Source)
	}
	if c.After.Target != c.Before.Target {
		a.printf("  fix: %s\n", c.After.Target)
	}
}

func (a *app) printFindingCounts(n curation.Counts) {
	a.printf("findings: %d open, %d dismissed; pairs: %d fixed, %d dropped\n", n.Open, n.Dismissed, n.Fixed, n.Dropped)
	var byCheck []message.Message
	for _, check := range qa.Checks() {
		if n.ByCheck[check] > 0 {
			byCheck = append(byCheck, message.Verbatim(string(check)+" "+strconv.Itoa(n.ByCheck[check])))
		}
	}
	if len(byCheck) > 0 {
		a.printLine("  " + a.Say(message.Join(", ", byCheck...)))
	}
}

func (a *app) printScores(ctx context.Context, curator *curation.Service, limit uint, asJSON bool) error {
	scores, err := curator.Scores(ctx, a.progress.report)
	a.progress.clear()
	if err != nil {
		return err
	}
	for _, s := range firstOf(scores, limit) {
		if asJSON {
			err = printJSON(a, scoredJSON{pairJSON(s.Pair), rounded(s.Score)})
		} else {
			err = a.printRow(s.Source, s.Target, strconv.FormatFloat(s.Score, 'f', 3, 64))
		}
		if err != nil {
			return err
		}
	}
	return nil
}
