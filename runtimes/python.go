package runtimes

import (
	"embed"
	"io/fs"
	"iter"
	"path"
)

//go:embed python/catala_runtime/*.py python/driver.py
var python embed.FS

// PythonFiles gives the name and the content of each file of the Python runtime, in order.
func PythonFiles() iter.Seq2[string, []byte] {
	return func(yield func(string, []byte) bool) {
		files, _ := fs.Glob(python, "python/catala_runtime/*.py")
		for _, file := range files {
			content, _ := python.ReadFile(file)
			if !yield(path.Base(file), content) {
				return
			}
		}
	}
}

// PythonDriver is the script that answers for the entries of the package `catala_program`.
func PythonDriver() []byte {
	content, _ := python.ReadFile("python/driver.py")
	return content
}
