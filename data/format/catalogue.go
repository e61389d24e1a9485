package format

import (
	"cmp"
	"slices"
	"strings"
)

// A catalogue collects the entries of a PO or an .mo file.
type catalogue struct {
	*document
	source, target Language // as its header gives them
	units          []unit
}

func (c *catalogue) add(e poEntry) {
	c.eachUnit(e, func(u unit, _ ...string) {
		c.units = c.keep(c.units, u)
		c.extras.addIf(e.fields["msgctxt"] != nil, extraIDs)
		c.extras.addIf(len(e.comments) > 0, extraNotes)
	})
}

// eachUnit pairs a message with its first form, and its plural with the second. Where the
// language has only one form, as Japanese does, that translates the plural.
// The keywords are those that hold the unit's translation.
func (c *catalogue) eachUnit(e poEntry, visit func(u unit, keywords ...string)) {
	id := e.text("msgid")
	keyword := "msgstr"
	if e.text(keyword) == "" {
		keyword = "msgstr[0]"
	}
	first := e.text(keyword)
	if id == "" && e.skip != SkipObsolete && e.fields["msgctxt"] == nil {
		c.source = headerLanguage(first, "X-Source-Language")
		c.target = headerLanguage(first, "Language")
		return
	}
	if id == "translator-credits" {
		e.skip = SkipNotForTranslation
	}
	pair := func(id, translation string, keywords ...string) {
		original := variant{c.source, plainSegment(id)}
		translated := variant{c.target, plainSegment(translation)}
		visit(bilingual(e.line, e.skip, original, translated), keywords...)
	}
	plural, second := e.text("msgid_plural"), e.text("msgstr[1]")
	hasOneForm := e.fields["msgstr[1]"] == nil || c.target.script() == "Hani" && (second == "" || second == first)
	switch {
	case hasOneForm && second != "":
		pair(cmp.Or(plural, id), first, keyword, "msgstr[1]")
	case hasOneForm:
		pair(cmp.Or(plural, id), first, keyword)
	default:
		pair(id, first, keyword)
		pair(plural, second, "msgstr[1]")
	}
}

func (c *catalogue) pairs(f Format, o Options) (Corpus, error) {
	if !slices.ContainsFunc(c.units, func(u unit) bool { return !u.variants[1].blank() }) {
		return Corpus{}, c.fail(0, "it has no translations: it is a template (.pot) or an untranslated catalogue",
			"add the translated .po file").because(SkipNothing)
	}
	return unitPairs(c.document, f, c.units, o)
}

func headerLanguage(header, field string) Language {
	for line := range strings.Lines(header) {
		if name, value, _ := strings.Cut(line, ":"); strings.EqualFold(name, field) {
			value, _, _ = strings.Cut(strings.ReplaceAll(value, "@", "."), ".") // ja_JP.UTF-8, sr@latin
			return taggedLanguage(value)
		}
	}
	return ""
}
