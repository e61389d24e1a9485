package translate

import (
	"strconv"
	"strings"

	"iikae/data/message"
)

// SyntaxError is a mistake in a file of syntactic rules.
type SyntaxError struct {
	Line  int
	Cause message.Message
}

// Message names the line and the cause.
func (e *SyntaxError) Message() message.Message { return message.New("line %d: %v", e.Line, e.Cause) }

func (e *SyntaxError) Error() string { return e.Message().String() }

// ParseSyntax reads syntactic rules, one a line. # starts a comment.
func ParseSyntax(file string) (syntax Syntax, err error) {
	for i, written := range strings.Split(file, "\n") {
		tokens, err := scan(written)
		if len(tokens) == 0 && err == nil {
			continue
		}
		p := parser{tokens: tokens, Line: Line{Number: i + 1, Text: strings.TrimSpace(written)}}
		if err == nil {
			err = p.parse()
		}
		if err != nil {
			return nil, &SyntaxError{Line: i + 1, Cause: message.Of(err)}
		}
		syntax = append(syntax, p.Line)
	}
	return syntax, nil
}

var operations = map[string]operation{
	"delete": deleting, "削除": deleting, "add": adding, "追加": adding,
	"change": changing, "確率値の変更": changing, "変更": changing,
}

type parser struct {
	Line
	tokens []token
}

// take consumes the next token if it is one of the keywords.
func (p *parser) take(keywords ...string) bool {
	if len(p.tokens) == 0 || !p.tokens[0].isKeyword(keywords...) {
		return false
	}
	p.tokens = p.tokens[1:]
	return true
}

func (p *parser) parse() error {
	first := p.tokens[0]
	operation, ok := operations[first.text]
	if !ok || first.quoted {
		return message.Errorf(
			"%q is not an operation; start with delete, add or change (削除, 追加, 確率値の変更)", first.text)
	}
	p.operation = operation
	p.tokens = p.tokens[1:]
	if p.operation != deleting {
		if err := p.parseValue(); err != nil {
			return err
		}
	}
	for len(p.tokens) > 0 {
		if err := p.parseCondition(); err != nil {
			return err
		}
	}
	switch {
	case p.operation == adding && (p.whole == nil || len(p.conditions) > 0 || p.relative):
		return message.Errorf(`add takes a whole rule and its probability, as in: add "X 行き" -> "for X" 0.5`)
	case p.whole == nil && len(p.conditions) == 0:
		return message.Errorf(`the line needs a condition, as in: delete first "の"`)
	}
	return nil
}

// parseValue reads the number that ends an add or a change.
func (p *parser) parseValue() error {
	n := len(p.tokens) - 1
	if n < 0 || p.tokens[n].quoted {
		return message.Errorf("the line must end in a probability, such as 0.5")
	}
	written := p.tokens[n].text
	value, err := strconv.ParseFloat(written, 64)
	inRange := value >= -1 && value <= 1 // false for NaN
	if err != nil || !inRange {
		return message.Errorf("%q is not a probability from 0 to 1, or a change such as +0.1", written)
	}
	p.value = value
	p.relative = written[0] == '+' || written[0] == '-'
	if p.value == 0 && !p.relative {
		p.value = minProbability
	}
	p.tokens = p.tokens[:n]
	if n > 0 && p.tokens[n-1].isKeyword("to", "by") {
		p.tokens = p.tokens[:n-1]
	}
	return nil
}
