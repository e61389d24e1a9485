package cli

import (
	"cmp"
	"context"
	"io"
	"os"
)

// cancelable makes a read that waits on a terminal or a pipe end with ctx.
// An ordinary file never waits, and is given back as it is.
func cancelable(ctx context.Context, r io.Reader) io.Reader {
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err != nil || info.Mode().IsRegular() || info.IsDir() {
			return r
		}
	}
	out, in := io.Pipe()
	stop := context.AfterFunc(ctx, func() { in.CloseWithError(ctx.Err()) })
	go func() {
		defer stop()
		_, err := io.Copy(in, r)
		// Ctrl-C also ends whatever feeds the pipe, and that is not the end of the input.
		in.CloseWithError(cmp.Or(ctx.Err(), err))
	}()
	return out
}

// cancelableWriter fails once ctx has ended.
type cancelableWriter struct {
	ctx context.Context
	to  io.Writer
}

func (w cancelableWriter) Write(p []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.to.Write(p)
}
