package plots

import (
	"encoding/binary"
	"image"
	"image/color"
	"iter"
	"math"
)

// quantise reduces an opaque image to 256 colours, which makes its PNG several
// times smaller and quicker to encode.
//
// The palette grows by whichever colour is worst served so far, counting every
// pixel that has it. Flat areas thus keep their exact colours, and the error
// falls on antialiased edges.
func quantise(src *image.RGBA) *image.Paletted {
	var shades []shade
	index := make(map[color.RGBA]int)
	for c, n := range runs(src) {
		i, ok := index[c]
		if !ok {
			i = len(shades)
			index[c] = i
			shades = append(shades, shade{colour: c, distance: math.MaxInt32})
		}
		shades[i].pixels += int64(n)
	}

	dst := image.NewPaletted(src.Rect, choosePalette(shades))
	rest := dst.Pix
	for c, n := range runs(src) {
		entry := shades[index[c]].entry
		for i := range rest[:n] {
			rest[i] = entry
		}
		rest = rest[n:]
	}
	return dst
}

// A shade is one of an image's colours, with its nearest palette entry.
type shade struct {
	colour   color.RGBA
	entry    uint8
	pixels   int64
	distance int64 // squared, to the entry
}

// choosePalette returns a palette for the shades and assigns each its entry.
func choosePalette(shades []shade) color.Palette {
	var palette color.Palette
	next := shades[0].colour
	for entry := range 256 {
		added := next
		palette = append(palette, added)
		var worst int64
		for i := range shades {
			s := &shades[i]
			if d := squaredDistance(s.colour, added); d < s.distance {
				s.entry, s.distance = uint8(entry), d
			}
			if loss := s.pixels * s.distance; loss > worst {
				worst, next = loss, s.colour
			}
		}
		if worst == 0 {
			break
		}
	}
	return palette
}

func squaredDistance(a, b color.RGBA) int64 {
	dr := int64(a.R) - int64(b.R)
	dg := int64(a.G) - int64(b.G)
	db := int64(a.B) - int64(b.B)
	return dr*dr + dg*dg + db*db
}

// runs yields the colour and length of each run of equal pixels, in reading
// order. The image must not be a sub-image.
func runs(img *image.RGBA) iter.Seq2[color.RGBA, int] {
	return func(yield func(color.RGBA, int) bool) {
		for pix := img.Pix; len(pix) > 0; {
			first, end := binary.NativeEndian.Uint32(pix), 4
			for end < len(pix) && binary.NativeEndian.Uint32(pix[end:]) == first {
				end += 4
			}
			if !yield(color.RGBA{R: pix[0], G: pix[1], B: pix[2], A: pix[3]}, end/4) {
				return
			}
			pix = pix[end:]
		}
	}
}
