package chat

import (
	"cmp"
	"encoding/json"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"time"

	"iikae/data/message"
)

type completion struct {
	Choices []struct {
		Message struct {
			Content string `json:"content"`
			Refusal string `json:"refusal"`
		} `json:"message"`
		FinishReason string `json:"finish_reason"`
	} `json:"choices"`
}

// minSecret is the length below which a key is a stand-in, such as "ollama", that a sentence may well contain.
const minSecret = 8

func (c *Client) readReply(body []byte) (Reply, error) {
	if len(body) > maxReplyBytes {
		return Reply{}, ErrTooLarge
	}
	var whole completion
	err := json.Unmarshal(body, &whole)
	if err != nil || len(whole.Choices) == 0 {
		return Reply{}, message.Errorf("%v: %s", ErrMalformed, c.quote(errorText(body)))
	}
	choice := whole.Choices[0]
	if choice.Message.Refusal != "" || choice.FinishReason == "content_filter" {
		cause := cmp.Or(choice.Message.Refusal, choice.FinishReason)
		return Reply{}, message.Errorf("%v: %s", ErrRefused, c.quote(cause))
	}
	if len(c.Key) >= minSecret && strings.Contains(choice.Message.Content, c.Key) {
		return Reply{}, ErrMalformed
	}
	return Reply{Text: withoutReasoning(choice.Message.Content), CutOff: choice.FinishReason == "length"}, nil
}

var (
	reasoningStart = regexp.MustCompile(`(?i)^\s*<(?:think|thinking|thought|reasoning)>`)
	reasoningEnd   = regexp.MustCompile(`(?i)</(?:think|thinking|thought|reasoning)>`)
)

// withoutReasoning drops what a model thought aloud before it answered. The opening
// tag is missing where the server's template wrote it, and the closing one where the reply was cut off.
func withoutReasoning(content string) string {
	if end := reasoningEnd.FindStringIndex(content); end != nil {
		content = content[end[1]:]
	} else if reasoningStart.MatchString(content) {
		return ""
	}
	return strings.TrimSpace(content)
}

func (c *Client) statusError(response *http.Response, body []byte) error {
	code := response.StatusCode
	status := strings.TrimSpace(strconv.Itoa(code) + " " + http.StatusText(code))
	if location := response.Header.Get("Location"); location != "" && code/100 == 3 {
		return message.Errorf("the server redirects to %s, where nothing was sent; give that address if you trust it",
			c.quote(location))
	}
	cause := message.Errorf("the server answered %s", status)
	if said := c.quote(errorText(body)); said != "" {
		cause = message.Errorf("%v: %s", cause, said)
	}
	switch code {
	case http.StatusUnauthorized, http.StatusForbidden:
		return message.Errorf("%v; check the key", cause)
	case http.StatusNotFound, http.StatusMethodNotAllowed:
		return message.Errorf("%v; check the address and the model's name", cause)
	case http.StatusBadRequest, http.StatusRequestEntityTooLarge, http.StatusUnprocessableEntity:
		return message.Errorf("%v: %v", ErrRefused, cause)
	}
	if code == http.StatusTooManyRequests || code == http.StatusRequestTimeout || code/100 == 5 {
		return passingError{cause, retryAfter(response.Header, time.Now())}
	}
	return cause
}

// errorText finds the words in {"error": {"message": …}} or {"error": …}. Any other body is its own text.
func errorText(body []byte) string {
	var nested struct{ Error struct{ Message string } }
	if json.Unmarshal(body, &nested) == nil && nested.Error.Message != "" {
		return nested.Error.Message
	}
	var flat struct{ Error string }
	if json.Unmarshal(body, &flat) == nil && flat.Error != "" {
		return flat.Error
	}
	return string(body)
}

const maxQuoted = 200

// quote makes a server's words fit to show: one short line, without the key.
func (c *Client) quote(words string) string {
	if c.Key != "" {
		words = strings.ReplaceAll(words, c.Key, "***")
	}
	line := []rune(strings.Join(strings.Fields(words), " "))
	if len(line) > maxQuoted {
		return string(line[:maxQuoted]) + "..."
	}
	return string(line)
}
