package textenc

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math/bits"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

const (
	utf8Mark      = "\xEF\xBB\xBF"
	utf32MarkSize = 4
	sniffed       = 1024 // bytes in which UTF-16 without a mark must show itself
)

type charset uint8

const (
	undecided charset = iota // only ASCII so far
	inUTF8
	inWindows1252
	inUTF16
	inUTF32
)

// decoder turns bytes into UTF-8 with "\n" line ends.
type decoder struct {
	transform.NopResetter
	encoding  charset
	order     binary.ByteOrder
	mark      int // bytes of the byte-order mark yet to skip
	line      int
	decidedAt int // the line that told UTF-8 from Windows-1252
	afterCR   bool
}

// newDecoder makes the decoder for a text that starts with head.
func newDecoder(head []byte) *decoder {
	d := &decoder{line: 1, decidedAt: 1, order: binary.LittleEndian}
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case starts(utf8Mark):
		d.encoding, d.mark = inUTF8, len(utf8Mark)
	case starts("\xFF\xFE\x00\x00"):
		d.encoding, d.mark = inUTF32, utf32MarkSize
	case starts("\x00\x00\xFE\xFF"):
		d.encoding, d.mark, d.order = inUTF32, utf32MarkSize, binary.BigEndian
	case starts("\xFF\xFE"):
		d.encoding, d.mark = inUTF16, 2
	case starts("\xFE\xFF"):
		d.encoding, d.mark, d.order = inUTF16, 2, binary.BigEndian
	default:
		d.sniffUTF16(head[:min(len(head), sniffed)])
	}
	return d
}

// sniffUTF16 relies on most characters being Latin, and so having one zero byte.
func (d *decoder) sniffUTF16(head []byte) {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	most, fewest := max(zeros[0], zeros[1]), min(zeros[0], zeros[1])
	if most*4 >= len(head) && most > fewest*8 {
		d.encoding = inUTF16
		if zeros[0] > zeros[1] {
			d.order = binary.BigEndian
		}
	}
}

func (d *decoder) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	nSrc = min(d.mark, len(src))
	d.mark -= nSrc
	for nSrc < len(src) {
		if len(dst)-nDst < utf8.UTFMax {
			return nDst, nSrc, transform.ErrShortDst
		}
		if n := d.unchanged(src[nSrc:min(len(src), nSrc+len(dst)-nDst)]); n > 0 {
			copy(dst[nDst:], src[nSrc:nSrc+n])
			nDst, nSrc, d.afterCR = nDst+n, nSrc+n, false
			continue
		}
		r, size, err := d.next(src[nSrc:], atEOF)
		if err != nil {
			return nDst, nSrc, err
		}
		if r == 0 {
			return nDst, nSrc, d.fault("this is not a text file: it holds a zero byte")
		}
		nSrc += size
		secondHalf := r == '\n' && d.afterCR
		d.afterCR = r == '\r'
		switch {
		case secondHalf:
		case r == '\r' || r == '\n':
			d.line++
			nDst += utf8.EncodeRune(dst[nDst:], '\n')
		default:
			nDst += utf8.EncodeRune(dst[nDst:], r)
		}
	}
	return nDst, nSrc, nil
}

// unchanged counts the first bytes of src that decode to themselves and hold no control
// character. A batch reads gigabytes of those, so ASCII goes eight bytes at a time.
func (d *decoder) unchanged(src []byte) (n int) {
	const spaces, topBits = 0x2020202020202020, 0x8080808080808080
	for d.encoding < inUTF16 && n < len(src) {
		for ; n+8 < len(src); n += 8 {
			word := binary.LittleEndian.Uint64(src[n:])
			if others := (word | (word - spaces)) & topBits; others != 0 {
				n += bits.TrailingZeros64(others) / 8
				break
			}
		}
		switch b := src[n]; {
		case ' ' <= b && b < utf8.RuneSelf:
			n++
		case d.encoding == inUTF8 && 0xC2 <= b && b <= 0xDF && n+1 < len(src) && !utf8.RuneStart(src[n+1]):
			n += 2
		default:
			return n
		}
	}
	return n
}

func (d *decoder) next(src []byte, atEOF bool) (r rune, size int, err error) {
	switch {
	case d.encoding >= inUTF16:
		return d.nextWide(src, atEOF)
	case src[0] < utf8.RuneSelf:
		return rune(src[0]), 1, nil
	case !atEOF && !utf8.FullRune(src):
		return 0, 0, transform.ErrShortSrc
	}
	r, size = utf8.DecodeRune(src)
	if d.encoding == undecided {
		d.encoding, d.decidedAt = inUTF8, d.line
		if size == 1 {
			d.encoding = inWindows1252
		}
	}
	if d.encoding == inUTF8 {
		if size == 1 {
			return 0, 0, d.fault("the byte 0x%02X is not UTF-8, although line %d is: "+
				"retype that character, and save the file as UTF-8", src[0], d.decidedAt)
		}
		return r, size, nil
	}
	if size > 1 && latin(r) {
		return 0, 0, d.fault("%q is written in UTF-8, although line %d is not: "+
			"retype the accents of that line, and save the file as UTF-8", r, d.decidedAt)
	}
	if r = charmap.Windows1252.DecodeByte(src[0]); r == utf8.RuneError || r < 0xA0 {
		return 0, 0, d.fault("the byte 0x%02X is neither UTF-8 nor Windows-1252: save the file as UTF-8", src[0])
	}
	return r, 1, nil
}

// latin reports whether r is a letter or sign of European text, whose UTF-8 ("Ã©", "â‚¬")
// nobody writes on purpose in Windows-1252.
func latin(r rune) bool { return r < 0x180 || 0x2000 <= r && r < 0x2200 }

func (d *decoder) nextWide(src []byte, atEOF bool) (r rune, size int, err error) {
	size = 4
	if d.encoding == inUTF16 && (len(src) < 2 || !utf16.IsSurrogate(rune(d.order.Uint16(src)))) {
		size = 2
	}
	switch {
	case len(src) < size && !atEOF:
		return 0, 0, transform.ErrShortSrc
	case len(src) < size:
		return 0, 0, d.fault("the file ends in the middle of a character")
	case size == 2:
		return rune(d.order.Uint16(src)), size, nil
	case d.encoding == inUTF32:
		r = rune(d.order.Uint32(src))
	default:
		r = utf16.DecodeRune(rune(d.order.Uint16(src)), rune(d.order.Uint16(src[2:])))
	}
	if r == utf8.RuneError || !utf8.ValidRune(r) {
		return 0, 0, d.fault("a character is damaged: save the file as UTF-8")
	}
	return r, size, nil
}

func (d *decoder) fault(format string, args ...any) error {
	return &Error{d.line, fmt.Sprintf(format, args...)}
}
