package paraphrase

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"iikae/core/text"
	"iikae/data/message"
)

// pattern is an expression with gaps, such as {A}は{B}より.
type pattern []element

// element is a gap, or else literal text.
type element struct {
	literal string
	gap     rune // its letter
	kind    *gapKind
	heads   []string // if there are any, the gap's main word must be one of them
}

func (e element) isGap() bool { return e.gap != 0 }

var (
	gapOpening = regexp.MustCompile(`\{[A-ZＡ-Ｚ]([^A-Za-z_]|$)`)
	gapSyntax  = regexp.MustCompile(`^([A-ZＡ-Ｚ])(?:[:：]([^=＝]*))?(?:[=＝](.+))?$`)
	// longList finds the words of a gap's list after the second.
	longList = regexp.MustCompile(`(=[^,}]+,[^,}]+),[^}]+`)
)

func hasGaps(expression string) bool { return gapOpening.MatchString(expression) }

func parsePattern(expression string) (p pattern, err error) {
	for rest := expression; rest != ""; {
		literal, afterBrace, opened := strings.Cut(rest, "{")
		inside, afterGap, closed := strings.Cut(afterBrace, "}")
		if opened != closed || strings.Contains(literal, "}") || strings.Contains(inside, "{") {
			return nil, message.Errorf("the braces of %q do not pair up", expression)
		}
		if literal != "" {
			p = append(p, element{literal: literal})
		}
		if !opened {
			break
		}
		gap, err := parseGap(inside)
		if err != nil {
			return nil, err
		}
		if p.find(gap.gap) >= 0 {
			return nil, message.Errorf("%q has {%c} twice; give each gap its own letter", expression, gap.gap)
		}
		p = append(p, gap)
		rest = afterGap
	}
	return p, nil
}

func parseGap(inside string) (element, error) {
	parts := gapSyntax.FindStringSubmatch(inside)
	if parts == nil {
		return element{}, message.Errorf("{%s} is not a gap; write one such as {A}, {V:te} or {A=私,僕}", inside)
	}
	letter := strings.ToUpper(text.Fold(parts[1]))
	gap := element{gap: rune(letter[0]), kind: gapKinds[parts[2]]}
	if gap.kind == nil && parts[2] != "" {
		kinds := strings.Join(slices.Sorted(maps.Keys(gapKinds)), ", ")
		return element{}, message.Errorf("%q is not a kind of gap; use one of %s", parts[2], kinds)
	}
	gap.heads = strings.FieldsFunc(text.Fold(parts[3]), func(r rune) bool { return strings.ContainsRune(",、 ", r) })
	return gap, nil
}

// find gives the place of the gap with a letter, or -1.
func (p pattern) find(letter rune) int {
	return slices.IndexFunc(p, func(e element) bool { return e.gap == letter })
}

// shareGaps gives each bare gap the kind and the words that its letter has
// elsewhere in the entry, so that they are written once. Otherwise
// a gap is a noun phrase, or one word if it has a list.
func shareGaps(members []member) {
	kinds := map[rune]*gapKind{}
	heads := map[rune][]string{}
	for _, m := range slices.Backward(members) {
		for _, e := range m.pattern {
			if e.kind != nil {
				kinds[e.gap] = e.kind
			}
			if len(e.heads) > 0 {
				heads[e.gap] = e.heads
			}
		}
	}
	for _, m := range members {
		for i := range m.pattern {
			e := &m.pattern[i]
			e.heads = heads[e.gap]
			usual := gapKinds["noun"]
			if len(e.heads) > 0 {
				usual = gapKinds["word"]
			}
			e.kind = cmp.Or(e.kind, kinds[e.gap], usual)
		}
	}
}

// checkGaps reports what keeps one expression from being rewritten as the other.
func checkGaps(from, to member) error {
	for _, e := range to.pattern {
		if !e.isGap() {
			continue
		}
		i := from.pattern.find(e.gap)
		if i < 0 {
			return message.Errorf("%q has no {%c} to put into %q", from.written, e.gap, to.written)
		}
		old := from.pattern[i].kind
		areForms := old.inflects && e.kind.inflects
		if old != e.kind && !areForms {
			return message.Errorf("{%c} has two kinds; only a verb's form may change, as in {V:te} > {V:ta}", e.gap)
		}
	}
	for _, e := range from.pattern {
		if e.isGap() && len(e.heads) == 0 && to.pattern.find(e.gap) < 0 {
			return message.Errorf("%q would lose the words in {%c}", to.written, e.gap)
		}
	}
	isJapanese := func(e element) bool { return strings.ContainsFunc(e.literal, isJapaneseLetter) }
	if from.pattern != nil && !slices.ContainsFunc(slices.Concat(from.pattern, to.pattern), isJapanese) {
		return message.Errorf("%q needs a Japanese word beside its gaps; gaps work only in Japanese", from.written)
	}
	return nil
}

func isJapaneseLetter(r rune) bool { return r >= 'ぁ' && r <= '\u9FFF' }

// mayMatch reports whether a folded text has all the literal parts, the last in any form.
func (p pattern) mayMatch(folded string) bool {
	for i, e := range p {
		literal := text.Fold(e.literal)
		if i == len(p)-1 {
			literal = uninflected(literal)
		}
		if !strings.Contains(folded, literal) {
			return false
		}
	}
	return true
}

var particlesAndCommas = strings.NewReplacer("もし", "", "を", "", "は", "", "が", "", "に", "", "へ", "", "、", "")

// skeleton is the pattern without the particles that come and go in one construction.
func (p pattern) skeleton() string {
	var all strings.Builder
	for _, e := range p {
		if e.isGap() {
			all.WriteRune(e.gap)
		}
		all.WriteString(particlesAndCommas.Replace(e.literal))
	}
	return all.String()
}
