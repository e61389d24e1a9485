package format

import "context"

// ReadLines gives one element for each line of input, decoded and composed
// but otherwise untouched, so that a command can answer line for line.
// Empty input gives none. No line is dropped, however long.
func ReadLines(in Input, o Options) ([]string, error) {
	d, err := openText(context.Background(), in, o, MaxSize)
	if err != nil {
		return nil, err
	}
	lines := make([]string, 0, d.capacity())
	for _, line := range d.lines() {
		lines = append(lines, compose(line))
	}
	return lines, nil
}
