// Package distinct removes repeats from lists.
package distinct

import "slices"

// By keeps the first item with each key, in place.
func By[T any, K comparable](items []T, key func(T) K) []T {
	seen := make(map[K]bool, len(items))
	return slices.DeleteFunc(items, func(item T) bool {
		k := key(item)
		again := seen[k]
		seen[k] = true
		return again
	})
}

// Values keeps the first of equal items, in place.
func Values[T comparable](items []T) []T { return By(items, func(item T) T { return item }) }
