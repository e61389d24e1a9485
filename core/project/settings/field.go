package settings

import (
	"slices"
	"strconv"

	"iikae/core/cascade"
	"iikae/data/message"
)

// field ties a setting's key to its place in Values.
type field struct {
	key  string
	help message.Format
	get  func() string
	set  func(string) error
}

func fraction(key string, help message.Format, value *float64) field {
	get := func() string { return strconv.FormatFloat(*value, 'g', -1, 64) }
	set := func(written string) error {
		f, err := strconv.ParseFloat(written, 64)
		inRange := f >= 0 && f <= 1
		if err != nil || !inRange {
			return invalid("%s takes a number from 0 to 1, not %q", key, written)
		}
		*value = f
		return nil
	}
	return field{key, help, get, set}
}

// threshold is a fraction that may also be "t1", the shared threshold.
func threshold(key string, value *float64) field {
	own := fraction(key, "the tier's own threshold, or t1", value)
	get := func() string {
		if *value == cascade.Shared {
			return "t1"
		}
		return own.get()
	}
	set := func(written string) error {
		if written == "t1" {
			*value = cascade.Shared
			return nil
		}
		return own.set(written)
	}
	return field{key, own.help, get, set}
}

func integer(key string, help message.Format, value *int, most int) field {
	get := func() string { return strconv.Itoa(*value) }
	set := func(written string) error {
		n, err := strconv.Atoi(written)
		if err != nil || n < 1 || n > most {
			return invalid("%s takes a whole number from 1 to %d, not %q", key, most, written)
		}
		*value = n
		return nil
	}
	return field{key, help, get, set}
}

// toggle is a choice of on or off, for a field that is true or false.
func toggle(key string, help message.Format, value *bool) field {
	written := Off
	if *value {
		written = On
	}
	f := choice(key, help, &written, On, Off)
	set := func(s string) error {
		err := f.set(s)
		*value = written == On
		return err
	}
	return field{key, help, f.get, set}
}

func choice[T ~string](key string, help message.Format, value *T, choices ...T) field {
	get := func() string { return string(*value) }
	set := func(written string) error {
		if !slices.Contains(choices, T(written)) {
			return invalid("%s takes one of %v, not %q", key, choices, written)
		}
		*value = T(written)
		return nil
	}
	return field{key, help, get, set}
}
