package format

import (
	"bytes"
	"io"
	"strings"

	"iikae/data/message"
)

// ReadGlossary reads terms with their translations, as ReadDictionary does, or a
// list of terms alone, one a line. The entries of such a list have no glosses.
func ReadGlossary(in Input, o Options) (Dictionary, error) {
	var seen bytes.Buffer
	d, refusal := ReadDictionary(Input{Name: in.Name, Reader: io.TeeReader(in.Reader, &seen)}, o)
	if refusal == nil {
		return d, nil
	}
	list, err := ReadText(Input{Name: in.Name, Reader: io.MultiReader(&seen, in.Reader)}, Options{Encoding: o.Encoding})
	if err != nil || len(list.Sentences) == 0 || list.Report.Format != Plain {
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
