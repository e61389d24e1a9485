package message

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
)

// stored is a message as JSON. Its shape is part of the project file's format.
type stored struct {
	Format   Format           `json:"format"`
	Singular Format           `json:"singular,omitempty"`
	Args     []storedArgument `json:"args,omitempty"`
	Parts    []stored         `json:"parts,omitempty"`
}

// storedArgument has one field set.
type storedArgument struct {
	Text    *string  `json:"text,omitempty"`
	Int     *int64   `json:"int,omitempty"`
	Float   *float64 `json:"float,omitempty"`
	Count   *Count   `json:"count,omitempty"`
	Flag    *Flag    `json:"flag,omitempty"`
	Message *stored  `json:"message,omitempty"`
}

// Encode writes a message for a project file, so that it can later be shown in any language.
func (m Message) Encode() string {
	data, err := json.Marshal(m.stored())
	if err != nil { // an infinite number
		return m.String()
	}
	return string(data)
}

// Decode reads what Encode wrote. Any other text, such as the finished English
// in files of format 1, is a message that says just that.
func Decode(text string) Message {
	var s stored
	if !strings.HasPrefix(text, `{"format":`) || json.Unmarshal([]byte(text), &s) != nil {
		return Verbatim(text)
	}
	return s.message()
}

func (m Message) stored() stored {
	s := stored{Format: m.format, Singular: m.singular}
	for _, arg := range m.args {
		s.Args = append(s.Args, storeArgument(arg))
	}
	for _, part := range m.parts {
		s.Parts = append(s.Parts, part.stored())
	}
	return s
}

func storeArgument(arg any) storedArgument {
	switch arg := arg.(type) {
	case Message:
		return storedArgument{Message: new(arg.stored())}
	case Format:
		return storeArgument(New(arg))
	case Count:
		return storedArgument{Count: &arg}
	case Flag:
		return storedArgument{Flag: &arg}
	case error:
		return storeArgument(Of(arg))
	case Messenger:
		return storeArgument(arg.Message())
	case fmt.Stringer:
		return storedArgument{Text: new(arg.String())}
	}
	switch value := reflect.ValueOf(arg); {
	case value.CanInt():
		return storedArgument{Int: new(value.Int())}
	case value.CanFloat():
		return storedArgument{Float: new(value.Float())}
	}
	return storedArgument{Text: new(fmt.Sprint(arg))}
}

func (s stored) message() Message {
	m := Message{format: s.Format, singular: s.Singular}
	for _, arg := range s.Args {
		m.args = append(m.args, arg.value())
	}
	for _, part := range s.Parts {
		m.parts = append(m.parts, part.message())
	}
	return m
}

func (a storedArgument) value() any {
	switch {
	case a.Text != nil:
		return *a.Text
	case a.Int != nil:
		return *a.Int
	case a.Float != nil:
		return *a.Float
	case a.Count != nil:
		return *a.Count
	case a.Flag != nil:
		return *a.Flag
	case a.Message != nil:
		return a.Message.message()
	}
	return ""
}
