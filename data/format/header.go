package format

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A role is what a header says that its column is for.
type role uint8

const (
	roleNone role = iota
	roleText      // text, of either side
	roleSource
	roleTarget
	roleOther // ids, notes and the like
)

var roleWords = byWord(map[role]string{
	roleText: "text sentence sentences segment phrase column col line dialogue utterance " +
		"文 例文 本文 テキスト セリフ 台詞 発話",
	roleSource: "source src original headword term word 原文 原語 翻訳元 ソース 見出し 見出し語 用語 単語",
	roleTarget: "target tgt trg translation translated gloss meaning definition 訳文 訳 訳語 翻訳 翻訳文 翻訳先 対訳 ターゲット 意味",
	roleOther: "id no number key index note notes comment comments remarks context status date author speaker credit " +
		"attribution license licence url file tag tags category score reading pos lang language " +
		"番号 連番 項番 備考 注 注記 メモ コメント 状態 日付 担当 担当者 話者 出典 分類 読み よみ 品詞",
})

// A label is what a header cell says about its column.
type label struct {
	language Language
	role     role
}

func (l label) namesSide() bool {
	return l.role != roleOther && (l.language != "" || l.role == roleSource || l.role == roleTarget)
}

// regional matches the region or script after a language: ja-JP, zh_Hans.
var regional = regexp.MustCompile(`\b([a-z]{2,3})[-_](?:[a-z]{2}|hans|hant)\b`)

// parseLabel gives the zero label unless every word outside brackets is one
// that headers use.
func parseLabel(cell string) label {
	if !couldBeLabel(cell) {
		return label{}
	}
	cell = strings.ToLower(norm.NFKC.String(cell))
	cell = traditionalTag.ReplaceAllString(cell, "traditional")
	if !strings.HasSuffix(cell, "id") {
		cell = regional.ReplaceAllString(cell, "$1")
	}
	outside, inside, _ := strings.Cut(cell, "(")
	var l label
	note := func(word string) bool {
		if language, ok := languageNames[word]; ok {
			if l.language.Primary() != language { // "Traditional Chinese"
				l.language = language
			}
			return true
		}
		l.role = max(l.role, roleWords[word])
		return roleWords[word] != roleNone
	}
	for word := range strings.FieldsFuncSeq(outside, notLetter) {
		if !note(word) {
			return label{}
		}
	}
	if l != (label{}) {
		for word := range strings.FieldsFuncSeq(inside, notLetter) {
			if !note(word) && (l.role == roleSource || l.role == roleTarget) && len(word) == 2 {
				l.language = taggedLanguage(word) // source (fi)
			}
		}
	}
	return l
}

func couldBeLabel(cell string) bool {
	return cell != "" && utf8.RuneCountInString(cell) <= 40 && (!endsSentence(cell) || strings.EqualFold(cell, "no."))
}

func endsSentence(cell string) bool {
	last, _ := utf8.DecodeLastRuneInString(cell)
	return strings.ContainsRune(".!?。．！？…」", last)
}

// maxTitleRows is how far down a header is looked for.
const maxTitleRows = 10

// findLabelledHeader returns the index of the row that has two different known
// labels and no pair of sentences above it, or -1. The labels must differ
// because 英語 beside English is a translation.
func findLabelledHeader(sample []row) int {
	for i, r := range sample[:min(len(sample), maxTitleRows)] {
		labels, sentences := map[label]bool{}, 0
		for column := range r.cells {
			cell := r.cell(column)
			if l := parseLabel(cell); l != (label{}) {
				// JA beside EN is no header in a table that has them in every row.
				if l.language == "" || len(sample) == 1 || !areLanguageTags(cellsOf(sample, column)) {
					labels[l] = true
				}
			} else if endsSentence(cell) {
				sentences++
			}
		}
		if sentences >= 2 {
			break
		}
		if len(labels) >= 2 && sentences == 0 {
			return i
		}
	}
	return -1
}

// unlikeItsColumns recognises a header in unknown words: short cells, one of
// which is a word above numbers, or is in another script than all below it.
func unlikeItsColumns(first row, below []row) bool {
	const fewestRows = 2
	unlike := false
	seen := map[string]bool{}
	for column := range first.cells {
		cell := first.cell(column)
		if cell == "" {
			continue
		}
		if !couldBeLabel(cell) || seen[cell] {
			return false
		}
		seen[cell] = true
		var filled, numbers, japanese int
		for _, r := range below {
			if c := r.cell(column); c != "" {
				filled++
				if isDigits(c) {
					numbers++
				} else if hasJapanese(c) {
					japanese++
				}
			}
		}
		switch {
		case filled < fewestRows || !strings.ContainsFunc(cell, unicode.IsLetter):
		case numbers == filled, hasJapanese(cell) && japanese == 0:
			unlike = true
		case !hasJapanese(cell) && japanese == filled && cell != strings.ToUpper(cell): // not an acronym
			unlike = true
		}
	}
	return unlike
}
