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
		u := unit{line: n.line}
		for _, tuv := range n.all("tuv") {
			text := tool.readSegment(tuv.child("seg"))
			u.variants = append(u.variants, variant{taggedLanguage(tuv.attr("lang")), text})
		}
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
