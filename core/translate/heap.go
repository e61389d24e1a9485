package translate

// heap gives its items back highest score first. It is the decoder's inner
// loop, where container/heap's interface calls and boxing would show.
type heap[T any] []scored[T]

type scored[T any] struct {
	item  T
	score float32
}

func (h *heap[T]) push(item T, score float32) {
	*h = append(*h, scored[T]{item, score})
	s := *h
	for i := len(s) - 1; i > 0; {
		parent := (i - 1) / 2
		if s[i].score <= s[parent].score {
			break
		}
		s[i], s[parent] = s[parent], s[i]
		i = parent
	}
}

func (h *heap[T]) pop() T {
	s := *h
	last := len(*h) - 1
	top := s[0].item
	s[0] = s[last]
	*h = s[:last]
	for i := 0; 2*i+1 < last; {
		child := 2*i + 1
		if child+1 < last && s[child+1].score > s[child].score {
			child++
		}
		if s[i].score >= s[child].score {
			break
		}
		s[i], s[child] = s[child], s[i]
		i = child
	}
	return top
}
