package format

import (
	"regexp"
	"strconv"
	"strings"
)

// The columns of Sudachi's synonym dictionary.
const (
	sudachiGroup = iota
	_            // noun or predicate
	sudachiExpand
	sudachiLexeme
	sudachiForm
	sudachiAbbreviation
	sudachiSpelling
	sudachiField
	sudachiWord
)

var (
	sudachiLine   = regexp.MustCompile(`^"?\d+(?:["\d/ .E+]*[,;\t]){7}`)
	sudachiEscape = regexp.MustCompile(`\\u[0-9A-Fa-f]{4}`)
)

// sudachiVariants gives the meaning of each value of the three variant flags.
var sudachiVariants = map[int][]Variant{
	sudachiForm:         {Standard, Translation, OtherName, FormerName, Misspelling},
	sudachiAbbreviation: {Standard, Abbreviation, Abbreviation},
	sudachiSpelling:     {Standard, Alphabet, Spelling, Misspelling},
}

// readSudachi groups rows by their number, so the blank lines between groups
// may be missing and the rows may have been sorted.
func readSudachi(split *splitter, report Report, _ Options) Synonyms {
	s := Synonyms{Report: report}
	s.Report.Format, s.Report.Separator = Sudachi, 0
	var groups [][]Synonym
	var lines []int // where each group starts
	index := map[uint64]int{}
	for r := range split.rows {
		if r.width() == 0 {
			continue
		}
		id, numbered := parseCount(r.cell(sudachiGroup))
		member, ok := parseSudachi(r)
		switch {
		case strings.HasPrefix(r.cell(0), "#"):
			s.Report.skip(SkipComment, r.line)
		case !numbered || !ok:
			s.Report.skip(SkipMalformed, r.line)
		case tooLong(member.Text):
			s.Report.skip(SkipTooLong, r.line)
		default:
			i, seen := index[id]
			if !seen {
				i = len(groups)
				index[id] = i
				groups = append(groups, nil)
				lines = append(lines, r.line)
			}
			if member.Lexeme == 0 {
				member.Lexeme = -1 - len(groups[i]) // unnumbered: a word of its own
			}
			groups[i] = append(groups[i], member)
		}
	}
	for i, group := range groups {
		if len(group) < 2 {
			s.Report.skip(SkipLoneWord, lines[i])
		} else {
			s.Groups = append(s.Groups, group)
		}
	}
	return s
}

func parseSudachi(r row) (Synonym, bool) {
	valid := true
	flag := func(column, values int) int {
		cell := r.cell(column)
		n, ok := parseCount(cell)
		if cell != "" && !ok || n >= uint64(values) {
			valid = false
			return 0
		}
		return int(n)
	}
	m := Synonym{
		Text:   r.cell(sudachiWord),
		Expand: Expansion(flag(sudachiExpand, int(Never)+1)),
		Field:  strings.Trim(r.cell(sudachiField), "()"),
	}
	// Sudachi keeps a word from triggering expansion because it is ambiguous.
	m.Ambiguous = m.Expand == OnlyTo
	// A short form of two lexemes, "1/2", goes with the first.
	lexeme, _, _ := strings.Cut(r.cell(sudachiLexeme), "/")
	if n, ok := parseCount(lexeme); ok {
		m.Lexeme = int(n)
	}
	for column, variants := range sudachiVariants {
		m.Variant = max(m.Variant, variants[flag(column, len(variants))])
	}
	if strings.Contains(m.Text, `\u`) {
		m.Text = Clean(sudachiEscape.ReplaceAllStringFunc(m.Text, func(escape string) string {
			code, _ := strconv.ParseUint(escape[2:], 16, 16)
			return string(rune(code))
		}))
	}
	return m, valid && m.Text != ""
}
