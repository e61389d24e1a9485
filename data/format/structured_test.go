package format

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func tmxOf(body string) string {
	return `<tmx version="1.4"><header srclang="en-US"/><body>` + body + `</body></tmx>`
}

func tuOf(ja, en string) string {
	return `<tu><tuv xml:lang="en-US"><seg>` + en + `</seg></tuv><tuv xml:lang="JA"><seg>` + ja + `</seg></tuv></tu>`
}

func xliff1Of(body string) string {
	return `<xliff version="1.2"><file source-language="en" target-language="ja-JP"><body>` + body +
		`</body></file></xliff>`
}

func xliff2Of(body string) string {
	return `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.1" srcLang="ja" trgLang="en"><file>` +
		body + `</file></xliff>`
}

func savedAs(e Encoding, text string) string {
	saved, err := e.decoder().NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return saved
}

const (
	poHeader = "# A comment\nmsgid \"\"\nmsgstr \"Language: ja_JP\\n\"\n" +
		"\"Content-Type: text/plain; charset=UTF-8\\n\"\n\n"
	poLamp    = "msgid \"The lamp is on.\"\nmsgstr \"灯りがついている。\"\n"
	lamp      = "灯りがついている。|The lamp is on."
	transLamp = `<trans-unit><source>The lamp is on.</source><target>灯りがついている。</target></trans-unit>`
	jsonLamp  = `{"id":7,"en":"The lamp is on.","ja":"灯りがついている。"}`
)

var tuLamp = tuOf("灯りがついている。", "The lamp is on.")

// structuredFiles give pairs as "source|target", a line each, and skip so many entries.
var structuredFiles = []struct {
	name, content, pairs string
	skipped              int
}{
	{"TMX 1.1", strings.ReplaceAll(tmxOf(tuLamp), "xml:lang", "lang"), lamp, 0},
	{"TMX declared EUC-JP", savedAs(EUCJP, `<?xml version="1.0" encoding="EUC-JP"?>`+tmxOf(tuLamp)), lamp, 0},
	{"TMX declared GBK", savedAs("GBK", `<?xml version="1.0" encoding="GB2312"?>`+tmxOf(tuLamp)), lamp, 0},
	{"TMX with a stale declaration", "\n" + `<?xml version="1.1" encoding="Shift_JIS"?><!-- x -->` + tmxOf(tuLamp),
		lamp, 0},
	{"TMX entities", `<!DOCTYPE tmx [<!ENTITY a "Ac&#109;e"><!ENTITY b "&a; &amp; Co">]>` +
		tmxOf(tuOf("&b;の&#x7BB1;<![CDATA[<大>]]>", "&b;&nbsp;box&#27;")),
		"Acme & Coの箱<大>|Acme & Co\u00a0box\x1b", 0},
	{"TMX placeholders", tmxOf(tuOf(`<ph x="8"/>に<ph x="3">%s</ph>を送る`, `Send <ph x="3">%s</ph> to <ph x="8"/>`) +
		tuOf(`<ph>%b</ph>の<ph>%a</ph>と{1}`, `<ph>%a</ph> of <ph>%b</ph> and {1}`) + tuOf(`<ph/>`, `<ph/>`)),
		"{2}に{1}を送る|Send {1} to {2}\n{2}の{3}と{1}|{3} of {2} and {1}", 1},
	{"TMX pairs and sub-flows", tmxOf(tuOf(`<ut>{\b </ut>灯り<ut>}</ut>がついている。<it pos="end">&lt;/i></it>`,
		"The <bpt i=\"1\">&lt;a title=\"<sub>A hint</sub>\"></bpt><hi>lamp</hi><ept i=\"1\">&lt;/a>"+
			"</ept>\n    is on.")), lamp, 0},
	{"TMX variants", tmxOf(strings.Replace(tuLamp, "</tu>",
		`<tuv xml:lang="en-GB"><seg>It is lit.</seg></tuv><tuv xml:lang="fr"><seg>Oui.</seg></tuv></tu>`, 1) +
		strings.Replace(tuOf("Colour", "Color"), "JA", "en-GB", 1)), lamp, 1},
	{"XLIFF 1 states", xliff1Of(transLamp + `<group translate="no">` + transLamp + `</group>` +
		strings.Replace(transLamp, "<target", `<target state="needs-review-translation"`, 1) +
		strings.Replace(transLamp, "<trans-unit", `<trans-unit mq:status="PartiallyEdited"`, 1) +
		`<trans-unit><source>Off</source><alt-trans><target>切</target></alt-trans></trans-unit>`), lamp, 4},
	{"XLIFF 1 without a target language", strings.Replace(xliff1Of(transLamp), ` target-language="ja-JP"`, "", 1),
		lamp, 0},
	{"XLIFF 1 labelled backwards", strings.NewReplacer(`"en"`, `"ja"`, `"ja-JP"`, `"en"`).Replace(xliff1Of(transLamp)),
		lamp, 0},
	{"XLIFF 1 segments", xliff1Of(`<trans-unit><source>Whole.</source><seg-source><g id="1">` +
		`<mrk mtype="seg" mid="1">The lamp is on.</mrk> ` +
		`<mrk mtype="seg" mid="2">Press <x id="9"/>.</mrk></g><mrk mtype="seg" mid="3">Wait.</mrk></seg-source>` +
		`<target><mrk mtype="seg" mid="2"><x id="9"/>を押す。</mrk>` +
		`<mrk mtype="seg" mid="1">灯りが<mrk mtype="x-sdl-deleted">まだ</mrk><bx id="2"/>ついている<ex id="2"/>。</mrk>` +
		`<mrk mtype="seg" mid="3">待つ。</mrk></target>` +
		`<sdl:seg-defs><sdl:seg id="1" conf="Translated"/><sdl:seg id="3" conf="Draft"/></sdl:seg-defs></trans-unit>`),
		lamp + "\n{1}を押す。|Press {1}.", 1},
	{"XLIFF 2", xliff2Of(`<unit><mtc:matches><mtc:match><source>灯</source><target>Lamp</target></mtc:match>` +
		`</mtc:matches><notes><note>注</note></notes>` +
		`<segment><source><sc id="1"/>灯り<ec startRef="1"/>がついている。</source>` +
		`<target>The <pc id="1">lamp</pc> is on.</target></segment>` +
		`<ignorable><source>・</source><target>-</target></ignorable>` +
		`<segment state="final"><source><ph id="b"/>で<ph id="a"/>が鳴る<cp hex="0007"/></source><target>` +
		`<ph id="a"/> rings at <ph id="b"/></target></segment>` +
		`<segment state="initial"><source>仮</source><target>Draft</target></segment></unit>`),
		lamp + "\n{1}で{2}が鳴る\a|{2} rings at {1}", 1},
	{"PO", poHeader + "#, c-format, fuzzy\n#| msgid \"Old\"\nmsgid \"New\"\nmsgstr \"旧\"\n#, fuzzy\n" +
		"#~ msgid \"Gone\"\n#~ msgstr \"済み\"\n\nmsgctxt \"room\"\n" + poLamp +
		"msgid \"Key\"\nmsgid_plural \"Keys \\\"all\\\"\\n\" \"left\"\nmsgstr[0] \"\\351\\215\\265は\"\n" +
		"\"\\x31本\\\\\"\n\nmsgid \"Empty\"\nmsgstr \"\"\n",
		lamp + "\n鍵は1本\\|Keys \"all\" left", 3},
	{"PO from Japanese with two forms", "msgid \"箱がひとつ\"\nmsgid_plural \"箱がいくつか\"\nmsgstr[0] \"One box\"\n" +
		"msgstr[1] \"Some boxes\"\n", "箱がひとつ|One box\n箱がいくつか|Some boxes", 0},
	{"PO in Shift_JIS", savedAs(CP932, strings.Replace(poHeader, "UTF-8", "Shift_JIS", 1)+
		"msgid \"Table\"\nmsgstr \"表\"\n"), "表|Table", 0},
	{"JSON Lines", jsonLamp + "\n\n" + `{"ja":"未訳。","en":null,"tags":["a"]}`, lamp, 1},
	{"JSON nested in an array", "[\n {\"translation\":\n" + jsonLamp + "}\n]", lamp, 0},
	{"JSON Lines in a fence", "```json\n" + jsonLamp + "\n```\n", lamp, 2},
	{"JSON lists", `["The lamp is on.", "灯りがついている。"]`, lamp, 0},
}

func shown(c Corpus) (pairs string, skipped int) {
	var lines []string
	for _, p := range c.Pairs {
		lines = append(lines, p.Source+"|"+p.Target)
	}
	for _, s := range c.Report.Skipped {
		skipped += s.Count
	}
	return strings.Join(lines, "\n"), skipped
}

func TestStructuredFiles(t *testing.T) {
	for _, tc := range structuredFiles {
		t.Run(tc.name, func(t *testing.T) {
			c, err := ReadCorpus(t.Context(), []Input{input(tc.content)}, Options{})
			pairs, skipped := shown(c)
			if err != nil || pairs != tc.pairs || skipped != tc.skipped || c.Source != Japanese || c.Target != English {
				t.Errorf("got %s to %s, %q, %v, %v", c.Source, c.Target, pairs, c.Report.Skipped, err)
			}
		})
	}
}

func TestEveryTruncationOfXMLIsRefused(t *testing.T) {
	for _, whole := range []string{`<?xml version="1.0"?>` + tmxOf(tuLamp+tuLamp), xliff1Of(transLamp + transLamp)} {
		for end := range len(whole) {
			if c, err := ReadCorpus(t.Context(), []Input{input(whole[:end])}, Options{}); err == nil {
				t.Errorf("%q gave %q", whole[:end], c.Pairs)
			}
		}
	}
}

func TestStructuredRefusals(t *testing.T) {
	laughs := `<!ENTITY e0 "ha">`
	for i := range 9 {
		laughs += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
	}
	for _, tc := range []struct {
		content string
		line    int
		words   string
	}{
		{"<!DOCTYPE tmx [" + laughs + "]>" + tmxOf(tuOf("笑", "&e9;")), 1, "entities expand"},
		{`<!DOCTYPE tmx [<!ENTITY e "` + strings.Repeat("a", 999) + `">]>` +
			tmxOf(tuOf("笑", strings.Repeat("&e;", 10000))), 0, "entities expand"},
		{`<!DOCTYPE tmx [<!ENTITY e SYSTEM "other.txt">]>` + tmxOf(tuOf("外", "&e;")), 1, "&e;"},
		{tmxOf(tuOf("深", strings.Repeat("<hi>", 200))), 1, "deeper"},
		{tmxOf("\n" + tuOf("塩", "salt & oil")), 2, "not well formed"},
		{tmxOf(""), 0, "no pairs"},
		{tmxOf(`<tu><tuv lang="ja"><seg>はい</seg></tuv><tuv lang="fr"><seg>oui</seg></tuv><tuv lang="de">` +
			`<seg>ja</seg></tuv></tu>`), 0, "--target"},
		{poHeader + "msgid \"Open\"\nmsgstr \"\"\n", 0, ".pot"},
		{poLamp + "msgid \"Open\"\n", 3, "cut short"},
		{poLamp + "msgid \"Open\"\nmsgstr \"開", 4, "cut short"},
		{jsonLamp + "\n" + `{"ja":"途`, 2, "cut short"},
		{jsonLamp + "\n{oops}\n" + jsonLamp, 2, "not valid JSON"},
		{strings.Repeat(`{"a":`, 200), 1, "deeper"},
	} {
		_, err := ReadCorpus(t.Context(), []Input{input(tc.content)}, Options{})
		wantError(t, err, tc.line, tc.words)
	}
	_, err := ReadText(t.Context(), input(tmxOf(tuLamp)), Options{})
	wantError(t, err, 0, "it is TMX")
	_, err = ReadCorpus(t.Context(), []Input{input(tmxOf(tuLamp))}, Options{Target: "fr"})
	wantError(t, err, 0, "fr")
}

func TestSourceOverridesJapanese(t *testing.T) {
	for _, content := range []string{tmxOf(tuLamp), xliff1Of(transLamp), poLamp, jsonLamp} {
		c, err := ReadCorpus(t.Context(), []Input{input(content)}, Options{Source: English})
		if err != nil || !slices.Equal(c.Pairs, []Pair{{"The lamp is on.", "灯りがついている。"}}) {
			t.Errorf("%q: got %q, %v", content, c.Pairs, err)
		}
	}
}
