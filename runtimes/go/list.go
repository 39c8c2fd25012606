package rt

const maxRange = 10_000_000

// Length is the number of elements of list.
func Length[T any](list []T) Int { return Int{n: int64(len(list))} }

// Index is n as an index of a list, in whose range it is known to be.
func (a Int) Index() int { return int(a.n) }

// RangeLength is the length of Range(from, to).
func RangeLength(from, to Int, at *Site) int {
	length := to.Sub(from)
	if length.Sign() <= 0 {
		return 0
	}
	if length.Greater(Int{n: maxRange}) {
		panic(failure(LimitExceeded, "the list would be too long", at))
	}
	return length.Index()
}

// Range lists the integers from the first up to and without the second.
func Range(from, to Int, at *Site) []Int {
	list := make([]Int, RangeLength(from, to, at))
	for i := range list {
		list[i] = from.Add(Int{n: int64(i)})
	}
	return list
}

// NewList is an empty list with room for n elements. A short one that stays in its
// function lives on the stack, as its size is a constant.
func NewList[T any](n int) []T {
	const short = 8
	if n <= short {
		return make([]T, 0, short)
	}
	return make([]T, 0, n)
}

// Concat joins two lists, and changes neither.
func Concat[T any](a, b []T) []T {
	switch {
	case len(a) == 0:
		return b
	case len(b) == 0:
		return a
	}
	return append(append(make([]T, 0, len(a)+len(b)), a...), b...)
}

// Flatten joins the pieces in which a very long list is built.
func Flatten[T any](pieces ...[]T) (list []T) {
	for _, piece := range pieces {
		list = append(list, piece...)
	}
	return list
}

// Sort gives a stably sorted copy of list. As compare may fail, every engine compares the
// same pairs in the same order: those of a merge sort that splits at half the length.
func Sort[T any](list []T, compare func(a, b T) Int) []T {
	if len(list) < 2 {
		return list
	}
	space := make([]T, len(list)+len(list)/2)
	sorted := space[:len(list):len(list)]
	copy(sorted, list)
	mergeSort(sorted, space[len(list):], compare)
	return sorted
}

// SortBy is Sort by a function value.
func SortBy[T any](list []T, compare func(a, b T) (Int, error)) []T {
	return Sort(list, func(a, b T) Int { return Must(compare(a, b)) })
}

func mergeSort[T any](list, scratch []T, compare func(a, b T) Int) {
	half := len(list) / 2
	if half == 0 {
		return
	}
	mergeSort(list[:half], scratch, compare)
	mergeSort(list[half:], scratch, compare)
	left, right := scratch[:copy(scratch, list[:half])], list[half:]
	for i := 0; len(left) > 0; i++ {
		if len(right) == 0 || compare(left[0], right[0]).Sign() <= 0 {
			list[i], left = left[0], left[1:]
		} else {
			list[i], right = right[0], right[1:]
		}
	}
}
