package format

import (
	"cmp"
	"errors"
	"maps"
	"path"
	"slices"
	"strings"

	"iikae/data/message"
)

// A gathering collects the corpora in the files of a bundle.
type gathering struct {
	*document // counts what is kept
	options   Options
	report    Report
	found     []namedCorpus
	// halves are the files that may be one side of a line-parallel corpus, by their name without its language.
	halves map[string][]half
}

type namedCorpus struct {
	name string
	Corpus
}

type half struct {
	language      Language
	name, content string
	expanded      *expansion
}

// ReadCorpus reads every file that has pairs as one corpus. Two files that are
// named alike but for a language, such as a.ja and a.en, are read line for line.
func (b *Bundle) ReadCorpus(o Options) (Corpus, error) {
	g := gathering{document: b.document(), options: o, report: b.newReport(), halves: map[string][]half{}}
	err := b.members(&g.report, g.read)
	for _, stem := range slices.Sorted(maps.Keys(g.halves)) {
		if err == nil {
			err = g.report.Bundle.leaveOut(g.readHalves(g.halves[stem]))
		}
	}
	if err != nil {
		return Corpus{}, err
	}
	if len(g.found) == 0 {
		return Corpus{}, b.emptyError(g.report)
	}
	return g.join()
}

func (g *gathering) read(in Input) error {
	language, stem := halfName(in.Name)
	if language != "" {
		return g.hold(in, language, stem)
	}
	c, err := ReadCorpus(g.ctx, []Input{in}, g.options)
	isDelimited := c.Report.Format == TSV || c.Report.Format == CSV
	if e, refused := errors.AsType[*Error](err); (refused || isDelimited) && !namedAsData(in.Name, isDelimited) {
		if e == nil || e.Skip == "" { // source code and prose have commas too
			return &Error{File: in.Name, Skip: SkipOtherKind}
		}
	}
	if err != nil {
		return err
	}
	return g.keepCorpus(in.Name, c)
}

// namedAsData reports a file that is meant to hold pairs, or delimited ones, by its name.
func namedAsData(name string, delimited bool) bool {
	switch strings.ToLower(path.Ext(Uncompressed(name))) {
	case ".tsv", ".csv", ".tab", ".txt", "":
		return true
	case ".po", ".mo", ".tmx", ".tbx", ".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff", ".xlsx", ".xls", ".ods",
		".json", ".jsonl", ".ndjson", ".zip", ".tar", ".tgz":
		return !delimited
	}
	return false
}

// halfName finds the language in train.ja, menu_en.txt or ja/notes.txt, and gives the name without it.
func halfName(name string) (l Language, stem string) {
	name = Uncompressed(name)
	bare, isText := strings.CutSuffix(name, ".txt")
	folder, base := path.Split(bare)
	l, stem = cutLanguage(base)
	if l != "" {
		return l, folder + stem
	}
	parent, last := path.Split(strings.TrimSuffix(folder, "/"))
	l, stem = cutLanguage(last)
	if !isText {
		return "", ""
	}
	return l, parent + stem + "/" + base
}

// hold keeps a file for its other half, unless it has pairs of its own.
func (g *gathering) hold(in Input, language Language, stem string) error {
	d, err := open(g.ctx, in)
	if err == nil {
		err = d.load(MaxSize)
	}
	if err != nil {
		return err
	}
	h := half{language, in.Name, d.data, in.expanded}
	if HoldsPairs(g.ctx, h.input(), g.options) {
		c, err := ReadCorpus(g.ctx, []Input{h.input()}, g.options)
		if err != nil {
			return err
		}
		return g.keepCorpus(in.Name, c)
	}
	g.halves[stem] = append(g.halves[stem], h)
	return g.count(0, len(h.content))
}

func (h half) input() Input {
	return Input{Name: h.name, Reader: strings.NewReader(h.content), expanded: h.expanded}
}

// readHalves reads the two that are in the wanted languages, or else in Japanese and English.
func (g *gathering) readHalves(halves []half) error {
	wanted := []Language{English, Japanese, g.options.Target, g.options.Source}
	slices.SortStableFunc(halves, func(a, b half) int {
		return slices.Index(wanted, b.language) - slices.Index(wanted, a.language)
	})
	for i, h := range halves {
		g.spend(0, -len(h.content))
		if len(halves) == 1 {
			g.report.Bundle.Skip(SkipOtherKind, h.name)
		} else if i >= 2 {
			g.report.Bundle.Skip(SkipOtherLanguages, h.name)
		}
	}
	if len(halves) < 2 {
		return nil
	}
	c, err := ReadCorpus(g.ctx, []Input{halves[0].input(), halves[1].input()}, g.options)
	if err != nil {
		return err
	}
	return g.keepCorpus(c.Report.Source.File, c)
}

// keepCorpus copies the pairs, so that the rest of their file can be freed.
func (g *gathering) keepCorpus(name string, c Corpus) error {
	if len(g.found) > 0 && g.isUsual(g.found[0].Corpus) != g.isUsual(c) {
		if !g.isUsual(c) {
			return &Error{File: name, Skip: SkipOtherLanguages}
		}
		for _, other := range g.found {
			g.report.Bundle.Skip(SkipOtherLanguages, other.name)
			g.spend(-len(other.Pairs), -other.size())
		}
		g.found = nil
	}
	for i, p := range c.Pairs {
		c.Pairs[i] = Pair{strings.Clone(p.Source), strings.Clone(p.Target)}
		c.Origins[i].File = name
	}
	for i := range c.Kept {
		c.Kept[i].Name = name
	}
	g.found = append(g.found, namedCorpus{name, c})
	return g.count(len(c.Pairs), c.size())
}

// isUsual reports a corpus in the languages that were named, made up to two with Japanese and English.
func (g *gathering) isUsual(c Corpus) bool {
	source, target := g.options.Source, g.options.Target
	if source == "" && target != Japanese {
		source = Japanese
	}
	if target == "" && source == English {
		target = Japanese
	}
	return c.Source == cmp.Or(source, English) && c.Target == cmp.Or(target, English)
}

// count wraps the refusal past a limit, since it is of the whole bundle.
func (g *gathering) count(entries, text int) error {
	g.spend(entries, text)
	if err := g.stopped(); err != nil {
		return message.Errorf("%v", err)
	}
	return nil
}

func (c Corpus) size() (bytes int) {
	for _, p := range c.Pairs {
		bytes += len(p.Source) + len(p.Target)
	}
	for _, k := range c.Kept {
		bytes += len(k.Packed)
	}
	return bytes
}

func (g *gathering) join() (Corpus, error) {
	first := g.found[0]
	all := Corpus{Source: first.Source, Target: first.Target, Report: g.report}
	all.Report.Source.Language = all.Source
	all.Report.Target.Language = all.Target
	for _, c := range g.found {
		if c.Source != all.Source || c.Target != all.Target {
			return Corpus{}, g.failWith(0,
				message.New("%s is %s to %s, and %s is %s to %s",
					first.name, first.Source, first.Target, c.name, c.Source, c.Target),
				message.New("choose the languages with %s and %s", flagSource, flagTarget))
		}
		all.Pairs = append(all.Pairs, c.Pairs...)
		all.Origins = append(all.Origins, c.Origins...)
		all.Kept = append(all.Kept, c.Kept...)
		all.Report.AddFile(c.name, c.Report)
	}
	return all, nil
}
