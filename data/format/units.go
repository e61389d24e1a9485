package format

import (
	"slices"

	"iikae/data/message"
)

// A unit is an entry of a translation file: one text in several languages.
type unit struct {
	line     int
	skip     SkipReason // why it is no translation, if it is none
	variants []variant  // the file's own source first
	synonyms bool       // every variant counts, not only the first of each language
}

// keep appends units, and counts them against the limits.
func (d *document) keep(units []unit, more ...unit) []unit {
	for _, u := range more {
		d.spend(max(len(u.variants)/2, 1), 0)
		for _, v := range u.variants {
			d.spend(0, v.size())
		}
	}
	return append(units, more...)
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
	return unit{line: line, skip: skip, variants: []variant{source, target}}
}

// unitPairs takes the pairs in two languages out of a file's units.
func unitPairs(d *document, f Format, units []unit, o Options) (Corpus, error) {
	c := Corpus{Report: d.report, Pairs: make([]Pair, 0, len(units))}
	c.Report.Format = f
	if slices.ContainsFunc(units, func(u unit) bool { return u.skip == "" }) {
		err := inferLanguages(d, f, units, o)
		if err == nil {
			c.Source, c.Target, err = chooseLanguages(d, units, o)
		}
		if err != nil {
			return Corpus{}, err
		}
	}
	c.Report.Source, c.Report.Target = Place{Language: c.Source}, Place{Language: c.Target}
	for _, u := range units {
		if d.exhausted() {
			break
		}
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
		case u.synonyms:
			before := len(c.Pairs)
			c.addSynonyms(u)
			d.spend(max(len(c.Pairs)-before-1, 0), 0)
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

// addSynonyms pairs every variant in the source language with every one in the target language.
func (c *Corpus) addSynonyms(u unit) {
	in := func(l Language) []variant {
		unwanted := func(v variant) bool { return v.language != l || v.tooLong() }
		found := slices.DeleteFunc(slices.Clone(u.variants), unwanted)
		return found[:min(len(found), maxTerms)]
	}
	targets := in(c.Target)
	for _, source := range in(c.Source) {
		for _, target := range targets {
			c.add(pairOf(source.segment, target.segment), u.line)
		}
	}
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
