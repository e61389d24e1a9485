package translation

import (
	"context"
	"strings"

	"iikae/core/project/build"
	"iikae/core/translate"
)

// Syntax is the text of the project's syntactic rules for a direction.
func (s *Service) Syntax(d Direction) (string, error) {
	stored, err := s.file.Settings()
	return stored[d.Key("syntax")], err
}

// SetSyntax replaces that text. If it has a mistake, the error is a
// *translate.SyntaxError and nothing changes.
func (s *Service) SetSyntax(d Direction, file string) error {
	if _, err := translate.ParseSyntax(file); err != nil {
		return err
	}
	return s.file.Set(d.Key("syntax"), strings.TrimRight(file, "\n"))
}

// AddSyntax adds a line at the end.
func (s *Service) AddSyntax(d Direction, line string) error {
	file, err := s.Syntax(d)
	if err != nil {
		return err
	}
	return s.SetSyntax(d, strings.TrimLeft(file+"\n"+line, "\n"))
}

// Touch is a syntactic rule, and how many translation rules it deletes, adds or changes.
type Touch struct {
	translate.Line
	Rules int
}

// Touched counts for each of the project's syntactic rules, and then for each of o.Syntax.
func (s *Service) Touched(ctx context.Context, o Options, report build.Progress) ([]Touch, error) {
	model, g, err := s.model(build.NewJob(ctx, report), o.Direction)
	if err != nil {
		return nil, err
	}
	options, err := s.decoding(g, o)
	if err != nil {
		return nil, err
	}
	touches := make([]Touch, len(options.Syntax))
	for i, n := range translate.New(model, options).Touched() {
		touches[i] = Touch{options.Syntax[i], n}
	}
	return touches, nil
}
