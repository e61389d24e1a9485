package text

import (
	"strings"

	"github.com/kljensen/snowball/english"
)

// cue is what the word before says about an open-class word.
type cue uint8

const (
	noCue   cue = iota
	verbCue     // after a subject pronoun, a modal or "to"
	nounCue     // after a determiner
)

func wordSet(list string) map[string]bool {
	set := map[string]bool{}
	for _, w := range strings.Fields(list) {
		set[w] = true
	}
	return set
}

var beforeVerb = wordSet(`i you he she we they to will would can could shall should may might must
	don't doesn't didn't won't wouldn't can't cannot couldn't shouldn't let's please
	i'll you'll he'll she'll we'll they'll i've you've we've they've i'd`)

func cueAfter(l *Lexeme) cue {
	switch {
	case beforeVerb[l.Key]:
		return verbCue
	case l.POS == Adnominal:
		return nounCue
	}
	return noCue
}

// listedEnglish holds the closed classes, and the common adjectives and
// adverbs that no ending gives away.
var listedEnglish = func() map[string]POS {
	listed := map[string]POS{}
	for pos, list := range map[POS]string{
		Pronoun: `i me you he him she it we us they them mine yours hers ours theirs myself yourself himself
			herself itself ourselves yourselves themselves who whom what which someone somebody something anyone
			anybody anything everyone everybody everything nobody nothing none`,
		Adnominal: `a an the this that these those my your his her its our their whose some any no every each
			another such both either neither all`,
		Particle: `of in on at to for from by with without about into onto over under above below between among
			through during before after since until till against toward towards across along around behind beside
			beyond near off out up down upon within than as per via`,
		Conjunction: `and or but nor so yet if because although though while whereas unless whether when where`,
		Auxiliary: `be am is are was were been being have has had having do does did will would can cannot could
			shall should may might must ought not`,
		Interjection: `yes oh ah hello hi hey please thanks wow oops goodbye bye okay ok`,
		Adverb: `very too also just only even still already always never often sometimes soon now then here there
			again ever once almost quite rather really well how why today tomorrow yesterday tonight together away
			back perhaps maybe more most less least much`,
		Adjective: `good better best bad worse worst big small large little long short high low old new young great
			hot cold warm cool easy hard happy sad busy free rich poor fast slow early late right wrong true false
			nice fine sick ill tired hungry angry sure ready full empty cheap heavy light dark strong weak tall
			many few other same different important difficult sorry glad afraid pretty kind quiet red blue green
			white black yellow next last whole`,
	} {
		for w := range wordSet(list) {
			listed[w] = pos
		}
	}
	return listed
}()

var englishNumbers = wordSet(`zero one two three four five six seven eight nine ten eleven twelve thirteen
	fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety
	hundred thousand million billion`)

// irregular turns "base:form,form" entries into a map from form to base.
func irregular(list string) map[string]string {
	bases := map[string]string{}
	for _, entry := range strings.Fields(list) {
		base, forms, _ := strings.Cut(entry, ":")
		for form := range strings.SplitSeq(forms, ",") {
			bases[form] = base
		}
	}
	return bases
}

var irregularVerbs = irregular(`be:am,is,are,was,were,been have:has,had do:does,did,done go:goes,went,gone
	become:became begin:began,begun bite:bitten blow:blew,blown break:broke,broken bring:brought build:built
	buy:bought catch:caught choose:chose,chosen come:came die:dying draw:drew,drawn drink:drank,drunk
	drive:drove,driven eat:ate,eaten fall:fell,fallen feed:fed feel:felt fight:fought find:found fly:flew,flown
	forget:forgot,forgotten forgive:forgave,forgiven freeze:froze,frozen get:got,gotten give:gave,given
	grow:grew,grown hang:hung hear:heard hide:hid,hidden hold:held keep:kept know:knew,known lay:laid lead:led
	leave:left lend:lent lose:lost make:made mean:meant meet:met pay:paid ride:rode,ridden ring:rang,rung
	rise:risen run:ran say:said see:saw,seen seek:sought sell:sold send:sent shake:shook,shaken shoot:shot
	show:shown sing:sang,sung sink:sank,sunk sit:sat sleep:slept speak:spoke,spoken spend:spent stand:stood
	steal:stole,stolen strike:struck swim:swam,swum take:took,taken teach:taught tear:tore,torn tell:told
	think:thought throw:threw,thrown understand:understood wake:woke,woken wear:wore,worn win:won
	write:wrote,written`)

var irregularNouns = irregular(`child:children man:men woman:women foot:feet tooth:teeth mouse:mice wife:wives
	knife:knives shelf:shelves thief:thieves`)

var englishEndings = []struct {
	ending string
	pos    POS
}{
	{"ly", Adverb}, {"ing", Verb}, {"ed", Verb}, {"ize", Verb}, {"ify", Verb},
	{"ous", Adjective}, {"ful", Adjective}, {"less", Adjective}, {"ive", Adjective},
	{"able", Adjective}, {"ible", Adjective}, {"ical", Adjective},
}

// describeEnglish gives l a stem and a coarse part of speech, from word lists,
// endings and the word before.
func describeEnglish(l *Lexeme, before cue, capital bool) {
	word, _, _ := strings.Cut(l.Key, "'")
	if strings.HasSuffix(l.Key, "n't") || word == "" {
		l.POS = Auxiliary
		l.Traits = Function
		return
	}
	l.Base = Stem(word)
	if pos, ok := listedEnglish[word]; ok {
		l.POS = pos
		if pos == Adnominal || pos == Particle || pos == Auxiliary || pos == Conjunction {
			l.Traits = Function
		}
		return
	}
	switch {
	case englishNumbers[word]:
		l.Traits = Number
	case capital:
		l.Traits = Proper
	case irregularVerbs[word] != "" && before != nounCue:
		l.POS = Verb
	default:
		l.POS = guessEnglish(word, before)
	}
}

func guessEnglish(word string, before cue) POS {
	for _, e := range englishEndings {
		if len(word) > len(e.ending)+2 && strings.HasSuffix(word, e.ending) {
			if before == nounCue && e.pos != Adjective {
				return Noun
			}
			return e.pos
		}
	}
	if before == verbCue {
		return Verb
	}
	return Noun
}

// Stem reduces a folded English word so that its inflections fall together.
func Stem(word string) string {
	if base := irregularVerbs[word] + irregularNouns[word]; base != "" {
		word = base
	}
	return english.Stem(word, false)
}
