package lookup

import (
	"cmp"
	"context"
	"strings"
	"unicode"

	"golang.org/x/sync/errgroup"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/project/build"
	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// AlignOptions say how to align lines of "source ||| target".
type AlignOptions struct {
	Name      string // of the input, for messages
	Tokenized bool
	// A project has its own of the rest. Languages are guessed when empty.
	Source, Target string
	Measure        align.Measure
	Dictionaries   []sources.Input
}

// Aligned is one line's words and links.
type Aligned struct {
	text.Pair
	Links []align.Link
}

// Surfaces lists the words of each side.
func (a Aligned) Surfaces() (source, target []string) {
	return text.Surfaces(a.Source.Words), text.Surfaces(a.Target.Words)
}

// AlignLines learns from the lines themselves, and links the words of each.
func AlignLines(ctx context.Context, lines []string, o AlignOptions, report build.Progress) ([]Aligned, error) {
	rows, err := splitLines(lines, o.Name)
	if err != nil {
		return nil, err
	}
	options := align.Options{Settings: align.Defaults()}
	options.Measure = cmp.Or(o.Measure, options.Measure)
	if options.Languages, err = o.languages(rows); err != nil {
		return nil, err
	}
	var pairs []text.Pair
	group, groupContext := errgroup.WithContext(ctx)
	group.Go(func() (err error) {
		options.Dictionary, err = readDictionaries(o.Dictionaries, options.Languages)
		return err
	})
	group.Go(func() (err error) {
		pairs, err = o.analyse(build.NewJob(groupContext, report), rows, options.Languages)
		return err
	})
	if err := group.Wait(); err != nil {
		return nil, err
	}
	_, links, err := align.Train(ctx, pairs, options, build.NewJob(ctx, report).Progress(build.Aligning))
	return aligned(pairs, links), err
}

// AlignLines links the words of each line by the project's model, which learns
// nothing from them.
func (s *Service) AlignLines(
	ctx context.Context, lines []string, o AlignOptions, report build.Progress,
) ([]Aligned, error) {
	rows, err := splitLines(lines, o.Name)
	if err != nil {
		return nil, err
	}
	j := build.NewJob(ctx, report)
	g, err := s.builder.Graph()
	if err != nil {
		return nil, err
	}
	model, err := g.Aligner.Load(j)
	if err != nil {
		return nil, err
	}
	o.Tokenized = o.Tokenized || g.Tokenized
	pairs, err := o.analyse(j, rows, g.AlignOptions().Languages)
	if err != nil {
		return nil, err
	}
	links, err := parallel.Map(ctx, pairs, j.Progress(build.Aligning), model.Align)
	return aligned(pairs, links), err
}

func aligned(pairs []text.Pair, links [][]align.Link) []Aligned {
	all := make([]Aligned, len(links))
	for n := range all {
		all[n] = Aligned{pairs[n], links[n]}
	}
	return all
}

func splitLines(lines []string, name string) ([]store.Pair, error) {
	rows := make([]store.Pair, len(lines))
	for n, line := range lines {
		source, target, found := strings.Cut(line, "|||")
		if !found && strings.TrimSpace(line) != "" {
			return nil, &format.Error{
				File:   name,
				Line:   n + 1,
				Cause:  message.New("no ||| between the two sides"),
				Remedy: message.New("write each pair as: source ||| target"),
			}
		}
		rows[n] = store.Pair{Source: source, Target: target}
	}
	return rows, nil
}

func (o AlignOptions) languages(rows []store.Pair) (align.Languages, error) {
	const sampled = 1000
	var sourceTexts, targetTexts []string
	for n := 0; n < len(rows); n += len(rows)/sampled + 1 {
		if strings.TrimSpace(rows[n].Source) != "" && strings.TrimSpace(rows[n].Target) != "" {
			sourceTexts = append(sourceTexts, rows[n].Source)
			targetTexts = append(targetTexts, rows[n].Target)
		}
	}
	source, target, err := sources.ReadOptions{Source: o.Source, Target: o.Target}.Languages()
	return align.Languages{
		Source: text.Language(cmp.Or(source, format.GuessLanguage(sourceTexts))),
		Target: text.Language(cmp.Or(target, format.GuessLanguage(targetTexts))),
	}, err
}

func readDictionaries(inputs []sources.Input, languages align.Languages) (*align.Dictionary, error) {
	volumes := make([]align.Volume, len(inputs))
	for i, in := range inputs {
		var err error
		if volumes[i], err = sources.ReadVolume(in); err != nil {
			return nil, err
		}
	}
	return align.NewDictionary(languages, volumes...), nil
}

// maxLineSide is the most bytes of a side that are analysed. No sentence of
// align.MaxWords real words is longer.
const maxLineSide = 64 * align.MaxWords

// Oversized reports a line that was too long to align.
func (a Aligned) Oversized() bool {
	return align.TooLong(a.Pair) || max(len(a.Source.Text), len(a.Target.Text)) > maxLineSide
}

func (o AlignOptions) analyse(j build.Job, rows []store.Pair, languages align.Languages) ([]text.Pair, error) {
	split := func(language text.Language, s string) text.Sentence {
		if len(s) > maxLineSide {
			return text.Sentence{Text: s}
		}
		if o.Tokenized {
			s = strings.Map(showWideSpace, s)
		}
		return text.Analyser{Language: language, Tokenized: o.Tokenized}.Analyse(s)
	}
	return parallel.Map(j, rows, j.Progress(build.AnalysingCorpus), func(row store.Pair) text.Pair {
		return text.Pair{Source: split(languages.Source, row.Source), Target: split(languages.Target, row.Target)}
	})
}

// showWideSpace keeps positions as other aligners count them: only ASCII spaces
// split words, and an ideographic one may be a word itself.
func showWideSpace(r rune) rune {
	if r > unicode.MaxASCII && unicode.IsSpace(r) {
		return '␣'
	}
	return r
}
