package screen

import (
	"errors"
	"slices"

	"iikae/core/project/build"
	"iikae/data/message"
)

// F is Printer.F, with any error among the arguments worded as Explain does.
func (e *Env) F(format message.Format, args ...any) string {
	worded := slices.Clone(args)
	for i, arg := range args {
		if err, ok := arg.(error); ok {
			worded[i] = e.Explain(err)
		}
	}
	return e.Printer.F(format, worded...)
}

// Explain puts an error into words. Where the usual remedy is a command, it names a screen instead.
func (e *Env) Explain(err error) string {
	if errors.Is(err, build.ErrNoCorpus) {
		return e.Printer.F("the project has no corpus; add one on the Sources screen")
	}
	return e.Printer.Explain(err)
}
