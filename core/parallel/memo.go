package parallel

import "sync"

// Memo remembers a pure function's results, and is safe for concurrent use. The
// zero value is empty.
type Memo[K comparable, V any] struct {
	mu     sync.RWMutex
	values map[K]V
}

// Get gives the value for key. If several compute it at once, all get the first.
func (m *Memo[K, V]) Get(key K, compute func() V) V {
	m.mu.RLock()
	value, ok := m.values[key]
	m.mu.RUnlock()
	if ok {
		return value
	}
	value = compute()
	m.mu.Lock()
	defer m.mu.Unlock()
	if first, ok := m.values[key]; ok {
		return first
	}
	if m.values == nil {
		m.values = map[K]V{}
	}
	m.values[key] = value
	return value
}
