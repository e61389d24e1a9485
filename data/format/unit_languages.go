package format

import (
	"slices"
	"strings"

	"iikae/data/message"
)

// inferLanguages goes by the text where two sides are not labelled, or are
// labelled alike. A label is believed, unless it is a tool's default over plainly Japanese text.
func inferLanguages(d *document, f Format, units []unit, o Options) error {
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
		sample := samplePairs(group)
		first, second := guessSides(sample)
		japanese := guess{Japanese, true}
		mislabelled := first == japanese && second.language != Japanese && labels[0] != Japanese ||
			second == japanese && first.language != Japanese && labels[1] != Japanese
		if labels[0] != labels[1] {
			if labels[0] != "" && labels[1] != "" && !mislabelled {
				continue
			}
			first = first.labelled(labels[0], mislabelled)
			second = second.labelled(labels[1], mislabelled)
			isCatalogue := f == PO || f == MO
			if isCatalogue && labels[0] == "" && second.language != English && couldBeEnglish(first, sample, o) {
				first = guess{English, true} // as gettext's messages are by custom
			}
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

// couldBeEnglish reports that neither the first sides nor the options speak against it.
// Code is full of short words that pass for French or Portuguese, but it has no accents.
func couldBeEnglish(first guess, sample []Pair, o Options) bool {
	isLatin := first.language == Undetermined || first.language.script() == "Latn"
	accented := slices.ContainsFunc(sample, func(p Pair) bool { return !isASCII(p.Source) })
	allowed := o.Source == "" || o.Source == English || o.Target == "" || o.Target == English
	return isLatin && allowed && (!first.sure || !accented)
}

func (g guess) labelled(l Language, doubted bool) guess {
	if l == "" || doubted {
		return g.named(l)
	}
	return guess{l, true}
}

func samplePairs(units []unit) []Pair {
	sample := make([]Pair, min(len(units), sampleSize))
	for i := range sample {
		sides := units[i].variants
		sample[i] = Pair{strings.Join(sides[0].texts, " "), strings.Join(sides[1].texts, " ")}
	}
	return sample
}

// heldAs lets a tag that does not name its script stand for the one that a file has.
func heldAs(l Language, held []Language) Language {
	i := slices.IndexFunc(held, func(h Language) bool { return h.Primary() == l.Primary() })
	if i < 0 || slices.Contains(held, l) {
		return l
	}
	return held[i]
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
	o.Source = heldAs(o.Source, held)
	o.Target = heldAs(o.Target, held)
	for _, l := range []Language{o.Source, o.Target} {
		if l != "" && !slices.Contains(held, l) {
			return "", "", d.failWith(0, message.New("%s, not %s", holds, wantedLanguages(o)),
				message.New("correct %s and %s, or add it to another project", flagSource, flagTarget),
			).because(SkipOtherLanguages)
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
			message.New("give a file with translations")).because(SkipNothing)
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
