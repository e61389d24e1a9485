// Package message keeps what the program says as values, and puts them into the
// user's language where they are shown. Every layer may use it.
//
// A message is known by its English format string. Any constant of type Format
// is one, and needs an entry in ja.po; `go test ./data/message -update` adds the
// missing entries, for a translator to fill in, and drops the unused ones.
package message

// Format is an English format string, as package fmt reads it.
type Format string

// Message is a format with its arguments. The zero value says nothing.
//
// An argument that is a Message, a Format, a Flag or an error is translated too.
// Any other, such as a file's name, is shown as it is. An int is written without
// separators, as suits a line number; see Count.
type Message struct {
	format Format
	args   []any
	// parts, if there are any, are joined by format instead.
	parts []Message
	// singular takes the place of format in English.
	singular Format
}

// Count is an argument whose digits are grouped: 1,200.
type Count int

// Flag is an argument that names a command-line flag, without its dashes. A
// printer for the app shows the label of the flag's row instead.
type Flag string

// New makes a message.
func New(format Format, args ...any) Message { return Message{format: format, args: args} }

// Plural makes a message about n things, which is its first argument. Japanese
// has no plural, so only many is in the catalogue.
func Plural[N ~int](many Format, one string, n N, args ...any) Message {
	m := New(many, append([]any{n}, args...)...)
	if n == 1 {
		m.singular = Format(one)
	}
	return m
}

// Verbatim is text that reads the same in every language, such as a name.
func Verbatim(text string) Message {
	if text == "" {
		return Message{}
	}
	return New("%s", text)
}

// Join puts a separator, such as ", ", between those of the parts that say something.
func Join(separator Format, parts ...Message) Message {
	var said []Message
	for _, part := range parts {
		if !part.IsZero() {
			said = append(said, part)
		}
	}
	if len(said) == 0 {
		return Message{}
	}
	return Message{format: separator, parts: said}
}

// IsZero reports whether the message says nothing.
func (m Message) IsZero() bool { return m.format == "" && len(m.parts) == 0 }

// String is the message in English.
func (m Message) String() string { return Printer{}.Say(m) }

// Messenger is a value, often an error, that can say what it is.
type Messenger interface{ Message() Message }
