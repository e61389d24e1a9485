package format

import "slices"

func isTMX(d *document) bool { return rootName(d) == "tmx" }

// readTMX reads TMX 1.1 to 1.4, where the language is in lang or xml:lang.
func readTMX(d *document, o Options) (Corpus, error) {
	var units []unit
	var fileSource Language
	var tool dialect
	err := d.scanMarkup(func(n *node) error {
		if n.name == "header" {
			fileSource = taggedLanguage(n.attr("srclang"))
			tool = dialectOf(n.attr("creationtool"))
			return nil
		}
		u := tool.tmxUnit(n)
		d.extras |= extrasOf(n)
		d.extras.addIf(len(u.variants) > 2, extraLanguages)
		if i := slices.IndexFunc(u.variants, func(v variant) bool { return v.language == fileSource }); i > 0 {
			u.variants = slices.Concat(u.variants[i:i+1], u.variants[:i], u.variants[i+1:])
		}
		units = d.keep(units, u)
		return nil
	}, "header", "tu")
	if err != nil {
		return Corpus{}, err
	}
	return unitPairs(d, TMX, units, o)
}

func (d dialect) tmxUnit(tu *node) unit {
	u := unit{line: tu.line}
	for _, tuv := range tu.all("tuv") {
		u.variants = append(u.variants, variant{taggedLanguage(tuv.attr("lang")), d.readSegment(tuv.child("seg"))})
	}
	return u
}
