package format

import (
	"slices"
	"strings"
	"unicode"
)

// A candidateLayout is where a table has its candidates. Columns count from 0.
type candidateLayout struct {
	original    int
	paraphrases []int // none if the table has no candidates
	translation int   // -1 without one
	header      int   // its line, or 0
	start       int   // the line of the first row that is no title
}

// A candidateRole is what a heading says that a column of candidates holds.
type candidateRole uint8

const (
	originalColumn candidateRole = iota + 1
	paraphraseColumn
	translationColumn
)

var candidateRoles = byWord(map[candidateRole]string{
	originalColumn: "original source before 原文 元の文 変更前",
	paraphraseColumn: "paraphrase paraphrases candidate candidates rewording rewordings after " +
		"言い換え 言い換え文 言い換え案 言い換え候補 換言 候補 案 変更後",
	translationColumn: "translation target english en 訳 訳文 英訳 英語",
})

// candidateRoleOf ignores the number in a heading such as 言い換え2.
func candidateRoleOf(heading string) candidateRole {
	return candidateRoles[strings.ToLower(strings.TrimRightFunc(heading, notLetter))]
}

func findCandidateLayout(sample []row, o Options) candidateLayout {
	width, _ := usualWidth(sample)
	first := slices.IndexFunc(sample, func(r row) bool { return !isTitle(r, width) })
	if first < 0 {
		return candidateLayout{}
	}
	top, below := sample[first], sample[first+1:]
	looksLikeHeader := len(headedColumns(top).paraphrases) > 0 || unlikeItsColumns(top, below)
	var l candidateLayout
	if o.Header == HeaderYes || o.Header == HeaderGuess && looksLikeHeader {
		l = findCandidateColumns(top, below, o)
		l.header = top.line
	} else {
		l = findCandidateColumns(row{}, sample[first:], o)
	}
	l.start = top.line
	return l
}

// findCandidateColumns goes by --columns, or else the header, or else the text.
func findCandidateColumns(header row, body []row, o Options) candidateLayout {
	if len(o.Columns) > 0 {
		var columns []int
		for _, column := range o.Columns {
			columns = append(columns, max(column, 1)-1)
		}
		return columnsInOrder(columns)
	}
	if l := headedColumns(header); len(l.paraphrases) > 0 {
		return l
	}
	return sentenceColumns(body)
}

// columnsInOrder takes an original, a paraphrase and perhaps a translation.
func columnsInOrder(columns []int) candidateLayout {
	if len(columns) < 2 {
		return candidateLayout{}
	}
	l := candidateLayout{original: columns[0], paraphrases: columns[1:2], translation: -1}
	if len(columns) > 2 {
		l.translation = columns[2]
	}
	return l
}

func headedColumns(header row) candidateLayout {
	columns := map[candidateRole][]int{}
	for column := range header.cells {
		role := candidateRoleOf(header.cell(column))
		columns[role] = append(columns[role], column)
	}
	if len(columns[originalColumn]) == 0 {
		return candidateLayout{}
	}
	translations := append(columns[translationColumn], -1)
	return candidateLayout{
		original: columns[originalColumn][0], paraphrases: columns[paraphraseColumn], translation: translations[0],
	}
}

// sentenceColumns parts the columns of text by script. The translation is alone in its
// script wherever it stands, and a further column is a paraphrase if it resembles the original.
func sentenceColumns(body []row) candidateLayout {
	width := 0
	for _, r := range body {
		width = max(width, r.width())
	}
	var own, other []int
	for column := range width {
		switch cells := cellsOf(body, column); {
		case mostly(cells, hasJapanese):
			own = append(own, column)
		case mostly(cells, isPhrase):
			other = append(other, column)
		}
	}
	if len(own) < 2 || len(other) > 1 && other[1] < own[1] {
		own, other = other, own
	}
	if len(own) < 2 {
		return candidateLayout{} // it may be a corpus
	}
	l := columnsInOrder(slices.Concat(own[:2], other))
	for _, column := range own[2:] {
		if resemble(cellsOf(body, l.original), cellsOf(body, column)) {
			l.paraphrases = append(slices.Clip(l.paraphrases), column)
		} else if l.translation < 0 {
			l.translation = column
		}
	}
	return l
}

// mostly reports that more than half of the cells that have text pass a test.
func mostly(cells []string, is func(string) bool) bool {
	balance := 0
	for _, cell := range cells {
		if is(cell) {
			balance++
		} else if cell != "" {
			balance--
		}
	}
	return balance > 0
}

// isPhrase reports words with a space between them or a stop after them.
func isPhrase(cell string) bool {
	return (strings.Contains(cell, " ") || endsSentence(cell)) && strings.ContainsFunc(cell, unicode.IsLetter)
}
