// Package numeric is the stage that takes numbers and gives numbers, with the
// same bits on every processor: vector kernels in vec, and elementary functions in fmath.
package numeric
