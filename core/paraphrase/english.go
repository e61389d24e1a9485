package paraphrase

import (
	"maps"
	"slices"
	"strings"

	"iikae/core/english"
	"iikae/core/text"
)

// usage is what an English entry says, in braces before it, of where it applies:
//
//	{verb +object} discuss | talk about
type usage struct {
	class    english.Class // 0 if it names none
	contexts []english.Context
}

var englishClasses = map[string]english.Class{
	"verb": english.Verb, "noun": english.Noun, "adjective": english.Adjective,
}

// cutUsage takes the usage off a line, if it has one.
func cutUsage(line string) (u usage, rest string) {
	names, rest, ok := strings.Cut(line, "} ")
	beforeEnglish := rest != "" && rest[0] <= 'z'
	if !ok || !strings.HasPrefix(names, "{") || !beforeEnglish {
		return usage{}, line
	}
	for name := range strings.FieldsSeq(names[1:]) {
		context, isContext := english.ContextNamed(name)
		switch {
		case isContext:
			u.contexts = append(u.contexts, context)
		case englishClasses[name] != 0:
			u.class = englishClasses[name]
		default:
			return usage{}, line
		}
	}
	return u, rest
}

func (u usage) isZero() bool { return u.class == 0 && len(u.contexts) == 0 }

// englishRule is a template in the forms that share one spelling of its old words.
type englishRule struct {
	*template
	usage usage
	keys  []string
	forms english.Form
	new   map[english.Form]string
}

// addEnglish files a template under each form of its old words, and reports whether that is all
// that it needs. The translator's rule with no usage still applies anywhere as it was written.
func (rs *RuleSet) addEnglish(t *template, u usage) bool {
	isPlaced := t.from.opens || t.from.closes != anywhere || t.from.stemForm != stemForm{}
	if rs.analyser.Language != text.English || isPlaced {
		return false
	}
	forms := u.class.Forms()
	asWritten := t.User && u.isZero()
	if asWritten {
		forms = sharedForms(t.from.text, t.to.text)
		rule, twin := *t.Rule, *t // the original gathers evidence while others read it
		twin.Rule = &rule
		t = &twin
	}
	bySpelling := map[string]*englishRule{}
	for _, form := range forms {
		old, hasOld := english.Inflect(t.from.text, form)
		new, hasNew := english.Inflect(t.to.text, form)
		if !hasOld || !hasNew {
			continue
		}
		if bySpelling[old] == nil {
			keys := text.Keys(rs.analyser.Analyse(old).Words)
			bySpelling[old] = &englishRule{template: t, usage: u, keys: keys, new: map[english.Form]string{}}
			rs.english[keys[0]] = append(rs.english[keys[0]], bySpelling[old])
		}
		bySpelling[old].forms |= form
		bySpelling[old].new[form] = new
	}
	return !asWritten
}

// sharedForms lists the inflections that all of some expressions can take, when nothing says what class they are.
func sharedForms(expressions ...string) (forms []english.Form) {
	shared := english.Verb | english.Noun | english.Adjective
	for _, expression := range expressions {
		shared &= english.InflectsAs(text.Fold(expression))
	}
	for _, class := range [...]english.Class{english.Verb, english.Noun, english.Adjective} {
		if shared&class != 0 {
			forms = append(forms, class.Forms()[1:]...)
		}
	}
	return forms
}

// withInflections adds a group for each inflection of an English synonym group.
func withInflections(language text.Language, groups [][]Synonym) [][]Synonym {
	if language != text.English {
		return groups
	}
	all := slices.Clone(groups)
	for _, group := range groups {
		byForm := map[english.Form][]Synonym{}
		for _, s := range group {
			base := s.Text
			for _, form := range sharedForms(base) {
				if inflected, ok := english.Inflect(base, form); ok {
					s.Text = inflected
					byForm[form] = append(byForm[form], s)
				}
			}
		}
		for _, form := range slices.Sorted(maps.Keys(byForm)) {
			all = append(all, byForm[form])
		}
	}
	return all
}

// matchEnglish applies the English rules.
func (rs *RuleSet) matchEnglish(s text.Sentence, found func(r text.Range, t *template, reworded string)) {
	if len(rs.english) == 0 {
		return
	}
	keys := english.Sentence(text.Keys(s.Words))
	for start, key := range keys {
		for _, rule := range rs.english[key] {
			r := text.Range{Start: start, End: start + len(rule.keys)}
			if r.End > len(keys) || !slices.Equal(keys[r.Start:r.End], rule.keys) || !rule.suitsPlace(s, keys, r) {
				continue
			}
			new, ok := rule.replacement(keys, r)
			if !ok || repeats(s, r, new) {
				continue
			}
			new = english.WithCapitalsOf(s.Slice(r), new)
			if strings.Contains(s.Text, "’") {
				new = strings.ReplaceAll(new, "'", "’")
			}
			found(r, rule.template, splice(rs.analyser, s.Text, s.Span(r), new))
		}
	}
}

// suitsPlace checks the contexts, and keeps the starter dictionary from names and from parts of phrases.
func (rule *englishRule) suitsPlace(s text.Sentence, keys english.Sentence, r text.Range) bool {
	for _, holds := range rule.usage.contexts {
		if !holds(keys, r.Start, r.End) {
			return false
		}
	}
	if rule.User {
		return true
	}
	isName := func(w text.Word) bool { return w.Has(text.Proper) && w.Key != "ok" && w.Key != "tv" }
	if slices.ContainsFunc(s.Words[r.Start:r.End], isName) || keys.Hyphenated(r.Start, r.End) {
		return false
	}
	return slices.ContainsFunc(rule.keys, english.IsContraction) || strings.Contains(rule.to.text, "n't") ||
		!keys.CutsPhrase(r.Start, r.End)
}

// replacement is the new words in the form that the old ones have. It fails if
// they are of another class here, or if that form cannot be told, as "put" seldom shows its tense.
func (rule *englishRule) replacement(keys english.Sentence, r text.Range) (new string, ok bool) {
	forms := rule.forms
	switch {
	case rule.usage.class == english.Noun && !keys.IsNoun(r.Start, r.End),
		rule.usage.class == english.Adjective && !keys.IsAdjective(r.Start, r.End):
		return "", false
	case rule.usage.class == english.Verb:
		forms = keys.VerbForm(r.Start, forms)
	case rule.usage.class == 0 && forms&english.Past != 0 && keys.VerbForm(r.Start, forms) != 0:
		forms = keys.VerbForm(r.Start, forms)
	}
	for form, inflected := range rule.new {
		if form&forms == 0 {
			continue
		}
		if new != "" && inflected != new {
			return "", false
		}
		new = inflected
	}
	return new, new != ""
}
