package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"runtime"
	"strings"
	"syscall"

	"github.com/charmbracelet/x/term"

	"iikae/data/message"
	"iikae/tui/widget/look"
)

func isTerminal[Stream any](stream Stream) bool {
	f, ok := any(stream).(*os.File)
	return ok && term.IsTerminal(f.Fd())
}

// safeIfTerminal keeps escape sequences in users' text from reaching a terminal. Files
// and pipes get the text exactly.
func safeIfTerminal(w io.Writer) io.Writer {
	if isTerminal(w) {
		return &safeWriter{to: w}
	}
	return w
}

// safeWriter passes on whole lines, with no control characters but tabs.
type safeWriter struct {
	to      io.Writer
	partial []byte
}

func (w *safeWriter) Write(p []byte) (int, error) {
	w.partial = append(w.partial, p...)
	end := bytes.LastIndexByte(w.partial, '\n') + 1
	_, err := io.WriteString(w.to, safeLines(string(w.partial[:end])))
	w.partial = w.partial[end:]
	return len(p), err
}

// safeLines is look.Safe, but keeps tabs and line ends.
func safeLines(s string) string {
	lines := strings.Split(s, "\n")
	for i, line := range lines {
		fields := strings.Split(line, "\t")
		for j, f := range fields {
			fields[j] = look.Safe(f)
		}
		lines[i] = strings.Join(fields, "\t")
	}
	return strings.Join(lines, "\n")
}

// isClosedPipe reports that whoever read the output has stopped, as head does.
func isClosedPipe(err error) bool {
	const windowsBrokenPipe, windowsNoData = syscall.Errno(109), syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) ||
		runtime.GOOS == "windows" && (errors.Is(err, windowsBrokenPipe) || errors.Is(err, windowsNoData))
}

// printRow prints tab-separated fields. The output is buffered and keeps its first
// error, so only a long loop needs to look at the result.
func (a *app) printRow(fields ...string) error {
	_, err := a.out.WriteString(strings.Join(fields, "\t") + "\n")
	return err
}

// printf prints for people, with the digits of numbers grouped. Like a note,
// it is made safe even in a pipe, which may end at a terminal.
func (a *app) printf(format message.Format, args ...any) {
	fmt.Fprint(a.out, safeLines(a.F(format, args...)))
}

// printJSON prints one object on one line.
func printJSON[T any](a *app, value T) error {
	encoder := json.NewEncoder(a.out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// rounded keeps six decimals, more than any figure here means.
func rounded(f float64) float64 { return math.Round(f*1e6) / 1e6 }

// alignRight sets text at the right of width cells.
func alignRight(text string, width int) string {
	used := look.Detect(os.Getenv, look.Auto, false).Width(text)
	return look.Gap(width-used).Text + text
}

// position names a line as editors take it, without grouping its digits.
func position(file string, line int) string { return fmt.Sprintf("%s:%d", file, line) }
