package format

import (
	"regexp"
	"slices"
	"strings"

	"iikae/data/message"
)

// A maturity is how finished a heading says that its column's text is.
type maturity int8

const (
	stageDraft maturity = iota - 1
	stageUnsaid
	stageRevised
)

var (
	draftHeading = regexp.MustCompile(
		`下訳|初稿|初訳|仮訳|草稿|下書き|一次訳|機械|旧|前$|前[)）]|\b(?:draft|mt|machine|deepl|google|old|before|previous)\b`)
	revisedHeading = regexp.MustCompile(
		`修正|改訳|改訂|校正|校閲|最終|確定|決定|新訳|後$|後[)）]|revis|final|review|edited|post.?edit|correct|proofread`)
	remarkHeading  = regexp.MustCompile(`理由|コメント|内容|箇所|メモ|者|日$|comment|note|reason|\bby\b|reviewer|date|status`)
	versionHeading = regexp.MustCompile(`訳|translation|target`)
)

func stageOf(heading string) maturity {
	switch heading = strings.ToLower(strings.ReplaceAll(heading, "_", " ")); {
	case remarkHeading.MatchString(heading):
	case draftHeading.MatchString(heading):
		return stageDraft
	case revisedHeading.MatchString(heading):
		return stageRevised
	}
	return stageUnsaid
}

// withoutVersions leaves out each revised or draft column that has a plainer one in its language.
func withoutVersions(columns []column) []column {
	for _, version := range []maturity{stageRevised, stageDraft} {
		all := slices.Clone(columns)
		columns = slices.DeleteFunc(columns, func(c column) bool {
			return c.stage == version && slices.ContainsFunc(all, func(other column) bool {
				return other.stage != version && other.isVersionOf(c)
			})
		})
	}
	return columns
}

// isVersionOf reports that two columns hold the same text in other words, by their headings or their cells.
func (c column) isVersionOf(other column) bool {
	if c.index == other.index || c.label.role == roleOther || c.guess.language != other.guess.language {
		return false
	}
	named := c.stage != stageUnsaid || versionHeading.MatchString(strings.ToLower(c.heading))
	alsoNamed := other.stage != stageUnsaid || other.label != label{}
	similarLength := c.size*other.filled*3 > other.size*c.filled && c.size*other.filled < 3*other.size*c.filled
	return (named || c.label.language != "") && alsoNamed && similarLength || resemble(c.cells, other.cells)
}

// resemble reports that two columns share much of their wording in most rows that both fill.
func resemble(a, b []string) bool {
	const rowsCompared = 50
	compared, alike := 0, 0
	for i := 0; i < len(a) && compared < rowsCompared; i++ {
		if a[i] != "" && b[i] != "" {
			compared++
			if sharedBigrams(a[i], b[i]) >= 0.5 {
				alike++
			}
		}
	}
	return alike*2 > compared
}

// sharedBigrams is Dice's coefficient over pairs of characters.
func sharedBigrams(a, b string) float64 {
	counts := map[[2]rune]int{}
	var all, shared float64
	for side, text := range []string{a, b} {
		var previous rune
		for _, r := range text[:min(len(text), MaxSentence)] {
			bigram := [2]rune{previous, r}
			previous = r
			all++
			if side == 0 {
				counts[bigram]++
			} else if counts[bigram] > 0 {
				counts[bigram]--
				shared++
			}
		}
	}
	return 2 * shared / all
}

// findRevision tests a chosen column against those left over. It gives the 1-based column
// that is headed as its revision, or 0, and asks about any other that could take its place.
func findRevision(d *document, chosen, partner column, columns []column) (revision int, err error) {
	for _, c := range columns {
		isRival := c.index != partner.index && c.stage >= chosen.stage && c.isVersionOf(chosen)
		switch {
		case !isRival, slices.Equal(c.cells, chosen.cells):
		case c.stage == stageRevised && chosen.stage != stageRevised && revision == 0:
			revision = c.index + 1
		default:
			return 0, d.failWith(0,
				message.New("columns %d and %d hold two versions of the same text", chosen.index+1, c.index+1),
				chooseWithColumns(partner, c))
		}
	}
	return revision, nil
}

// checkUnused asks about a column that holds far more text than those that were chosen without a header's word.
func checkUnused(d *document, first, second column, columns []column) error {
	if first.label != (label{}) && second.label != (label{}) {
		return nil
	}
	for _, c := range columns {
		if c.label.role != roleOther && c.size > 2*(first.size+second.size) {
			return d.failWith(0, message.New("most of its text is in column %d, which would not be read", c.index+1),
				chooseWithColumns(first, second))
		}
	}
	return nil
}

// chooseWithColumns suggests two columns, the Japanese one first.
func chooseWithColumns(a, b column) message.Message {
	if b.guess.language == Japanese && a.guess.language != Japanese {
		a, b = b, a
	}
	return message.New("choose the source and the target with %s, such as %d,%d", flagColumns, a.index+1, b.index+1)
}
