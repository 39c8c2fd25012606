package output

import (
	"fmt"
	"io/fs"
	"path"
	"strings"
	"unicode"

	"catala/backends"
)

// CheckPaths makes sure that a backend's files stay in their folder, and can all be written
// on every system.
func CheckPaths(files []backends.File) error {
	taken := map[string]string{} // by the path in lower case
	for _, file := range files {
		name, folded := file.Path, strings.ToLower(file.Path)
		switch {
		case path.IsAbs(name) || strings.Contains("/"+name+"/", "/../"):
			return fmt.Errorf("the path %q is outside its output folder", name)
		case !fs.ValidPath(name) || name == "." || strings.ContainsAny(name, `\:`) || strings.ContainsFunc(name, unicode.IsControl):
			return fmt.Errorf("%q is not a plain relative path with slashes", name)
		case strings.Contains("/"+folded, "/.catala-") || strings.Contains("/"+folded+"/", "/.git/"):
			return fmt.Errorf("the path %q is reserved", name)
		case taken[folded] == name:
			return fmt.Errorf("the path %q is given twice", name)
		case taken[folded] != "":
			return fmt.Errorf("the paths %q and %q differ only by case", taken[folded], name)
		}
		taken[folded] = name
	}
	for _, file := range files {
		for parent := path.Dir(file.Path); parent != "."; parent = path.Dir(parent) {
			if other := taken[strings.ToLower(parent)]; other != "" {
				return fmt.Errorf("the path %q is both a file and a folder", other)
			}
		}
	}
	return nil
}
