package chat

import (
	"net/netip"
	"net/url"
	"strings"

	"iikae/data/message"
)

const completionsPath = "/chat/completions"

// Address is where requests go. It holds no secret, and so may be shown.
type Address struct{ endpoint url.URL }

// ParseAddress reads a server's base address, such as http://localhost:11434/v1. One without
// a path is given /v1. Its errors do not repeat the address, in case a key was put into it.
func ParseAddress(base string) (Address, error) {
	u, err := url.Parse(base)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" {
		return Address{}, message.Errorf("an address starts with http:// or https:// and names a host")
	}
	if u.User != nil || u.RawQuery != "" || u.Fragment != "" {
		return Address{}, message.Errorf("an address has no password, ? or #; a key goes in the environment")
	}
	path := strings.TrimRight(u.Path, "/")
	if path == "" {
		path = "/v1"
	}
	u.Path = strings.TrimSuffix(path, completionsPath) + completionsPath
	return Address{*u}, nil
}

func (a Address) String() string { return a.endpoint.String() }

// Exposed reports whether requests would leave this machine unencrypted.
func (a Address) Exposed() bool {
	host := a.endpoint.Hostname()
	ip, err := netip.ParseAddr(host)
	isLocal := strings.EqualFold(host, "localhost") || err == nil && ip.IsLoopback()
	return a.endpoint.Scheme == "http" && !isLocal
}
