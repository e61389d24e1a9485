package format

import (
	"strings"
	"unicode/utf8"

	"iikae/data/message"
)

// neighbours are the encodings whose bytes can pass for Japanese, each with the
// commonest characters of the text that it is used for. GBK even has kana where EUC-JP has them.
var neighbours = []struct {
	encoding Encoding
	common   string
}{
	{"GBK", commonHanzi + simplifiedOnly + commonKanji},
	{"BIG5", commonHanzi + traditionalOnly},
	{"EUC-KR", "이다는의에을를가하고지한서로기니은도사리자어요습시그수있나대해것들인아정보게일주세입합까었우내여"},
}

const (
	commonHanzi = "的一是不了在人有我他她你中大上到以和地出也要就可下得生年着那都能好天去很里看想吗吧把用多少什明今" +
		"后前家小文件工作气雨站哪谢，"
	commonKanji = "日一人大年本中出見行私事時会分上生今何彼国者手自間気前思言来後的方下明電話使用合入定部学社新天雨駅" +
		"語文書家食車物長高開願予約設保存表示名場"
)

const seemsToBeIn message.Format = "it seems to be in %s, but that is not certain"

// findEncoding goes by the file's declaration, or else by its bytes. A Japanese
// encoding must give more common characters than its neighbours do.
func (d *document) findEncoding() (Encoding, error) {
	if e := declaredEncoding(d.data); e != "" {
		return e, nil
	}
	guessed := guessEncoding(d.data)
	if guessed != "" && guessed != CP932 && guessed != EUCJP {
		return guessed, nil
	}
	const window, convincing = 64 << 10, 5
	first := max(firstInvalid(d.data), 0)
	sample := d.data[strings.LastIndexAny(d.data[:first], "\n\t ,")+1:]
	sample = sample[:min(len(sample), window)]
	own := tryEncoding(sample, guessed, commonKanji)
	best, most := Encoding(""), 0
	for _, n := range neighbours {
		trial := tryEncoding(sample, n.encoding, n.common)
		if own.mayBe(n.encoding) && trial.invalid == 0 && trial.common > most {
			best, most = n.encoding, trial.common
		}
	}
	// One character in seven is common in real text, and one in fifty in misread text.
	plausible := most*15 >= countChars(sample).all/2
	switch {
	case plausible && most >= convincing && most > 2*own.common:
		return best, nil
	case plausible && most >= 2 && most > 2*own.common:
		return "", d.failWith(0, message.New(seemsToBeIn, best), saveAsUTF8)
	case guessed == EUCJP && own.invalid > 0 && tryEncoding(sample, "GBK", "").invalid == 0:
		return "", d.failWith(0, message.New(seemsToBeIn, Encoding("GBK")), saveAsUTF8)
	case guessed == "":
		return "", d.failWith(lineAt(d.data, first), message.New("it is not text in UTF-8, UTF-16, CP932 or EUC-JP"),
			message.New("%s (%s)", saveAsUTF8, encodingChoices))
	}
	return guessed, nil
}

// A trial counts the characters outside ASCII that an encoding makes of a sample.
type trial struct {
	all, invalid, kana, common int
	rare                       int // kanji of the second level of JIS X 0208
}

func tryEncoding(sample string, e Encoding, common string) (t trial) {
	if e == "" {
		return t
	}
	text, _ := e.decoder().NewDecoder().String(sample) // it replaces what it cannot read
	toEUC := EUCJP.decoder().NewEncoder()
	for _, r := range strings.TrimSuffix(text, "\uFFFD") { // the sample may end inside a character
		const secondLevelRow = "\xd0"
		switch {
		case r < utf8.RuneSelf:
			continue
		case r == utf8.RuneError:
			t.invalid++
		case isKana(r):
			t.kana++
		case strings.ContainsRune(common, r):
			t.common++
		case e == EUCJP:
			if code, _ := toEUC.String(string(r)); code >= secondLevelRow {
				t.rare++
			}
		}
		t.all++
	}
	return t
}

// mayBe reports that a reading as Japanese shows the marks that a neighbour's text leaves.
func (t trial) mayBe(neighbour Encoding) bool {
	switch {
	case t.all == 0 || t.invalid*50 > t.all:
		return true
	case neighbour == "GBK":
		return t.invalid > 0 || t.rare*15 > t.all-t.kana
	}
	return neighbour == "EUC-KR" && t.kana == 0
}

// jisSigns restores the signs of JIS X 0208 that the decoders map as Windows does.
var jisSigns = strings.NewReplacer("～", "〜", "∥", "‖", "－", "−", "￠", "¢", "￡", "£", "￢", "¬")

// withOwnSigns corrects decoded text where the encoding is not one of Windows'.
func (e Encoding) withOwnSigns(text string) string {
	if e.hasOwnSigns() {
		return jisSigns.Replace(text)
	}
	return text
}

func (e Encoding) hasOwnSigns() bool { return e == EUCJP || e == ISO2022JP }

// withEncodableSigns undoes withOwnSigns.
func (e Encoding) withEncodableSigns(text string) string {
	for _, sign := range strings.Split("～∥－￠￡￢", "") {
		text = strings.ReplaceAll(text, e.withOwnSigns(sign), sign)
	}
	return text
}
