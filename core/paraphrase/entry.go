package paraphrase

import (
	"cmp"
	"slices"
	"strings"

	"iikae/core/english"
	"iikae/core/text"
	"iikae/data/message"
)

// Register is the level of speech that an expression belongs to.
type Register string

// The registers.
const (
	Neutral Register = ""
	Casual  Register = "casual" // among friends; out of place beside です and ます
	Polite  Register = "polite" // wants です or ます
	Formal  Register = "formal" // written or business language
	// Everyday is neutral in talk, business talk included, but out of place in edited prose.
	Everyday Register = "everyday"
)

// Entry is a line of the starter dictionary, or a rule that the translator
// wrote: expressions that can stand for each other.
//
//	買う | 購入する/formal
//	{te}ください$ | {te}もらえますか?
//	厚い > 分厚い [thick]
//	{A}は{B}より > {B}より{A}のほうが
//
// Members before " > " are replaced by those after it and never the other way.
// Words in brackets pick a sense: the translation must have one of them,
// and must open with one of those marked ^. Capitals in braces are gaps for whole phrases.
type Entry struct {
	usage    usage
	from, to []member
	cues     []string // stems
	openings []string // keys
}

// member is one expression of an entry.
type member struct {
	written  string // without its register
	text     string // without any notation
	stemForm stemForm
	pattern  pattern // if it has gaps
	opens    bool    // ^: it opens a sentence
	closes   closing
	register Register
}

// closing is where in a sentence an expression must end.
type closing uint8

const (
	anywhere  closing = iota
	statement         // $
	question          // ?
)

// stemForm is the class of word that an ending attaches to, and the form it puts that word in.
type stemForm struct {
	class class
	slot  text.Slot
}

var stemForms = map[string]stemForm{
	"plain":  {verb, text.Plain},
	"nai":    {verb, text.Negative},
	"masu":   {verb, text.Continuative},
	"ta":     {verb, text.Past},
	"te":     {verb, text.Te},
	"ba":     {verb, text.Conditional},
	"vol":    {verb, text.Volitional},
	"adj":    {iAdjective, text.Plain},
	"adj-ku": {iAdjective, text.Negative},
	"adj-ta": {iAdjective, text.Past},
	"noun":   {class: nominal | naAdjective},
}

// notation takes the marks as people and Japanese input methods write them.
var notation = strings.NewReplacer(
	"->", ">", "=>", ">", "＞", ">", "→", ">", "⇒", ">",
	"｜", "|", "｛", "{", "｝", "}", "＾", "^", "＄", "$", "？", "?",
)

// ParseEntry reads one line.
func ParseEntry(line string) (e Entry, err error) {
	e.usage, line = cutUsage(strings.TrimSpace(line))
	if body, cues, ok := strings.Cut(line, " ["); ok && strings.HasSuffix(cues, "]") {
		line = body
		for _, cue := range strings.Fields(text.Fold(strings.TrimSuffix(cues, "]"))) {
			if opening, ok := strings.CutPrefix(cue, "^"); ok {
				e.openings = append(e.openings, opening)
			} else {
				e.cues = append(e.cues, text.Stem(cue))
			}
		}
	}
	from, to, oneWay := strings.Cut(notation.Replace(line), ">")
	if strings.Contains(to, ">") {
		return e, message.Errorf("%q has more than one >; write OLD > NEW", line)
	}
	e.from, err = parseMembers(from)
	if err != nil {
		return e, err
	}
	e.to = e.from
	if oneWay {
		e.to, err = parseMembers(to)
		if err != nil {
			return e, err
		}
	}
	first := e.from[0]
	switch all := slices.Concat(e.from, e.to); {
	case !slices.ContainsFunc(all, func(m member) bool { return m.written != first.written }):
		return e, message.Errorf("%q has nothing to replace; write OLD > NEW", line)
	case slices.ContainsFunc(all, func(m member) bool { return m.stemForm.class != first.stemForm.class }):
		return e, message.Errorf("the expressions of %q must all attach to the same kind of word", line)
	}
	shareGaps(slices.Concat(e.from, e.to))
	e.each(func(from, to member) { err = cmp.Or(err, checkGaps(from, to)) })
	return e, err
}

func parseMembers(list string) (members []member, err error) {
	for written := range strings.SplitSeq(list, "|") {
		m := member{written: strings.TrimSpace(written)}
		for _, r := range []Register{Casual, Polite, Formal, Everyday} {
			if rest, ok := strings.CutSuffix(m.written, "/"+string(r)); ok {
				m.written = rest
				m.register = r
			}
		}
		m.text, m.opens = strings.CutPrefix(m.written, "^")
		if name, rest, ok := strings.Cut(m.text, "}"); ok && strings.HasPrefix(name, "{") && !hasGaps(m.text) {
			m.stemForm, ok = stemForms[name[1:]]
			if !ok {
				return nil, message.Errorf("%s} is not a form; use one such as {te}, {masu} or {noun}", name)
			}
			m.text = rest
		}
		if rest, ok := strings.CutSuffix(m.text, "$"); ok {
			m.text = rest
			m.closes = statement
		} else if rest, ok := strings.CutSuffix(m.text, "?"); ok {
			m.text = rest
			m.closes = question
		}
		if m.text == "" && (m.stemForm == stemForm{} || m.closes == anywhere) {
			return nil, message.Errorf("%q has an empty expression", strings.TrimSpace(list))
		}
		if hasGaps(m.text) {
			m.pattern, err = parsePattern(m.text)
			if err != nil {
				return nil, err
			}
		}
		members = append(members, m)
	}
	return members, nil
}

// ParseEntries reads an entry a line. Blank lines and those that start with #
// are passed over.
func ParseEntries(lines string) (entries []Entry, err error) {
	for i, line := range strings.Split(lines, "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		e, err := ParseEntry(line)
		if err != nil {
			return nil, message.Errorf("line %d: %v", i+1, err)
		}
		entries = append(entries, e)
	}
	return entries, nil
}

// Rules lists the rules that the entry makes.
func (e Entry) Rules() (rules []*Rule) {
	e.each(func(from, to member) { rules = append(rules, NewRule(from.written, to.written)) })
	return rules
}

func (e Entry) each(visit func(from, to member)) {
	for _, from := range e.from {
		for _, to := range e.to {
			if from.written != to.written {
				visit(from, to)
			}
		}
	}
}

// MayApply reports whether the entry could apply to a sentence, from its folded
// text alone. It is far quicker than analysing the sentence.
func (e Entry) MayApply(folded string) bool {
	return slices.ContainsFunc(e.from, func(m member) bool {
		if m.pattern != nil {
			return m.pattern.mayMatch(folded)
		}
		first, _, _ := strings.Cut(text.Fold(m.text), " ")
		return strings.Contains(folded, uninflected(first)) || english.MayOccur(folded, first)
	})
}

// uninflected is the start of an expression that every form of it has.
func uninflected(expression string) string {
	for _, ending := range strings.Fields("する くる いい う く ぐ す つ ぬ ぶ む る い") {
		if stem, ok := strings.CutSuffix(expression, ending); ok {
			return stem
		}
	}
	return expression
}
