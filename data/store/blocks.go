package store

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"
)

// linesPerBlock makes blocks of a few megabytes, which are packed in parallel.
const linesPerBlock = 1 << 15

func inParallel[In, Out any](ctx context.Context, items []In, f func(In) (Out, error)) ([]Out, error) {
	out := make([]Out, len(items))
	var g errgroup.Group
	g.SetLimit(runtime.GOMAXPROCS(0))
	for i, item := range items {
		g.Go(func() (err error) {
			err = ctx.Err()
			if err == nil {
				out[i], err = f(item)
			}
			return err
		})
	}
	return out, g.Wait()
}

// compress packs lines, none of which holds a line break.
func compress(ctx context.Context, lines []string) ([][]byte, error) {
	return inParallel(ctx, slices.Collect(slices.Chunk(lines, linesPerBlock)), func(lines []string) ([]byte, error) {
		var block bytes.Buffer
		w, _ := gzip.NewWriterLevel(&block, gzip.BestSpeed) // the level is valid
		if _, err := io.WriteString(w, strings.Join(lines, "\n")); err != nil {
			return nil, err
		}
		err := w.Close()
		return block.Bytes(), err
	})
}

func expand(ctx context.Context, blocks [][]byte) ([]string, error) {
	lines, err := inParallel(ctx, blocks, func(block []byte) ([]string, error) {
		var all strings.Builder
		all.Grow(3 * len(block))
		r, err := gzip.NewReader(bytes.NewReader(block))
		if err == nil {
			_, err = io.Copy(&all, r)
		}
		if err != nil {
			return nil, ErrDamaged
		}
		return strings.Split(all.String(), "\n"), nil
	})
	return slices.Concat(lines...), err
}
