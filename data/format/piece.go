package format

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A piece is the least part of a segment: a character, a placeholder, or markup without text.
type piece struct {
	kind pieceKind
	text string // as the pair has it
	raw  string // as the file has it
	key  string // of a placeholder
}

type pieceKind uint8

const (
	character pieceKind = iota
	placeholder
	opening
	closing
	unpaired    // a lone tag, or left-out text
	hiddenBreak // between two Japanese characters, where it is read as nothing
	margin      // space before or after the sentence
)

func (p piece) isText() bool { return p.kind == character || p.kind == placeholder }

// A trace records the pieces of a segment as it is read. A nil trace records nothing.
type trace struct {
	tape   *tape
	escape func(string) string
	pieces []piece
}

// element records a whole element.
func (t *trace) element(kind pieceKind, n *node, text string) {
	if t != nil {
		t.add(piece{kind: kind, text: text, raw: t.tape.outer(n)})
	}
}

// tag records the start or end tag of an element that encloses text.
func (t *trace) tag(kind pieceKind, n *node) {
	switch {
	case t == nil:
	case kind == opening:
		t.add(piece{kind: kind, raw: t.tape.startTag(n)})
	default:
		t.add(piece{kind: kind, raw: t.tape.endTag(n)})
	}
}

// textTag records a tag that the tool writes as text.
func (t *trace) textTag(kind pieceKind, tag string) {
	if t != nil {
		t.add(piece{kind: kind, raw: t.escape(tag)})
	}
}

// textCharacter records such a tag that is read as a character.
func (t *trace) textCharacter(tag, text string) {
	if t != nil {
		t.add(piece{text: text, raw: t.escape(tag)})
	}
}

func (t *trace) add(p piece) {
	if p.kind == character && p.text == "" {
		p.kind = unpaired
	}
	t.pieces = append(t.pieces, p)
}

// identify makes a placeholder of the last piece.
func (t *trace) identify(key string) {
	if t != nil {
		last := &t.pieces[len(t.pieces)-1]
		last.kind, last.key = placeholder, key
	}
}

// run records text beside what it was read as. The two differ in length only at their start.
func (t *trace) run(written, read string) {
	if t == nil {
		return
	}
	sides := [2][]string{strings.Split(written, ""), strings.Split(read, "")}
	size := max(len(sides[0]), len(sides[1]))
	for i, side := range sides {
		sides[i] = append(make([]string, size-len(side), size), side...)
	}
	for i := range size {
		t.add(piece{raw: t.escape(sides[0][i]), text: sides[1][i]})
	}
}

// cleaned gives placeholders their marks, and treats white space as Clean does.
func cleaned(pieces []piece, marks map[string]string) []piece {
	pieces = slices.Clone(pieces)
	var spaces []*piece // since the last character
	var last rune
	hide := func(kind pieceKind) {
		for _, p := range spaces {
			p.kind, p.text = kind, ""
		}
	}
	isBreak := func(p *piece) bool { return strings.ContainsAny(p.text, lineBreaks) }
	for i := range pieces {
		p := &pieces[i]
		if p.kind == placeholder {
			p.text = marks[p.key]
		}
		if !p.isText() {
			continue
		}
		if trim(p.text) == "" {
			spaces = append(spaces, p)
			continue
		}
		next, _ := utf8.DecodeRuneInString(p.text)
		if last == 0 {
			hide(margin)
		} else if isUnspaced(last) && isUnspaced(next) && slices.ContainsFunc(spaces, isBreak) {
			hide(hiddenBreak)
		}
		for j, space := range spaces {
			if space.text == "\r" && j+1 < len(spaces) && spaces[j+1].text == "\n" {
				space.kind, space.text = unpaired, ""
			}
			space.text = breaksToSpaces.Replace(space.text)
		}
		spaces, last = nil, next
	}
	hide(margin)
	return pieces
}
