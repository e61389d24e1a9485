package fetch

import (
	"context"

	"iikae/data/format"
	"iikae/data/message"
)

// tatoebaPairs joins Tatoeba's weekly exports into a table with a header. The
// files are the links (Japanese id, English id), and then the sentences of each
// language (id, language, text). A link to a sentence that is gone is passed over.
func tatoebaPairs(ctx context.Context, files []string) ([]string, error) {
	type link struct{ japanese, english string }
	var links []link
	sentences := map[string]string{} // by id, which is unique across languages
	err := eachRow(ctx, files[0], 2, func(cells []string) {
		links = append(links, link{cells[0], cells[1]})
		sentences[cells[0]] = ""
		sentences[cells[1]] = ""
	})
	if err != nil {
		return nil, err
	}
	keepLinked := func(cells []string) {
		if _, linked := sentences[cells[0]]; linked {
			sentences[cells[0]] = format.Clean(cells[2])
		}
	}
	for _, file := range files[1:] {
		if err := eachRow(ctx, file, 3, keepLinked); err != nil {
			return nil, err
		}
	}
	rows := []string{"ja\ten"}
	size := int64(0)
	for _, l := range links {
		japanese, english := sentences[l.japanese], sentences[l.english]
		if japanese == "" || english == "" {
			continue
		}
		size += int64(len(japanese) + len(english))
		if size > maxUnpacked {
			return nil, message.Errorf("%s: %v", files[0], errUnpacksTooLarge)
		}
		rows = append(rows, japanese+"\t"+english)
	}
	if len(rows) == 1 {
		return nil, message.Errorf("%s: it links none of the sentences", files[0])
	}
	return rows, nil
}
