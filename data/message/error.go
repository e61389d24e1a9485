package message

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"syscall"
)

// Errorf is fmt.Errorf for a message. The result wraps every argument that is an
// error; they are written with %v, and translated with it.
func Errorf(format Format, args ...any) error { return &failure{New(format, args...)} }

type failure struct{ message Message }

func (f *failure) Error() string    { return f.message.String() }
func (f *failure) Message() Message { return f.message }

func (f *failure) Unwrap() []error {
	var causes []error
	for _, arg := range f.message.args {
		if cause, ok := arg.(error); ok {
			causes = append(causes, cause)
		}
	}
	return causes
}

// systemErrors are the refusals of the operating system that users meet.
var systemErrors = []struct {
	err    error
	format Format
}{
	{fs.ErrNotExist, "no such file or directory"},
	{fs.ErrPermission, "permission denied"},
	{syscall.ENOTEMPTY, "directory not empty"},
	{fs.ErrExist, "file already exists"},
	{syscall.EISDIR, "is a directory"},
	{syscall.ENOTDIR, "not a directory"},
	{syscall.ENOSPC, "no space left on device"},
	{syscall.EROFS, "read-only file system"},
	{syscall.ENAMETOOLONG, "file name too long"},
	{io.ErrUnexpectedEOF, "unexpected end of file"},
	{context.Canceled, "stopped"},
}

// Of gives the message of an error. One from another library stays in its own
// words, and those of errors.Join get a line each.
func Of(err error) Message {
	switch e := err.(type) { //nolint:errorlint // what wraps a message adds to it, and must not be skipped
	case nil:
		return Message{}
	case Messenger:
		return e.Message()
	case *fs.PathError:
		return New("%s: %v", e.Path, e.Err)
	case *os.LinkError:
		return New("%s: %v", e.New, e.Err)
	case interface{ Unwrap() []error }:
		var lines []Message
		for _, one := range e.Unwrap() {
			lines = append(lines, Of(one))
		}
		return Join("\n", lines...)
	}
	for _, known := range systemErrors {
		if errors.Unwrap(err) == nil && errors.Is(err, known.err) {
			return New(known.format)
		}
	}
	return Verbatim(err.Error())
}
