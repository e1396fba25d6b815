package dataset

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math"
)

// Digest identifies the labels and the rows. The file's format, the order of
// its rows and the names of its columns are no part of it.
func (d *Dataset) Digest() string {
	h := sha256.New()
	for _, a := range d.Inputs {
		fmt.Fprintf(h, "%q", a.Labels)
	}
	fmt.Fprintf(h, "%q\n", d.Target.Labels)
	var encoded []byte
	for _, row := range d.Rows {
		encoded = encoded[:0]
		for _, v := range row {
			encoded = binary.LittleEndian.AppendUint64(encoded, math.Float64bits(v))
		}
		h.Write(encoded)
	}
	return hex.EncodeToString(h.Sum(nil))
}
