package cli

import (
	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/core/project/sources"

	"context"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/similar"
	"iikae/core/text"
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

type concordanceJSON struct {
	Query string           `json:"query"`
	Total int              `json:"total"`
	Hits  []occurrenceJSON `json:"hits"`
}

type occurrenceJSON struct {
	Source   string        `json:"source"`
	Target   string        `json:"target"`
	InSource [][2]int      `json:"in_source"`
	InTarget [][2]int      `json:"in_target"`
	Status   review.Status `json:"status,omitempty"`
}

func (a *app) similarCommand() *cobra.Command {
	var read sources.ReadOptions
	c := &cobra.Command{
		Use:   "similar [FILE]",
		Short: "Find similar sentences, or the uses of a word",
		Long: `Find the pairs, added or accepted, that are most like each line. Without --json a
line has three columns for each hit, best first: similarity, source and target.
In JSON, a link is a word of the query and a word of the hit, counted from 0.

With --concordance each line is a word or phrase in either language. The columns
are the number of pairs that use it, then source and target for the first few.
In JSON, in_source and in_target give where, in characters from 0.`,
		Example: `  echo 駅はどこですか | iikae similar -k 1
  iikae similar --json sentences.txt
  echo ticket | iikae similar --concordance -k 20`,
		Args: cobra.MaximumNArgs(1),
	}
	k := c.Flags().IntP("hits", "k", 5, "the most hits for one line")
	concordance := c.Flags().Bool("concordance", false, "list the pairs that use each line's word or phrase")
	asJSON := jsonFlag(c)
	encodingFlag(c, &read)
	c.PreRunE = func(*cobra.Command, []string) error {
		if *k < 1 || *k > maxHits {
			return usagef("-k takes a number from 1 to %d, not %d", maxHits, *k)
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
				a.notef("%s: searching for the first %d characters only; put one sentence on a line", place(name, i+1), similar.MaxQuery)
			}
		}
		if *concordance {
			return a.printConcordances(ctx, p, lines, *k, *asJSON)
		}
		return p.Lookup.SimilarEach(ctx, lines, *k, a.bar.report, func(query string, hits []lookup.Hit) error {
			a.bar.clear()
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
		return a.row(fields...)
	}
	out := similarJSON{Query: query, Hits: make([]hitJSON, len(hits))}
	for i, h := range hits {
		links := make([][2]int, len(h.Links))
		for j, l := range h.Links {
			links[j] = [2]int{l.Query, l.Hit}
		}
		out.Hits[i] = hitJSON{h.Source, h.Target, rounded(h.Score), rounded(h.Similarity), asWritten(h.Words), links, h.Status}
	}
	if len(hits) > 0 {
		out.Words = asWritten(hits[0].QueryWords)
	}
	return printJSON(a, out)
}

func asWritten(words []text.Word) []string {
	list := make([]string, len(words))
	for i, w := range words {
		list[i] = w.Surface
	}
	return list
}

func (a *app) printConcordances(ctx context.Context, p *project.Project, terms []string, limit int, asJSON bool) error {
	if err := p.Lookup.PrepareSearch(ctx, a.bar.report); err != nil {
		return err
	}
	a.bar.clear()
	for _, term := range terms {
		found, total, err := p.Lookup.Concordance(ctx, term, limit)
		if err == nil {
			err = a.printUses(term, found, total, asJSON)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (a *app) printUses(term string, found []lookup.Occurrence, total int, asJSON bool) error {
	switch {
	case asJSON:
		out := concordanceJSON{term, total, make([]occurrenceJSON, len(found))}
		for i, o := range found {
			out.Hits[i] = occurrenceJSON{o.Source, o.Target, inCharacters(o.Source, o.InSource), inCharacters(o.Target, o.InTarget), o.Status}
		}
		return printJSON(a, out)
	case strings.TrimSpace(term) == "":
		return a.row()
	}
	fields := []string{strconv.Itoa(total)}
	for _, o := range found {
		fields = append(fields, o.Source, o.Target)
	}
	return a.row(fields...)
}

func inCharacters(s string, spans []text.Span) [][2]int {
	list := make([][2]int, len(spans))
	for i, span := range spans {
		list[i] = [2]int{utf8.RuneCountInString(s[:span.Start]), utf8.RuneCountInString(s[:span.End])}
	}
	return list
}
