package keys

import (
	"slices"
	"time"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
)

// textPause ends a run of characters. It is longer than the 16 ms at which the
// Windows console is polled, and shorter than the time between two key presses.
const textPause = 25 * time.Millisecond

// Gatherer puts together text that arrives a character at a time, so that it is
// not taken for keys. It holds such characters back until there is a pause.
type Gatherer struct {
	// UnmarkedPastes says that a paste looks like typing, as in the Windows console.
	// Every character is then held back. Otherwise only an input method's are.
	UnmarkedPastes bool

	held    []tea.KeyMsg
	arrived int // counts the keys that were ever held
}

// A pause says that textPause has passed since the key of that number arrived.
type pause int

// Take is given every message. It returns those that are now ready, in their
// order, and a command whose message it must be given too.
func (g *Gatherer) Take(msg tea.Msg) (ready []tea.Msg, wait tea.Cmd) {
	switch msg := msg.(type) {
	case pause:
		if int(msg) != g.arrived {
			return nil, nil
		}
		return g.release(), nil
	case tea.KeyMsg:
		if !g.mayBeText(msg) {
			return append(g.release(), msg), nil
		}
		g.held = append(g.held, msg)
		g.arrived++
		after := pause(g.arrived)
		return nil, tea.Tick(textPause, func(time.Time) tea.Msg { return after })
	}
	return []tea.Msg{msg}, nil
}

func (g *Gatherer) mayBeText(key tea.KeyMsg) bool {
	switch {
	case key.Paste || len(characters(key)) == 0:
		return false
	case g.UnmarkedPastes:
		return true
	}
	return key.Type == tea.KeyRunes && (len(g.held) > 0 || isComposed(key.Runes))
}

func (g *Gatherer) release() (ready []tea.Msg) {
	held := g.held
	g.held = nil
	if len(held) > 1 && !isRepeat(held) {
		text := tea.KeyMsg{Type: tea.KeyRunes, Paste: g.UnmarkedPastes}
		for _, key := range held {
			text.Runes = append(text.Runes, characters(key)...)
		}
		return []tea.Msg{text}
	}
	for _, key := range held {
		ready = append(ready, key)
	}
	return ready
}

// isRepeat reports a key that is being held down.
func isRepeat(run []tea.KeyMsg) bool {
	differs := func(key tea.KeyMsg) bool { return key.String() != run[0].String() }
	return !isComposed(run[0].Runes) && !slices.ContainsFunc(run, differs)
}

func isComposed(text []rune) bool {
	return slices.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
}

// characters is the text that a key would be in a paste, if any.
func characters(key tea.KeyMsg) []rune {
	if key.Alt {
		return nil
	}
	switch key.Type {
	case tea.KeyRunes:
		if slices.Contains(key.Runes, 0) { // Windows reports a modifier key so
			return nil
		}
		return key.Runes
	case tea.KeySpace:
		return []rune{' '}
	case tea.KeyTab:
		return []rune{'\t'}
	case tea.KeyEnter, tea.KeyCtrlJ:
		return []rune{'\n'}
	}
	return nil
}
