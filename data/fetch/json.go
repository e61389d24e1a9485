package fetch

import (
	"context"
	"encoding/json"
	"io"
	"regexp"
	"strings"
)

// jglueSentences takes the Wikipedia paragraphs of JSQuAD and the captions of JSTS.
func jglueSentences(ctx context.Context, files []string) ([]string, error) {
	return readRepository(ctx, files[0], member{"jsquad-*/*.json", readJSQuAD}, member{"jsts-*/*.json", readJSTS})
}

// readJSQuAD reads SQuAD's layout, in which a context is "title [SEP] paragraph".
func readJSQuAD(r io.Reader) (paragraphs []string, err error) {
	var file struct {
		Data []struct {
			Paragraphs []struct{ Context string }
		}
	}
	err = json.NewDecoder(r).Decode(&file)
	for _, article := range file.Data {
		for _, p := range article.Paragraphs {
			parts := strings.SplitN(p.Context, "[SEP]", 2)
			paragraphs = append(paragraphs, parts[len(parts)-1])
		}
	}
	return paragraphs, err
}

// readJSTS reads a record a line, each with two sentences.
func readJSTS(r io.Reader) (sentences []string, err error) {
	err = eachLine(r, func(line string) error {
		if line == "" {
			return nil
		}
		var record struct{ Sentence1, Sentence2 string }
		err := json.Unmarshal([]byte(line), &record)
		sentences = append(sentences, record.Sentence1, record.Sentence2)
		return err
	})
	return sentences, err
}

func chatUtterances(ctx context.Context, files []string) ([]string, error) {
	return readRepository(ctx, files[0], member{"real_persona_chat/dialogues/*.json", readDialogue})
}

// mask is what RealPersonaChat has in place of a speaker's name or other personal details.
var mask = regexp.MustCompile(`<[A-Z]{2}>|＊＊`)

// readDialogue leaves out masked utterances, which nobody would write that way.
func readDialogue(r io.Reader) (utterances []string, err error) {
	var dialogue struct {
		Utterances []struct{ Text string }
	}
	err = json.NewDecoder(r).Decode(&dialogue)
	for _, u := range dialogue.Utterances {
		if !mask.MatchString(u.Text) {
			utterances = append(utterances, u.Text)
		}
	}
	return utterances, err
}
