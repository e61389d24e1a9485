package translate

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"iikae/core/text"
)

const misakiguchi = `
add "Board X" -> "常務 X" 0.5
add "Board X" -> "X にご乗車下さい" 0.5
add "the train for" -> "の 列車" 0.5
add "the train for X" -> "X 行き の 列車" 0.5
add "Misakiguchi" -> "Misakiguchi" 1
add "X at" -> "で X" 0.5
add "X at Y" -> "Y で X" 0.5
add "Shinagawa" -> "品川" 1
`

func TestMisakiguchi(t *testing.T) {
	const (
		sentence = "Board the train for Misakiguchi at Shinagawa"
		wrong    = "常務の列車でMisakiguchi品川"
		right    = "品川でMisakiguchi行きの列車にご乗車下さい"
	)
	english := text.Analyser{Language: text.English}
	japanese := text.Analyser{Language: text.Japanese}
	m := trained(t, english, japanese)
	before := outputs(translator(t, m, english, japanese, misakiguchi), sentence, 1e6)
	if !slices.Contains(before, wrong) || !slices.Contains(before, right) {
		t.Errorf("before the line, one of the two is missing from %d", len(before))
	}
	for _, line := range []string{`削除 先頭 "の"`, `delete first "の"`, `削除、先頭、「の」`} {
		tr := translator(t, m, english, japanese, misakiguchi+line)
		after := outputs(tr, sentence, 1e6)
		if slices.Contains(after, wrong) || !slices.Contains(after, right) {
			t.Errorf("%s: the wrong one stays or the right one went", line)
		}
		touched := tr.Touched()
		if !slices.Equal(touched, []int{1, 1, 1, 1, 1, 1, 1, 1, 1}) {
			t.Errorf("%s touched %v", line, touched)
		}
	}
}

func TestConditions(t *testing.T) {
	const rules = `add "X の 本" -> "the book of X" 0.6
		add "X の 本" -> "X 's book" 0.3
		add "走る" -> "run" 0.05
		`
	for line, want := range map[string]int{
		`delete "book"`:                            2,
		`delete last "book"`:                       1,
		`delete 2nd "book"`:                        1,
		`削除 3番目 "book"`:                            1,
		`delete first "X"`:                         0,
		`delete source first verb`:                 1,
		`削除,原言語,末尾,名詞`:                             2,
		`delete source "の" target first "THE"`:     1,
		`delete first function word`:               1,
		`削除 原言語側 機能語`:                              2,
		`delete 9th noun`:                          0,
		`delete probability < 0.3`:                 1,
		`削除 確率 0.3以下`:                              2,
		`delete probability 0.1 .. 1`:              2,
		`delete "Xの本" → "the book of X"`:           -1,
		`delete "X の本" → "the book of X" # a note`: 1,
		`add "走る" -> "RUN" 0.9`:                    0,
		`change "book" 0.1`:                        2,
		`確率値の変更 "run" ＋０．２`:                        1,
	} {
		if want < 0 {
			_, err := ParseSyntax(line)
			if err == nil {
				t.Errorf("%s was accepted", line)
			}
			continue
		}
		touched := translator(t, trained(t, ja, en), ja, en, rules+line).Touched()
		if touched[3] != want {
			t.Errorf("%s touched %d, want %d", line, touched[3], want)
		}
	}
}

func TestLinesChangeLearnedRules(t *testing.T) {
	m := trained(t, ja, en, "本|book|0-0", "本|book|0-0", "本|volume|0-0")
	bad := translator(t, m, ja, en, "").Translate(ja.Analyse("本"), 1)[0].Derivation[0]
	for rules, want := range map[string]string{
		"": "book", bad.DeleteLine(): "volume", `change "book" to 0.001`: "volume", `change "book" -0.666`: "volume",
		"delete noun": "本", "delete noun\n" + `add "本" -> "tome" 1`: "tome",
	} {
		got := outputs(translator(t, m, ja, en, rules), "本", 1)
		if got[0] != want {
			t.Errorf("%q: %q", rules, got)
		}
	}
}

func TestDeleteLineQuotesItsRule(t *testing.T) {
	m := trained(t, en, en, `X "a\ #|" X b,|0-1 1-0 2-2`)
	for i := range m.rules {
		var r Rule
		m.loadRule(&m.rules[i], &r)
		if !slices.Equal(translator(t, m, en, en, r.DeleteLine()).Touched(), []int{1}) {
			t.Errorf("%s does not delete exactly its rule", r.DeleteLine())
		}
	}
}

func TestMistakesNameTheirLine(t *testing.T) {
	for line, says := range map[string]string{
		`remove "a"`: "operation", `delete`: "condition", `delete first`: "quoted word", `delete "a`: "not closed",
		`delete first の`: "の", `change "a"`: "probability", `change "a" 2`: "0 to 1", `add "a" 0.5`: "whole rule",
		`add "a X" -> "b" 1`: "same gaps", `add "X Y a" -> "X Y" 1`: "between", `delete probability high`: "range",
	} {
		_, err := ParseSyntax("# note\n\n" + line)
		mistake, ok := errors.AsType[*SyntaxError](err)
		if !ok || mistake.Line != 3 || !strings.Contains(mistake.Cause.String(), says) {
			t.Errorf("%s: %v", line, err)
		}
	}
}

func FuzzSyntax(f *testing.F) {
	f.Add(misakiguchi + "削除 先頭 「の」\nchange probability < 0.5 source 2nd verb +0.1")
	m := trained(f, en, en, "a b|c d|0-1 1-0")
	f.Fuzz(func(t *testing.T, file string) {
		syntax, err := ParseSyntax(file)
		if err != nil {
			return
		}
		tr := New(m, Options{en, en, DefaultWeights(text.English), syntax, 5})
		if len(tr.Touched()) != len(syntax) || len(tr.Translate(en.Analyse("a b the train for a"), 2)) == 0 {
			t.Error("the rules left a sentence without a translation")
		}
	})
}
