// Package dev holds what only tests and generators use: the generator of the
// manual's tables in manual, plain loops for speed ratios in textbook, repeatable
// property tests in seeded, and made-up studies in planted.
package dev
