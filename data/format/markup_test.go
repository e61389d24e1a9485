package format

import (
	"strings"
	"testing"
)

func TestInlineMarkup(t *testing.T) {
	phrase := strings.Replace(xliff1Of(
		transUnitOf(`m:confirmed="1"`, "{b&gt;10{^&gt;3&lt;^}&lt;b} of {1}", "{1}の{2&gt;千&lt;2}個")+
			transUnitOf(`m:confirmed="false"`, "Foot", "足")), "<xliff", `<xliff xmlns:m="urn:memsource"`, 1)
	const power = "10³個ある。|There are 10³."
	checkReadings(t, []reading{
		{"ruby with brackets", tmxOf(tuOf(`<ph>&lt;ruby></ph>灯<ph>&lt;rp></ph>(<ph>&lt;/rp></ph><ph>&lt;rt></ph>あか`+
			`<ph>&lt;/rt></ph><ph>&lt;/ruby></ph>りがついている。`, "The lamp is on.")), lamp},
		{"ruby by type", xliff1Of(transUnitOf("", "The lamp is on.",
			`<g id="1" ctype="x-html-ruby">灯<g id="2" ctype="x-html-rt">あか</g></g>りがついている。`)), lamp},
		{"ruby in original data", xliff2Of(`<unit><originalData><data id="d">&lt;rt></data></originalData><segment>` +
			`<source>灯<pc id="1" dataRefStart="d">あか</pc>りがついている。</source><target>The lamp is on.</target>` +
			`</segment></unit>`), lamp},
		{"powers", tmxOf(tuOf(`10<bpt i="1">&lt;sup></bpt>3<ept i="1">&lt;/sup></ept>個ある。`,
			`There are 10<ut>{\super </ut>3<ut>}</ut>.`)), power},
		{"powers in Trados", xliff1Of(`<tag id="5"><bpt>&lt;cf superscript="on"></bpt></tag>` +
			`<tag id="6"><bpt>&lt;cf superscript="off"></bpt></tag>` +
			transUnitOf("", `There are <g id="6">10</g><g id="5">3</g>.`, `10<g id="5">3</g>個ある。`)), power},
		{"other scripts", tmxOf(tuOf(`H<hi type="subscript">2</hi>Oだ。`, `It is 2<hi type="sup">k+1</hi>.`)),
			"H₂Oだ。|It is 2^k+1."},
		{"OmegaT", toolTMX("OmegaT-6", tuOf("&lt;x1/>を&lt;b0>押す&lt;/b0>。", "&lt;b0>Press&lt;/b0> &lt;x1/>.")),
			"{1}を押す。|Press {1}."},
		{"not OmegaT", tmxOf(tuOf("&lt;h1>を使う。", "Use &lt;h1>.")), "<h1>を使う。|Use <h1>."},
		{"Phrase", phrase, "{1}の千個|10³ of {1}"},
		{"protected characters", tmxOf(tuOf(`A<ph>&lt;mq:ch val="&amp;lt;"/></ph>Bだ。`, `Q<ph>&amp;amp;</ph>A`)),
			"A<Bだ。|Q&A"},
		{"surrogates", tmxOf(tuOf("&#55362;&#57271;野さん", "Mr Yoshino &#xD83D;&#xDE00;")), "𠮷野さん|Mr Yoshino 😀"},
		{"a break inside Japanese", tmxOf(tuOf("灯りが\n    ついている。", "The lamp\n    is on.")), lamp},
	})
}

func TestUnconfirmedStates(t *testing.T) {
	target := func(attributes string) string { return strings.Replace(transLamp, "<target", "<target "+attributes, 1) }
	const segment = `<mrk mtype="seg" mid="1">`
	checkReadings(t, []reading{
		{"qualifiers", xliff1Of(transLamp + target(`state="translated" state-qualifier="rejected-grammar"`) +
			target(`state-qualifier="mt-suggestion"`) + target(`state="x-draft"`)), lamp},
		{"Trados", xliff1Of(transLamp + `<trans-unit><seg-source>` + segment + `Foot</mrk></seg-source><target>` +
			segment +
			`足</mrk></target><seg-defs><seg id="1" origin="mt"/></seg-defs></trans-unit>`), lamp},
	})
}

func TestCatalogues(t *testing.T) {
	const plural = "msgid \"A key\"\nmsgid_plural \"%d keys\"\nmsgstr[0] \"鍵%d本\"\n"
	checkReadings(t, []reading{
		{"one form", poHeader + plural, "鍵%d本|%d keys"},
		{"access keys", poHeader + "msgid \"Sa_ve\"\nmsgstr \"保存(_V)\"\nmsgid \"Re_set\"\nmsgstr \"戻す(_S)\"\n",
			"保存(_V)|Sa_ve\n戻す(_S)|Re_set"},
		{"one form twice", poHeader + plural + "msgstr[1] \"鍵%d本\"\n", "鍵%d本|%d keys"},
	})
	for _, entry := range []string{
		"msgid \":c:a :c:b :c:d :c:e :c:f\"\nmsgstr \":c:a、:c:b\"\n",
		"msgid \"os.path and os.name\"\nmsgstr \"os.path, os.name\"\n",
		"msgid \"" + strings.Repeat("foo bar ", 20) + "\"\nmsgstr \"" + strings.Repeat("bar foo ", 20) + "と\"\n",
	} {
		c, err := ReadCorpus(t.Context(), []Input{input(poHeader + entry)}, Options{})
		if err != nil || c.Source != Japanese || c.Target != English {
			t.Errorf("%q: the header was not believed: %s to %s, %v", entry, c.Source, c.Target, err)
		}
	}
}
