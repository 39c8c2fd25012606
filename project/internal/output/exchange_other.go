//go:build !linux && !darwin

package output

import "errors"

func exchangeFolders(_, _ string) error { return errors.ErrUnsupported }
