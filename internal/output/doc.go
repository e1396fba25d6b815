// Package output is the stage that takes values and gives text or files, the
// same way for every command: numbers and counts in format, tables in table,
// "did you mean" in suggest, the meter in progress, and safe writes in atomicfile.
package output
