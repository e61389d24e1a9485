package fetch

import (
	"cmp"
	"context"
	"errors"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"iikae/data/message"
)

// The limits on one download. Tests lower them.
var (
	maxDownload int64 = 256 * megabyte
	// patience is how long the server may send nothing. A slow download may take any time.
	patience = time.Minute
)

const maxRedirects = 10

// Why a download is given up.
var (
	errSilent   = message.Errorf("the server stopped answering")
	errTooLarge = message.Errorf("the file is far larger than it should be")
	errWebPage  = message.Errorf("a web page came in place of the file; the network may need you to sign in")
	errRedirect = message.Errorf("the server redirects too often, or to an address that is not encrypted")
)

var client = &http.Client{
	Transport: &http.Transport{
		Proxy:              http.ProxyFromEnvironment,
		DisableCompression: true, // a .gz file is kept as it is published
		DisableKeepAlives:  true,
	},
	CheckRedirect: func(next *http.Request, before []*http.Request) error {
		downgraded := before[0].URL.Scheme == "https" && next.URL.Scheme != "https"
		if downgraded || len(before) > maxRedirects {
			return errRedirect
		}
		return nil
	},
}

// download copies what is at an address. Its error names the address, unless ctx has ended.
func download(ctx context.Context, address string, to io.Writer, count func(bytes int)) error {
	watched, giveUp := context.WithCancelCause(ctx)
	defer giveUp(nil)
	silence := time.AfterFunc(patience, func() { giveUp(errSilent) })
	defer silence.Stop()
	err := get(watched, address, countingWriter{to, func(bytes int) {
		silence.Reset(patience)
		count(bytes)
	}})
	if err == nil || ctx.Err() != nil {
		return ctx.Err()
	}
	if request, ok := errors.AsType[*url.Error](err); ok {
		err = request.Err // the rest repeats the address
	}
	return message.Errorf("cannot download %s: %v", address, cmp.Or(context.Cause(watched), err))
}

func get(ctx context.Context, address string, to io.Writer) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return err
	}
	request.Header.Set("User-Agent", "iikae")
	response, err := client.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	switch {
	case response.StatusCode != http.StatusOK:
		return message.Errorf("the server answered %s", response.Status)
	case strings.HasPrefix(response.Header.Get("Content-Type"), "text/html"):
		return errWebPage
	case response.ContentLength > maxDownload:
		return errTooLarge
	}
	size, err := io.Copy(to, io.LimitReader(response.Body, maxDownload+1))
	if size > maxDownload {
		return errTooLarge
	}
	return err
}

type countingWriter struct {
	to    io.Writer
	count func(bytes int)
}

func (w countingWriter) Write(p []byte) (int, error) {
	n, err := w.to.Write(p)
	w.count(n)
	return n, err
}
