package build

import (
	"iikae/core/pack"
	"iikae/data/store"
)

// partSpec is how to make, write and read one stored part of a build.
type partSpec[T any] struct {
	name, stamp string
	compute     func(Job) (T, error)
	pack        func(T, *pack.Writer)
	unpack      func(*pack.Reader) T
}

// Part is a node whose value is kept in the project file.
type Part[T any] struct {
	*Node[T]
	name, stamp string
	file        *store.Store
}

func newPart[T any](g *Graph, spec partSpec[T]) Part[T] {
	g.partNames = append(g.partNames, spec.name)
	node := newNode(func(j Job) (T, error) { return readOrCompute(j, g, spec) })
	return Part[T]{node, spec.name, spec.stamp, g.file}
}

// UpToDate reports whether the file has the part, so that it need not be computed.
func (p Part[T]) UpToDate() (bool, error) {
	stamps, err := p.file.Stamps()
	return stamps[p.name] == p.stamp, err
}

// store is the step that sees to it that the file has the part. The value is not kept in memory.
func (p Part[T]) store(j Job) error {
	_, err := p.compute(j)
	return err
}

// target is a part that every build brings up to date, though the candidates may not need it.
type target struct {
	name, stamp string
	compute     step
}

func (p Part[T]) target() target { return target{p.name, p.stamp, p.into(new(T))} }

// readOrCompute reads a part if the file has it up to date. Otherwise, or if it
// is damaged, it is computed and stored at once, so a build that is stopped
// keeps the parts that it finished.
func readOrCompute[T any](j Job, g *Graph, spec partSpec[T]) (value T, err error) {
	if g.isSample {
		return spec.compute(j)
	}
	if !g.afresh {
		data, ok, err := g.file.Part(spec.name, spec.stamp)
		if err != nil {
			return value, err
		}
		if ok {
			reader := pack.NewReader(data)
			if value = spec.unpack(reader); reader.Err() == nil {
				return value, nil
			}
		}
	}
	value, err = spec.compute(j)
	if err != nil || g.isReadOnly() {
		return value, err
	}
	var writer pack.Writer
	spec.pack(value, &writer)
	return value, g.file.SavePart(j, store.Part{Name: spec.name, Stamp: spec.stamp, Data: writer.Bytes()})
}
