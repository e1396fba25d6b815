// Package input is the stage that takes files as people save them, and gives
// typed values or an error with the file and line: text in textfile, rows in
// delimited, examples in dataset, and results in scores. Package catalog knows
// the public data, and fetches it.
package input
