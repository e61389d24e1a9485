package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	"iikae/core/project/review"
	"iikae/data/message"
)

type mergedJSON struct {
	Accepted      int                `json:"accepted"`
	Rejected      int                `json:"rejected"`
	Edited        int                `json:"edited"`
	Links         int                `json:"links"`
	Corrections   int                `json:"corrections"`
	Dismissals    int                `json:"dismissals"`
	Agreed        int                `json:"agreed"`
	Unmarked      int                `json:"unmarked"`
	Conflicts     []conflictJSON     `json:"conflicts"`
	LinkConflicts []linkConflictJSON `json:"link_conflicts"`
	PairConflicts []pairConflictJSON `json:"pair_conflicts"`
	Problems      []problemJSON      `json:"problems"`
	DryRun        bool               `json:"dry_run"`
}

type conflictJSON struct {
	ID          string        `json:"id"`
	Original    string        `json:"original"`
	Paraphrase  string        `json:"paraphrase"`
	Translation string        `json:"translation"`
	Ours        review.Status `json:"ours"`
	Theirs      review.Status `json:"theirs"`
}

type linkConflictJSON struct {
	Source     string `json:"source"`
	Target     string `json:"target"`
	SourceWord string `json:"source_word"`
	TargetWord string `json:"target_word"`
	Ours       bool   `json:"linked_here"`
}

// pairConflictJSON has the pair as its file has it. A side that dropped it is null.
type pairConflictJSON struct {
	pairJSON
	Ours   *pairJSON `json:"ours"`
	Theirs *pairJSON `json:"theirs"`
}

func correctionAsJSON(c curation.Change) *pairJSON {
	if c.Dropped {
		return nil
	}
	return &pairJSON{c.After.Source, c.After.Target}
}

type problemJSON struct {
	Row   int    `json:"row"`
	Cause string `json:"cause"`
}

func (a *app) mergeCommand() *cobra.Command {
	var o exchange.MergeOptions
	c := &cobra.Command{
		Use:   "merge FILE",
		Short: a.F("Bring in the decisions of another project or a marked workbook"),
		Long: a.F(`Bring in the decisions, corrections, dismissals and corrected links of another
project, or the marks in a workbook that "iikae list -o" wrote. It is one step,
which undo in the app reverses, and FILE is only read.

A conflict is a candidate that one side accepted and the other did not, or a pair
that they corrected in different ways. Each is listed, and stays as it is here
unless you give --prefer theirs.`),
		Example: "  iikae merge laptop.iikae --dry-run\n  iikae merge queue.xlsx --prefer theirs",
		Args:    exactArgs(1),
	}
	enumFlag(c, &o.Prefer, "prefer", a.F("whose decision stands in a conflict"), exchange.Sides())
	c.Flags().BoolVar(&o.DryRun, "dry-run", false, a.F("say what would be merged, and change nothing"))
	asJSON := a.jsonFlag(c)
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		m, err := p.Exchange.Merge(ctx, args[0], o)
		if err != nil {
			return err
		}
		if *asJSON {
			return printJSON(a, mergeAsJSON(m, o))
		}
		a.printMerged(args[0], m, o)
		return nil
	})
	return c
}

func mergeAsJSON(m exchange.Merged, o exchange.MergeOptions) mergedJSON {
	out := mergedJSON{
		Accepted:      m.Accepted,
		Rejected:      m.Rejected,
		Edited:        m.Edited,
		Links:         m.Links,
		Corrections:   m.Corrections,
		Dismissals:    m.Dismissals,
		Agreed:        m.Agreed,
		Unmarked:      m.Unmarked,
		Conflicts:     []conflictJSON{},
		LinkConflicts: []linkConflictJSON{},
		PairConflicts: []pairConflictJSON{},
		Problems:      []problemJSON{},
		DryRun:        o.DryRun,
	}
	for _, c := range m.Conflicts {
		conflict := conflictJSON{c.ID.String(), c.Original, c.Paraphrase, c.Translation, c.Ours, c.Theirs}
		out.Conflicts = append(out.Conflicts, conflict)
	}
	for _, c := range m.LinkConflicts {
		out.LinkConflicts = append(out.LinkConflicts, linkConflictJSON(c))
	}
	for _, c := range m.PairConflicts {
		conflict := pairConflictJSON{pairJSON(c.Ours.Before), correctionAsJSON(c.Ours), correctionAsJSON(c.Theirs)}
		out.PairConflicts = append(out.PairConflicts, conflict)
	}
	for _, p := range m.Problems {
		out.Problems = append(out.Problems, problemJSON{p.Row, p.Cause.String()})
	}
	return out
}

func (a *app) printMerged(path string, m exchange.Merged, o exchange.MergeOptions) {
	for _, c := range m.Conflicts {
		a.printf("conflict %s: %s here, %s there: %s\t%s\n",
			c.ID.String(), a.statusName(c.Ours), a.statusName(c.Theirs), c.Paraphrase, c.Translation)
	}
	for _, c := range m.LinkConflicts {
		states := a.F("unlinked here, linked there")
		if c.Ours {
			states = a.F("linked here, unlinked there")
		}
		a.printf("conflict %s - %s: %s: %s\t%s\n", c.SourceWord, c.TargetWord, states, c.Source, c.Target)
	}
	for _, c := range m.PairConflicts {
		a.printf("conflict over %s\t%s\n  here: %s\n  there: %s\n",
			c.Ours.Before.Source, c.Ours.Before.Target, a.outcomeOf(c.Ours), a.outcomeOf(c.Theirs))
	}
	for _, p := range m.Problems {
		a.printf("%s, row %d: %s\n", path, p.Row, p.Cause)
	}
	from := a.F("merged from %s", path)
	if o.DryRun {
		from = a.F("would be merged from %s", path)
	}
	a.printf("%s: %d accepted, %d rejected, %d edited\n", from, m.Accepted, m.Rejected, m.Edited)
	printCount := func(label message.Format, n int) {
		if n > 0 {
			a.printf("  %s: %d\n", label, n)
		}
	}
	printCount("corrected or dropped pairs", m.Corrections)
	printCount("dismissed findings", m.Dismissals)
	printCount("corrected links", m.Links)
	printCount("already in the project", m.Agreed)
	printCount("rows without a mark", m.Unmarked)
	printCount("rows left out (correct them and merge again)", len(m.Problems))
	printCount(conflictsLabel(o.Prefer), len(m.Conflicts)+len(m.LinkConflicts)+len(m.PairConflicts))
}

func conflictsLabel(preferred exchange.Side) message.Format {
	switch preferred {
	case exchange.Ours:
		return "conflicts, settled as they are here"
	case exchange.Theirs:
		return "conflicts, settled as they are there"
	}
	return "conflicts, left as they are here (settle them with --prefer or `iikae decide`)"
}
