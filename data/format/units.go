package format

import (
	"slices"
	"strings"

	"iikae/data/message"
)

// A unit is an entry of a translation file: one text in several languages.
type unit struct {
	line     int
	skip     SkipReason // why it is no translation, if it is none
	variants []variant  // the file's own source first
}

type variant struct {
	language Language // empty if the file does not say
	segment
}

// taggedLanguage is empty for a tag that names no language.
func taggedLanguage(tag string) Language {
	if l, err := ParseLanguage(tag); err == nil && l != Undetermined {
		return l
	}
	return ""
}

// bilingual makes a unit of a source and what should be its translation.
func bilingual(line int, skip SkipReason, source, target variant) unit {
	untranslated := target.blank() || slices.Equal(source.texts, target.texts)
	if !source.blank() && untranslated && skip != SkipNotForTranslation {
		skip = SkipUntranslated
	}
	return unit{line, skip, []variant{source, target}}
}

// unitPairs takes the pairs in two languages out of a file's units.
func unitPairs(d *document, f Format, units []unit, o Options) (Corpus, error) {
	c := Corpus{Report: d.report, Pairs: make([]Pair, 0, len(units))}
	c.Report.Format = f
	if slices.ContainsFunc(units, func(u unit) bool { return u.skip == "" }) {
		err := inferLanguages(d, units, o)
		if err == nil {
			c.Source, c.Target, err = chooseLanguages(d, units, o)
		}
		if err != nil {
			return Corpus{}, err
		}
	}
	c.Report.Source, c.Report.Target = Place{Language: c.Source}, Place{Language: c.Target}
	for _, u := range units {
		source, target := u.find(c.Source, -1), -1
		if source >= 0 {
			target = u.find(c.Target, source)
		}
		switch {
		case u.skip != "":
			c.Report.skip(u.skip, u.line)
		case target < 0:
			c.Report.skip(SkipOneSide, u.line)
		case u.variants[source].tooLong() || u.variants[target].tooLong():
			c.Report.skip(SkipTooLong, u.line)
		default:
			c.add(pairOf(u.variants[source].segment, u.variants[target].segment), u.line)
		}
	}
	if len(c.Pairs) == 0 {
		return Corpus{}, c.Report.emptyError(d.name, "no pairs found",
			message.New("give a file whose entries are translated and confirmed"))
	}
	return c, nil
}

// find gives the first variant with text in a language, or -1. Any further one,
// such as en-GB after en-US, is an alternative translation.
func (u unit) find(l Language, except int) int {
	for i, v := range u.variants {
		if v.language == l && i != except && !v.blank() {
			return i
		}
	}
	return -1
}

// inferLanguages goes by the text where two sides are not labelled, or are
// labelled alike. Japanese text also overrules a tool's default label.
func inferLanguages(d *document, units []unit, o Options) error {
	groups := map[[2]Language][]unit{}
	var order [][2]Language
	usable := 0
	for _, u := range units {
		if u.skip == "" && len(u.variants) >= 2 {
			usable++
		}
		if u.skip == "" && len(u.variants) == 2 {
			labels := [2]Language{u.variants[0].language, u.variants[1].language}
			groups[labels] = append(groups[labels], u)
			if len(groups[labels]) == 1 {
				order = append(order, labels)
			}
		}
	}
	for _, labels := range order {
		group := groups[labels]
		first, second := guessSide(group, 0), guessSide(group, 1)
		japanese := guess{Japanese, true}
		mislabelled := first == japanese && second.language != Japanese && labels[0] != Japanese ||
			second == japanese && first.language != Japanese && labels[1] != Japanese
		if labels[0] != labels[1] {
			if labels[0] != "" && labels[1] != "" && !mislabelled {
				continue
			}
			first = first.named(labels[0])
			second = second.named(labels[1])
		}
		dir, err := orient(d.name, first, second, o)
		if err != nil && len(group) == usable {
			return err
		}
		if dir.swapped {
			dir.source, dir.target = dir.target, dir.source
		}
		for _, u := range group {
			u.variants[0].language, u.variants[1].language = dir.source, dir.target
		}
	}
	return nil
}

func guessSide(units []unit, side int) guess {
	var texts []string
	for _, u := range units[:min(len(units), sampleSize)] {
		text := strings.Join(u.variants[side].texts, " ")
		texts = append(texts, text[:min(len(text), MaxSentence)])
	}
	return detectLanguage(texts)
}

// chooseLanguages fills in what the options leave open: Japanese or else the
// file's own source, and English or else the only other language.
func chooseLanguages(d *document, units []unit, o Options) (source, target Language, err error) {
	var held []Language
	for _, u := range units {
		for _, v := range u.variants {
			if u.skip == "" && v.language != "" && !slices.Contains(held, v.language) {
				held = append(held, v.language)
			}
		}
	}
	holds := message.New("it holds no named language")
	if len(held) > 0 {
		holds = message.New("it holds %s", listLanguages(held))
	}
	for _, l := range []Language{o.Source, o.Target} {
		if l != "" && !slices.Contains(held, l) {
			return "", "", d.failWith(0, message.New("%s, not %s", holds, wantedLanguages(o)),
				message.New("correct %s and %s, or add it to another project", flagSource, flagTarget))
		}
	}
	without := func(l Language) []Language {
		return slices.DeleteFunc(slices.Clone(held), func(other Language) bool { return other == l })
	}
	source, target = o.Source, o.Target
	if rest := without(target); source == "" && len(rest) > 0 {
		source = rest[max(slices.Index(rest, Japanese), 0)]
	}
	switch rest := without(source); {
	case source != "" && target != "":
	case source == "" || len(rest) == 0:
		return "", "", d.failWith(0, message.New("%s, so there are no pairs", holds),
			message.New("give a file with translations"))
	case len(rest) == 1:
		target = rest[0]
	case slices.Contains(rest, Japanese):
		target = Japanese
	case slices.Contains(rest, English):
		target = English
	default:
		return "", "", d.failWith(0, holds,
			message.New("choose the translation of %s with %s", source, flagTarget))
	}
	return source, target, nil
}
