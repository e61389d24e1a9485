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
	for s, i := *h, len(*h)-1; i > 0 && s[i].score > s[(i-1)/2].score; i = (i - 1) / 2 {
		s[i], s[(i-1)/2] = s[(i-1)/2], s[i]
	}
}

func (h *heap[T]) pop() T {
	s, last := *h, len(*h)-1
	top := s[0].item
	s[0], *h = s[last], s[:last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && s[child+1].score > s[child].score {
			child++
		}
		if s[i].score >= s[child].score {
			break
		}
		s[i], s[child] = s[child], s[i]
	}
	return top
}
