package message

import (
	"cmp"
	_ "embed"
	"fmt"
	"strings"
	"sync"

	"github.com/leonelquinteros/gotext"
	"golang.org/x/text/language"
	numbers "golang.org/x/text/message"
)

// Language is a language that messages exist in.
type Language string

// The languages.
const (
	English  Language = "en"
	Japanese Language = "ja"
)

// Detect gives the language of the locale that getenv reads.
func Detect(getenv func(string) string) Language {
	locale := cmp.Or(getenv("LC_ALL"), getenv("LC_MESSAGES"), getenv("LANG"))
	if strings.HasPrefix(locale, "ja") {
		return Japanese
	}
	return English
}

//go:embed ja.po
var japanesePO []byte

var japanese = sync.OnceValue(func() catalogue { return parseCatalogue(japanesePO) })

// catalogue holds the translation of each format.
type catalogue map[Format]string

func parseCatalogue(file []byte) catalogue {
	po := gotext.NewPo()
	po.Parse(file)
	c := catalogue{}
	for english, entry := range po.GetDomain().GetTranslations() {
		if english != "" {
			c[Format(english)] = entry.Trs[0]
		}
	}
	return c
}

// grouping writes numbers, whose digits both languages group alike.
var grouping = numbers.NewPrinter(language.English)

// Printer puts messages into one language. The zero value prints English.
type Printer struct {
	catalogue catalogue
	labels    map[Flag]Format
}

// NewPrinter gives the printer for a language.
func NewPrinter(l Language) Printer {
	if l == Japanese {
		return Printer{catalogue: japanese()}
	}
	return Printer{}
}

// WithLabels gives a printer that shows these flags by the labels of their rows in a form.
func (p Printer) WithLabels(labels map[Flag]Format) Printer {
	p.labels = labels
	return p
}

// Say puts a message into words.
func (p Printer) Say(m Message) string {
	if m.parts != nil {
		said := make([]string, len(m.parts))
		for i, part := range m.parts {
			said[i] = p.Say(part)
		}
		return strings.Join(said, p.translated(m.format))
	}
	if m.singular != "" && p.catalogue == nil {
		return fmt.Sprintf(string(m.singular), p.arguments(m.args)...)
	}
	return fmt.Sprintf(p.translated(m.format), p.arguments(m.args)...)
}

// Explain puts an error into words.
func (p Printer) Explain(err error) string { return p.Say(Of(err)) }

// F says a message that is made where it is shown. The digits of all its numbers are grouped.
func (p Printer) F(format Format, args ...any) string {
	return grouping.Sprintf(p.translated(format), p.arguments(args)...)
}

// N is F for a message about n things; see Plural.
func (p Printer) N(many Format, one string, n int) string { return p.Say(Plural(many, one, Count(n))) }

func (p Printer) translated(format Format) string { return cmp.Or(p.catalogue[format], string(format)) }

// arguments puts those that are messages themselves into words.
func (p Printer) arguments(args []any) []any {
	worded := make([]any, len(args))
	for i, arg := range args {
		switch arg := arg.(type) {
		case Message:
			worded[i] = p.Say(arg)
		case Format:
			worded[i] = p.Say(New(arg))
		case Flag:
			worded[i] = p.flag(arg)
		case error:
			worded[i] = p.Explain(arg)
		case Messenger:
			worded[i] = p.Say(arg.Message())
		default:
			worded[i] = arg
		}
	}
	return worded
}

func (p Printer) flag(name Flag) string {
	if label, ok := p.labels[name]; ok {
		return p.F("\"%s\"", label)
	}
	return "--" + string(name)
}

// Format implements fmt.Formatter.
func (c Count) Format(to fmt.State, verb rune) {
	_, _ = grouping.Fprintf(to, fmt.FormatString(to, verb), int(c)) // fmt reports no errors of a Formatter
}
