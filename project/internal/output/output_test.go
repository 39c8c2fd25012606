package output

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"catala/backends"
)

type tree = map[string]string

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func put(t *testing.T, dir string, files tree) {
	t.Helper()
	for name, content := range files {
		must(t, writeFile(dir, name, []byte(content)))
	}
}

func plan(t *testing.T, dir string, files tree) *Update {
	t.Helper()
	var list []backends.File
	for _, name := range slices.Sorted(maps.Keys(files)) {
		list = append(list, backends.File{Path: name, Content: []byte(files[name])})
	}
	update, err := Plan(dir, list, nil)
	must(t, err)
	return update
}

// expect compares a folder, manifests aside. An empty folder is "NAME/", and a link "-> TARGET".
func expect(t *testing.T, dir string, want tree) {
	t.Helper()
	got := tree{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		full := filepath.Join(dir, name)
		switch target, notLink := os.Readlink(full); {
		case err != nil || name == "." || entry.Name() == ManifestName:
		case notLink == nil:
			got[name] = "-> " + target
		case !entry.IsDir():
			content, _ := os.ReadFile(full)
			got[name] = string(content)
		case isEmpty(full):
			got[name+"/"] = ""
		}
		return err
	}))
	if !maps.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func withExchange(t *testing.T, f func(a, b string) error) {
	exchange = f
	t.Cleanup(func() { exchange = exchangeFolders })
}

func TestEachWayOfCommitting(t *testing.T) {
	for _, way := range []string{"exchange", "two renames", "in place"} {
		t.Run(way, func(t *testing.T) {
			if way == "two renames" {
				withExchange(t, func(_, _ string) error { return errors.ErrUnsupported })
			}
			top := t.TempDir()
			dir := filepath.Join(top, "out")
			first := tree{"same": "1", "changed": "1", "old/stale": "1", "adopted": "1", "file": "1", "folder/a": "1"}
			must(t, plan(t, dir, first).Commit(way == "in place"))
			put(t, dir, tree{"notes": "mine", "deep/er/notes": "mine too", "adopted": "edited"})
			must(t, os.Mkdir(filepath.Join(dir, "empty"), 0o777))
			must(t, os.Symlink("notes", filepath.Join(dir, "link")))
			same, _ := os.Stat(filepath.Join(dir, "same"))
			folder, _ := os.Stat(dir)

			update := plan(t, dir, tree{"same": "1", "changed": "2", "deep/new": "2", "file/a": "2", "folder": "2"})
			if update.Obstacles != nil || update.Edited != nil {
				t.Fatalf("obstacles %q, edited %q", update.Obstacles, update.Edited)
			}
			must(t, update.Commit(way == "in place"))
			users := tree{"out/notes": "mine", "out/deep/er/notes": "mine too", "out/adopted": "edited", "out/empty/": "", "out/link": "-> notes"}
			want := tree{"out/same": "1", "out/changed": "2", "out/deep/new": "2", "out/file/a": "2", "out/folder": "2"}
			maps.Copy(want, users)
			expect(t, top, want)
			if now, _ := os.Stat(filepath.Join(dir, "same")); !os.SameFile(same, now) {
				t.Error("a file that did not change was written again")
			}
			if now, _ := os.Stat(dir); !os.SameFile(folder, now) && way != "two renames" && exchange(t.TempDir(), t.TempDir()) == nil {
				t.Error("a shell in the folder would be left in a deleted one")
			}
			if !Intact(dir, update.Hashes) {
				t.Error("not intact")
			}
			removed, kept, err := Remove(dir)
			if removed != 5 || kept != nil || err != nil {
				t.Errorf("Remove gives %d, %q, %v", removed, kept, err)
			}
			expect(t, top, users)
		})
	}
}

func TestObstacles(t *testing.T) {
	dir, elsewhere := t.TempDir(), t.TempDir()
	must(t, plan(t, dir, tree{"ours": "1", "relinked": "1"}).Commit(false))
	put(t, dir, tree{"theirs": "x", "equal": "2", "file": "x", "folder/theirs": "x", "ours": "edited"})
	put(t, elsewhere, tree{"victim": "x"})
	must(t, os.Symlink(elsewhere, filepath.Join(dir, "linked")))
	must(t, os.Remove(filepath.Join(dir, "relinked")))
	must(t, os.Symlink(filepath.Join(elsewhere, "victim"), filepath.Join(dir, "relinked")))
	update := plan(t, dir, tree{"ours": "2", "theirs": "2", "equal": "2", "file/a": "2", "folder": "2", "linked/a": "2", "relinked": "2"})
	if want := []string{"file/a", "folder", "linked/a", "relinked", "theirs"}; !slices.Equal(update.Obstacles, want) {
		t.Errorf("obstacles %q, want %q", update.Obstacles, want)
	}
	if !slices.Equal(update.Edited, []string{"ours"}) {
		t.Errorf("edited %q", update.Edited)
	}
}

func TestManifestCannotLeadOutside(t *testing.T) {
	top := t.TempDir()
	hash := Hash([]byte("x"))
	put(t, top, tree{"victim": "x", "out/" + ManifestName: hash + "  ../victim\n" + hash + "  up/victim\n" + hash + "  " + filepath.Join(top, "victim") + "\n"})
	must(t, os.Symlink("..", filepath.Join(top, "out", "up")))
	_, _, err := Remove(filepath.Join(top, "out"))
	must(t, err)
	expect(t, top, tree{"victim": "x", "out/up": "-> .."})
}

func TestFileSavedDuringASwapSurvives(t *testing.T) {
	top := t.TempDir()
	dir := filepath.Join(top, "out")
	must(t, plan(t, dir, tree{"a": "1"}).Commit(false))
	want := tree{"out/a": "2"}
	withExchange(t, func(a, b string) error {
		name := "late" + strings.Repeat("r", len(want))
		put(t, dir, tree{name: "mine"})
		want["out/"+name] = "mine"
		return exchangeFolders(a, b)
	})
	must(t, plan(t, dir, tree{"a": "2"}).Commit(false))
	expect(t, top, want)
}

func TestRecoveryBetweenTwoRenames(t *testing.T) {
	top := t.TempDir()
	dir := filepath.Join(top, "out")
	first := plan(t, dir, tree{"a": "1"})
	must(t, first.Commit(false))
	put(t, dir, tree{"notes": "mine"})
	must(t, plan(t, dir, tree{"a": "2", "b": "2"}).stage())
	if Intact(dir, first.Hashes) {
		t.Error("a leftover goes unnoticed")
	}
	must(t, os.Rename(dir, asidePath(dir)))
	must(t, recoverFolder(dir))
	expect(t, top, tree{"out/a": "1", "out/notes": "mine"})
}

func TestCheckPaths(t *testing.T) {
	for paths, want := range map[string]string{
		"a b/c.d": "", "../a": "outside", "/a": "outside", "a/../../b": "outside", `..\a`: "plain", "C:/a": "plain",
		"": "plain", "a//b": "plain", "./a": "plain", "a\nb": "plain", ManifestName: "reserved", ".git/config": "reserved",
		"a a": "twice", "a A": "case", "a a/b": "both",
	} {
		var files []backends.File
		for path := range strings.SplitSeq(paths, " ") {
			files = append(files, backends.File{Path: path})
		}
		if err := CheckPaths(files); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", paths, err, want)
		}
	}
}
