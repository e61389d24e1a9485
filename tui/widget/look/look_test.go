package look

import (
	"flag"
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"
)

func detect(env map[string]string, theme Theme) *Look {
	return Detect(func(name string) string { return env[name] }, theme, false)
}

func TestPalettes(t *testing.T) {
	for _, c := range []struct {
		env   map[string]string
		theme Theme
		want  string
	}{
		{map[string]string{"TERM": "xterm-256color", "NO_COLOR": "1"}, Dark, "1"},
		{map[string]string{"TERM": "xterm"}, Dark, "36"},
		{map[string]string{"TERM": "xterm"}, Light, "34"},
		{map[string]string{"TERM": "xterm-256color"}, Auto, "36"},
		{map[string]string{"TERM": "xterm-256color", "COLORFGBG": "0;default;15"}, Auto, "38;5;25"},
		{map[string]string{"COLORTERM": "truecolor", "COLORFGBG": "0;15"}, Dark, "38;5;110"},
	} {
		if got := detect(c.env, c.theme).Render(Line{Accent.Of("a")}, 9); got != "\x1b["+c.want+"ma\x1b[0m" {
			t.Errorf("%v, theme %q: got %q", c.env, c.theme, got)
		}
	}
}

func TestAmbiguousWidthFollowsTheLocale(t *testing.T) {
	for locale, want := range map[string]int{"ja_JP.UTF-8": 4, "en_US.UTF-8": 3, "kok_IN": 3} {
		l := detect(map[string]string{"LANG": locale}, Auto)
		if got := l.Width("○服"); got != want || (l.Glyphs == asciiGlyphs) != (want == 4) {
			t.Errorf("%s: width %d, rule %q", locale, got, l.Glyphs.Rule)
		}
	}
}

func TestWrap(t *testing.T) {
	l := detect(nil, Auto)
	for text, want := range map[string][]string{
		"those clothes are nice": {"those", "clothes", "are nice"},
		"その服良いね。":                {"その服良", "いね。"},
		"そうだね。はい":                {"そうだ", "ね。はい"},
		"あれは「服」だ":                {"あれは", "「服」だ"},
		"unbreakable":            {"unbreaka", "ble"},
	} {
		var got []string
		for _, row := range l.Wrap(Line{Plain.Of(text)}, 8) {
			got = append(got, strings.TrimSpace(row.String()))
		}
		if !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnyTextIsSafeAndFits(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	l := detect(nil, Auto)
	pieces := rapid.SampledFrom([]string{
		"a", "word", " ", "服", "。", "「", "か\u3099", "😀",
		"\x1b[2J", "\x1b]0;x\a", "\u009b", "\u202e", "\n", "\xff",
	})
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOf(pieces).Draw(t, "text"), "")
		width := rapid.IntRange(2, 20).Draw(t, "width")
		line := Line{Plain.Of(text)}
		out := l.Render(line, 1000)
		if strings.ContainsFunc(out, func(r rune) bool { return unicode.In(r, unicode.Cc, unicode.Bidi_Control) }) {
			t.Fatalf("rendered %q", out)
		}
		if got := l.LineWidth(l.Fit(line, width)); got != width {
			t.Fatalf("fitted to %d cells", got)
		}
		kept := ""
		for _, row := range l.Wrap(line, width) {
			kept += Safe(row.String())
			if l.LineWidth(row) > width {
				t.Fatalf("row %q is too wide", row)
			}
		}
		if strings.ReplaceAll(kept, " ", "") != strings.ReplaceAll(out, " ", "") {
			t.Fatalf("wrapping left %q of %q", kept, out)
		}
	})
}

func TestAroundShowsAChangeWhole(t *testing.T) {
	l := Detect(func(string) string { return "" }, Auto, false)
	for lead := range 60 {
		line := Line{
			Plain.Of(strings.Repeat("あ", lead)), Removed.Of("[サーバ"), Muted.Of(">"), Added.Of("サーバー]"),
			Plain.Of(strings.Repeat("い", 60)),
		}
		for most := 1; most <= 2; most++ {
			rows := l.Around(line, 40, most)
			var shown string
			for _, row := range rows {
				shown += row.String()
			}
			if len(rows) > most || !strings.Contains(shown, "[サーバ>サーバー]") {
				t.Fatalf("after %d characters, in %d rows: %q", lead, most, shown)
			}
		}
	}
}
