package format

import "golang.org/x/text/unicode/norm"

// ReadLines gives one element for each line of input, decoded and composed to
// NFC but otherwise untouched, so that a command can answer line for line.
// Empty input gives none. No line is dropped, however long.
func ReadLines(in Input, o Options) ([]string, error) {
	d, err := openText(in, o)
	if err != nil {
		return nil, err
	}
	lines := make([]string, 0, d.capacity())
	for _, line := range d.lines() {
		lines = append(lines, norm.NFC.String(line))
	}
	return lines, nil
}
