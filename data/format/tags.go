package format

import (
	"html"
	"regexp"
	"strings"
	"unicode/utf8"
)

// A dialect is how the tool that wrote a file spells its tags.
type dialect struct {
	// textTags matches tags that the tool writes as text. Its groups are a tag that opens,
	// one that closes, and one that stands alone.
	textTags *regexp.Regexp
	// codes are the native codes of the tags that are defined apart from the text, by id.
	codes map[string]string
}

var (
	omegaTTags   = regexp.MustCompile(`<([a-zA-Z]{1,3}\d+)>|</([a-zA-Z]{1,3}\d+)>|<([a-zA-Z]{1,3}\d+)/>`)
	phraseTags   = regexp.MustCompile(`\{(\d+|[biu_^]{1,4})>|<(\d+|[biu_^]{1,4})\}|\{j\}()`)
	wordfastTags = regexp.MustCompile(`()()&t([^;\s]{1,4});`)
)

// dialectOf knows a tool by its name or its namespace.
func dialectOf(tool string) dialect {
	d := dialect{codes: map[string]string{}}
	switch tool = strings.ToLower(tool); {
	case strings.Contains(tool, "omegat"):
		d.textTags = omegaTTags
	case strings.Contains(tool, "memsource"), strings.Contains(tool, "phrase"):
		d.textTags = phraseTags
	}
	return d
}

// effectCodes recognise formatting in HTML, RTF, Word's XML and the tags of Trados and memoQ.
var effectCodes = []struct {
	effect effect
	code   *regexp.Regexp
}{
	{omitted, regexp.MustCompile(`(?i)(?:<|&lt;)(?:w:)?(?:rt|rp|rtc|del|s|strike)(?:[\s>]|/>|&gt;)|strikethrough`)},
	{superscript, regexp.MustCompile(`(?i)(?:<|&lt;)sup\b|superscript|\\super\b`)},
	{subscript, regexp.MustCompile(`(?i)(?:<|&lt;)sub\b|subscript\b|\\sub\b`)},
}

var switchedOff = regexp.MustCompile(`(?i)\w+=["']?(?:off|false|none|0)\b|<w:strike w:val="(?:0|false)"`)

// effectOfCode is what a native tag does to the text that follows it.
func effectOfCode(code string) effect {
	if code == "" {
		return noEffect
	}
	code = switchedOff.ReplaceAllString(code, "")
	for _, e := range effectCodes {
		if e.code.MatchString(code) {
			return e.effect
		}
	}
	return noEffect
}

// effectOfName is the effect of an element's name or type, such as sup or x-html-rt.
func effectOfName(name string) effect {
	switch strings.ToLower(name[strings.LastIndexAny(name, "-:")+1:]) {
	case "rt", "rp", "rtc", "del", "strike", "strikethrough", "deleted":
		return omitted
	case "sup", "superscript", "^":
		return superscript
	case "sub", "subscript", "_":
		return subscript
	}
	return noEffect
}

// code is the native code of a tag, wherever the file keeps it.
func (d dialect) code(tag *node) string {
	switch tag.name {
	case "g", "bx":
		return d.codes[tag.attr("id")]
	case "pc":
		return d.codes[tag.attr("dataRefStart")]
	case "bpt", "ept", "it", "ut", "ph", "sc", "ec":
		if ref := tag.attr("dataRef"); ref != "" {
			return d.codes[ref]
		}
		return tag.ownText()
	}
	return ""
}

func (d dialect) effectOf(tag *node) effect {
	e := effectOfCode(d.code(tag))
	for _, attribute := range []string{"type", "ctype", "subType", "mtype", "tctype"} {
		e = max(e, effectOfName(tag.attr(attribute)))
	}
	return max(e, effectOfName(tag.name))
}

var memoQCharacter = regexp.MustCompile(`^<mq:ch\s+val="([^"]*)"\s*/>$`)

// character gives the text of a placeholder that only protects a character.
func (d dialect) character(tag *node) (string, bool) {
	code := d.code(tag)
	if m := memoQCharacter.FindStringSubmatch(code); m != nil {
		return html.UnescapeString(m[1]), true
	}
	if !strings.HasPrefix(code, "&") {
		code = tag.attr("equiv-text") + tag.attr("equiv")
	}
	text := html.UnescapeString(code)
	return text, utf8.RuneCountInString(text) == 1
}

// nativeTag names an HTML tag or an RTF group, and says whether code closes it.
func nativeTag(code string) (name string, closes bool) {
	code = trim(code)
	if code == "}" || strings.HasPrefix(code, `{\`) {
		return "{", code == "}"
	}
	code, closes = strings.CutPrefix(code, "</")
	name, _, _ = strings.Cut(strings.Trim(code, "<>"), " ")
	return strings.ToLower(name), closes
}
