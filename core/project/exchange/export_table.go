package exchange

import (
	"context"
	"maps"
	"slices"
	"strconv"

	"iikae/core/project/build"
	"iikae/core/project/internal/distinct"
	"iikae/core/project/review"
	"iikae/data/format"
	"iikae/data/store"
)

var (
	detailColumns = []string{"status", "id", "original", "rule", "origin", "tier", "confidence", "decided"}
	changeColumns = []string{"change", "source_before", "target_before"}
)

// exportTable gives the rows of an export, and how many outdated paraphrases are left out of them.
func (s *Service) exportTable(o ExportOptions) (table format.Table, outdated int, err error) {
	g, err := s.builder.Current()
	if err != nil {
		return table, 0, err
	}
	table = format.Table{Source: format.Language(g.Source), Target: format.Language(g.Target)}
	if o.Only == OnlyChanged {
		err = s.addChanges(&table)
		return table, 0, err
	}
	if o.Details {
		table.Extra = detailColumns
	}
	if o.Only == "" || o.Only == OnlyOriginal {
		pairs, err := g.Texts.Load(build.Background())
		if err != nil {
			return table, 0, err
		}
		for _, pair := range pairs {
			addRow(&table, pair, string(OnlyOriginal))
		}
	}
	if o.Only == OnlyOriginal {
		return table, 0, nil
	}
	decided, outdated, err := s.exportedDecisions(o.Only)
	if err != nil {
		return table, 0, err
	}
	parents, err := s.parents()
	for _, c := range decided {
		confidence := strconv.FormatFloat(c.Confidence, 'f', 3, 64)
		addRow(&table, c.Pair(), string(c.Status), c.ID.String(), c.Original,
			c.RuleText, c.Origin, c.Tier, confidence, string(c.Manner))
		table.Rows[len(table.Rows)-1].Paraphrase = &format.Paraphrase{
			ID: c.ID.String(), Of: format.Pair(firstOriginal(c.OriginalPair(), parents)),
			Rejected: c.Status == review.Rejected,
		}
	}
	// An accepted pair may since have been added as part of a corpus.
	table.Rows = distinct.By(table.Rows, func(r format.Row) format.Pair { return r.Pair })
	return table, outdated, err
}

// parents gives the original of each accepted paraphrase that no added file has as well.
func (s *Service) parents() (map[store.Pair]store.Pair, error) {
	accepted, err := s.file.Candidates(store.Query{Status: store.Accepted})
	if err != nil || len(accepted) == 0 {
		return nil, err
	}
	parents := make(map[store.Pair]store.Pair, len(accepted))
	for _, c := range accepted {
		parents[c.Pair()] = c.OriginalPair()
	}
	inCorpus, err := s.file.Originals(slices.Collect(maps.Keys(parents)))
	for p := range inCorpus {
		delete(parents, p)
	}
	return parents, err
}

// firstOriginal follows paraphrases of paraphrases back to the corpus.
func firstOriginal(p store.Pair, parents map[store.Pair]store.Pair) store.Pair {
	for range len(parents) { // they may be of each other
		parent, isParaphrase := parents[p]
		if !isParaphrase {
			break
		}
		p = parent
	}
	return p
}

// addRow fills as many further columns as the table has.
func addRow(table *format.Table, pair store.Pair, details ...string) {
	row := format.Row{Pair: format.Pair(pair)}
	if table.Extra != nil {
		row.Extra = make([]string, len(table.Extra))
		copy(row.Extra, details)
	}
	table.Rows = append(table.Rows, row)
}

func (s *Service) exportedDecisions(only Only) (decided []store.Candidate, outdated int, err error) {
	if only == OnlyRejected {
		decided, err = s.file.Candidates(store.Query{Status: review.Rejected})
		return decided, 0, err
	}
	current, held, err := s.curation.Accepted(context.Background())
	return current, len(held), err
}

func (s *Service) addChanges(table *format.Table) error {
	table.Extra = changeColumns
	changes, err := s.curation.Changed()
	for _, c := range changes {
		change := "edited"
		if c.Dropped {
			change = "dropped"
		}
		addRow(table, c.After, change, c.Before.Source, c.Before.Target)
	}
	return err
}
