package format

import (
	"context"
	"strings"

	"iikae/data/message"
)

// ReadGlossary reads terms with their translations, as ReadDictionary does, or a
// list of terms alone, one a line. The entries of such a list have no glosses.
func ReadGlossary(ctx context.Context, in Input, o Options) (Dictionary, error) {
	var d Dictionary
	var refusal error
	in.Try(func(in Input) { d, refusal = ReadDictionary(ctx, in, o) })
	if refusal == nil {
		return d, nil
	}
	list, err := ReadText(ctx, in, Options{Encoding: o.Encoding})
	if err != nil || len(list.Sentences) == 0 || len(list.Sentences) > MaxPairs || list.Report.Format != Plain {
		return Dictionary{}, refusal
	}
	d = Dictionary{Report: list.Report}
	for _, term := range list.Sentences {
		if strings.ContainsAny(term, ",;") { // it is a table after all, and the refusal says what is wrong with it
			return Dictionary{}, refusal
		}
		if len([]rune(term)) > maxTermLength {
			return Dictionary{}, &Error{
				File:   in.Name,
				Cause:  message.New("it holds sentences, not terms"),
				Remedy: message.New("give a term a line, or terms and their translations in two columns"),
			}
		}
		d.Entries = append(d.Entries, Entry{Headword: term})
	}
	return d, nil
}

// maxTermLength is the most characters of a term in a list.
const maxTermLength = 60
