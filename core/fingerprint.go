// Package core holds the methods, a package each, and the project that joins them to a file.
package core

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"io/fs"
	"strings"
)

// A stored part is out of date once the code or the built-in data that made it
// has changed. Both are hashed, so there is no version number to raise.
//
//go:embed align cascade english ngram pack paraphrase project/build project/sources qa rank similar style text
//go:embed translate
var methods embed.FS

// Package is a folder of core whose code or data shapes a stored part.
type Package string

// Fingerprint hashes the code and embedded data of packages, without their tests.
func Fingerprint(packages ...Package) string {
	hash := sha256.New()
	for _, p := range packages {
		err := fs.WalkDir(methods, string(p), func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || strings.HasSuffix(path, "_test.go") {
				return err
			}
			data, err := methods.ReadFile(path)
			hash.Write(data)
			return err
		})
		if err != nil {
			panic(err) // the package is missing from the list above
		}
	}
	return hex.EncodeToString(hash.Sum(nil)[:12])
}
