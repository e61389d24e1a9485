package chat

import (
	"context"
	"errors"
	"net/http"
	"strconv"
	"time"

	"iikae/data/message"
)

const (
	maxAttempts = 6
	// firstWait doubles with each attempt.
	firstWait = time.Second
	// maxWait is the longest that a server may have a request wait. Past it, the request is given up.
	maxWait = 5 * time.Minute
)

// passingError is a failure that may be over after a while.
type passingError struct {
	cause error
	after time.Duration // as the server asked, or 0
}

func (e passingError) Error() string { return e.cause.Error() }

// Complete gives the model's reply to a prompt. While the server is busy or failing, it waits and tries again.
func (c *Client) Complete(ctx context.Context, p Prompt) (Reply, error) {
	body := c.Body(p)
	for attempt := 1; ; attempt++ {
		reply, err := c.attempt(ctx, body)
		failure, isPassing := errors.AsType[passingError](err)
		switch {
		case !isPassing:
			return reply, err
		case attempt == maxAttempts:
			return Reply{}, message.Errorf("%v; gave up after %d attempts", failure.cause, attempt)
		case failure.after > maxWait:
			minutes := int(failure.after.Minutes())
			return Reply{}, message.Errorf("%v; it asks for a wait of %d minutes", failure.cause, minutes)
		}
		backoff := firstWait << (attempt - 1)
		if err := c.wait(ctx, failure.cause, max(backoff, failure.after)); err != nil {
			return Reply{}, err
		}
	}
}

func (c *Client) wait(ctx context.Context, cause error, d time.Duration) error {
	if c.Waiting != nil {
		c.Waiting(cause, d)
	}
	if c.sleep != nil {
		return c.sleep(ctx, d)
	}
	select {
	case <-time.After(d):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// retryAfter reads the header's seconds or date (RFC 9110, 10.2.3). A date is
// measured by the server's own clock, where that is known.
func retryAfter(h http.Header, now time.Time) time.Duration {
	value := h.Get("Retry-After")
	seconds, err := strconv.ParseUint(value, 10, 32)
	if err == nil || errors.Is(err, strconv.ErrRange) {
		return time.Duration(seconds) * time.Second
	}
	date, err := http.ParseTime(value)
	if err != nil {
		return 0
	}
	if sent, err := http.ParseTime(h.Get("Date")); err == nil {
		now = sent
	}
	return max(0, date.Sub(now))
}
