package format

import (
	"regexp"
	"slices"
	"strings"
)

var markOrCharacter = regexp.MustCompile(`(?s)\{\d+\}|.`)

// retag spells a new text with the markup of an old one. A placeholder goes where its
// mark stands, and may be one that only the other side had. Any other tag stays with the
// words that it enclosed, or with what has replaced them. No tag but a placeholder is lost.
func retag(old, otherSide []piece, text string, escape func(string) string) (pieces []piece) {
	var before []piece
	var tags []placedTag
	for _, p := range old {
		if p.isText() {
			before = append(before, p)
		} else {
			tags = append(tags, placedTag{piece: p, was: len(before)})
		}
	}
	after := piecesOf(text, old, otherSide, escape)
	was, now := textsOf(before), textsOf(after)
	matches := commonPieces(was, now)
	for i, j := range matches {
		wouldVanish := was[i] == " " && isBetweenUnspaced(now, j-1, j+1) // if it is spelled as a break
		if j >= 0 && before[i].kind == character && !wouldVanish {
			after[j].raw = before[i].raw
		}
	}
	tags = placeTags(tags, was, now, matches)
	for i := range len(after) + 1 {
		for len(tags) > 0 && tags[0].now == i {
			if tags[0].kind != hiddenBreak || isBetweenUnspaced(now, i-1, i) {
				pieces = append(pieces, tags[0].piece)
			}
			tags = tags[1:]
		}
		if i < len(after) {
			pieces = append(pieces, after[i])
		}
	}
	return pieces
}

func isBetweenUnspaced(texts []string, before, after int) bool {
	return before >= 0 && after < len(texts) &&
		strings.ContainsFunc(texts[before], isUnspaced) && strings.ContainsFunc(texts[after], isUnspaced)
}

func spelling(pieces []piece) string {
	var b strings.Builder
	for _, p := range pieces {
		b.WriteString(p.raw)
	}
	return b.String()
}

// piecesOf cuts a text into characters and the placeholders that either side has.
func piecesOf(text string, own, otherSide []piece, escape func(string) string) (pieces []piece) {
	unused := map[string][]piece{}
	for _, p := range slices.Concat(own, otherSide) {
		if p.kind == placeholder {
			unused[p.text] = append(unused[p.text], p)
		}
	}
	for _, token := range markOrCharacter.FindAllString(text, -1) {
		if found := unused[token]; len(found) > 0 {
			pieces = append(pieces, found[0])
			unused[token] = found[min(1, len(found)-1):]
			continue
		}
		for c := range strings.SplitSeq(token, "") {
			pieces = append(pieces, piece{text: c, raw: escape(c)})
		}
	}
	return pieces
}

func textsOf(pieces []piece) []string {
	texts := make([]string, len(pieces))
	for i, p := range pieces {
		texts[i] = p.text
	}
	return texts
}

// A wordPart is a character within its word, so that only whole Latin words match.
type wordPart struct {
	word  string
	index int
}

func wordParts(texts []string) []wordPart {
	isLetter := func(i int) bool { return i < len(texts) && len(texts[i]) == 1 && isASCIILetter(texts[i][0]) }
	parts := make([]wordPart, 0, len(texts))
	for start := 0; start < len(texts); start = len(parts) {
		end := start + 1
		for isLetter(start) && isLetter(end) {
			end++
		}
		word := strings.Join(texts[start:end], "")
		for i := range end - start {
			parts = append(parts, wordPart{word, i})
		}
	}
	return parts
}

// commonPieces gives each old piece its index among the new, or -1, by their longest common subsequence.
func commonPieces(was, now []string) []int {
	a, b := wordParts(was), wordParts(now)
	isSame := func(i, j int) bool { return a[i] == b[j] && was[i] != " " }
	width := len(b) + 1
	longest := make([]uint16, (len(a)+1)*width) // of a[i:] and b[j:]
	for i := len(a) - 1; i >= 0; i-- {
		for j := len(b) - 1; j >= 0; j-- {
			at := i*width + j
			longest[at] = max(longest[at+1], longest[at+width])
			if isSame(i, j) {
				longest[at] = longest[at+width+1] + 1
			}
		}
	}
	matches := slices.Repeat([]int{-1}, len(a))
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch at := i*width + j; {
		case isSame(i, j):
			matches[i] = j
			i++
			j++
		case longest[at+width] >= longest[at+1]:
			i++
		default:
			j++
		}
	}
	matchSpaces(was, now, matches)
	return matches
}

// matchSpaces lets a space stay only beside a word that has stayed, since any two spaces are alike.
func matchSpaces(was, now []string, matches []int) {
	for _, side := range []int{-1, 1} {
		for i, text := range was {
			if text != " " || matches[i] >= 0 || i+side < 0 || i+side == len(was) || matches[i+side] < 0 {
				continue
			}
			j := matches[i+side] - side
			if j >= 0 && j < len(now) && now[j] == " " && !slices.Contains(matches, j) {
				matches[i] = j
			}
		}
	}
}
