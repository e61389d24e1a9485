package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A segment is a sentence whose placeholders have no numbers yet.
type segment struct {
	texts []string // before, between and after the placeholders
	keys  []string // what identifies each placeholder in both languages
}

func plainSegment(text string) segment { return segment{texts: []string{text}} }

// size is about the bytes that a segment takes in memory.
func (s segment) size() int {
	const perPlaceholder = 48
	size := perPlaceholder * len(s.keys)
	for _, text := range slices.Concat(s.texts, s.keys) {
		size += len(text)
	}
	return size
}

func (s segment) blank() bool {
	return !slices.ContainsFunc(s.texts, func(t string) bool { return trim(t) != "" })
}

// pairOf writes placeholders as {1}, {2}, the same one alike on both sides: in
// the order of their ids if those are numbers, else as the source has them.
func pairOf(source, target segment) Pair {
	if len(source.keys)+len(target.keys) == 0 {
		return Pair{Clean(source.texts[0]), Clean(target.texts[0])}
	}
	marks := marksOf(source, target)
	return Pair{source.with(marks), target.with(marks)}
}

// marksOf gives each placeholder's key its mark.
func marksOf(source, target segment) map[string]string {
	if len(source.keys)+len(target.keys) == 0 {
		return nil
	}
	keys := slices.Clone(source.keys)
	if !slices.ContainsFunc(keys, func(key string) bool { return !isDigits(key) }) {
		slices.SortFunc(keys, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	}
	written := strings.Join(slices.Concat(source.texts, target.texts), "")
	marks, last := map[string]string{}, 0
	next := func() string {
		for { // past any that the text already spells out
			last++
			if mark := "{" + strconv.Itoa(last) + "}"; !strings.Contains(written, mark) {
				return mark
			}
		}
	}
	var unmatched []string
	for _, key := range keys {
		if marks[key] == "" {
			marks[key] = next()
			if !slices.Contains(target.keys, key) {
				unmatched = append(unmatched, marks[key])
			}
		}
	}
	for _, key := range target.keys {
		switch {
		case marks[key] != "":
		case len(unmatched) > 0: // the two sides name it differently
			marks[key], unmatched = unmatched[0], unmatched[1:]
		default:
			marks[key] = next()
		}
	}
	return marks
}

func (s segment) with(marks map[string]string) string {
	var b strings.Builder
	for i, key := range s.keys {
		b.WriteString(s.texts[i] + marks[key])
	}
	return Clean(b.String() + s.texts[len(s.keys)])
}

// tooLong is a cheap test that spares pairOf the work on a huge segment.
func (s segment) tooLong() bool {
	size := len("{1}") * len(s.keys) * utf8.UTFMax
	for _, t := range s.texts {
		size += len(trim(t))
	}
	return size > 3*MaxSentence*utf8.UTFMax // composing shrinks text by at most three
}
