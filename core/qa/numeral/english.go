package numeral

import (
	"strings"

	"iikae/core/text"
)

type wordKind uint8

const (
	cardinal wordKind = iota + 1
	ordinal
	scale
	month // only with a capital
	moment
	suggestion // a word that may be translated by a number
)

type englishWord struct {
	kind   wordKind
	values []float64
}

var englishWords = func() map[string]englishWord {
	words := map[string]englishWord{}
	series := func(kind wordKind, first, step float64, list string) {
		for i, spellings := range strings.Fields(list) {
			for word := range strings.SplitSeq(spellings, "/") {
				words[word] = englishWord{kind, []float64{first + step*float64(i)}}
			}
		}
	}
	series(cardinal, 0, 1, `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
		fifteen sixteen seventeen eighteen nineteen`)
	series(cardinal, 20, 10, "twenty thirty forty fifty sixty seventy eighty ninety")
	series(ordinal, 1, 1, `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
		thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth`)
	series(ordinal, 20, 10, "twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth hundredth")
	series(month, 1, 1, `january/jan february/feb march/mar april/apr may june/jun july/jul august/aug
		september/sep/sept october/oct november/nov december/dec`)
	series(suggestion, 10, 10, "teens/tens twenties thirties forties fifties sixties seventies eighties nineties")
	series(suggestion, 0, 1, `zeros/zeroes/nonzero/null/nil once/single
		both/twice/double/pair/couple/binary/square/squared/ii
		thrice/triple/triples/trio/thirds/cube/cubic/ternary/iii/triangle quadruple/quad/iv/quarters fifths/pentagon
		hexagon/vi vii octal/octagon/viii ix decimal/decimals/tenths`)
	series(suggestion, 16, 0, "hex/hexadecimal/hexadecimals")
	for word := range strings.FieldsSeq(`monday tuesday wednesday thursday friday saturday sunday yesterday today
		tomorrow tonight`) {
		words[word] = englishWord{kind: moment}
	}
	for word, value := range map[string]float64{
		"dozen": 12, "hundred": 100, "thousand": 1e3, "lakh": 1e5, "crore": 1e7,
		"million": 1e6, "billion": 1e9, "trillion": 1e12,
	} {
		words[word] = englishWord{scale, []float64{value}}
		words[word+"s"] = englishWord{suggestion, []float64{value, 10 * value, 100 * value}}
	}
	for word := range strings.FieldsSeq("two three four five six seven eight nine ten twenty hundred thousand") {
		words[word+"fold"] = englishWord{suggestion, words[word].values}
	}
	for word, values := range map[string][]float64{
		"half": {0.5, 2, 5, 6, 30, 50}, "quarter": {3, 4, 15, 25, 45}, "noon": {0, 12}, "midnight": {0, 12, 24},
		"decade": {10}, "decades": {10}, "century": {100}, "fortnight": {2, 14}, "week": {7}, "hour": {60},
		"day": {24}, "clock": {24}, "percentage": {100}, "centennial": {100}, "centenary": {100},
		"bicentennial": {200}, "sevens": {7}, "millennium": {1000},
	} {
		words[word] = englishWord{suggestion, values}
	}
	words["year"] = englishWord{moment, []float64{12}}
	return words
}()

// longestWord is the length of the longest of englishWords.
const longestWord = len("hexadecimals")

// wordAt gives the run of letters that s starts with.
func wordAt(s string) string {
	end := 0
	for end < len(s) && isLetter(rune(s[end])) {
		end++
	}
	return s[:end]
}

func lookUp(word string) englishWord {
	if len(word) > longestWord {
		return englishWord{}
	}
	var lower [longestWord]byte
	for i := range len(word) {
		lower[i] = word[i] | 0x20
	}
	return englishWords[string(lower[:len(word)])]
}

// readWord reads English in any language, since other languages quote it.
func (r *reader) readWord() {
	word := wordAt(r.rest())
	known := lookUp(word)
	switch {
	case known.kind == 0, known.kind == month && word[0] > 'Z':
		r.at += len(word)
	case known.kind == cardinal || known.kind == scale:
		r.readSpelt()
	default:
		r.hint(len(word), known.values...)
		m := &r.mentions[len(r.mentions)-1]
		if known.kind == moment {
			m.Unit = Moment
		}
		isSure := known.kind == month && len(word) > len("May") || known.kind == ordinal && known.values[0] > 2
		if isSure && r.language == text.English {
			m.Certainty = Spelt
		}
	}
}

// readSpelt reads words such as "two hundred and forty-first".
func (r *reader) readSpelt() {
	m := Mention{Span: text.Span{Start: r.at}}
	var total, group float64
	var parts []float64 // each word's own value, as "one hundred and two" may be two numbers
	room := 1e3         // the next word must be less
	for at := r.at; ; {
		word := wordAt(r.text[at:])
		known := lookUp(word)
		isDigits := known.kind == cardinal || known.kind == ordinal
		if known.kind != scale && (!isDigits || known.values[0] >= room) {
			break
		}
		value := known.values[0]
		parts = append(parts, value)
		switch {
		case isDigits:
			group += value
			room = 0
			if value >= 20 {
				room = 10
			}
		case value < 1e3:
			group = orOne(group) * value
			room = 100
		default:
			total += orOne(group) * value
			group, room = 0, 1e3
		}
		r.at = at + len(word)
		at = r.at + len(prefixAmong(r.rest(), " ", "-"))
		if known.kind == scale {
			at += len(prefixAmong(r.text[at:], "and "))
		}
	}
	m.End = r.at
	m.Values = []float64{total + group}
	if len(parts) == 2 && r.at > m.Start && endsWith(r.text[:r.at], "second") {
		m.Values = append(m.Values, parts[0]) // a thirty-second pause
	}
	if r.language == text.English {
		m.Certainty = Spelt
	}
	r.describeEnglish(&m)
	r.add(m)
}

// shortScales may be units too: 5m is five million or five metres.
var shortScales = map[string]float64{"k": 1e3, "m": 1e6, "mn": 1e6, "b": 1e9, "bn": 1e9, "tn": 1e12}

// describeEnglish reads what stands before and after a number.
func (r *reader) describeEnglish(m *Mention) {
	gap := len(prefixAmong(r.rest(), " ", "-"))
	after := r.rest()[gap:]
	word := strings.ToLower(wordAt(after))
	value := m.Values[0]
	if known := lookUp(word); known.kind == scale {
		m.Values = []float64{value * known.values[0], value}
		r.at += gap + len(word)
		m.End, m.Plain = r.at, false
		return
	}
	if factor := shortScales[word]; factor > 0 {
		m.Values = append(m.Values, value*factor)
	}
	switch strings.TrimSuffix(word, "s") {
	case "decade":
		m.Values = append(m.Values, 10*value)
	case "centurie":
		m.Values = append(m.Values, 100*value)
	case "week":
		m.Values = append(m.Values, 7*value)
	case "mile", "mph", "feet", "foot", "ft", "inch", "inche", "pound", "lb", "acre", "gallon", "ounce", "f",
		"degree", "square", "stone":
		m.Unit = Imperial
	case "km", "kg", "cm", "m", "meter", "metre", "kilometer", "kilometre", "kilogram", "centimeter", "centimetre":
		m.Unit = Metric
	}
	before := r.text[:m.Start]
	if value <= 12 && endsWith(before, "quarter to ", "minutes to ", "five to ", "ten to ", "twenty to ") {
		m.Values = append(m.Values, value-1, value+11)
	}
	half := meridiem(r.rest())
	switch {
	case endsWith(before, ":"):
		if value == 0 {
			m.Certainty = Hint
		}
	case value <= 24 && (half != NoUnit || startsWith(r.rest(), ":")):
		m.onTheClock(half)
		if hour := int(value); float64(hour) != value { // 3.30pm
			m.Values = append(m.Values, float64(hour), float64(hour+12), float64(int(100*value+0.5)%100))
		}
	case r.at-m.Start == len("0930") && r.text[m.Start] == '0':
		m.Values = append(m.Values, float64(int(value)/100), float64(int(value)%100))
	case endsWith(before, "'", "’") || gap == 0 && word == "s":
		m.inACentury()
	case isYear(value) && m.Unit == NoUnit, gap == 0 && (word == "st" || word == "nd" || word == "rd" || word == "th"):
		m.Unit = Date
	}
}

// meridiem finds the a.m. or p.m. after an hour, and after its minutes.
func meridiem(s string) Unit {
	_, minutes := digitsAfter(s, ":")
	s = strings.TrimPrefix(s[minutes:], " ")
	if startsWith(s, "a.m", "A.M") || strings.EqualFold(wordAt(s), "am") {
		return Morning
	}
	if startsWith(s, "p.m", "P.M") || strings.EqualFold(wordAt(s), "pm") {
		return Afternoon
	}
	return NoUnit
}
