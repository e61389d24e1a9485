package format

import (
	"context"
	"iter"
	"slices"
	"strings"

	"iikae/data/message"
)

// Expansion says which way a synonym may be swapped within its group.
type Expansion uint8

// The directions, numbered as in Sudachi.
const (
	Both   Expansion = iota
	OnlyTo           // may replace others, is not replaced
	Never
)

// Variant says how a synonym relates to the usual form of its word.
type Variant uint8

// The variants. Where several apply, a Synonym has the last.
const (
	Standard     Variant = iota
	Spelling             // another way to write it: あいまい for 曖昧
	Translation          // its counterpart from another language
	OtherName            // an alias or nickname
	Abbreviation         // a short form, in any script
	Alphabet             // written in Latin letters
	FormerName
	Misspelling // a wrong spelling or a misuse
)

// Synonym is one member of a group.
type Synonym struct {
	Text      string
	Lexeme    int // members with the same number are forms of one word
	Expand    Expansion
	Ambiguous bool // it has other meanings, outside this group
	Variant   Variant
	Field     string // Sudachi's subject field, such as 地名; often empty
}

// Synonyms holds at least one group, each of at least two members.
type Synonyms struct {
	Groups [][]Synonym
	Report Report
}

// ReadSynonyms reads Sudachi's synonym format, or one group a line.
func ReadSynonyms(ctx context.Context, in Input, o Options) (Synonyms, error) {
	if err := allowFormat(in.Name, "synonyms", o.Format, Sudachi, Groups, TSV, CSV, XLSX, ODS); err != nil {
		return Synonyms{}, err
	}
	o.cellBreak = "、" // the lines of a cell are a list
	d, err := openText(ctx, in, o, maxSynonyms)
	if err != nil {
		return Synonyms{}, err
	}
	return outcome(d, func() (Synonyms, error) { return readSynonyms(d, o) })
}

func readSynonyms(d *document, o Options) (Synonyms, error) {
	if err := d.refuseStructured(o, "a list of synonyms"); err != nil {
		return Synonyms{}, err
	}
	read := readGroups
	if o.Format == Sudachi || o.Format == "" && d.share(sudachiLine.MatchString) >= 0.5 {
		read = readSudachi
	}
	split := d.split(groupSeparator(d, o), o)
	s := read(split, d.report, o)
	if split.unclosed > 0 {
		return Synonyms{}, d.unclosedQuote(split)
	}
	if len(s.Groups) == 0 {
		return Synonyms{}, s.Report.emptyError(d.name, "no synonym groups found", message.New(
			"put each group on a line with commas or tabs between its words, or name the separator with %s",
			flagSeparator))
	}
	return s, nil
}

// groupSeparator is the mark found on most lines. Spaces, which also occur
// inside members, separate only Japanese words and only when nothing else does.
func groupSeparator(d *document, o Options) rune {
	switch {
	case d.sheetWidth > 1:
		return '\t'
	case o.Separator != 0:
		return o.Separator
	case o.Format == TSV:
		return '\t'
	}
	best, most := ',', 0.0
	for _, separator := range "\t,;、，|" {
		share := d.share(func(line string) bool { return strings.ContainsRune(line, separator) })
		if share > most {
			best, most = separator, share
		}
	}
	for _, space := range " \u3000" {
		isSpaced := func(line string) bool {
			return hasJapanese(line) && strings.ContainsRune(line, space) && !strings.Contains(line, "=>")
		}
		if most == 0 && d.share(isSpaced) > 0.5 {
			return space
		}
	}
	return best
}

// readGroups reads a group a line. As in Solr's files, # starts a comment and
// "a => b, c" lets b and c replace a but not the reverse.
func readGroups(split *splitter, report Report, o Options) Synonyms {
	s := Synonyms{Report: report}
	s.Report.Format = Groups
	sample := sampleRows(split.rows)
	var header row
	if o.Header != HeaderNo {
		header = synonymHeader(sample)
	}
	s.Report.HeaderLine = header.line
	others, lists := synonymColumns(header, sample)
	rows := iter.Seq[row](split.rows)
	if hasWordPerRow(header, sample) {
		rows = joinByID(rows)
		others = []int{0}
	}
	for r := range rows {
		for _, column := range others {
			if column < len(r.cells) {
				r.cells[column] = ""
			}
		}
		switch {
		case r.line == header.line:
		case r.width() == 0:
			s.Report.skip(SkipBlank, r.line)
		case strings.HasPrefix(r.cell(0), "#"):
			s.Report.skip(SkipComment, r.line)
		case r.line < header.line:
			s.Report.skip(SkipTitle, r.line)
		case o.Header == HeaderYes && s.Report.HeaderLine == 0:
			s.Report.HeaderLine = r.line
		case slices.ContainsFunc(r.cells, tooLong):
			s.Report.skip(SkipTooLong, r.line)
		default:
			groups := parseGroups(splitLists(r.cells, lists))
			if len(groups) == 0 {
				s.Report.skip(SkipLoneWord, r.line)
			}
			s.Groups = append(s.Groups, groups...)
			for _, group := range groups {
				split.budget.spend(len(group), 0)
			}
		}
	}
	return s
}

// parseGroups gives a row's group, or one for each word before an arrow.
func parseGroups(cells []string) [][]Synonym {
	var groups [][]Synonym
	add := func(words []string, rest Expansion) {
		var group []Synonym
		for _, word := range words {
			word = Clean(word)
			if word != "" && !slices.ContainsFunc(group, func(m Synonym) bool { return m.Text == word }) {
				group = append(group, Synonym{Text: word, Lexeme: len(group) + 1, Expand: rest})
			}
		}
		if len(group) > 1 {
			group[0].Expand = Both
			groups = append(groups, group)
		}
	}
	arrow := slices.IndexFunc(cells, func(cell string) bool { return strings.Contains(cell, "=>") })
	if arrow < 0 {
		add(cells, Both)
		return groups
	}
	left, right, _ := strings.Cut(cells[arrow], "=>")
	for _, from := range slices.Concat(cells[:arrow], []string{left}) {
		if trim(from) != "" {
			add(slices.Concat([]string{from, right}, cells[arrow+1:]), OnlyTo)
		}
	}
	return groups
}
