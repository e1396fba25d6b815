package problems

import (
	"cmp"
	"fmt"
	"slices"
)

// SearchBox returns the search range of each variable.
func (s Settings) SearchBox() Box { return boxOf(s.Box, s.Bounds, s.Dim) }

// StartBox returns the range of each variable in which searches start.
func (s Settings) StartBox() Box { return boxOf(s.InitBox, s.Init, s.Dim) }

func boxOf(each *Box, shared Range, dim int) Box {
	if each == nil {
		return shared.Box(dim)
	}
	return Box{slices.Clone(each.Low), slices.Clone(each.High)}
}

// resolveBoxes takes the dimension and the shared ranges from the boxes, if there are any.
func (s *Settings) resolveBoxes() error {
	if s.Init == (Range{}) {
		s.InitBox = cmp.Or(s.InitBox, s.Box)
	}
	return cmp.Or(s.resolveBox("bounds", s.Box, &s.Bounds), s.resolveBox("init", s.InitBox, &s.Init))
}

func (s *Settings) resolveBox(name string, box *Box, hull *Range) error {
	if box == nil {
		return nil
	}
	if s.Dim = cmp.Or(s.Dim, len(box.Low), 1); len(box.Low) != s.Dim || len(box.High) != s.Dim {
		return fmt.Errorf("%s has %d ranges for %d variables; give one for each, or one pair of numbers for all", name, len(box.Low), s.Dim)
	}
	for j := range box.Low {
		if err := (Range{box.Low[j], box.High[j]}).check(name); err != nil {
			return err
		}
	}
	*hull = Range{slices.Min(box.Low), slices.Max(box.High)}
	return nil
}

// checkRanges makes sure that the resolved ranges are sound, and that searches start within the bounds.
func (s Settings) checkRanges() error {
	switch {
	case s.Init == (Range{}):
		return nil // the problem sets both ranges
	case s.Bounds == (Range{}):
		return s.Init.check("init")
	}
	if err := cmp.Or(s.Bounds.check("bounds"), s.Init.check("init")); err != nil {
		return err
	}
	if s.Box == nil {
		return s.Init.checkWithin(s.Bounds)
	}
	start := s.StartBox()
	for j := range start.Low {
		if err := (Range{start.Low[j], start.High[j]}).checkWithin(Range{s.Box.Low[j], s.Box.High[j]}); err != nil {
			return fmt.Errorf("variable %d: %w", j+1, err)
		}
	}
	return nil
}

func (r Range) checkWithin(bounds Range) error {
	if r.Low < bounds.Low || r.High > bounds.High {
		return fmt.Errorf("init %v reaches outside bounds %v", r, bounds)
	}
	return nil
}

// keepsBoxes reports whether a problem took the range for each variable that it was given.
func (s Settings) keepsBoxes(p Problem) bool {
	if s.Box == nil && s.InitBox == nil {
		return true
	}
	bounds, start := p.Bounds(), p.Bounds()
	if initializer, ok := p.(Initializer); ok {
		start = initializer.InitBounds()
	}
	kept := func(given *Box, b Box) bool {
		return given == nil || slices.Equal(given.Low, b.Low) && slices.Equal(given.High, b.High)
	}
	return kept(s.Box, bounds) && kept(s.InitBox, start)
}
