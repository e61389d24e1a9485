package cli

import (
	"context"
	"fmt"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/core/similar"
	"iikae/core/text"
	"iikae/data/message"
)

const maxHits = 1000

type similarJSON struct {
	Query string    `json:"query"`
	Words []string  `json:"words,omitempty"`
	Hits  []hitJSON `json:"hits"`
}

type hitJSON struct {
	Source     string        `json:"source"`
	Target     string        `json:"target"`
	Score      float64       `json:"score"`
	Similarity float64       `json:"similarity"`
	Words      []string      `json:"words"`
	Links      [][2]int      `json:"links"`
	Status     review.Status `json:"status,omitempty"`
}

func (a *app) similarCommand() *cobra.Command {
	var read sources.ReadOptions
	c := &cobra.Command{
		Use:   "similar [FILE]",
		Short: a.F("Find similar sentences, or the uses of a word"),
		Long: a.F(`Find the pairs, added or accepted, that are most like each line. Without --json a
line has three columns for each hit, best first: similarity, source and target.
In JSON, a link is a word of the query and a word of the hit, counted from 0.

With --concordance each line is a word or phrase in either language. The columns
are the number of pairs that use it, then source and target for the first few.
In JSON, in_source and in_target give where, in characters from 0.`),
		Example: `  echo 駅はどこですか | iikae similar -k 1
  iikae similar --json sentences.txt
  echo ticket | iikae similar --concordance -k 20`,
		Args: maxArgs(1),
	}
	k := c.Flags().IntP("hits", "k", 5, a.F("the most hits for one line"))
	concordance := c.Flags().Bool("concordance", false, a.F("list the pairs that use each line's word or phrase"))
	asJSON := a.jsonFlag(c)
	a.encodingFlag(c, &read)
	c.PreRunE = func(*cobra.Command, []string) error {
		if *k < 1 || *k > maxHits {
			return usagef("-k takes a number from 1 to %d, not %d", message.Count(maxHits), message.Count(*k))
		}
		return nil
	}
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		lines, name, err := a.readLines(args, read)
		if err != nil {
			return err
		}
		for i, line := range lines {
			if utf8.RuneCountInString(line) > similar.MaxQuery {
				a.notef("%s: searching for the first %d characters only; put one sentence on a line",
					position(name, i+1), similar.MaxQuery)
			}
		}
		if *concordance {
			return a.printConcordances(ctx, p.Lookup, lines, *k, *asJSON)
		}
		return p.Lookup.SimilarEach(ctx, lines, *k, a.progress.report, func(query string, hits []lookup.Hit) error {
			a.progress.clear()
			return a.printHits(query, hits, *asJSON)
		})
	})
	return c
}

func (a *app) printHits(query string, hits []lookup.Hit, asJSON bool) error {
	if !asJSON {
		var fields []string
		for _, h := range hits {
			fields = append(fields, fmt.Sprintf("%.2f", h.Similarity), h.Source, h.Target)
		}
		return a.printRow(fields...)
	}
	out := similarJSON{Query: query, Hits: make([]hitJSON, len(hits))}
	for i, h := range hits {
		links := make([][2]int, len(h.Links))
		for j, l := range h.Links {
			links[j] = [2]int{l.Query, l.Hit}
		}
		out.Hits[i] = hitJSON{
			Source:     h.Source,
			Target:     h.Target,
			Score:      rounded(h.Score),
			Similarity: rounded(h.Similarity),
			Words:      surfaces(h.Words),
			Links:      links,
			Status:     h.Status,
		}
	}
	if len(hits) > 0 {
		out.Words = surfaces(hits[0].QueryWords)
	}
	return printJSON(a, out)
}

func surfaces(words []text.Word) []string {
	list := make([]string, len(words))
	for i, w := range words {
		list[i] = w.Surface
	}
	return list
}
