package cli

import (
	"context"
	"strconv"
	"unicode/utf8"

	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/core/text"
)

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

func (a *app) printConcordances(
	ctx context.Context, lookups *lookup.Service, terms []string, limit int, asJSON bool,
) error {
	if err := lookups.PrepareSearch(ctx, a.progress.report); err != nil {
		return err
	}
	a.progress.clear()
	for _, term := range terms {
		found, total, err := lookups.Concordance(ctx, term, limit)
		if err != nil {
			return err
		}
		if err := a.printOccurrences(term, found, total, asJSON); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) printOccurrences(term string, found []lookup.Occurrence, total int, asJSON bool) error {
	switch {
	case asJSON:
		out := concordanceJSON{term, total, make([]occurrenceJSON, len(found))}
		for i, o := range found {
			out.Hits[i] = occurrenceJSON{
				Source:   o.Source,
				Target:   o.Target,
				InSource: inCharacters(o.Source, o.InSource),
				InTarget: inCharacters(o.Target, o.InTarget),
				Status:   o.Status,
			}
		}
		return printJSON(a, out)
	case isBlank(term):
		return a.printRow()
	}
	fields := []string{strconv.Itoa(total)}
	for _, o := range found {
		fields = append(fields, o.Source, o.Target)
	}
	return a.printRow(fields...)
}

// inCharacters turns spans of bytes into spans of characters.
func inCharacters(s string, spans []text.Span) [][2]int {
	list := make([][2]int, len(spans))
	for i, span := range spans {
		list[i] = [2]int{utf8.RuneCountInString(s[:span.Start]), utf8.RuneCountInString(s[:span.End])}
	}
	return list
}
