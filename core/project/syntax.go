package project

import (
	"context"
	"strings"

	"iikae/core/translate"
)

// Syntax is the text of the project's syntactic rules for a direction.
func (p *Project) Syntax(d Direction) (string, error) {
	stored, err := p.store.Settings()
	return stored[d.key("syntax")], err
}

// SetSyntax replaces that text. If it has a mistake, the error is a
// *translate.SyntaxError and nothing changes.
func (p *Project) SetSyntax(d Direction, file string) error {
	if _, err := translate.ParseSyntax(file); err != nil {
		return err
	}
	return p.store.Set(d.key("syntax"), strings.TrimRight(file, "\n"))
}

// AddSyntax adds a line at the end.
func (p *Project) AddSyntax(d Direction, line string) error {
	file, err := p.Syntax(d)
	if err != nil {
		return err
	}
	return p.SetSyntax(d, strings.TrimLeft(file+"\n"+line, "\n"))
}

// Touch is a syntactic rule, and how many translation rules it deletes, adds or changes.
type Touch struct {
	translate.Line
	Rules int
}

// Touched counts for each of the project's syntactic rules, and then for each of o.Syntax.
func (p *Project) Touched(ctx context.Context, o TranslateOptions, report Progress) ([]Touch, error) {
	model, w, err := p.translationModel(job{ctx, report}, o.Direction)
	if err != nil {
		return nil, err
	}
	options, err := w.decoding(o)
	if err != nil {
		return nil, err
	}
	touches := make([]Touch, len(options.Syntax))
	for i, n := range translate.New(model, options).Touched() {
		touches[i] = Touch{options.Syntax[i], n}
	}
	return touches, nil
}
