package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/sources"
	"iikae/core/project/translation"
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
func (a *app) directionFlag(c *cobra.Command) func() translation.Direction {
	reverse := c.Flags().Bool("reverse", false, a.F("from the project's target language into its source"))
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
		Short: a.F("Translate with a model learned from the project"),
		Long: a.F(`Translate each line with a model learned from the project, training it first if
need be. A sentence that the corpus has gets the corpus's own translation.

Several translations of a line are separated by tabs. --explain adds to each the
rules that made it, nested in brackets, or [exact match].`),
		Example: `  iikae translate draft.txt
  echo 'Where is the station?' | iikae translate --reverse -n 3
  iikae translate --rules fixes.txt --explain draft.txt`,
		Args: maxArgs(1),
	}
	direction := a.directionFlag(c)
	asJSON := a.jsonFlag(c)
	a.encodingFlag(c, &read)
	c.Flags().BoolVar(&o.Tokenized, "tokenized", false, a.F("words are split by spaces, in the input and the output"))
	c.Flags().IntVarP(&o.Drafts, "best", "n", 1, a.F("give the `N` best translations"))
	rules := c.Flags().String("rules", "", a.F("apply the syntactic rules in `FILE` after the project's own"))
	explain := c.Flags().Bool("explain", false, a.F("show the derivation"))
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		o.Direction = direction()
		if o.Drafts < 1 || o.Drafts > maxDrafts {
			return usagef("-n takes a number from 1 to %d", message.Count(maxDrafts))
		}
		lines, name, err := a.readLines(args, read)
		if err != nil {
			return err
		}
		if *rules != "" {
			o.Syntax, err = a.extraSyntax(ctx, p.Translation, o.Direction, *rules)
			if err != nil {
				return err
			}
		}
		translations, err := p.Translation.Translate(ctx, lines, o, a.progress.report)
		a.progress.clear()
		if err != nil {
			return err
		}
		for i, drafts := range translations {
			if len(drafts) == 0 && !isBlank(lines[i]) {
				a.notef("%s: not translated: the sentence is too long", position(name, i+1))
			}
			if err := a.printDrafts(lines[i], drafts, *asJSON, *explain); err != nil {
				return err
			}
		}
		return nil
	})
	return c
}

// extraSyntax reads the file of --rules, and says how many translation rules each of its lines touches.
func (a *app) extraSyntax(
	ctx context.Context, translator *translation.Service, d translation.Direction, path string,
) (translate.Syntax, error) {
	_, syntax, err := a.readSyntax(path)
	if err != nil {
		return nil, err
	}
	touched, err := translator.Touched(ctx, translation.Options{Direction: d, Syntax: syntax}, a.progress.report)
	if err != nil {
		return nil, err
	}
	projectLines := max(0, len(touched)-len(syntax)) // they come first
	for _, t := range touched[projectLines:] {
		count := a.N("touches %d translation rules", "touches %d translation rule", t.Rules)
		a.notef("%s: %s", position(path, t.Number), count)
	}
	return syntax, nil
}

func (a *app) printDrafts(source string, drafts []translation.Draft, asJSON, explain bool) error {
	if asJSON {
		return printJSON(a, translationAsJSON(source, drafts, explain))
	}
	var fields []string
	for _, d := range drafts {
		fields = append(fields, d.Text)
		if explain {
			fields = append(fields, formatDerivation(d))
		}
	}
	return a.printRow(fields...)
}

func translationAsJSON(source string, drafts []translation.Draft, explain bool) translationJSON {
	out := translationJSON{source, make([]draftJSON, len(drafts))}
	for i, d := range drafts {
		out.Translations[i] = draftJSON{Text: d.Text, Exact: d.Exact, Score: rounded(d.Score)}
		if explain {
			out.Translations[i].Derivation = derivationAsJSON(d)
		}
	}
	return out
}

func derivationAsJSON(d translation.Draft) []derivationJSON {
	var steps []derivationJSON
	for _, s := range d.Derivation {
		steps = append(steps, derivationJSON{
			Source:      s.Source(),
			Target:      s.Target(),
			Kind:        s.Kind,
			Probability: rounded(s.Probability),
			Depth:       s.Depth,
			Words:       [2]int{s.Words.Start, s.Words.End},
		})
	}
	return steps
}

// formatDerivation writes a derivation on one line, each rule around those that fill its gaps.
func formatDerivation(d translation.Draft) string {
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
