package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"iikae/core/align"
	"iikae/core/project/lookup"
	"iikae/core/project/sources"
	"iikae/data/message"
)

type alignedJSON struct {
	Source []string `json:"source"`
	Target []string `json:"target"`
	Links  [][2]int `json:"links"`
}

type scoreJSON struct {
	Pairs     int     `json:"pairs"`
	Precision float64 `json:"precision"`
	Recall    float64 `json:"recall"`
	ErrorRate float64 `json:"error_rate"`
}

func (a *app) alignCommand() *cobra.Command {
	var (
		o            lookup.AlignOptions
		read         sources.ReadOptions
		dictionaries []string
	)
	c := &cobra.Command{
		Use:   "align [FILE]",
		Short: a.F("Link the words of sentence pairs"),
		Long: a.F(`Read "source ||| target" lines and print "0-0 1-2" for each, as fast_align does:
the positions of linked source and target words, from 0. A pair with an empty side
gives an empty line, and a sentence of over %d words gets no links.

It learns from its own input. With -p it uses that project's model and dictionaries
instead. Without --tokenized it splits the words itself, and --json shows how.`, align.MaxWords),
		Example: `  iikae align --tokenized --dictionary edict pairs.txt > pairs.links
  iikae align --tokenized --gold people.links pairs.txt
  echo '駅はどこですか ||| Where is the station?' | iikae align -p travel.iikae --json`,
		Args: maxArgs(1),
	}
	asJSON := a.jsonFlag(c)
	f := c.Flags()
	f.BoolVar(&o.Tokenized, "tokenized", false, a.F("words are already split by spaces; keep that split"))
	f.StringArrayVar(&dictionaries, "dictionary", nil,
		a.F("a bilingual dictionary `FILE`: EDICT, CC-CEDICT, or two columns"))
	f.StringVar(&o.Source, "source", "", a.F("the `language` before ||| (default: guessed)"))
	f.StringVar(&o.Target, "target", "", a.F("the `language` after ||| (default: guessed)"))
	goldName := f.String("gold", "",
		a.F("print precision, recall and error rate against this `FILE` of links for the first lines"))
	enumFlag(c, &o.Measure, "association",
		a.F("how to tell that two words go together (default trained)"), align.Measures())
	a.encodingFlag(c, &read)
	c.PreRunE = func(*cobra.Command, []string) error {
		for _, name := range []string{"dictionary", "association", "source", "target"} {
			if a.projectFlag != "" && f.Changed(name) {
				return usagef(
					"a project has its own --%s; change it with `iikae add` or `iikae config`, or leave out -p", name)
			}
		}
		return sources.ReadOptions{Source: o.Source, Target: o.Target}.Check()
	}
	c.RunE = a.runE(func(ctx context.Context, args []string) error {
		lines, name, err := a.readLines(args, read)
		if err != nil {
			return err
		}
		o.Name = name
		gold, err := a.readGold(*goldName, len(lines))
		if err != nil {
			return err
		}
		all, err := a.alignLines(ctx, lines, o, dictionaries)
		a.progress.clear()
		if err != nil {
			return err
		}
		for n, pair := range all {
			if pair.Oversized() {
				a.notef("%s: not aligned: too long; split it into sentences of at most %d words",
					position(name, n+1), align.MaxWords)
			}
		}
		if gold != nil {
			return a.printScore(all, gold, *asJSON)
		}
		for _, pair := range all {
			if err := a.printAligned(pair, *asJSON); err != nil {
				return err
			}
		}
		return nil
	})
	return c
}

func (a *app) alignLines(
	ctx context.Context, lines []string, o lookup.AlignOptions, dictionaries []string,
) (all []lookup.Aligned, err error) {
	if a.projectFlag != "" {
		p, err := a.open()
		if err != nil {
			return nil, err
		}
		all, err = p.Lookup.AlignLines(ctx, lines, o, a.progress.report)
		return all, errors.Join(err, p.Close())
	}
	if len(dictionaries) == 0 {
		return lookup.AlignLines(ctx, lines, o, a.progress.report)
	}
	err = a.withInputs(dictionaries, func(inputs []sources.Input) error {
		o.Dictionaries = inputs
		all, err = lookup.AlignLines(ctx, lines, o, a.progress.report)
		return err
	})
	return all, err
}

// readGold gives nil when no file is named.
func (a *app) readGold(name string, pairs int) ([]align.Gold, error) {
	if name == "" {
		return nil, nil
	}
	lines, name, err := a.readLines([]string{name}, sources.ReadOptions{})
	if err != nil {
		return nil, err
	}
	if len(lines) == 0 || len(lines) > pairs {
		return nil, &sources.InputError{
			File:   name,
			Cause:  message.New("it has %d lines, and the input has %d", len(lines), pairs),
			Remedy: message.New("give one line of links for each of the first pairs"),
		}
	}
	gold := make([]align.Gold, len(lines))
	for n, line := range lines {
		gold[n], err = align.ParseGold(line)
		if err != nil {
			return nil, &sources.InputError{
				File:   name,
				Line:   n + 1,
				Cause:  message.Of(err),
				Remedy: message.New("write 1-2 for a sure link and 1?2 for a possible one"),
			}
		}
	}
	return gold, nil
}

func (a *app) printScore(all []lookup.Aligned, gold []align.Gold, asJSON bool) error {
	var s align.Score
	for n, g := range gold {
		s.Add(all[n].Links, g)
	}
	precision := 100 * s.Precision()
	recall := 100 * s.Recall()
	errorRate := 100 * s.ErrorRate()
	if asJSON {
		return printJSON(a, scoreJSON{len(gold), rounded(precision), rounded(recall), rounded(errorRate)})
	}
	_, err := fmt.Fprintf(a.out, "pairs\t%d\nprecision\t%.1f\nrecall\t%.1f\nerror rate\t%.1f\n",
		len(gold), precision, recall, errorRate)
	return err
}

func (a *app) printAligned(pair lookup.Aligned, asJSON bool) error {
	if !asJSON {
		return a.printRow(align.FormatLinks(pair.Links))
	}
	source, target := pair.Surfaces()
	out := alignedJSON{source, target, make([][2]int, len(pair.Links))}
	for i, l := range pair.Links {
		out.Links[i] = [2]int{l.Source, l.Target}
	}
	return printJSON(a, out)
}
