// Package fetch gets public resources ready to be added to a project.
package fetch

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"iikae/core/project/internal/distinct"
	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/fetch"
	"iikae/data/format"
	"iikae/data/message"
)

// The types of data/fetch, for callers that cannot import it.
type (
	// Resource is a public collection of text.
	Resource = fetch.Resource
	// Progress is told how many bytes have come, and roughly how many there are.
	Progress = fetch.Progress
)

// Resources lists what can be fetched.
func Resources() []Resource { return fetch.Resources() }

// IsCached reports whether a resource can be added without the network.
func IsCached(r Resource) bool {
	cache, err := fetch.UserCache()
	return err == nil && cache.Has(r)
}

// Adder adds a file to a project, as sources.Service.Add does.
type Adder func(context.Context, sources.Kind, []sources.Input, sources.AddOptions) (sources.Added, error)

// Download adds a resource from the user's cache, first downloading it if it is
// not there or again is set. A failure says how to do the same by hand.
func Download(ctx context.Context, r Resource, again bool, report Progress, add Adder) (sources.Added, error) {
	cache, err := fetch.UserCache()
	if err != nil {
		return sources.Added{}, suggestByHand(ctx, r, err)
	}
	files, err := cache.Download(ctx, r, again, report)
	if err != nil {
		return sources.Added{}, suggestByHand(ctx, r, err)
	}
	content, err := open(ctx, r, files)
	if err != nil {
		if ctx.Err() == nil {
			_ = cache.Forget(r) // so that the next try downloads it again
		}
		return sources.Added{}, suggestByHand(ctx, r, err)
	}
	added, err := addAndClose(ctx, r, content, add)
	if _, unreadable := errors.AsType[*sources.InputError](err); unreadable && r.Format == "" {
		_ = cache.Forget(r)
		err = suggestByHand(ctx, r, err)
	}
	return added, err
}

// FromFiles adds a resource from its published files, which the user downloaded.
func FromFiles(ctx context.Context, r Resource, given []string, add Adder) (sources.Added, error) {
	files, err := r.Locate(given)
	if err != nil {
		return sources.Added{}, err
	}
	content, err := open(ctx, r, files)
	if err != nil {
		return sources.Added{}, err
	}
	return addAndClose(ctx, r, content, add)
}

func suggestByHand(ctx context.Context, r Resource, cause error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	command := "iikae fetch " + r.Name + " --from " + strings.Join(r.FileNames(), " --from ")
	lines := []error{cause, message.Errorf("To add it by hand, download:")}
	for _, address := range r.Addresses {
		lines = append(lines, message.Errorf("  %s", address))
	}
	return errors.Join(append(lines, message.Errorf("Then run: %s", command))...)
}

// open cuts written text into sentences, and keeps each once: a data set repeats
// one for every question about it. Chat is left whole, since people do repeat themselves.
func open(ctx context.Context, r Resource, files []string) (io.ReadCloser, error) {
	content, err := r.Open(ctx, files)
	if err != nil || r.Kind != sources.Written {
		return content, err
	}
	defer content.Close()
	whole, err := io.ReadAll(content)
	var sentences []string
	for paragraph := range strings.SplitSeq(string(whole), "\n") {
		for _, span := range text.SentenceSpans(paragraph) {
			sentences = append(sentences, paragraph[span.Start:span.End]+"\n")
		}
	}
	sentences = distinct.By(sentences, func(s string) string { return s })
	return io.NopCloser(strings.NewReader(strings.Join(sentences, ""))), err
}

func addAndClose(ctx context.Context, r Resource, content io.ReadCloser, add Adder) (sources.Added, error) {
	defer content.Close()
	o := sources.AddOptions{Credit: r.Credit()}
	if r.Format != "" { // the text was made here, so nothing about it needs a guess
		o.Format = string(r.Format)
		o.Encoding = string(format.UTF8)
		o.Quotes = "no"
	}
	return add(ctx, r.Kind, []sources.Input{{Name: r.Name, Reader: content}}, o)
}

// Find looks a resource up by its name, in either case.
func Find(among []Resource, name string) (Resource, bool) {
	i := slices.IndexFunc(among, func(r Resource) bool { return strings.EqualFold(r.Name, name) })
	if i < 0 {
		return Resource{}, false
	}
	return among[i], true
}
