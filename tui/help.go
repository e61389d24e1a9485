package tui

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

const (
	openHelp keys.Action = "help.open"

	helpKeysWidth   = 18
	helpColumnWidth = 58
)

// help is the dialog that lists every key.
type help struct {
	env            *screen.Env
	groups         func() []keys.Group
	open           bool
	scroll, hidden int
}

func newHelp(env *screen.Env, groups func() []keys.Group) *help {
	return &help{env: env, groups: groups}
}

func (h *help) Opener() keys.Binding {
	return keys.Binding{
		Action: openHelp, Keys: []string{"?", "f1"}, Hint: "help", Help: "List the keys",
		Do: h.toggle,
	}
}

func (h *help) IsOpen() bool           { return h.open }
func (h *help) Modes() []keys.Group    { return nil }
func (h *help) Update(tea.Msg) tea.Cmd { return nil }

func (h *help) Keys() keys.Group {
	bindings := []keys.Binding{{
		Action: "help.close", Keys: []string{"esc", "?", "q", "f1"}, Hint: "close",
		Do: h.toggle,
	}}
	if h.hidden > 0 {
		bindings = append(bindings,
			keys.Binding{
				Action: "help.down", Keys: []string{"down", "j"}, Hint: "more",
				Do: h.scrollBy(1),
			},
			keys.Binding{
				Action: "help.up", Keys: []string{"up", "k"},
				Do: h.scrollBy(-1),
			})
	}
	return keys.Group{Bindings: bindings}
}

// View sets the groups in two columns if there is room, the first group on the left.
func (h *help) View(width, height int) []look.Line {
	l := h.env.Look
	groups := h.groups()
	var lines []look.Line
	if width < 2*helpColumnWidth {
		lines = h.column(groups)
	} else {
		left := h.column(groups[:1])
		right := h.column(groups[1:])
		rows := max(len(left), len(right))
		lines = look.Rows(left, rows)
		right = look.Rows(right, rows)
		for i := range lines {
			lines[i] = append(l.Fit(lines[i], helpColumnWidth), right[i]...)
		}
	}
	for _, note := range []string{
		h.env.F("[Brackets] mark what changed. Held candidates failed the cascade; you can still accept them."),
		h.env.F("In the cascade, (n) is a count, * any word, <noun> a part of speech, # the start and %% the end."),
		h.env.F("In the grid, %s is a link, %s one that you made and %s one that you removed.",
			l.Glyphs.Link, l.Glyphs.OwnLink, l.Glyphs.Times),
		h.env.F("The Ctrl keys work while an input method is on."),
	} {
		lines = append(lines, l.Wrap(look.Line{look.Muted.Of(note)}, width)...)
	}
	h.hidden = max(0, len(lines)-height)
	h.scroll = min(h.scroll, h.hidden)
	return lines[h.scroll:]
}

func (h *help) column(groups []keys.Group) []look.Line {
	l := h.env.Look
	var lines []look.Line
	for _, group := range groups {
		lines = append(lines, look.Line{look.Strong.Of(h.env.F(group.Title))})
		for _, b := range group.Bindings {
			names := make([]string, len(b.Keys))
			for i, key := range b.Keys {
				names[i] = keyName(l, key)
			}
			line := look.Line{look.Gap(2), look.Accent.Of(strings.Join(names, "  ")), look.Gap(1)}
			line = l.Fit(line, max(helpKeysWidth, l.LineWidth(line)))
			lines = append(lines, append(line, look.Plain.Of(h.env.F(b.Help))))
		}
		lines = append(lines, nil)
	}
	return lines
}

func (h *help) toggle() tea.Cmd {
	h.open, h.scroll = !h.open, 0
	return nil
}

func (h *help) scrollBy(lines int) func() tea.Cmd {
	return func() tea.Cmd {
		h.scroll = min(h.hidden, max(0, h.scroll+lines))
		return nil
	}
}
