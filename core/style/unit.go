package style

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// Kind is a kind of text that has a register of its own.
type Kind uint8

// The kinds.
const (
	Sentence  Kind = iota
	Quotation      // between quotation marks or the brackets of a label
	Heading        // a whole segment without a full stop: a heading or a label
	KindCount = iota
)

// Ending is how a sentence ends.
type Ending uint8

// The endings.
const (
	NoPredicate Ending = iota // in a noun, say
	Plain
	Polite
	endingCount = iota
)

// Mark is a sign of register.
type Mark uint8

// The marks.
const (
	PoliteWords   Mark = iota // です, ます or ください, anywhere
	Honorific                 // いたす, いらっしゃる, ご連絡
	Contraction               // てる, じゃ, んです, ちゃう
	Chatty                    // たくさん, けど, すごく
	Slang                     // 俺, めっちゃ, うん
	FinalParticle             // よ, ね, ぞ
	markCount     = iota
)

// Unit is a sentence, a quotation or a heading of a Japanese segment. A
// sentence's marks leave out those of its quotations.
type Unit struct {
	text.Range
	Kind   Kind
	Ending Ending
	Marks  [markCount]uint8 // how many of each
}

// Has reports whether the unit has a mark.
func (u Unit) Has(m Mark) bool { return u.Marks[m] > 0 }

// Mixed reports a unit whose words do not agree: a plain ending or slang beside
// honorifics, or slang beside polite words.
func (u Unit) Mixed() bool {
	if u.Has(Slang) {
		return u.Has(PoliteWords) || u.Has(Honorific)
	}
	return u.Ending == Plain && u.Kind != Heading && u.Has(Honorific)
}

var closingQuotes = map[string]string{"「": "」", "『": "』", "“": "”", "\"": "\"", "[": "]", "【": "】"}

// Units lists the sentences of a segment, each after its quotations.
func Units(s text.Sentence) []Unit {
	var units []Unit
	sentences := s.Sentences()
	for _, r := range sentences {
		kind := Sentence
		if len(sentences) == 1 && !hasStop(s, r) {
			kind = Heading
		}
		units = appendUnits(units, s, r, kind)
	}
	return units
}

// UnitAt finds the innermost unit that holds a run of words, which may be empty.
func UnitAt(units []Unit, r text.Range) Unit {
	for _, u := range units {
		if u.Start <= r.Start && r.End <= u.End {
			return u
		}
	}
	return Unit{}
}

// UnitAfter is UnitAt for a rewording of the segment that has these units. Only the changed sentence is read again.
func UnitAfter(units []Unit, reworded text.Sentence, c text.Change) Unit {
	for _, outer := range slices.Backward(units) {
		if outer.Start <= c.Old.Start && c.Old.End <= outer.End {
			outer.End += c.New.Len() - c.Old.Len()
			return UnitAt(appendUnits(nil, reworded, outer.Range, outer.Kind), c.New)
		}
	}
	return Unit{}
}

func hasStop(s text.Sentence, r text.Range) bool {
	for _, w := range slices.Backward(s.Words[r.Start:r.End]) {
		if w.POS != text.Symbol {
			break
		}
		if strings.ContainsAny(w.Key, "。.!?:」") && !w.Has(text.Markup) {
			return true
		}
	}
	return false
}

func appendUnits(units []Unit, s text.Sentence, r text.Range, kind Kind) []Unit {
	u := Unit{Range: r, Kind: kind}
	for i := r.Start; i < r.End; i++ {
		if s.Words[i].POS != text.Symbol {
			u.read(s, i)
			continue
		}
		if end := closingAt(s, i, r.End, closingQuotes[s.Words[i].Key]); end > 0 {
			units = appendUnits(units, s, text.Range{Start: i + 1, End: end}, Quotation)
			u.Ending = NoPredicate
			i = end
			continue
		}
		if s.Words[i].Key == "(" && u.Ending != NoPredicate { // a remark after the predicate is not the ending
			if end := closingAt(s, i, r.End, ")"); end > 0 && endsAfter(s, end, r.End) {
				units = appendUnits(units, s, text.Range{Start: i + 1, End: end}, Sentence)
				break
			}
		}
		u.read(s, i)
	}
	return append(units, u)
}

// closingAt finds a closing mark after word i, or gives 0.
func closingAt(s text.Sentence, i, limit int, mark string) int {
	for j := i + 1; mark != "" && j < limit; j++ {
		if s.Words[j].Key == mark {
			return j
		}
	}
	return 0
}

func endsAfter(s text.Sentence, i, end int) bool {
	return !slices.ContainsFunc(s.Words[i:end], func(w text.Word) bool { return w.POS != text.Symbol })
}

// read takes in one more word of the unit.
func (u *Unit) read(s text.Sentence, i int) {
	w := s.Words[i]
	mark, marked := markOf(s, i)
	if marked && u.Marks[mark] < 255 {
		u.Marks[mark]++
	}
	switch {
	case marked && mark == PoliteWords:
		u.Ending = Polite
	case w.Inflects() || w.Base == "だ" && w.POS == text.Auxiliary:
		u.Ending = Plain
	case !w.Has(text.Function):
		u.Ending = NoPredicate
	case u.Ending == NoPredicate && (w.POS == text.Auxiliary || w.Tag.Is("助詞,終助詞")):
		u.Ending = Plain
	}
}
