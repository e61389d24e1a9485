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

// add pairs a message with its first form, and its plural with the second. Where the
// language has only one form, as Japanese does, that translates the plural.
func (c *catalogue) add(e poEntry) {
	id := e.text("msgid")
	first := cmp.Or(e.text("msgstr"), e.text("msgstr[0]"))
	if id == "" && e.skip != SkipObsolete && e.fields["msgctxt"] == nil {
		c.source = headerLanguage(first, "X-Source-Language")
		c.target = headerLanguage(first, "Language")
		return
	}
	if id == "translator-credits" {
		e.skip = SkipNotForTranslation
	}
	pair := func(id, translation string) {
		original := variant{c.source, plainSegment(id)}
		translated := variant{c.target, plainSegment(translation)}
		c.units = c.keep(c.units, bilingual(e.line, e.skip, original, translated))
	}
	plural, second := e.text("msgid_plural"), e.text("msgstr[1]")
	hasOneForm := e.fields["msgstr[1]"] == nil || c.target.script() == "Hani" && (second == "" || second == first)
	if hasOneForm {
		pair(cmp.Or(plural, id), first)
		return
	}
	pair(id, first)
	pair(plural, second)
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
