package engine

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"catala/backends"
)

// The least recently used drivers go once the cache is past either limit, unless they were
// used within cacheGrace.
const (
	cacheBytes   = 512 << 20
	cacheEntries = 200
	cacheGrace   = time.Minute
	// abandonedAfter is the age at which a build is taken to have been killed.
	abandonedAfter = 6 * time.Hour
	stampName      = ".catala-stamp"
)

// cache keeps built drivers, each in a folder named for the hash of its content.
//
// A driver is built in the first free folder of building/0, building/1, … and then renamed.
// Making and renaming a folder are atomic, so concurrent runs need no lock; and since those
// few paths come back, a toolchain's own cache serves the runtime that all drivers share.
type cache struct {
	dir       string
	temporary bool
}

// stamp is written last in a driver's folder, and touched on each use.
type stamp struct {
	Bytes int64            // of the whole folder
	Sizes map[string]int64 // of the files that the driver needs to run
}

// openCache falls back on a temporary folder where the user has none to write in.
func openCache() (cache, error) {
	dir, err := os.Getenv("CATALA_CACHE"), error(nil)
	if dir == "" {
		dir, err = os.UserCacheDir()
		dir = filepath.Join(dir, "catala")
	}
	if err == nil {
		dir, err = filepath.Abs(filepath.Join(dir, "drivers"))
	}
	if err == nil && isWritable(dir) {
		return cache{dir: dir}, nil
	}
	dir, err = os.MkdirTemp("", "catala-")
	return cache{dir, true}, err
}

func isWritable(dir string) bool {
	building := filepath.Join(dir, "building")
	if os.MkdirAll(building, 0o700) != nil {
		return false
	}
	now := time.Now()
	return os.Chtimes(building, now, now) == nil
}

func (c cache) close() {
	if c.temporary {
		_ = os.RemoveAll(c.dir)
	}
}

// folder is where a driver is kept. tools tells one toolchain from another.
func (c cache) folder(driver *backends.Driver, tools []string) string {
	hash := sha256.New()
	fmt.Fprintf(hash, "%q %q %q %q", driver.Build, driver.Run, driver.Env, tools)
	for _, file := range driver.Files {
		fmt.Fprintf(hash, "%q %d\n", file.Path, len(file.Content))
		hash.Write(file.Content)
	}
	return filepath.Join(c.dir, fmt.Sprintf("%x", hash.Sum(nil)[:16]))
}

// holds reports whether a folder has a whole driver, and marks it as used.
func (c cache) holds(folder string) bool {
	stamp, _, err := readStamp(folder)
	if err != nil {
		return false
	}
	for name, size := range stamp.Sizes {
		if info, err := os.Stat(filepath.Join(folder, name)); err != nil || info.Size() != size {
			return false
		}
	}
	now := time.Now()
	return os.Chtimes(filepath.Join(folder, stampName), now, now) == nil
}

// fill writes files, calls build in their folder, and keeps the result, in which the files
// named by made must then be.
func (c cache) fill(folder string, files []backends.File, made []string, build func(dir string) error) error {
	dir, err := c.claim()
	if err != nil {
		return err
	}
	err = writeFiles(dir, files)
	if err == nil {
		err = build(dir)
	}
	if err == nil {
		for _, file := range files {
			made = append(made, file.Path)
		}
		err = writeStamp(dir, made)
	}
	if err == nil && !c.holds(folder) {
		if _, err := os.Stat(folder); err == nil && !c.holds(folder) {
			c.remove(folder) // damaged
		}
		if err = os.Rename(dir, folder); err == nil {
			c.trim(time.Now())
			return nil
		}
		if c.holds(folder) {
			err = nil // another run was quicker
		}
	}
	c.remove(dir)
	return err
}

// claim makes the first free folder to build in.
func (c cache) claim() (string, error) {
	building := filepath.Join(c.dir, "building")
	if err := os.MkdirAll(building, 0o700); err != nil {
		return "", err
	}
	for n := 0; ; n++ {
		dir := filepath.Join(building, strconv.Itoa(n))
		if err := os.Mkdir(dir, 0o700); !errors.Is(err, fs.ErrExist) {
			return dir, err
		}
	}
}

// remove renames first, so that no other run meets half of a folder.
func (c cache) remove(folder string) {
	if bin, err := os.MkdirTemp(filepath.Join(c.dir, "building"), "removing-"); err == nil {
		_ = os.Rename(folder, filepath.Join(bin, "old"))
		_ = os.RemoveAll(bin)
	}
}

// trim brings the cache back within its limits.
func (c cache) trim(now time.Time) {
	builds, _ := os.ReadDir(filepath.Join(c.dir, "building"))
	for _, build := range builds {
		if info, err := build.Info(); err == nil && now.Sub(info.ModTime()) > abandonedAfter {
			c.remove(filepath.Join(c.dir, "building", build.Name()))
		}
	}

	type kept struct {
		folder string
		bytes  int64
		used   time.Time
	}
	var drivers []kept
	entries, _ := os.ReadDir(c.dir)
	for _, entry := range entries {
		folder := filepath.Join(c.dir, entry.Name())
		if stamp, used, err := readStamp(folder); err == nil {
			drivers = append(drivers, kept{folder, stamp.Bytes, used})
		}
	}
	slices.SortFunc(drivers, func(a, b kept) int { return b.used.Compare(a.used) })
	var total int64
	for i, driver := range drivers {
		total += driver.bytes
		if (i >= cacheEntries || total > cacheBytes) && now.Sub(driver.used) > cacheGrace {
			c.remove(driver.folder)
		}
	}
}

func writeFiles(dir string, files []backends.File) error {
	for _, file := range files {
		if !filepath.IsLocal(file.Path) {
			return fmt.Errorf("the driver's file %q is outside its folder", file.Path)
		}
		path := filepath.Join(dir, file.Path)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			return err
		}
		if err := os.WriteFile(path, file.Content, 0o600); err != nil {
			return err
		}
	}
	return nil
}

func writeStamp(dir string, needed []string) error {
	s := stamp{Sizes: map[string]int64{}}
	for _, name := range needed {
		info, err := os.Stat(filepath.Join(dir, name))
		if err != nil {
			return err
		}
		s.Sizes[name] = info.Size()
	}
	err := filepath.WalkDir(dir, func(_ string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if info, err := entry.Info(); err == nil {
			s.Bytes += info.Size()
		}
		return nil
	})
	if err != nil {
		return err
	}
	text, err := json.Marshal(s)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, stampName), text, 0o600)
}

func readStamp(folder string) (s stamp, used time.Time, err error) {
	path := filepath.Join(folder, stampName)
	info, err := os.Stat(path)
	if err != nil {
		return s, used, err
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return s, used, err
	}
	err = json.Unmarshal(text, &s)
	return s, info.ModTime(), err
}
