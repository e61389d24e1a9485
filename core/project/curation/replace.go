package curation

import (
	"context"
	"errors"
	"regexp"
	"regexp/syntax"
	"slices"

	"iikae/core/parallel"
	"iikae/core/project/build"
	"iikae/core/text"
	"iikae/data/message"
)

// Side is where in a pair to search.
type Side string

// The sides.
const (
	BothSides  Side = ""
	SourceSide Side = "source"
	TargetSide Side = "target"
)

// Replacement is a search and replace over the corpus. The search minds case and width.
type Replacement struct {
	Find, With string
	Side       Side
	Regexp     bool // Find is a regular expression, and With may name its groups as $1 or ${1}
	InMarkup   bool // also inside code, tags, placeholders and addresses
}

// ErrNothingToFind means that a replacement's search is empty.
var ErrNothingToFind = message.Errorf("say what to search for")

// Replace plans a replacement, in the order of the corpus.
func (s *Service) Replace(ctx context.Context, r Replacement) (plan Plan, err error) {
	pattern, err := r.compile()
	if err != nil {
		return plan, err
	}
	pairs, err := s.texts(ctx)
	if err != nil {
		return plan, err
	}
	replaced, err := parallel.Map(ctx, pairs, nil, func(p Pair) Pair {
		if r.Side != TargetSide {
			p.Source = r.apply(pattern, p.Source)
		}
		if r.Side != SourceSide {
			p.Target = r.apply(pattern, p.Target)
		}
		return p
	})
	if err != nil {
		return plan, err
	}
	for i, after := range replaced {
		if after == pairs[i] {
			continue
		}
		edit, err := Edit(pairs[i], after)
		if err != nil {
			plan.Skipped++
		}
		plan.Changes = append(plan.Changes, edit.Changes...)
	}
	return plan, nil
}

func (s *Service) texts(ctx context.Context) ([]Pair, error) {
	g, err := s.builder.Current()
	if err != nil {
		return nil, err
	}
	return g.Texts.Load(build.NewJob(ctx, nil))
}

func (r Replacement) compile() (*regexp.Regexp, error) {
	if r.Find == "" {
		return nil, ErrNothingToFind
	}
	expression := r.Find
	if !r.Regexp {
		expression = regexp.QuoteMeta(r.Find)
	}
	pattern, err := regexp.Compile(expression)
	var mistake *syntax.Error
	if errors.As(err, &mistake) {
		return nil, message.Errorf("the regular expression has a mistake at %q (%s)",
			mistake.Expr, string(mistake.Code))
	}
	return pattern, err
}

func (r Replacement) apply(pattern *regexp.Regexp, s string) string {
	matches := pattern.FindAllStringSubmatchIndex(s, -1)
	if matches == nil {
		return s
	}
	var markup []text.MarkupSpan
	if !r.InMarkup {
		markup = text.FindMarkup(s)
	}
	var result []byte
	done := 0
	for _, match := range matches {
		span := text.Span{Start: match[0], End: match[1]}
		if slices.ContainsFunc(markup, func(m text.MarkupSpan) bool { return m.Overlaps(span) }) {
			continue
		}
		result = append(result, s[done:span.Start]...)
		if r.Regexp {
			result = pattern.ExpandString(result, r.With, s, match)
		} else {
			result = append(result, r.With...)
		}
		done = span.End
	}
	return string(result) + s[done:]
}
