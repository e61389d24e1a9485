package format

import (
	"encoding/binary"
	"strings"
	"testing"
)

// moOf compiles originals and translations, given in turn.
func moOf(order binary.AppendByteOrder, texts ...string) string {
	const headerSize = 28
	entries := len(texts) / 2
	var file []byte
	for _, n := range []int{0x950412de, 0, entries, headerSize, headerSize + entries*moRowSize, 0, 0} {
		file = order.AppendUint32(file, uint32(n))
	}
	var strs string
	for side := range 2 {
		for i := side; i < len(texts); i += 2 {
			file = order.AppendUint32(file, uint32(len(texts[i])))
			file = order.AppendUint32(file, uint32(headerSize+len(texts)*moRowSize+len(strs)))
			strs += texts[i] + "\x00"
		}
	}
	return string(file) + strs
}

func odsOf(content string) string {
	return zipOf("mimetype", "application/vnd.oasis.opendocument.spreadsheet", odsContent, content)
}

func odsDocument(styles, tables string) string {
	return "<document>" + styles + "<body><spreadsheet>" + tables + "</spreadsheet></body></document>"
}

const odsRow = `<table-row><table-cell><p>@j</p></table-cell><table-cell number-columns-repeated="2"/>` +
	`<table-cell><p>@e</p></table-cell><table-cell number-columns-repeated="16000"/></table-row>`

var (
	lampMO = moOf(binary.LittleEndian, "", "Language: ja\n", "room\x04The lamp is on.", "灯りがついている。",
		"A key\x00%d keys", "鍵%d本")
	styledODS = odsDocument(
		`<style name="x"><text-properties text-line-through-style="solid"/></style>`+
			`<style name="up"><text-properties text-position="33% 58%"/></style>`+
			`<style name="off"><table-properties display="false"/></style>`,
		`<table name="A"><table-row><table-cell><annotation><p>注</p></annotation>`+
			`<p>灯りが<span style-name="x">まだ</span></p>`+
			`<p><ruby><ruby-base>つ</ruby-base><ruby-text>ツ</ruby-text></ruby>いている。</p></table-cell>`+
			`<table-cell><p>The<s/>lamp is on.</p></table-cell></table-row>`+
			`<table-row><table-cell><p>10<span style-name="up">3</span>個あり、</p></table-cell>`+
			`<table-cell number-rows-spanned="2"><p>A thousand is enough.</p></table-cell></table-row>`+
			`<table-row><table-cell><p>足りる。</p></table-cell>`+
			`<covered-table-cell><p>Old.</p></covered-table-cell></table-row>`+
			`</table><table name="B" style-name="off">`+threeAs(odsRow)+`</table>`)
)

var otherFormats = []reading{
	{"MO", lampMO, lamp + "\n鍵%d本|%d keys"},
	{"MO, big-endian in EUC-JP", moOf(binary.BigEndian, "", "Content-Type: text/plain; charset=EUC-JP\n",
		"The lamp is on.", savedAs(EUCJP, "灯りがついている。")), lamp},
	{"ODS", odsOf(odsDocument("", `<table name="A"><table-row-group>`+threeAs(odsRow)+
		`</table-row-group><table-row number-rows-repeated="1048000"><table-cell/></table-row></table>`)), threePairs},
	{"ODS with formatting", odsOf(styledODS), lamp + "\n10³個あり、足りる。|A thousand is enough."},
	{"TBX 2", `<martif><text><body><termEntry><descrip>A pet.</descrip><langSet xml:lang="en"><ntig><termGrp>` +
		`<term>cat</term></termGrp></ntig></langSet><langSet xml:lang="ja"><tig><term>ネコ</term></tig>` +
		`<tig><term>猫</term><termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></tig>` +
		`<tig><term>にゃん</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>` +
		`</langSet></termEntry></body></text></martif>`, "猫|cat\nネコ|cat"},
	{"TBX 3", `<tbx xml:lang="en"><conceptEntry><langSec xml:lang="ja-JP"><termSec><term>犬</term></termSec></langSec>` +
		`<langSec xml:lang="fr"><termSec><term>chien</term></termSec></langSec><langSec xml:lang="en-GB">` +
		`<termSec><term>dog</term></termSec><termSec><term>cur</term><usageStatus>not recommended</usageStatus>` +
		`</termSec></langSec></conceptEntry></tbx>`, "犬|dog"},
	{"Wordfast", savedAs(UTF16LE, "%20200101~000000\t%User\t%TU=2\t%EN-GB\t%Wordfast TM\t%JA-01\r\n"+
		"20200102~000000\tA\t1\tEN-GB\tIt&'92;s &tA;.\tJA-01\t&tA;です。\tclient\r\n"+
		"xx200102~000000\tA\t1\tEN-GB\tGone.\tJA-01\t消した。\r\n"), "{1}です。|It’s {1}."},
	{"Wordfast without its header", threeAs("2020010@n~000000\tA\t0\tJA\t@j\tEN-US\t@e\n"), threePairs},
	{"Wordfast saved by a spreadsheet",
		"20200101~000000\tA\t0\tJA\t雨だ。\tEN\t\"It \"\"rains\"\".\"\n", `雨だ。|It "rains".`},
	{"Tanaka", "# A notice\n" + threeAs("A: @j\t@e#ID=@n_@n\nB: 語 語\n"), threePairs},
	{"a dialogue is not Tanaka", "A: 雨だ。\tA: It rains.\nB: 寒い。\tB: It is cold.\n",
		"A: 雨だ。|A: It rains.\nB: 寒い。|B: It is cold."},
	{"JSON under keys", `{"about":{"name":"題","by":"Us"},"train":[` + threeAs(`{"row":{"ja":"@j","en":"@e"}},`) +
		`null],"test":[{"row":` + jsonLamp + `}]}`, threePairs + "\n" + lamp},
	{"JSON by id", `{` + threeAs(`"s@n":{"source":"@j","target":"@e"},`) + `"s9":{}}`, threePairs},
	{"JSON in documents", `[{"title":"A talk at home","turns":[` +
		threeAs(`{"ja_speaker":"母","en_speaker":"Mother","ja_sentence":"@j","en_sentence":"@e"},`) +
		`{}]}]`, threePairs},
	{"JSON by language", `{"ja":{"a":{"b":"灯りがついている。"},"c":"雨だ。"},"en":{"c":"It rains.","a":{"b":"The lamp is on."}}}`,
		lamp + "\n雨だ。|It rains."},
	{"JSON columns", `{"en":[` + threeAs(`"@e",`) + `null],"ja":[` + threeAs(`"@j",`) + `null]}`, threePairs},
	{"JSON variants",
		threeAs(`{"id":"u@n","texts":[{"lang":"en","text":"@e"},{"lang":"ja","text":"@j"}]}` + "\n"), threePairs},
	{"JSON of sentences", `{` + strings.TrimSuffix(threeAs(`"@e":"@j",`), ",") + `}`, threePairs},
}

func TestOtherFormats(t *testing.T) { checkReadings(t, otherFormats) }

func TestEveryTruncationOfAnMOFileIsRefused(t *testing.T) {
	for end := range len(lampMO) {
		if c, err := ReadCorpus(t.Context(), []Input{input(lampMO[:end])}, Options{}); err == nil {
			t.Errorf("%d bytes gave %q", end, c.Pairs)
		}
	}
}

func TestJSONListsOfUnequalLengthAreRefused(t *testing.T) {
	_, err := ReadCorpus(t.Context(), []Input{input(`{"ja":["雨だ。","雪だ。"],"en":["It snows."]}`)}, Options{})
	wantError(t, err, 0, "no pairs")
}

func TestRepeatedODSCellsAreBounded(t *testing.T) {
	const row = `<table-row number-rows-repeated="999999"><table-cell number-columns-repeated="999"><p>雨</p>` +
		`</table-cell></table-row>`
	_, err := ReadCorpus(t.Context(), []Input{input(odsOf(odsDocument("", "<table>"+row+"</table>")))}, Options{})
	wantError(t, err, 0, "limit")
}
