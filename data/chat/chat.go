// Package chat is a client for the chat completions protocol that OpenAI defined, and that
// Ollama and llama.cpp also serve. It uses only the fields that all of them take.
package chat

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"time"

	"iikae/data/message"
)

// maxReplyBytes is far more than any answer needs, even with a model's reasoning in it.
const maxReplyBytes = 1 << 20

const maxRedirects = 3

// These errors concern one request, and the next may well succeed.
var (
	ErrTimeout   = message.Errorf("no reply in time")
	ErrTooLarge  = message.Errorf("the reply is larger than 1 MiB")
	ErrMalformed = message.Errorf("the reply is not a chat completion")
	ErrRefused   = message.Errorf("the request was refused")
)

// Client asks one model on one server.
type Client struct {
	Address   Address
	Model     string
	Key       string        // sent as a bearer token, if there is one
	MaxTokens int           // 0 leaves the limit to the server
	Timeout   time.Duration // for each attempt, with the reading of its reply

	// Waiting is told before a request is tried again. It may be nil.
	Waiting func(cause error, wait time.Duration)

	sleep func(context.Context, time.Duration) error // nil for the real clock
}

// Prompt keeps what the model is told to do apart from what it is to do it to.
type Prompt struct{ Instructions, Data string }

// Reply is what a model wrote.
type Reply struct {
	Text   string // without its reasoning
	CutOff bool   // at the limit of tokens
}

type request struct {
	Model     string `json:"model"`
	Messages  []turn `json:"messages"`
	MaxTokens int    `json:"max_tokens,omitempty"`
	Stream    bool   `json:"stream"`
}

type turn struct {
	Role    string `json:"role"`
	Content string `json:"content"`
}

// Body is the JSON that Complete sends for a prompt.
func (c *Client) Body(p Prompt) []byte {
	var body bytes.Buffer
	encoder := json.NewEncoder(&body)
	encoder.SetEscapeHTML(false)
	messages := []turn{{"system", p.Instructions}, {"user", p.Data}}
	_ = encoder.Encode(request{Model: c.Model, Messages: messages, MaxTokens: c.MaxTokens}) // plain values encode
	return body.Bytes()
}

// attempt sends a request once. An error that is worth another attempt is a passingError.
func (c *Client) attempt(ctx context.Context, body []byte) (Reply, error) {
	limited, cancel := context.WithTimeout(ctx, c.Timeout)
	defer cancel()
	response, content, err := c.post(limited, body)
	switch {
	case err == nil && response.StatusCode == http.StatusOK:
		return c.readReply(content)
	case err == nil:
		return Reply{}, c.statusError(response, content)
	case ctx.Err() != nil:
		return Reply{}, ctx.Err()
	case limited.Err() != nil:
		return Reply{}, ErrTimeout
	}
	return Reply{}, c.connectionError(err)
}

// post reads at most one byte more than a reply may have.
func (c *Client) post(ctx context.Context, body []byte) (*http.Response, []byte, error) {
	r, err := http.NewRequestWithContext(ctx, http.MethodPost, c.Address.String(), bytes.NewReader(body))
	if err != nil {
		return nil, nil, err
	}
	r.Header.Set("Content-Type", "application/json")
	r.Header.Set("User-Agent", "iikae")
	if c.Key != "" {
		r.Header.Set("Authorization", "Bearer "+c.Key)
	}
	client := http.Client{CheckRedirect: stayOnServer}
	response, err := client.Do(r)
	if err != nil {
		return nil, nil, err
	}
	defer response.Body.Close()
	content, err := io.ReadAll(io.LimitReader(response.Body, maxReplyBytes+1))
	return response, content, err
}

// stayOnServer follows a redirect only to the scheme, host and port that the user named, and only as a POST.
func stayOnServer(next *http.Request, via []*http.Request) error {
	first := via[0].URL
	sameServer := next.URL.Scheme == first.Scheme && next.URL.Host == first.Host
	if !sameServer || next.Method != http.MethodPost || len(via) > maxRedirects {
		return http.ErrUseLastResponse
	}
	return nil
}

// connectionError counts a connection that broke as passing, but not one that could not be made.
func (c *Client) connectionError(err error) error {
	if wrapper, ok := errors.AsType[*url.Error](err); ok {
		err = wrapper.Err
	}
	operation, ok := errors.AsType[*net.OpError](err)
	broke := ok && operation.Op != "dial" || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
	if broke {
		return passingError{cause: message.Errorf("the connection broke: %s", c.quote(err.Error()))}
	}
	return message.Errorf("cannot reach the server: %s; check the address, and that it is running",
		c.quote(err.Error()))
}
