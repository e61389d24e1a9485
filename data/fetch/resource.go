// Package fetch knows the public resources: where their owners publish them, how
// to download them, and how to take the text out. It is the only package that
// uses the network, and only Cache.Download does.
package fetch

import (
	"context"
	"io"
	"os"
	"path"
	"strings"

	"iikae/data/format"
	"iikae/data/store"
)

// Resource is a public collection of text.
type Resource struct {
	Name      string // as it is typed
	Title     string
	Kind      store.Kind
	Owner     string
	Licence   string
	Page      string   // where its owner describes it
	Addresses []string // of its files
	Size      int64    // of those together, roughly

	// Format is that of the text that Open gives, or empty if it is the published file itself.
	Format format.Format
	// extract, if the resource needs it, gives the lines of that text.
	extract func(ctx context.Context, files []string) ([]string, error)
}

const megabyte = 1_000_000

// Resources lists what can be fetched.
func Resources() []Resource {
	const tatoeba = "https://downloads.tatoeba.org/exports/per_language/"
	return []Resource{
		{
			Name: "tatoeba", Title: "Tatoeba", Kind: "corpus",
			Owner: "Tatoeba contributors", Licence: "CC BY 2.0 FR", Page: "https://tatoeba.org/en/downloads",
			Addresses: []string{
				tatoeba + "jpn/jpn-eng_links.tsv.bz2",
				tatoeba + "jpn/jpn_sentences.tsv.bz2",
				tatoeba + "eng/eng_sentences.tsv.bz2",
			},
			Size: 30 * megabyte, Format: format.TSV, extract: tatoebaPairs,
		},
		{
			Name: "wikipedia", Title: "Wikipedia Annotated Corpus", Kind: "written",
			Owner: "Kyoto University", Licence: "CC BY-SA 4.0",
			Page:      "https://github.com/ku-nlp/WikipediaAnnotatedCorpus",
			Addresses: []string{"https://github.com/ku-nlp/WikipediaAnnotatedCorpus/archive/refs/heads/main.zip"},
			Size:      10 * megabyte, Format: format.Plain, extract: wikipediaSentences,
		},
		{
			Name: "jglue", Title: "JGLUE", Kind: "written",
			Owner: "Yahoo Japan, Waseda University", Licence: "CC BY-SA 4.0",
			Page:      "https://github.com/yahoojapan/JGLUE",
			Addresses: []string{"https://github.com/yahoojapan/JGLUE/archive/refs/tags/v1.1.0.zip"},
			Size:      10 * megabyte, Format: format.Plain, extract: jglueSentences,
		},
		{
			Name: "realpersonachat", Title: "RealPersonaChat", Kind: "colloquial",
			Owner: "Nagoya University", Licence: "CC BY-SA 4.0",
			Page:      "https://github.com/nu-dialogue/real-persona-chat",
			Addresses: []string{"https://github.com/nu-dialogue/real-persona-chat/archive/refs/tags/v1.0.0.zip"},
			Size:      24 * megabyte, Format: format.Plain, extract: chatUtterances,
		},
		{
			Name: "sudachi", Title: "SudachiDict", Kind: "synonyms",
			Owner: "Works Applications", Licence: "Apache 2.0",
			Page: "https://github.com/WorksApplications/SudachiDict",
			Addresses: []string{
				"https://raw.githubusercontent.com/WorksApplications/SudachiDict/develop/src/main/text/synonyms.txt",
			},
			Size: 3 * megabyte,
		},
		{
			Name: "edict", Title: "EDICT2", Kind: "dictionary",
			Owner: "EDRDG", Licence: "CC BY-SA 4.0", Page: "https://www.edrdg.org/jmdict/edict.html",
			Addresses: []string{"https://www.edrdg.org/pub/Nihongo/edict2.gz"},
			Size:      8 * megabyte,
		},
	}
}

// Credit names the resource, its owner and its licence.
func (r Resource) Credit() string {
	return r.Title + " (" + r.Owner + "; " + r.Licence + "; " + r.Page + ")"
}

// Megabytes is Size, for people.
func (r Resource) Megabytes() int { return int(r.Size / megabyte) }

// Host is the server that the files are asked of.
func (r Resource) Host() string {
	_, rest, _ := strings.Cut(r.Addresses[0], "//")
	host, _, _ := strings.Cut(rest, "/")
	return host
}

// FileNames gives the names under which the files are published.
func (r Resource) FileNames() []string {
	names := make([]string, len(r.Addresses))
	for i, address := range r.Addresses {
		names[i] = path.Base(address)
	}
	return names
}

// Open gives the resource as one file that package format reads. It takes a path
// for each address, as Cache.Download and Locate give them.
func (r Resource) Open(ctx context.Context, files []string) (io.ReadCloser, error) {
	if r.extract == nil {
		return os.Open(files[0])
	}
	lines, err := r.extract(ctx, files)
	if err != nil {
		return nil, err
	}
	return io.NopCloser(joinLines(lines)), nil
}
