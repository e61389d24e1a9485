package format

import "fmt"

// Error is every refusal of bad input. Line is 0 when no one line is at fault.
type Error struct {
	File          string
	Line          int
	Cause, Remedy string
}

func (e *Error) Error() string {
	s := e.Cause
	switch {
	case e.Line > 0:
		s = fmt.Sprintf("%s, line %d: %s", e.File, e.Line, s)
	case e.File != "":
		s = e.File + ": " + s
	}
	if e.Remedy != "" {
		s += "; " + e.Remedy
	}
	return s
}
