// Package progress shows how far a job has come: as a bar on a terminal, and as
// plain lines anywhere else.
package progress

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// ticks is the bar's resolution.
const ticks = 10_000

// A Meter follows items that differ in their amounts of work. It is not safe
// for concurrent use.
type Meter struct {
	w                   io.Writer
	bar                 *progressbar.ProgressBar // nil off a terminal
	noun                string
	items, itemsDone    int
	work, workDone      float64
	started, lastLineAt time.Time
}

// New starts a meter for so many items, named by a plural noun.
func New(w io.Writer, noun string, items int, work float64) *Meter {
	m := &Meter{w: w, noun: noun, items: items, work: work}
	m.started = time.Now()
	m.lastLineAt = m.started
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		m.bar = progressbar.NewOptions(ticks,
			progressbar.OptionSetWriter(w),
			progressbar.OptionSetWidth(24),
			progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false),
			progressbar.OptionShowDescriptionAtLineEnd(),
			progressbar.OptionSetRenderBlankState(true),
			progressbar.OptionThrottle(100*time.Millisecond),
			progressbar.OptionClearOnFinish())
	}
	return m
}

// Advance counts one more item as done.
func (m *Meter) Advance(work float64) {
	m.itemsDone, m.workDone = m.itemsDone+1, m.workDone+work
	share, now := min(1, m.workDone/m.work), time.Now()
	elapsed := now.Sub(m.started)
	status := fmt.Sprintf("%d/%d %s", m.itemsDone, m.items, m.noun)
	if m.itemsDone < m.items {
		status += ", " + Roughly(elapsed.Seconds()*(1-share)/share) + " left"
	}
	if m.bar != nil {
		m.bar.Describe(status)
		_ = m.bar.Set(int(share * (ticks - 1))) // a bar that cannot be drawn harms no run
		return
	}
	// Lines thin out as time passes, so that a long job leaves a short log.
	if now.Sub(m.lastLineAt) >= min(max(5*time.Second, elapsed/10), 5*time.Minute) || m.itemsDone == m.items {
		m.lastLineAt = now
		fmt.Fprintf(m.w, "%3.0f%% %s\n", 100*share, status)
	}
}

// Println writes a line that stays.
func (m *Meter) Println(line string) {
	m.Clear()
	fmt.Fprintln(m.w, line)
}

// Clear takes the bar off the screen until the next advance.
func (m *Meter) Clear() {
	if m.bar != nil {
		_ = m.bar.Clear()
	}
}

// Roughly writes a time to the precision of a guess.
func Roughly(seconds float64) string {
	const minute, hour, day = 60, 3600, 86400
	switch {
	case seconds < 100:
		return fmt.Sprintf("%.0f s", max(1, seconds))
	case seconds < 100*minute:
		return fmt.Sprintf("%.0f min", seconds/minute)
	case seconds < 2*day:
		return fmt.Sprintf("%.1f h", seconds/hour)
	}
	return fmt.Sprintf("%.0f days", seconds/day)
}
