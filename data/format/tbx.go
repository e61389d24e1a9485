package format

import (
	"slices"
	"strings"
)

func isTBX(d *document) bool {
	root := rootName(d)
	return root == "martif" || root == "tbx"
}

// maxTerms is the most terms that are read for one concept in one language.
const maxTerms = 16

// readTBX reads TBX 2 and 3. Every term of a concept is paired with every
// translation, the preferred ones first.
func readTBX(d *document, o Options) (Corpus, error) {
	var units []unit
	err := d.scanMarkup(func(entry *node) error {
		concept := unit{line: entry.line, synonyms: true}
		for _, set := range slices.Concat(entry.all("langSet"), entry.all("langSec")) {
			language := taggedLanguage(set.attr("lang"))
			terms, deprecated := termsOf(set)
			for _, term := range terms[:min(len(terms), maxTerms)] {
				concept.variants = append(concept.variants, variant{language, dialect{}.readSegment(term)})
			}
			for _, term := range deprecated {
				units = d.keep(units, unit{line: term.line, skip: SkipObsolete})
			}
		}
		units = d.keep(units, concept)
		return nil
	}, "termEntry", "conceptEntry")
	if err != nil {
		return Corpus{}, err
	}
	return unitPairs(d, TBX, units, o)
}

// termsOf gives the terms of one language, and apart from them those that must not be used.
func termsOf(set *node) (terms, deprecated []*node) {
	var preferred []*node
	for _, group := range set.children {
		if inner := group.child("termGrp"); inner != nil {
			group = inner
		}
		term := group.child("term")
		switch status := termStatus(group); {
		case term == nil:
		case containsAny(status, "deprecated", "superseded", "notrecommended", "obsolete", "forbidden"):
			deprecated = append(deprecated, term)
		case strings.Contains(status, "preferred"):
			preferred = append(preferred, term)
		default:
			terms = append(terms, term)
		}
	}
	return append(preferred, terms...), deprecated
}

// termStatus joins, in lower case and without spaces, all that a term's notes say of its standing.
func termStatus(group *node) string {
	var status strings.Builder
	for _, note := range group.children {
		kind := strings.ToLower(note.name + note.attr("type"))
		value := strings.ToLower(strings.ReplaceAll(note.ownText(), " ", ""))
		switch {
		case containsAny(kind, "status", "normativeauthorization"):
			status.WriteString(value)
		case strings.Contains(kind, "forbidden") && value == "true":
			status.WriteString("forbidden")
		case strings.HasSuffix(note.name, "Grp"):
			status.WriteString(termStatus(note))
		}
	}
	return status.String()
}

func containsAny(s string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(s, part) })
}
