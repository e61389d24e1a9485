package format

import (
	"bytes"
	"io"
	"io/fs"
)

// Input is a file, a folder or a stream. Name is what errors and reports call it.
type Input struct {
	Name   string
	Reader io.Reader // of a folder, its *os.File

	expanded *expansion // shared by the files of an archive
}

// Try lets read look at the input, and leaves it to be read again. Of a stream,
// read sees little more than MaxSize bytes, which are kept meanwhile.
func (in *Input) Try(read func(Input)) {
	if file, ok := in.Reader.(io.Seeker); ok {
		if start, err := file.Seek(0, io.SeekCurrent); err == nil {
			read(*in)
			_, _ = file.Seek(start, io.SeekStart) // it has just shown that it can
			return
		}
	}
	var seen recording
	trial := *in
	trial.Reader = io.TeeReader(io.LimitReader(in.Reader, MaxSize+1), &seen)
	read(trial)
	in.Reader = io.MultiReader(append(seen, in.Reader)...)
}

// A recording keeps what is written to it in pieces, which are never copied again.
type recording []io.Reader

func (r *recording) Write(p []byte) (int, error) {
	*r = append(*r, bytes.NewReader(bytes.Clone(p)))
	return len(p), nil
}

// size is that of an ordinary file, and otherwise 0.
func (in Input) size() int64 {
	if f, ok := in.Reader.(fs.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}
