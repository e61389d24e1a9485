package format

import "slices"

func isTMX(d *document) bool { return rootName(d) == "tmx" }

// readTMX reads TMX 1.1 to 1.4, where the language is in lang or xml:lang.
func readTMX(d *document, o Options) (Corpus, error) {
	var units []unit
	var fileSource Language
	err := d.scanMarkup(func(n *node) error {
		if n.name == "header" {
			fileSource = taggedLanguage(n.attr("srclang"))
			return nil
		}
		u := unit{line: n.line}
		for _, tuv := range n.all("tuv") {
			u.variants = append(u.variants, variant{taggedLanguage(tuv.attr("lang")), readSegment(tuv.child("seg"))})
		}
		if i := slices.IndexFunc(u.variants, func(v variant) bool { return v.language == fileSource }); i > 0 {
			u.variants = slices.Concat(u.variants[i:i+1], u.variants[:i], u.variants[i+1:])
		}
		units = append(units, u)
		return nil
	}, "header", "tu")
	if err != nil {
		return Corpus{}, err
	}
	return unitPairs(d, TMX, units, o)
}
