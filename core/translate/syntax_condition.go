package translate

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"iikae/core/text"
)

var (
	// sides says whether a keyword names the source.
	sides = map[string]bool{
		"source": true, "原言語": true, "原言語側": true, "原文": true,
		"target": false, "目的言語": false, "目的言語側": false, "訳文": false,
	}
	japanesePOS = [text.POSCount]string{
		"動詞", "形容詞", "形容動詞", "名詞", "代名詞", "副詞",
		"連体詞", "接続詞", "感動詞", "助動詞", "助詞", "記号",
	}
	ordinal = regexp.MustCompile(`^([1-9]\d?)(?:st|nd|rd|th|番目)$`)
)

func (p *parser) parseCondition() error {
	if p.take("probability", "確率", "確率値") {
		return p.parseRange()
	}
	if t := p.tokens; len(t) >= 3 && t[0].quoted && t[1] == (token{text: "->"}) && t[2].quoted {
		p.tokens = t[3:]
		return p.parseWhole(t[0].text, t[2].text)
	}

	source, named := sides[p.tokens[0].text]
	if named = named && !p.tokens[0].quoted; named {
		p.tokens = p.tokens[1:]
	}
	position := p.parsePosition()
	is, err := p.parseWord()
	p.conditions = append(p.conditions, func(r *Rule) bool {
		symbols := r.target
		if named && source {
			symbols = r.source
		}
		switch {
		case position == last && len(symbols) > 0:
			symbols = symbols[len(symbols)-1:]
		case position > len(symbols):
			return false
		case position > 0:
			symbols = symbols[position-1 : position]
		}
		return slices.ContainsFunc(symbols, func(s *symbol) bool { return s.gap == 0 && is(s) })
	})
	return err
}

// Positions count from 1, gaps included.
const anywhere, last = 0, -1

func (p *parser) parsePosition() int {
	switch {
	case p.take("first", "先頭"):
		return 1
	case p.take("last", "末尾"):
		return last
	case len(p.tokens) > 0 && !p.tokens[0].quoted:
		if m := ordinal.FindStringSubmatch(p.tokens[0].text); m != nil {
			p.tokens = p.tokens[1:]
			n, _ := strconv.Atoi(m[1]) // the pattern has only digits
			return n
		}
	}
	return anywhere
}

func (p *parser) parseWord() (func(*symbol) bool, error) {
	const wanted = `a quoted word, a part of speech, or "function word"`
	if len(p.tokens) == 0 {
		return nil, errors.New("the line ends where it needs " + wanted)
	}
	t := p.tokens[0]
	switch key := text.Fold(t.text); {
	case t.quoted && key == "function word", !t.quoted && (key == "function-word" || key == "機能語" || key == "function"):
		if p.tokens = p.tokens[1:]; key == "function" {
			p.take("word")
		}
		return func(s *symbol) bool { return s.function }, nil
	case t.quoted && len(strings.Fields(key)) != 1:
		return nil, fmt.Errorf(`%q is not one word; write a whole rule as "source" -> "target"`, t.text)
	case t.quoted:
		p.tokens, key = p.tokens[1:], strings.TrimSpace(key)
		return func(s *symbol) bool { return s.key == key }, nil
	}
	for pos := range text.POS(text.POSCount) {
		if p.take(pos.String(), japanesePOS[pos]) {
			return func(s *symbol) bool { return s.pos == pos }, nil
		}
	}
	return nil, fmt.Errorf("%q is not %s", t.text, wanted)
}

var rangeForm = regexp.MustCompile(strings.ReplaceAll(
	`^(?:(<=|>=|<|>)(N)|(N)(以下|以上|未満)|(N)(?:\.\.|-|~|〜|から)(N))$`, "N", `[01](?:\.\d+)?|\.\d+`))

// parseRange reads "< 0.1", "0.1以下" or "0.1..0.5", however it is spaced.
func (p *parser) parseRange() error {
	for n := min(3, len(p.tokens)); n > 0; n-- {
		written := ""
		for _, t := range p.tokens[:n] {
			written += t.text
		}
		m := rangeForm.FindStringSubmatch(written)
		if m == nil {
			continue
		}
		a, _ := strconv.ParseFloat(m[2]+m[3]+m[5], 64) // the pattern has only numbers
		b, _ := strconv.ParseFloat(m[6], 64)
		holds := map[string]func(float64) bool{
			"<": func(x float64) bool { return x < a }, "<=": func(x float64) bool { return x <= a },
			">": func(x float64) bool { return x > a }, ">=": func(x float64) bool { return x >= a },
			"": func(x float64) bool { return x >= min(a, b) && x <= max(a, b) },
		}[strings.NewReplacer("未満", "<", "以下", "<=", "以上", ">=").Replace(m[1]+m[4])]
		p.tokens, p.conditions = p.tokens[n:], append(p.conditions, func(r *Rule) bool { return holds(r.Probability) })
		return nil
	}
	return errors.New("probability takes a range, such as < 0.1 or 0.1..0.5")
}

func (p *parser) parseWhole(source, target string) error {
	gapsOf := func(fields []string) (names string) {
		for _, f := range fields {
			if f == "X" || f == "Y" {
				names += f
			}
		}
		return names
	}
	w := &wholeRule{foldFields(source), foldFields(target), strings.Fields(target)}
	switch names, used := gapsOf(w.source), gapsOf(w.target); {
	case p.whole != nil:
		return errors.New("a line names one whole rule")
	case len(names) == len(w.source):
		return errors.New("the source side needs a word")
	case !slices.Contains([]string{"", "X", "XY"}, names):
		return errors.New("the source side's gaps are X and then Y, once each")
	case names != used && (names != "XY" || used != "YX"):
		return errors.New("the two sides must have the same gaps")
	case names == "XY" && slices.Index(w.source, "Y") == slices.Index(w.source, "X")+1:
		return errors.New("the source side needs a word between its gaps")
	case len(w.source) > maxSpan:
		return fmt.Errorf("the source side has at most %d words", maxSpan)
	}
	p.whole = w
	return nil
}
