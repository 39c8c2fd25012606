package parquetfile

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/andybalholm/brotli"
	"github.com/klauspost/compress/s2"
	"github.com/klauspost/compress/zstd"
	"github.com/parquet-go/parquet-go/encoding/bytestreamsplit"
	"github.com/parquet-go/parquet-go/encoding/delta"
	"github.com/parquet-go/parquet-go/encoding/plain"
	"github.com/parquet-go/parquet-go/encoding/rle"
	"github.com/parquet-go/parquet-go/format"
	"github.com/pierrec/lz4/v4"
)

// values is the values of a page. Each is the bytes that the plain encoding gives it, without a
// length; a boolean is the byte 0 or 1.
type values struct {
	data    string
	width   int      // of each value, or 0 for those that offsets bound
	offsets []uint32 // one more than there are values
	indexes []int32  // into the above, if it is a dictionary
}

func (v *values) at(i int) string {
	if v.indexes != nil {
		i = int(v.indexes[i])
	}
	if v.width > 0 {
		return v.data[i*v.width : (i+1)*v.width]
	}
	return v.data[v.offsets[i]:v.offsets[i+1]]
}

func widthOf(e *format.SchemaElement) int {
	switch e.Type.V {
	case format.Boolean:
		return 1
	case format.Int32, format.Float:
		return 4
	case format.Int64, format.Double:
		return 8
	case format.Int96:
		return 12
	case format.FixedLenByteArray:
		return int(e.TypeLength.V)
	}
	return 0
}

func decode(e *format.SchemaElement, encoding format.Encoding, data []byte, dictionary values) values {
	v := values{width: widthOf(e)}
	var err error
	switch kind := e.Type.V; {
	case len(data) == 0: // all are null
	case encoding == format.RLEDictionary || encoding == format.PlainDictionary: //nolint:staticcheck // Spark still writes it
		dictionary.indexes = must(new(rle.DictionaryEncoding).DecodeInt32([]int32{}, data))
		return dictionary
	case encoding == format.Plain && kind == format.Boolean:
		data = spread(data)
	case encoding == format.RLE && kind == format.Boolean:
		levels := data[4 : 4+binary.LittleEndian.Uint32(data)]
		data, err = levelEncoding(1).DecodeLevels(nil, levels)
	case encoding == format.Plain && kind == format.ByteArray:
		data, v.offsets, err = new(plain.Encoding).DecodeByteArray(nil, data, nil)
	case encoding == format.Plain:
	case encoding == format.ByteStreamSplit:
		data, err = new(bytestreamsplit.Encoding).DecodeFixedLenByteArray(nil, data, v.width)
	case encoding == format.DeltaBinaryPacked && kind == format.Int32:
		data, err = binary.Append(nil, binary.LittleEndian, must(new(delta.BinaryPackedEncoding).DecodeInt32(nil, data)))
	case encoding == format.DeltaBinaryPacked && kind == format.Int64:
		data, err = binary.Append(nil, binary.LittleEndian, must(new(delta.BinaryPackedEncoding).DecodeInt64(nil, data)))
	case encoding == format.DeltaLengthByteArray:
		data, v.offsets, err = new(delta.LengthByteArrayEncoding).DecodeByteArray(nil, data, nil)
	case encoding == format.DeltaByteArray:
		data, v.offsets, err = new(delta.ByteArrayEncoding).DecodeByteArray(nil, data, nil)
	default:
		panic(unsupported(fmt.Sprintf("the encoding %v", encoding)))
	}
	check(err)
	v.data = string(data)
	return v
}

// spread gives each bit a byte.
func spread(packed []byte) []byte {
	b := make([]byte, 8*len(packed))
	for i := range b {
		b[i] = packed[i/8] >> (i % 8) & 1
	}
	return b
}

// zstandard is made on first use, and serves one page at a time.
var zstandard struct {
	sync.Once
	*zstd.Decoder
}

// decompress gives a page of that size, in the room of b.
func decompress(codec format.CompressionCodec, b, packed []byte, size int) []byte {
	if b = slices.Grow(b[:0], size)[:size]; size == 0 {
		return b
	}
	switch codec {
	case format.Uncompressed:
		b = append(b[:0], packed...)
	case format.Snappy:
		if must(s2.DecodedLen(packed)) != size {
			panic("a page is not of the size that it declares")
		}
		b = must(s2.Decode(b, packed))
	case format.Zstd:
		zstandard.Do(func() {
			zstandard.Decoder = must(zstd.NewReader(nil, zstd.WithDecoderConcurrency(1), zstd.WithDecodeAllCapLimit(true)))
		})
		b = must(zstandard.DecodeAll(packed, b[:0]))
	case format.Gzip:
		b = must(io.ReadAll(io.LimitReader(must(gzip.NewReader(bytes.NewReader(packed))), int64(size)+1)))
	case format.Brotli:
		must(io.ReadFull(brotli.NewReader(bytes.NewReader(packed)), b))
	case format.Lz4Raw:
		b = b[:must(lz4.UncompressBlock(packed, b))]
	case format.Lz4: // Hadoop's blocks, each after its two sizes
		for done := 0; done < size; {
			end := 8 + int(binary.BigEndian.Uint32(packed[4:]))
			done, packed = done+must(lz4.UncompressBlock(packed[8:end], b[done:])), packed[end:]
		}
	default:
		panic(unsupported(fmt.Sprintf("the compression %v", codec)))
	}
	if len(b) != size {
		panic("a page is not of the size that it declares")
	}
	return b
}
