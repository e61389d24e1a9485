package fetch

import (
	"archive/zip"
	"bufio"
	"bytes"
	"compress/bzip2"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"

	"iikae/data/format"
	"iikae/data/message"
)

// maxUnpacked is the most bytes that are read out of one published file. Tests lower it.
var maxUnpacked int64 = 512 * megabyte

var errUnpacksTooLarge = message.Errorf("it unpacks to far more than it should")

// An allowance is what may still be read out of a file.
type allowance struct {
	ctx  context.Context
	left int64
	from io.Reader
}

func (a *allowance) Read(p []byte) (int, error) {
	if err := a.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := a.from.Read(p)
	a.left -= int64(n)
	if a.left < 0 {
		return 0, errUnpacksTooLarge
	}
	return n, err
}

// eachLine visits the lines of a text. An error of visit is given the line's number.
func eachLine(r io.Reader, visit func(line string) error) error {
	lines := bufio.NewScanner(r)
	for number := 1; lines.Scan(); number++ {
		err := visit(lines.Text())
		if err != nil && lines.Err() == nil { // or else the line was cut short by that
			return message.Errorf("line %d: %v", number, err)
		}
	}
	return lines.Err()
}

// eachRow visits the rows of a tab-separated file of so many columns, which may be packed with bzip2.
func eachRow(ctx context.Context, file string, columns int, visit func(cells []string)) error {
	f, err := os.Open(file)
	if err != nil {
		return err
	}
	defer f.Close()
	buffered := bufio.NewReader(f)
	content := &allowance{ctx, maxUnpacked, buffered}
	if start, _ := buffered.Peek(3); string(start) == "BZh" {
		content.from = bzip2.NewReader(buffered)
	}
	err = eachLine(content, func(line string) error {
		cells := strings.SplitN(line, "\t", columns)
		if len(cells) < columns {
			return message.Errorf("it should have %d columns", columns)
		}
		visit(cells)
		return nil
	})
	if err != nil {
		return message.Errorf("%s: %v", file, err)
	}
	return nil
}

// A member says which files of a repository hold text, and how to read one.
type member struct {
	pattern string // of the last folders and the name
	read    func(io.Reader) ([]string, error)
}

func (m member) matches(name string) bool {
	parts := strings.Split(name, "/")
	tail := parts[max(0, len(parts)-1-strings.Count(m.pattern, "/")):]
	matched, _ := path.Match(m.pattern, path.Join(tail...)) // the patterns are valid
	return matched && !strings.HasPrefix(path.Base(name), ".")
}

// readRepository gathers the text of a zip archive, or of the folder that it was unpacked into.
func readRepository(ctx context.Context, file string, members ...member) ([]string, error) {
	info, err := os.Stat(file)
	if err != nil {
		return nil, err
	}
	tree := os.DirFS(file)
	if !info.IsDir() {
		archive, err := zip.OpenReader(file)
		if errors.Is(err, zip.ErrFormat) {
			return nil, message.Errorf("%s: it is not a whole zip archive", file)
		} else if err != nil {
			return nil, err
		}
		defer archive.Close()
		tree = archive
	}
	content := &allowance{ctx: ctx, left: maxUnpacked}
	var texts []string
	for _, m := range members {
		found, err := m.readAll(tree, content)
		if err != nil {
			return nil, message.Errorf("%s: %v", file, err)
		}
		texts = append(texts, found...)
	}
	return texts, nil
}

func (m member) readAll(tree fs.FS, content *allowance) (texts []string, err error) {
	err = fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() || !m.matches(name) {
			return err
		}
		f, err := tree.Open(name)
		if err != nil {
			return err
		}
		defer f.Close()
		content.from = f
		found, err := m.read(content)
		if err != nil {
			return message.Errorf("%s: %v", name, err)
		}
		for _, text := range found {
			if text := format.Clean(text); text != "" {
				texts = append(texts, text)
			}
		}
		return nil
	})
	if err == nil && len(texts) == 0 {
		return nil, message.Errorf("it has no text in %s, so it is not the published archive", m.pattern)
	}
	return texts, err
}

func joinLines(lines []string) io.Reader {
	var text bytes.Buffer
	for _, line := range lines {
		text.WriteString(line)
		text.WriteByte('\n')
	}
	return &text
}
