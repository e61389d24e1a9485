package format

import (
	"bytes"
	"compress/gzip"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"
)

const (
	tradosMemory = `<?xml version="1.0" encoding="utf-16"?>
<tmx version="1.4">
  <header creationtool="SDL Language Platform" srclang="en-US"><prop type="x-TMName">Lamps</prop></header>
  <body>
    <tu tuid="7" creationid="PC\ai" changedate="20200101T000000Z" usagecount="2">
      <prop type="x-Context">0, 0</prop>
      <tuv xml:lang="en-US"><seg>Open the <bpt i="1" type="9" x="1" />window<ept i="1" /> <ph x="2" />.</seg></tuv>
      <tuv xml:lang="ja-JP"><seg><bpt i="1" type="9" x="1" />窓<ept i="1" /><ph x="2" />を開く。</seg></tuv>
      <tuv xml:lang="de-DE"><seg>Fenster auf.</seg></tuv>
    </tu>
    <tu><tuv xml:lang="en-US"><seg>Wait.</seg></tuv><tuv xml:lang="ja-JP"><seg>待つ。</seg></tuv></tu>
    <tu><tuv xml:lang="en-US"><seg>Wait.</seg></tuv><tuv xml:lang="ja-JP"><seg>待つ。</seg></tuv></tu>
    <tu><tuv xml:lang="en-US"><seg>Alone.</seg></tuv></tu>
    <tu><tuv xml:lang="en-US"><seg>Remove it.</seg></tuv><tuv xml:lang="ja-JP"><seg>削除する。</seg></tuv></tu>
</body>
</tmx>
`
	omegaTMemory = `<!DOCTYPE tmx SYSTEM "tmx11.dtd">
<tmx version="1.1"><header creationtool="OmegaT" srclang="EN-GB"/><body>
<!-- Default <tu> translations -->
<tu><tuv lang="EN-GB"><seg>Shut the &lt;f0&gt;window&lt;/f0&gt;&lt;x1/&gt;.</seg></tuv>
<tuv lang="JA" changeid="ai"><seg><![CDATA[<f0>窓</f0><x1/>を閉める。]]></seg></tuv></tu>
</body></tmx>`
	oddMemory = `<!DOCTYPE tmx [<!-- it's > --><!ENTITY name "Lamp &amp; Co">]>
<tmx xmlns:q="urn:q"><header creationtool="MemoQ" srclang="en"/><body>
<tu q:by='&name;' tuid="a>b"><note>&nbsp;&#x1F;</note>
<tuv xml:lang="en"><seg>&name; &#xD83D;&#xDE00; is&#x1B; here.</seg>
</tuv><tuv xml:lang="ja"><seg><it pos="begin">{}</it>ここに<![CDATA[&name;]]>がある。</seg></tuv></tu></body></tmx>`
)

// tableFrom gives the corpus of some files, as corrected.
func tableFrom(t *testing.T, correct func(Pair) Correction, files ...string) Table {
	t.Helper()
	table := Table{Whole: true, Corrections: Corrections{}, Time: time.Date(2030, 1, 2, 3, 4, 5, 0, time.UTC)}
	seen := map[Pair]bool{}
	for _, file := range files {
		c, err := ReadCorpus(t.Context(), []Input{input(file)}, Options{})
		if err != nil {
			t.Fatal(err)
		}
		table.Source, table.Target = c.Source, c.Target
		table.Kept = append(table.Kept, c.Kept...)
		for _, p := range c.Pairs {
			now := correct(p)
			if now != (Correction{Pair: p}) {
				table.Corrections[p] = now
			}
			if !now.Dropped && !seen[now.Pair] {
				table.Rows = append(table.Rows, Row{Pair: now.Pair})
			}
			seen[now.Pair] = true
		}
	}
	return table
}

func untouched(p Pair) Correction { return Correction{Pair: p} }

func mustHave(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %s in\n%s", part, text)
		}
	}
	if err := xml.Unmarshal([]byte(text), &struct{}{}); err != nil {
		t.Error(err)
	}
}

func bodyOf(memory string) string {
	_, body, _ := strings.Cut(memory, "<body>")
	return body[:strings.LastIndex(body, "</tu>")]
}

func TestAMemoryComesBackAsItWas(t *testing.T) {
	var more strings.Builder
	for i := 0; more.Len() < 2*headSize; i++ {
		fmt.Fprintf(&more, "<tu tuid='%d'><tuv lang='en'><seg>Lamp %[1]d is on.</seg></tuv>\r\n"+
			"<tuv lang='ja'><seg>灯り%[1]dがついた。</seg></tuv></tu>", i)
	}
	streamed := strings.Replace(tradosMemory, "</body>", more.String()+"</body>", 1)
	for _, memory := range []string{tradosMemory, omegaTMemory, streamed} {
		for _, e := range []Encoding{UTF8, UTF16LE} {
			got := written(t, TMX, tableFrom(t, untouched, encodedAs(t, e, memory)))
			header := strings.TrimSpace(memory[strings.Index(memory, "<header"):strings.Index(memory, "<body>")])
			if bodyOf(got) != bodyOf(memory) || !strings.Contains(got, header) {
				t.Errorf("%s: got %.2000s", e, got)
			}
		}
	}
}

func TestCorrectionsAndParaphrasesAreMarked(t *testing.T) {
	table := tableFrom(t, replacing("窓", "画面"), tradosMemory)
	original := table.Rows[0].Pair
	reworded := Pair{"{1}の画面を開きます。", original.Target}
	table.Rows = append(table.Rows, Row{Pair: reworded, Paraphrase: &Paraphrase{ID: "ab", Of: original}})
	got := written(t, TMX, table)
	mustHave(t, got,
		`<tu tuid="7" creationid="PC\ai" changedate="20300102T030405Z" usagecount="2" changeid="iikae">`,
		"<prop type=\"x-iikae-status\">corrected</prop>\n      <tuv xml:lang=\"en-US\"><seg>",
		`changeid="iikae"><seg><bpt i="1" type="9" x="1" />画面<ept i="1" /><ph x="2" />を開く。`,
		`<tu tuid="iikae-ab" creationid="iikae" creationdate="20300102T030405Z">`,
		`<prop type="x-iikae-status">paraphrase</prop>`, `<prop type="x-iikae-original-id">7</prop>`,
		`<seg><ph x="2" />の<bpt i="1" type="9" x="1" />画面<ept i="1" />を開きます。`)
	if strings.Contains(got, "削除") || strings.Count(got, "Fenster") != 2 || strings.Count(got, "x-Context") != 2 {
		t.Errorf("got %s", got)
	}
	table.Whole, table.Rows = false, table.Rows[len(table.Rows)-1:]
	if got := written(t, TMX, table); strings.Count(got, "</tu>") != 1 || !strings.Contains(got, "Fenster") {
		t.Errorf("the paraphrase alone is %s", got)
	}
}

func TestSeveralFilesMakeOneMemory(t *testing.T) {
	table := tableFrom(t, replacing("閉める", "閉じる"),
		plainTSV, tradosMemory, omegaTMemory, oddMemory, tradosMemory, keptPO, keptXLIFF2)
	var out strings.Builder
	warnings, err := Write(&out, TMX, table)
	if err != nil || len(warnings) != 2 || strings.Count(out.String(), "<seg>待つ。") != 2 {
		t.Errorf("got %v, %v", warnings, err)
	}
	mustHave(t, out.String(), `srclang="*all*"`, "&lt;f0&gt;窓&lt;/f0&gt;&lt;x1/&gt;を閉じる。",
		`<tu q:by='Lamp &amp; Co' tuid="a>b" xmlns:q="urn:q">`, `😀 is<ph type="x-char-001B"/> here`, "[&name;]",
		`<tuv xml:lang="ja-JP"><seg>`+plainPairs[0].Source, "<note>Asked for by the client.</note>",
		`<prop type="x-context">menu</prop>`, `<bpt i="1" x="1">&lt;b&gt;</bpt>窓<ept i="1">&lt;/b&gt;</ept>`)
	mustHave(t, written(t, TMX, tableFrom(t, untouched, keptXLIFF1)), `<tu tuid="a" srclang="en-US">`,
		"<note>A button.</note>", `<tuv xml:lang="ja-JP"><seg><bpt i="1" x="1"></bpt>窓<ept i="1"></ept><ph x="2">`)
}

func TestOtherFormatsSayWhatTheyLose(t *testing.T) {
	const lost = "inline tags, ids, authors, dates, properties, region codes, further languages and entries that"
	warnings, err := Write(io.Discard, TSV, tableFrom(t, untouched, tradosMemory))
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0].String(), lost) {
		t.Errorf("got %v, %v", warnings, err)
	}
	own := written(t, TMX, tableOf(plainPairs))
	if warnings, err := Write(io.Discard, TSV, tableFrom(t, untouched, own)); err != nil || len(warnings) > 0 {
		t.Errorf("a memory of bare pairs gave %v, %v", warnings, err)
	}
}

func TestCompressedFilesInAnArchiveShareALimit(t *testing.T) {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	_, _ = io.WriteString(z, plainTSV) // Close reports it
	if err := z.Close(); err != nil {
		t.Fatal(err)
	}
	b := &Bundle{Kind: Tar, ctx: t.Context(), expanded: maxStreamed - 10*expansion(len(plainTSV))}
	b.walk = func(visit memberVisitor) error {
		for _, name := range slices.Repeat([]string{"a.tsv.gz"}, 11) {
			if err := visit(name, bytes.NewReader(packed.Bytes()), nil); err != nil {
				return err
			}
		}
		return nil
	}
	if _, err := b.ReadCorpus(Options{}); err == nil || !strings.Contains(err.Error(), "limit of 1,024 MiB") {
		t.Errorf("got %v", err)
	}
}
