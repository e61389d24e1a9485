package cli

import (
	"errors"
	"io/fs"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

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

// flagError turns an error of pflag's parser into a message.
func flagError(_ *cobra.Command, err error) error {
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if letters := e.GetSpecifiedShortnames(); letters != "" {
			return usagef("unknown shorthand flag: %q in -%s", firstRune(letters), letters)
		}
		return usagef("unknown flag: --%s", e.GetSpecifiedName())
	}
	if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		if letters := e.GetSpecifiedShortnames(); letters != "" {
			return usagef("flag needs an argument: %q in -%s", firstRune(letters), letters)
		}
		return usagef("flag needs an argument: --%s", e.GetSpecifiedName())
	}
	if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		cause := valueError(e.Unwrap())
		return usagef("invalid argument %q for %q flag: %v", e.GetValue(), flagName(e.GetFlag()), cause)
	}
	if e, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return usagef("bad flag syntax: %s", e.GetSpecifiedFlag())
	}
	return err
}

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

func flagName(f *pflag.Flag) string {
	if f.Shorthand != "" {
		return "-" + f.Shorthand + ", --" + f.Name
	}
	return "--" + f.Name
}

// valueError turns an error of strconv, which reads numbers and booleans for pflag, into a message.
func valueError(err error) error {
	e, ok := errors.AsType[*strconv.NumError](err)
	switch {
	case !ok:
		return err
	case errors.Is(e, strconv.ErrRange):
		return message.Errorf("%q is out of range", e.Num)
	}
	return message.Errorf("%q cannot be read as this kind of value", e.Num)
}

// suggestForce adds the remedy to a refusal to overwrite a file.
func suggestForce(err error) error {
	if errors.Is(err, fs.ErrExist) {
		return message.Errorf("%v; add --force to overwrite it", err)
	}
	return err
}

// explain words an error for the user, with a line for each of several.
// Any other line break, such as one in a file's name, becomes a space.
func (a *app) explain(err error) string {
	_, isMessage := err.(message.Messenger)                 //nolint:errorlint // only the outermost is split
	joined, isJoined := err.(interface{ Unwrap() []error }) //nolint:errorlint // the same
	if isMessage || !isJoined {
		return look.Safe(a.Explain(err))
	}
	var lines []string
	for _, one := range joined.Unwrap() {
		lines = append(lines, a.explain(one))
	}
	return strings.Join(lines, "\n")
}
