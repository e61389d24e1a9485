package format

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"

	"iikae/data/message"
)

// writeJSONL writes an object of strings a line, keyed and ordered as the header is.
func writeJSONL(w io.Writer, t Table) ([]message.Message, error) {
	out := bufio.NewWriter(w)
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	put := func(before byte, s string) {
		line.WriteByte(before)
		_ = encoder.Encode(s)         // a string always encodes
		line.Truncate(line.Len() - 1) // Encode ends the line
	}
	keys := t.header()
	for _, r := range t.Rows {
		line.Reset()
		before := byte('{')
		for i, cell := range t.cells(r) {
			put(before, keys[i])
			put(':', cell)
			before = ','
		}
		line.WriteString("}\n")
		_, _ = line.WriteTo(out) // Flush reports the first error
	}
	return nil, out.Flush()
}
