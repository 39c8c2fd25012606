package parquetfile

import (
	"encoding/binary"
	"encoding/hex"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/parquet-go/parquet-go/format"

	"catala/internal/batch/internal/cell"
)

const secondsPerDay = 24 * 60 * 60

// scalar gives the text of a leaf. A date or an instant is a string in ISO 8601.
func scalar(t *format.SchemaElement, v string) (cell.Kind, string) {
	switch l := logical(t).(type) {
	case *format.DecimalType:
		return cell.Number, withPoint(unscaled(t, v), int(l.Scale))
	case *format.DateType:
		return cell.String, time.Unix(signed(v)*secondsPerDay, 0).UTC().Format(time.DateOnly)
	case *format.TimestampType:
		at := time.Unix(0, signed(v))
		switch l.Unit.Value.(type) {
		case *format.MilliSeconds:
			at = time.UnixMilli(signed(v))
		case *format.MicroSeconds:
			at = time.UnixMicro(signed(v))
		}
		return instant(at, l.IsAdjustedToUTC)
	case *format.IntType:
		if !l.IsSigned {
			return cell.Number, strconv.FormatUint(unsigned(v), 10)
		}
	case *format.UUIDType:
		h := hex.EncodeToString([]byte(v))
		return cell.String, h[:8] + "-" + h[8:12] + "-" + h[12:16] + "-" + h[16:20] + "-" + h[20:]
	case *format.Float16Type, *format.TimeType:
		// Their bytes would pass for another number.
		return cell.String, "0x" + hex.EncodeToString([]byte(v))
	}
	switch t.Type.V {
	case format.Boolean:
		return cell.Bool, strconv.FormatBool(v[0] != 0)
	case format.Int32, format.Int64:
		return cell.Number, unscaled(t, v)
	case format.Float:
		return float(float64(math.Float32frombits(uint32(unsigned(v)))))
	case format.Double:
		return float(math.Float64frombits(unsigned(v)))
	case format.Int96: // Spark's instant: nanoseconds, then a Julian day
		const unixEpoch = 2440588
		return instant(time.Unix((signed(v[8:])-unixEpoch)*secondsPerDay, signed(v[:8])), true)
	}
	if !utf8.ValidString(v) {
		return cell.String, "0x" + hex.EncodeToString([]byte(v))
	}
	return cell.String, v
}

// unsigned reads four or eight bytes.
func unsigned(v string) uint64 {
	var b [8]byte
	copy(b[:], v)
	return binary.LittleEndian.Uint64(b[:])
}

func signed(v string) int64 {
	unused := 64 - 8*len(v)
	return int64(unsigned(v)) << unused >> unused
}

// littleEndian stores an integer in four or eight bytes.
func littleEndian(n int64, width int) string {
	var b [8]byte
	binary.LittleEndian.PutUint64(b[:], uint64(n))
	return string(b[:width])
}

func instant(at time.Time, zoned bool) (cell.Kind, string) {
	text := at.UTC().Format(time.RFC3339Nano)
	if !zoned {
		text = strings.TrimSuffix(text, "Z")
	}
	return cell.String, text
}

func float(f float64) (cell.Kind, string) {
	switch {
	case math.IsNaN(f): // pandas' missing value
		return cell.Null, ""
	case math.IsInf(f, 0):
		return cell.String, strconv.FormatFloat(f, 'g', -1, 64)
	}
	return cell.Float, strconv.FormatFloat(f, 'f', -1, 64)
}

// unscaled gives the digits of an integer, which in bytes is big-endian two's complement.
func unscaled(t *format.SchemaElement, b string) string {
	if t.Type.V == format.Int32 || t.Type.V == format.Int64 {
		return strconv.FormatInt(signed(b), 10)
	}
	for len(b) > 1 && b[0] == byte(int8(b[1])>>7) {
		b = b[1:]
	}
	if 0 < len(b) && len(b) <= 8 {
		n := int64(int8(b[0]))
		for _, next := range []byte(b[1:]) {
			n = n<<8 | int64(next)
		}
		return strconv.FormatInt(n, 10)
	}
	n := new(big.Int).SetBytes([]byte(b))
	if len(b) > 0 && b[0] >= 0x80 {
		n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(8*len(b))))
	}
	return n.String()
}

func withPoint(units string, places int) string {
	const mostZeros = 100
	if places <= 0 || places > mostZeros {
		if places != 0 {
			units += "e" + strconv.Itoa(-places)
		}
		return units
	}
	digits := strings.TrimPrefix(units, "-")
	sign := units[:len(units)-len(digits)]
	digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
	return sign + digits[:len(digits)-places] + "." + digits[len(digits)-places:]
}

// decimal128 stores the digits of an integer, of which there are at most 38.
func decimal128(digits string) string {
	b := make([]byte, 16)
	if small, err := strconv.ParseInt(digits, 10, 64); err == nil {
		for i := range slices.Backward(b) {
			b[i], small = byte(small), small>>8
		}
		return string(b)
	}
	n, _ := new(big.Int).SetString(digits, 10)
	if n.Sign() < 0 {
		n.Add(n, new(big.Int).Lsh(big.NewInt(1), 128))
	}
	return string(n.FillBytes(b))
}
