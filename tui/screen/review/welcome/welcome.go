// Package welcome explains the app under the first candidate of a project in which nothing is decided.
package welcome

import (
	"slices"

	"iikae/core/project/sources"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const nameWidth = 19

// Note is the explanation for one project.
type Note struct {
	env     *screen.Env
	sources *sources.Service
	sample  bool
	missing []sources.Kind
}

// New makes the note. sample says whether the project is the built-in sample.
func New(env *screen.Env, service *sources.Service, sample bool) *Note {
	return &Note{env: env, sources: service, sample: sample}
}

// Load looks at which kinds of file the project lacks.
func (n *Note) Load() error {
	files, err := n.sources.List()
	n.missing = []sources.Kind{sources.Written, sources.Colloquial, sources.Synonyms, sources.Dictionary}
	for _, file := range files {
		n.missing = slices.DeleteFunc(n.missing, func(kind sources.Kind) bool { return kind == file.Kind })
	}
	return err
}

// View draws the note, the most needed lines first, with blank lines if they fit in height.
func (n *Note) View(width, height int) []look.Line {
	e, l := n.env, n.env.Look
	wrap := func(text string) []look.Line { return l.Wrap(look.Line{look.Plain.Of(text)}, width) }
	parts := [][]look.Line{
		{l.Heading(look.Line{look.Strong.Of(e.F("Welcome to iikae"))}, width)},
		wrap(n.purpose()),
		l.Wrap(n.presses(), width),
	}
	if n.sample {
		parts = append(parts, wrap(n.sampleAdvice()))
	}
	if len(n.missing) > 0 {
		lines := wrap(e.F("More material gives better candidates. Press %s to add it:", e.KeyOf("app.screen4")))
		for _, kind := range n.missing {
			name, _, gain := wording.About(e, kind)
			lines = append(lines, append(l.Fit(look.Line{look.Plain.Of("  " + name)}, nameWidth), look.Muted.Of(gain)))
		}
		parts = append(parts, lines)
	}
	if len(slices.Concat(parts...))+len(parts)-2 <= height {
		for i := 2; i < len(parts); i++ {
			parts[i] = append([]look.Line{nil}, parts[i]...)
		}
	}
	return slices.Concat(parts...)
}

// Brief draws the note in at most height lines of a wide screen. It has the keys in its heading.
func (n *Note) Brief(width, height int) []look.Line {
	e, l := n.env, n.env.Look
	title := append(look.Line{look.Strong.Of(e.F("Welcome to iikae")), look.Gap(3)}, n.presses()...)
	lines := []look.Line{l.Heading(title, width)}
	add := func(text string) {
		if rows := l.Wrap(look.Line{look.Plain.Of(text)}, width); len(lines)+len(rows) <= height {
			lines = append(lines, rows...)
		}
	}
	add(n.purpose())
	if n.sample {
		add(n.sampleAdvice())
	}
	if len(n.missing) > 0 {
		add(e.F("More material gives better candidates. Press %s to add it.", e.KeyOf("app.screen4")))
	}
	return lines
}

func (n *Note) purpose() string {
	return n.env.F("iikae cleans your corpus (press %s for its faults) and grows it by rewording its sentences. "+
		"Accept a paraphrase if it reads well and the translation still fits. Each decision is saved at once.",
		n.env.KeyOf("app.screen6"))
}

func (n *Note) sampleAdvice() string {
	return n.env.F("This is a sample. " +
		"For your own corpus, quit and run: iikae FILE (TSV, CSV, xlsx, TMX, XLIFF or PO)")
}

func (n *Note) presses() look.Line {
	e := n.env
	var line look.Line
	press := func(action keys.Action, to string) {
		line = append(line, look.Gap(3), look.Accent.Of(e.KeyOf(action)), look.Plain.Of(" "+to))
	}
	press("review.accept", e.F("accept"))
	press("review.reject", e.F("reject"))
	press("review.undo", e.F("undo"))
	press("export.open", e.F("export"))
	press("review.unfilter", e.F("close this note"))
	return line[1:]
}
