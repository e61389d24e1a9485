package format

import "iikae/data/message"

// Error is every refusal of bad input. Line is 0 when no one line is at fault.
type Error struct {
	File          string
	Line          int
	Cause, Remedy message.Message
	// Skip is set if the file is sound and merely has nothing to give. Among many files, it is only counted.
	Skip SkipReason
}

func (e *Error) because(reason SkipReason) *Error {
	e.Skip = reason
	return e
}

// Message gives the place, the cause and the remedy.
func (e *Error) Message() message.Message {
	m := message.Join("; ", e.Cause, e.Remedy)
	switch {
	case e.Line > 0:
		return message.New("%s, line %d: %s", e.File, e.Line, m)
	case e.File != "":
		return message.New("%s: %s", e.File, m)
	}
	return m
}

func (e *Error) Error() string { return e.Message().String() }

// Remedies that several errors share.
const (
	remedySplit  message.Format = "split it and add the parts"
	remedyCopy   message.Format = "copy or export it again"
	remedyExport message.Format = "save or export it again from the program that made it"
)

// fail refuses the document in fixed words.
func (d *document) fail(line int, cause, remedy message.Format) *Error {
	return d.failWith(line, message.New(cause), message.New(remedy))
}

// failWith refuses the document with messages that have arguments.
func (d *document) failWith(line int, cause, remedy message.Message) *Error {
	return &Error{File: d.name, Line: line, Cause: cause, Remedy: remedy}
}

// oneOf lists choices as "a, b or c".
func oneOf[S ~string](choices []S) message.Message {
	items := make([]message.Message, len(choices))
	for i, choice := range choices {
		items[i] = message.Verbatim(string(choice))
	}
	return enumerate("%s or %s", items)
}

// enumerate puts commas between items, and joins the last by a conjunction.
func enumerate(conjunction message.Format, items []message.Message) message.Message {
	last := len(items) - 1
	if last < 1 {
		return message.Join(", ", items...)
	}
	return message.New(conjunction, message.Join(", ", items[:last]...), items[last])
}
