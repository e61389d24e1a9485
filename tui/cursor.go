package tui

import (
	"bytes"
	"slices"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
)

// An input method composes at the terminal's real cursor, which Bubble Tea v1
// parks bottom-left after each frame. So a frame begins with a mark that holds
// the caret's place, and cursorWriter takes the mark out and moves the cursor
// there in the same write. Being part of the frame, the place is never out of
// step with it, and a caret that moves over unchanged text still redraws.
// The mark is an application program command, which Bubble Tea measures as empty.
const markStart, markEnd = "\x1b_caret", "\x1b\\"

func caretMark(row, column int, shown bool) string {
	if !shown {
		return markStart + markEnd
	}
	return markStart + ansi.CursorPosition(column+1, row+1)[len("\x1b["):] + markEnd
}

// cursorWriter is the terminal as Bubble Tea sees it.
type cursorWriter struct {
	term.File
	place []byte // the tail of the sequence that moves to the caret; empty without one
}

func (w *cursorWriter) Write(p []byte) (int, error) {
	out, marked := p, false
	if before, rest, ok := bytes.Cut(p, []byte(markStart)); ok {
		place, after, _ := bytes.Cut(rest, []byte(markEnd))
		w.place = slices.Clone(place)
		out = slices.Concat(before, after)
		marked = true
	}
	// Bubble Tea leaves out unchanged rows, so a frame may come without its mark.
	homed := len(p) > len(ansi.CursorHomePosition) && bytes.HasPrefix(p, []byte(ansi.CursorHomePosition))
	if marked || homed {
		out = slices.Concat([]byte(ansi.HideCursor), out)
		if len(w.place) > 0 {
			out = slices.Concat(out, []byte("\x1b["), w.place, []byte(ansi.ShowCursor))
		}
	}
	if _, err := w.File.Write(out); err != nil {
		return 0, err
	}
	return len(p), nil
}
