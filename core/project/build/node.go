package build

import (
	"sync"

	"golang.org/x/sync/errgroup"
)

// Node is a value of the build graph. It is computed once, when first wanted. A
// failure is not kept.
type Node[T any] struct {
	compute func(Job) (T, error)

	mu    sync.Mutex
	value *T
}

func newNode[T any](compute func(Job) (T, error)) *Node[T] {
	return &Node[T]{compute: compute}
}

// Load gives the value.
func (n *Node[T]) Load(j Job) (T, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.value != nil {
		return *n.value, nil
	}
	value, err := n.compute(j)
	if err == nil {
		n.value = &value
	}
	return value, err
}

// step is one piece of a job.
type step func(Job) error

// into is the step that assigns the node's value to a variable.
func (n *Node[T]) into(variable *T) step {
	return func(j Job) (err error) {
		*variable, err = n.Load(j)
		return err
	}
}

// handTo is the step that gives the node's value to one that is not yet in use.
func (n *Node[T]) handTo(other *Node[T]) step {
	return func(j Job) error {
		value, err := n.Load(j)
		if err == nil {
			other.value = &value
		}
		return err
	}
}

// inOrder runs steps until one fails.
func inOrder(j Job, steps ...step) error {
	for _, step := range steps {
		if err := step(j); err != nil {
			return err
		}
	}
	return nil
}

// together runs steps side by side. Only the first reports its progress, so it should be the longest.
func together(j Job, steps ...step) error {
	group, ctx := errgroup.WithContext(j)
	for i, step := range steps {
		job := Job{Context: ctx}
		if i == 0 {
			job.report = j.report
		}
		group.Go(func() error { return step(job) })
	}
	return group.Wait()
}
