package translate

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"iikae/core/text"
	"iikae/data/message"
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
	if p.atWholeRule() {
		source, target := p.tokens[0].text, p.tokens[2].text
		p.tokens = p.tokens[3:]
		return p.parseWhole(source, target)
	}

	source, named := sides[p.tokens[0].text]
	named = named && !p.tokens[0].quoted
	if named {
		p.tokens = p.tokens[1:]
	}
	position := p.parsePosition()
	matches, err := p.parseWord()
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
		return slices.ContainsFunc(symbols, func(s *symbol) bool { return s.gap == 0 && matches(s) })
	})
	return err
}

// atWholeRule reports that the next tokens are "source" -> "target".
func (p *parser) atWholeRule() bool {
	t := p.tokens
	return len(t) >= 3 && t[0].quoted && t[1] == (token{text: "->"}) && t[2].quoted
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
		m := ordinal.FindStringSubmatch(p.tokens[0].text)
		if m != nil {
			p.tokens = p.tokens[1:]
			n, _ := strconv.Atoi(m[1]) // the pattern has only digits
			return n
		}
	}
	return anywhere
}

func (p *parser) parseWord() (func(*symbol) bool, error) {
	if len(p.tokens) == 0 {
		return nil, message.Errorf(`the line ends where it needs a quoted word, a part of speech, or "function word"`)
	}
	t := p.tokens[0]
	key := text.Fold(t.text)
	switch {
	case namesFunctionWord(key, t.quoted):
		p.tokens = p.tokens[1:]
		if key == "function" {
			p.take("word")
		}
		return func(s *symbol) bool { return s.function }, nil
	case t.quoted && len(strings.Fields(key)) != 1:
		return nil, message.Errorf(`%q is not one word; write a whole rule as "source" -> "target"`, t.text)
	case t.quoted:
		p.tokens = p.tokens[1:]
		key = strings.TrimSpace(key)
		return func(s *symbol) bool { return s.key == key }, nil
	}
	for pos := range text.POS(text.POSCount) {
		if p.take(pos.String(), japanesePOS[pos]) {
			return func(s *symbol) bool { return s.pos == pos }, nil
		}
	}
	return nil, message.Errorf(`%q is not a quoted word, a part of speech, or "function word"`, t.text)
}

func namesFunctionWord(key string, quoted bool) bool {
	if quoted {
		return key == "function word"
	}
	return key == "function-word" || key == "機能語" || key == "function"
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
		holds := comparison(m[1]+m[4], a, b)
		p.tokens = p.tokens[n:]
		p.conditions = append(p.conditions, func(r *Rule) bool { return holds(r.Probability) })
		return nil
	}
	return message.Errorf("probability takes a range, such as < 0.1 or 0.1..0.5")
}

// comparison tests a number against a. With no operator, it tests for the range from a to b.
func comparison(operator string, a, b float64) func(float64) bool {
	switch operator {
	case "<", "未満":
		return func(x float64) bool { return x < a }
	case "<=", "以下":
		return func(x float64) bool { return x <= a }
	case ">":
		return func(x float64) bool { return x > a }
	case ">=", "以上":
		return func(x float64) bool { return x >= a }
	}
	return func(x float64) bool { return x >= min(a, b) && x <= max(a, b) }
}

// gapNames runs together the gaps among the fields, as in "YX".
func gapNames(fields []string) (names string) {
	for _, f := range fields {
		if f == "X" || f == "Y" {
			names += f
		}
	}
	return names
}

func (p *parser) parseWhole(source, target string) error {
	w := &wholeRule{source: foldFields(source), target: foldFields(target), written: strings.Fields(target)}
	sourceGaps, targetGaps := gapNames(w.source), gapNames(w.target)
	inverted := sourceGaps == "XY" && targetGaps == "YX"
	switch {
	case p.whole != nil:
		return message.Errorf("a line names one whole rule")
	case len(sourceGaps) == len(w.source):
		return message.Errorf("the source side needs a word")
	case !slices.Contains([]string{"", "X", "XY"}, sourceGaps):
		return message.Errorf("the source side's gaps are X and then Y, once each")
	case sourceGaps != targetGaps && !inverted:
		return message.Errorf("the two sides must have the same gaps")
	case sourceGaps == "XY" && slices.Index(w.source, "Y") == slices.Index(w.source, "X")+1:
		return message.Errorf("the source side needs a word between its gaps")
	case len(w.source) > maxSpan:
		return message.Errorf("the source side has at most %d words", maxSpan)
	}
	p.whole = w
	return nil
}
