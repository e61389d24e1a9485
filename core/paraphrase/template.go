package paraphrase

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// template is a rule of an Entry, with the conditions that the entry sets.
type template struct {
	*Rule
	from, to member
	cues     []string
	openings []string
	class    class // of from, analysed alone
	// mayChangeFact is set for the translator's rules, and those written for a number or
	// a name. Any other that matches one has met a homograph, as 一番 does in "number one".
	mayChangeFact bool
}

func (rs *RuleSet) addEntries(entries []Entry, evidence Evidence) {
	for _, e := range entries {
		e.each(func(from, to member) {
			t := &template{Rule: NewRule(from.written, to.written), from: from, to: to, cues: e.cues}
			t.openings = e.openings
			t.Evidence = evidence
			if evidence.User {
				rs.listed = append(rs.listed, t.Rule)
			}
			if from.pattern != nil {
				if takesGaps(rs.analyser) {
					rs.gapRules = append(rs.gapRules, newGapRule(t))
				}
				return
			}
			if from.stemForm != (stemForm{}) {
				key := keyOf(from.stemForm, from.text)
				rs.endings[key] = append(rs.endings[key], t)
				return
			}
			if rs.addEnglish(t, e.usage) {
				return
			}
			p := rs.rulesFor(rs.phraseOf(from.text))
			p.templates = append(p.templates, t)
		})
	}
}

func (t *template) proposal(reworded string) Proposal {
	cued := len(t.cues)+len(t.openings) > 0
	return Proposal{Text: reworded, Rule: t.Rule, Register: t.to.register, OldRegister: t.from.register, Cued: cued}
}

// suits reports whether the translation shows the sense that the template is for.
func (t *template) suits(translation text.Sentence) bool {
	if len(t.openings) > 0 && !slices.Contains(t.openings, translation.KeyAt(0)) {
		return false
	}
	return len(t.cues) == 0 || slices.ContainsFunc(translation.Words, func(w text.Word) bool {
		return slices.Contains(t.cues, w.Base) || slices.Contains(t.cues, w.Key)
	})
}

func endsSentence(key string) bool {
	return key == text.EndKey || key == text.StartKey || key == "。" || key == "." || key == "!" || key == "?"
}

// place checks that r lies where the template asks. It returns r with the
// closing mark taken in, and that mark's replacement, if the new ending needs another.
func (t *template) place(s text.Sentence, r text.Range) (_ text.Range, mark string, ok bool) {
	before, after := s.KeyAt(r.Start-1), s.KeyAt(r.End)
	asks := func(m member) bool { return strings.HasSuffix(m.text, "か") }
	switch {
	case t.from.opens && !endsSentence(before) && before != "「",
		t.from.closes != anywhere && !endsSentence(after),
		t.from.closes == statement && after == "?",
		t.from.closes == question && after != "?" && !asks(t.from):
		return r, "", false
	case t.from.closes == anywhere:
		return r, "", true
	case t.to.closes == question && after != "?" && (after != "。" || !asks(t.to)):
		mark = "？"
	case t.to.closes == statement && after == "?":
		mark = "。"
	}
	if mark != "" && r.End < len(s.Words) {
		r.End++
	}
	return r, mark, true
}

var narrowMarks = strings.NewReplacer("？", "?", "。", ".")

// applyTemplate rewrites a run of words that a template without a stem form matched.
func (rs *RuleSet) applyTemplate(s text.Sentence, r text.Range, t *template, byBase bool) (string, bool) {
	if t.from.opens || t.from.closes != anywhere {
		r, mark, ok := t.place(s, r)
		if !ok || byBase {
			return "", false
		}
		if rs.analyser.Language != text.Japanese {
			mark = narrowMarks.Replace(mark)
		}
		if mark != "" && rs.analyser.Tokenized {
			mark = " " + mark
		}
		return splice(rs.analyser, s.Text, s.Span(r), rs.spelled(t.to.text)+mark), true
	}
	if t.head == nil || Bound(s, r) || !t.fitsRole(s, r) || repeats(s, r, t.to.text) {
		return "", false
	}
	if byBase {
		return inflected(s, r, t.to.text, t.head)
	}
	// A dictionary form that could not be inflected is out of place as it stands, too.
	last := s.Words[r.End-1]
	if isDictionaryForm(last.Lexeme) && isDictionaryForm(t.head) && !rs.analyser.Tokenized {
		return "", false
	}
	return splice(rs.analyser, s.Text, s.Span(r), rs.spelled(t.to.text)), true
}

// fitsRole keeps a word's template from a homograph of another class, such as
// the verb in 暮らします, and from a noun whose する the new word does not take.
func (t *template) fitsRole(s text.Sentence, r text.Range) bool {
	last := s.Words[r.End-1]
	notNominal := last.Inflects() || last.POS == text.Auxiliary || s.Words[r.Start].POS == text.Particle
	if t.class&(nominal|naAdjective) != 0 && notNominal {
		return false
	}
	return !beforeSuru(s, r) || takesSuru(t.head) || t.class&nominal == 0
}
