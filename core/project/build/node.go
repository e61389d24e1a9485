package build

import "sync"

// Node is a value of the build graph. It is computed once, when first wanted. A
// failure is not kept.
type Node[T any] struct {
	graph   *Graph
	compute func(Job) (T, error)

	mu    sync.Mutex
	value *T
}

func newNode[T any](g *Graph, compute func(Job) (T, error)) *Node[T] {
	return &Node[T]{graph: g, compute: compute}
}

// Load gives the value, and stores whatever had to be built for it.
func (n *Node[T]) Load(j Job) (T, error) {
	value, err := n.get(j)
	readOnly := n.graph.file.Writable() != nil
	if err != nil || readOnly {
		return value, err
	}
	return value, n.graph.save(j)
}

func (n *Node[T]) get(j Job) (T, error) {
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
		*variable, err = n.get(j)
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
