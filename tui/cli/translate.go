package cli

import (
	"iikae/core/project/sources"
	"iikae/core/project/translation"

	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/translate"
	"iikae/data/message"
)

type translationJSON struct {
	Source       string      `json:"source"`
	Translations []draftJSON `json:"translations"`
}

type draftJSON struct {
	Text       string           `json:"text"`
	Exact      bool             `json:"exact"`
	Score      float64          `json:"score"`
	Derivation []derivationJSON `json:"derivation,omitempty"`
}

type derivationJSON struct {
	Source      string         `json:"source"`
	Target      string         `json:"target"`
	Kind        translate.Kind `json:"kind"`
	Probability float64        `json:"probability"`
	Depth       int            `json:"depth"`
	Words       [2]int         `json:"words"`
}

// directionFlag gives a function that says which way was asked for.
func directionFlag(c *cobra.Command) func() translation.Direction {
	reverse := c.Flags().Bool("reverse", false, "from the project's target language into its source")
	return func() translation.Direction {
		if *reverse {
			return translation.Backward
		}
		return translation.Forward
	}
}

const maxDrafts = 1000

func (a *app) translateCommand() *cobra.Command {
	var read sources.ReadOptions
	var o translation.Options
	c := &cobra.Command{
		Use:   "translate [FILE]",
		Short: "Translate with a model learned from the project",
		Long: `Translate each line with a model learned from the project, training it first if
need be. A sentence that the corpus has gets the corpus's own translation.

Several translations of a line are separated by tabs. --explain adds to each the
rules that made it, nested in brackets, or [exact match].`,
		Example: `  iikae translate draft.txt
  echo 'Where is the station?' | iikae translate --reverse -n 3
  iikae translate --rules fixes.txt --explain draft.txt`,
		Args: cobra.MaximumNArgs(1),
	}
	direction, asJSON := directionFlag(c), jsonFlag(c)
	encodingFlag(c, &read)
	c.Flags().BoolVar(&o.Tokenized, "tokenized", false, "words are split by spaces, in the input and the output")
	c.Flags().IntVarP(&o.Drafts, "best", "n", 1, "give the `N` best translations")
	rules := c.Flags().String("rules", "", "apply the syntactic rules in `FILE` after the project's own")
	explain := c.Flags().Bool("explain", false, "show the derivation")
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		if o.Direction = direction(); o.Drafts < 1 || o.Drafts > maxDrafts {
			return usagef("-n takes a number from 1 to %d", maxDrafts)
		}
		lines, name, err := a.readLines(args, read)
		if err == nil && *rules != "" {
			o.Syntax, err = a.useSyntax(ctx, p, *rules, o.Direction)
		}
		if err != nil {
			return err
		}
		drafts, err := p.Translation.Translate(ctx, lines, o, a.bar.report)
		a.bar.clear()
		for i := 0; i < len(drafts) && err == nil; i++ {
			if len(drafts[i]) == 0 && strings.TrimSpace(lines[i]) != "" {
				a.notef("%s: not translated: the sentence is too long", place(name, i+1))
			}
			err = a.printDrafts(lines[i], drafts[i], *asJSON, *explain)
		}
		return err
	})
	return c
}

// readSyntax reads a file of syntactic rules, as its text and parsed.
func (a *app) readSyntax(path string) (file string, syntax translate.Syntax, err error) {
	lines, name, err := a.readLines([]string{path}, sources.ReadOptions{})
	if err != nil {
		return "", nil, err
	}
	file = strings.Join(lines, "\n")
	syntax, err = translate.ParseSyntax(file)
	if mistake, ok := errors.AsType[*translate.SyntaxError](err); ok {
		err = &sources.InputError{File: name, Line: mistake.Line, Cause: mistake.Cause, Remedy: message.New("see `iikae syntax --help`")}
	}
	return file, syntax, err
}

// useSyntax reads syntactic rules, and says how many rules each touches.
func (a *app) useSyntax(ctx context.Context, p *project.Project, path string, d translation.Direction) (translate.Syntax, error) {
	_, syntax, err := a.readSyntax(path)
	if err != nil {
		return nil, err
	}
	touched, err := p.Translation.Touched(ctx, translation.Options{Direction: d, Syntax: syntax}, a.bar.report)
	for _, t := range touched[max(0, len(touched)-len(syntax)):] {
		a.notef("%s: %s", place(path, t.Number), a.N("touches %d translation rules", "touches %d translation rule", t.Rules))
	}
	return syntax, err
}

func (a *app) printDrafts(source string, drafts []translation.Draft, asJSON, explain bool) error {
	out, fields := translationJSON{source, []draftJSON{}}, []string{}
	for _, d := range drafts {
		one := draftJSON{Text: d.Text, Exact: d.Exact, Score: rounded(d.Score)}
		if fields = append(fields, d.Text); explain {
			fields = append(fields, explanation(d))
			for _, s := range d.Derivation {
				one.Derivation = append(one.Derivation, derivationJSON{
					s.Source(), s.Target(), s.Kind, rounded(s.Probability), s.Depth, [2]int{s.Words.Start, s.Words.End},
				})
			}
		}
		out.Translations = append(out.Translations, one)
	}
	if asJSON {
		return printJSON(a, out)
	}
	return a.row(fields...)
}

// explanation writes a derivation on one line, each rule around those that fill its gaps.
func explanation(d translation.Draft) string {
	if d.Exact {
		return "[exact match]"
	}
	var b strings.Builder
	open := 0
	for _, s := range d.Derivation {
		note := string(s.Kind)
		if s.Kind == translate.Learned {
			note = fmt.Sprintf("%.2f", s.Probability)
		}
		fmt.Fprintf(&b, "%s [%s (%s)", strings.Repeat("]", open-s.Depth), s.Rule, note)
		open = s.Depth + 1
	}
	return strings.TrimSpace(b.String()) + strings.Repeat("]", open)
}
