package cli

import (
	"errors"
	"strings"

	"iikae/tui/widget/look"
)

// usageError is a command line that makes no sense.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

// message is an error of the command line's own, which is put into words when the language is known.
type message struct {
	format string
	args   []any
}

func (m *message) Error() string { return message.NewPrinter(message.English).F(m.format, m.args...) }

func failf(format string, args ...any) error { return &message{format, args} }

func usagef(format string, args ...any) error { return usageError{failf(format, args...)} }

// explain words an error for the user, with a line for each of several.
func (a *app) explain(err error) string {
	if joined, ok := err.(interface{ Unwrap() []error }); ok { //nolint:errorlint // only the outermost is split
		var lines []string
		for _, one := range joined.Unwrap() {
			lines = append(lines, a.explain(one))
		}
		if len(lines) == strings.Count(err.Error(), "\n")+1 {
			return strings.Join(lines, "\n")
		}
	}
	if m, ok := errors.AsType[*message](err); ok {
		return look.Safe(a.F(m.format, m.args...))
	}
	return look.Safe(a.Relay(err.Error()))
}
