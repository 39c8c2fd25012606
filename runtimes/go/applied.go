package rt

import "slices"

// Applied is the definitions of a variable that have applied so far. The zero Applied is none.
type Applied struct {
	last    *Site
	earlier *Applied
}

// Applies is the one definition at s, or none if s is nil.
func Applies(s *Site) Applied { return Applied{last: s} }

// None tells whether no definition has applied.
func (a Applied) None() bool { return a.last == nil }

// Join is a followed by b.
func (a Applied) Join(b Applied) Applied {
	if a.last == nil {
		return b
	}
	return a.join(b)
}

//go:noinline
func (a Applied) join(b Applied) Applied {
	for _, site := range b.sites() {
		earlier := a
		a = Applied{site, &earlier}
	}
	return a
}

func (a Applied) sites() []*Site {
	var sites []*Site
	for next := &a; next != nil && next.last != nil; next = next.earlier {
		sites = append(sites, next.last)
	}
	slices.Reverse(sites)
	return sites
}

// CheckConflict fails with the message of at if several definitions have applied.
func (a Applied) CheckConflict(at *Site) {
	if a.earlier != nil {
		panic(a.conflict(at))
	}
}

func (a Applied) conflict(at *Site) *Error { return failure(Conflict, at.Message, nil, a.sites()...) }
