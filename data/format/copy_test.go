package format

import (
	"errors"
	"strings"
	"testing"
)

const keptPO = `msgid ""
msgstr "Language: ja\n"

# Asked for by the client.
#: main.c:4
#, c-format
msgctxt "menu"
msgid "Open the %s window.\n"
msgstr "%s の窓を開く。\n"

#, c-format
msgid "Remove %s now."
msgstr "%s を削除する。"

msgid "Remove them all."
msgstr "すべて削除する。"

msgid "One window is open."
msgid_plural "Several windows are open."
msgstr[0] ""
"窓が開いて"
"いる。"

#, fuzzy
msgid "Close the window."
msgstr "窓を閉じる。"

#~ msgid "Old window"
#~ msgstr "古い窓"
`

func TestACopyOfPODiffersOnlyInItsCorrections(t *testing.T) {
	want := strings.NewReplacer(`の窓を`, `の\"画面\"を`, "\"窓が開いて\"\n\"いる。\"", `"\"画面\"が開いている。"`,
		"#, c-format\nmsgid \"Remove", "#, fuzzy, c-format\nmsgid \"Remove",
		`msgid "Remove them`, "#, fuzzy\nmsgid \"Remove them").Replace(keptPO)
	for _, e := range []Encoding{UTF8, CP932, EUCJP, ISO2022JP, UTF16BE} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			spelled := func(text string) string { return encodedAs(t, e, strings.ReplaceAll(text, "\n", lineEnd)) }
			got, warnings := copyOf(t, spelled(keptPO), replacing("窓", `"画面"`, "Open", "Show"))
			if got != spelled(want) {
				t.Errorf("%s, %q: got %q", e, lineEnd, got)
			}
			if !strings.Contains(warnings, "2 dropped pairs stay") || !strings.Contains(warnings, "1 correction of a") {
				t.Errorf("%s: warnings %q", e, warnings)
			}
		}
	}
}

func encodedAs(t *testing.T, e Encoding, text string) string {
	t.Helper()
	if e == UTF8 {
		return text
	}
	encoded, err := e.decoder().NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestACopyKeepsItsCodePage(t *testing.T) {
	const secondCode = "\x87\x90" // of ≒, which would be encoded as 81 E0
	file := encodedAs(t, CP932, strings.ReplaceAll(keptPO, "削除", "消去")) + "# " + secondCode + "\n"
	got, warnings := copyOf(t, file, replacing("窓", "🪟", "消去", "除去"))
	want := strings.ReplaceAll(file, encodedAs(t, CP932, "消去"), encodedAs(t, CP932, "除去"))
	if got != want || !strings.Contains(warnings, "2 corrections were not written") {
		t.Errorf("got %q, %q", got, warnings)
	}
}

func TestLongTranslationsAreWrapped(t *testing.T) {
	text := strings.Repeat("あ", 38) + "。続き\n" + strings.Repeat("word ", 16)
	want := []string{strings.Repeat("あ", 37), `あ。続き\n`, strings.Repeat("word ", 15), "word "}
	if got := wrapPO(text); strings.Join(got, "|") != strings.Join(want, "|") {
		t.Errorf("got %q", got)
	}
}

const (
	keptXLIFF1 = `<xliff version='1.2'><file source-language="en-US" target-language="ja-JP" original="a.html"><body>
<trans-unit id="a"><source>Open the <g id="1">window</g> <x id="2"/>.</source>
 <target><g id="1">窓</g><x id="2"/>を開く。</target><note>A button.</note></trans-unit>
<trans-unit id="b" approved='yes'><source>Remove it.</source><target state="final">削除する。</target></trans-unit>
</body></file></xliff>`
	keptXLIFF2 = `<xliff version="2.0" srcLang="en" trgLang="ja"><file id="f"><unit id="a">
<originalData><data id="d1">&lt;b></data><data id="d2">&lt;/b></data></originalData>
<segment><source>Open the <pc id="1" dataRefStart="d1" dataRefEnd="d2">window</pc>.</source>
<target><pc id="1" dataRefStart="d1" dataRefEnd="d2">窓</pc>を開く。</target></segment>
<segment state="final" subState="x:y"><source>Remove it.</source><target>削除する。</target></segment>
</unit></file></xliff>`
	keptTrados = `<xliff xmlns:sdl="urn:sdl"><file source-language="en" target-language="ja"><trans-unit id="a">
<seg-source><mrk mtype="seg" mid="1">Open the window.</mrk> <mrk mtype="seg" mid="2">Remove it.</mrk></seg-source>
<target><mrk mtype="seg" mid="1">窓を開く。</mrk><mrk mtype="seg" mid="2">削除する。</mrk></target>
<sdl:seg-defs><sdl:seg id="1" conf="Translated"/><sdl:seg id="2" conf="ApprovedSignOff"/></sdl:seg-defs>
</trans-unit></file></xliff>`
)

func TestACopyOfXLIFFDiffersOnlyInItsCorrections(t *testing.T) {
	changes := strings.NewReplacer("窓", "画面&amp;枠", `approved='yes'`, `approved="no"`,
		`state="final" subState="x:y"`, `state="initial"`, `"final"`, `"needs-review-translation"`,
		"ApprovedSignOff", "Draft")
	for _, file := range []string{keptXLIFF1, keptXLIFF2, keptTrados} {
		for _, e := range []Encoding{UTF8, UTF16LE} {
			got, _ := copyOf(t, encodedAs(t, e, file), replacing("窓", "画面&枠"))
			if got != encodedAs(t, e, changes.Replace(file)) {
				t.Errorf("%s: got %q", e, got)
			}
		}
	}
}

// FuzzWritingBack checks that whatever was read can be written back, and then read again.
func FuzzWritingBack(f *testing.F) {
	for _, file := range []string{keptPO, keptXLIFF1, keptXLIFF2, keptTrados, tradosMemory, omegaTMemory, oddMemory} {
		f.Add(file, "窓{1}を<b>")
	}
	for _, file := range structuredFiles {
		f.Add(file.content, "別の文です。")
	}
	f.Fuzz(func(t *testing.T, file, text string) {
		c, err := ReadCorpus(t.Context(), []Input{input(file)}, Options{})
		if err != nil || len(c.Kept) == 0 || strings.Contains(text, "\x00") {
			return
		}
		if same, _ := copyOf(t, file, func(p Pair) Correction { return Correction{Pair: p} }); same != file {
			t.Errorf("an untouched copy is %q", same)
		}
		correct := func(p Pair) Correction { return Correction{Pair: Pair{Clean("あ" + text), p.Target + "!"}} }
		copied, _ := copyOf(t, file, correct)
		table := tableFrom(t, correct, file)
		for _, content := range []string{copied, written(t, TMX, table)} {
			_, err := ReadCorpus(t.Context(), []Input{input(content)}, Options{})
			if e, ok := errors.AsType[*Error](err); ok && e.Line > 0 {
				t.Errorf("%v in %q", err, content)
			}
		}
	})
}
