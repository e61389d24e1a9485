package fetch

import (
	"context"
	"io"
	"regexp"
	"strings"

	"iikae/data/message"
)

func wikipediaSentences(ctx context.Context, files []string) ([]string, error) {
	return readRepository(ctx, files[0], member{"knp/*/*.knp", readKNP})
}

// knpAnnotation matches a sentence's heading, and the line that opens a phrase
// and names its head. A morpheme may itself be #, * or +.
var knpAnnotation = regexp.MustCompile(`^(?:# S-ID:|[*+] (?:\d+ )?-?\d+[DPIA](?: |$))`)

// readKNP puts sentences together again from their morphemes. Each of those is a
// line that starts with its surface form, and EOS ends a sentence.
func readKNP(r io.Reader) (sentences []string, err error) {
	var sentence strings.Builder
	err = eachLine(r, func(line string) error {
		switch {
		case line == "EOS":
			sentences = append(sentences, sentence.String())
			sentence.Reset()
		case strings.HasPrefix(line, `\␣ `): // an escaped space
			sentence.WriteByte(' ')
		case !knpAnnotation.MatchString(line):
			surface, _, _ := strings.Cut(line, " ")
			sentence.WriteString(surface)
		}
		return nil
	})
	if err == nil && sentence.Len() > 0 {
		return nil, message.Errorf("its last sentence is cut short")
	}
	return sentences, err
}
