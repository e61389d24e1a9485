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
}

func newPart[T any](g *Graph, spec partSpec[T]) Part[T] {
	g.partNames = append(g.partNames, spec.name)
	node := newNode(g, func(j Job) (T, error) { return readOrCompute(j, g, spec) })
	return Part[T]{node, spec.name, spec.stamp}
}

// UpToDate reports whether the file has the part, so that it need not be computed.
func (p Part[T]) UpToDate() (bool, error) {
	stamps, err := p.graph.file.Stamps()
	return stamps[p.name] == p.stamp, err
}

// target is a part that every build brings up to date, though the candidates may not need it.
type target struct {
	name, stamp string
	compute     step
}

func (p Part[T]) target() target { return target{p.name, p.stamp, p.into(new(T))} }

// readOrCompute reads a part if the file has it up to date. Otherwise, or if it
// is damaged, it is computed and left for the graph's next save.
func readOrCompute[T any](j Job, g *Graph, spec partSpec[T]) (value T, err error) {
	data, ok, err := g.file.Part(spec.name, spec.stamp)
	if err != nil {
		return value, err
	}
	if ok && !g.afresh {
		reader := pack.NewReader(data)
		value = spec.unpack(reader)
		if reader.Err() == nil {
			return value, nil
		}
	}
	value, err = spec.compute(j)
	if err != nil {
		return value, err
	}
	var writer pack.Writer
	spec.pack(value, &writer)
	g.addUnsaved(store.Part{Name: spec.name, Stamp: spec.stamp, Data: writer.Bytes()})
	return value, nil
}
