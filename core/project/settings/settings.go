// Package settings keeps the numbers and choices that the methods take.
package settings

import (
	"slices"

	"iikae/data/message"
	"iikae/data/store"
)

// Service lists and changes a project's settings.
type Service struct{ file *store.Store }

// New gives the settings of a project file.
func New(file *store.Store) *Service { return &Service{file} }

// Setting is one of a project's settings.
type Setting struct {
	Key, Value, Default string
	Help                message.Format
}

// Error is a setting that does not exist, or a value that it does not take.
type Error struct{ cause message.Message }

// Message says what is wrong.
func (e Error) Message() message.Message { return e.cause }

func (e Error) Error() string { return e.cause.String() }

func invalid(format message.Format, args ...any) error { return Error{message.New(format, args...)} }

func unknown(key string) error {
	return invalid("there is no setting %q; `iikae config` lists them", key)
}

// Defaults lists every setting as a new project has it.
func Defaults() []Setting { return defaultValues().list() }

func (v *Values) list() []Setting {
	var list []Setting
	defaults := defaultValues().fields()
	for i, f := range v.fields() {
		list = append(list, Setting{Key: f.key, Value: f.get(), Default: defaults[i].get(), Help: f.help})
	}
	return list
}

// List gives every setting.
func (s *Service) List() ([]Setting, error) {
	values, err := Read(s.file)
	if err != nil {
		return nil, err
	}
	return values.list(), nil
}

// Get finds one setting.
func (s *Service) Get(key string) (Setting, error) {
	list, err := s.List()
	if err != nil {
		return Setting{}, err
	}
	i := slices.IndexFunc(list, func(s Setting) bool { return s.Key == key })
	if i < 0 {
		return Setting{}, unknown(key)
	}
	return list[i], nil
}

// Set changes a setting. The value "default" restores it.
func (s *Service) Set(key, value string) error {
	fields := defaultValues().fields()
	i := slices.IndexFunc(fields, func(f field) bool { return f.key == key })
	if i < 0 {
		return unknown(key)
	}
	if value == "default" {
		return s.file.Set(key, "")
	}
	if err := fields[i].set(value); err != nil {
		return err
	}
	return s.file.Set(key, fields[i].get())
}
