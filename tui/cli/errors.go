package cli

import (
	"strings"

	"iikae/data/message"
	"iikae/tui/widget/look"
)

// usageError is a command line that makes no sense.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func (e usageError) Message() message.Message { return message.Of(e.error) }

func usagef(format message.Format, args ...any) error {
	return usageError{message.Errorf(format, args...)}
}

// explain words an error for the user, with a line for each of several.
func (a *app) explain(err error) string {
	_, isMessage := err.(message.Messenger)           //nolint:errorlint // only the outermost is split
	joined, ok := err.(interface{ Unwrap() []error }) //nolint:errorlint // the same
	if isMessage || !ok {
		return look.Safe(a.Explain(err))
	}
	var lines []string
	for _, one := range joined.Unwrap() {
		lines = append(lines, a.explain(one))
	}
	return strings.Join(lines, "\n")
}
