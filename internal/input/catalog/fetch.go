package catalog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/antbench/antbench/internal/output/atomicfile"
	"github.com/antbench/antbench/internal/output/progress"
)

const (
	attempts = 3
	// maxSilent is how many files in a row may get no answer before the network is taken to be down.
	maxSilent = 2
)

// A Fetcher downloads files into the data folder.
type Fetcher struct {
	Dir string
	// Mirror, if set, is the address of a folder laid out like the data folder. It replaces the pinned addresses.
	Mirror string
	// Timeout is the longest that a server may send nothing.
	Timeout time.Duration
	// Pause is the wait before the second attempt. It doubles for the third.
	Pause time.Duration
	// Log receives progress and the cause of each failure.
	Log io.Writer
}

// A Tally counts files by what became of them.
type Tally struct {
	Present, Fetched int
	Failed           int // or not tried, once no server answered
}

// Validate checks the settings that come from the user.
func (f Fetcher) Validate() error {
	if f.Timeout <= 0 {
		return fmt.Errorf("the timeout must be positive, not %v", f.Timeout)
	}
	u, err := url.Parse(f.Mirror)
	if f.Mirror != "" && (err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || strings.ContainsAny(f.Mirror, "?#")) {
		return errors.New("the mirror must be the http or https address of a folder, such as https://example.org/data")
	}
	return nil
}

// Fetch downloads those files of pinned entries that are absent or damaged, and stores each only once it
// is verified. One that fails is logged and counted. An error means that it was no use going on.
func (f Fetcher) Fetch(ctx context.Context, entries []Entry) (Tally, error) {
	files, present, bytes := f.wanted(entries)
	tally := Tally{Present: present, Failed: len(files)}
	if len(files) == 0 {
		return tally, nil
	}
	meter := progress.New(f.Log, "files", len(files), float64(bytes))
	defer meter.Clear()
	silent := 0
	for _, file := range files {
		data, err := f.persist(ctx, file, meter)
		if ctx.Err() != nil {
			return tally, ctx.Err()
		}
		if err != nil {
			meter.Println(fmt.Sprintf("%s: %v (from %s)", file.Path, err, redacted(f.address(file))))
		} else if err := atomicfile.Write(file.in(f.Dir), data); err != nil {
			return tally, err
		} else {
			tally.Fetched, tally.Failed = tally.Fetched+1, tally.Failed-1
		}
		if silent++; !errors.Is(err, errNoAnswer) {
			silent = 0
		}
		if silent == maxSilent {
			return tally, errors.New("no server answers; check the network, or name another with --mirror")
		}
		meter.Advance(float64(file.Bytes))
	}
	return tally, nil
}

func (f Fetcher) wanted(entries []Entry) (files []File, present, bytes int) {
	for _, e := range entries {
		if !e.Pinned() {
			continue
		}
		for _, file := range e.Files {
			if _, err := e.load(f.Dir, file); err == nil {
				present++
			} else {
				files, bytes = append(files, file), bytes+file.Bytes
			}
		}
	}
	return files, present, bytes
}

func (f Fetcher) address(file File) string {
	if f.Mirror == "" {
		return file.Address
	}
	return strings.TrimRight(f.Mirror, "/") + "/" + file.Path
}

// redacted keeps a mirror's password out of logs.
func redacted(address string) string {
	if u, err := url.Parse(address); err == nil {
		return u.Redacted()
	}
	return address
}

// A lasting error would only come again.
type lasting struct{ error }

var errNoAnswer = errors.New("no answer")

// persist downloads a file, trying again after an error that may pass.
func (f Fetcher) persist(ctx context.Context, file File, meter *progress.Meter) ([]byte, error) {
	for attempt := 1; ; attempt++ {
		data, err := f.download(ctx, file)
		if err == nil || attempt == attempts || errors.As(err, new(lasting)) || ctx.Err() != nil {
			return data, err
		}
		meter.Println(fmt.Sprintf("%s: %v; trying again", file.Path, err))
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(f.Pause << (attempt - 1)):
		}
	}
}

func (f Fetcher) download(ctx context.Context, file File) ([]byte, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(f.Timeout, func() { cancel(fmt.Errorf("timed out after %v of silence", f.Timeout)) })
	defer watchdog.Stop()

	request, err := http.NewRequestWithContext(ctx, http.MethodGet, f.address(file), nil)
	if err != nil {
		return nil, lasting{err}
	}
	response, err := http.DefaultClient.Do(request)
	if response == nil {
		return nil, fmt.Errorf("%w: %w", errNoAnswer, cmp.Or(context.Cause(ctx), errors.Unwrap(err)))
	}
	defer response.Body.Close() //nolint:errcheck // it is only read
	if err != nil {
		return nil, lasting{errors.Unwrap(err)} // only endless redirects give both a response and an error
	}
	if err := checkStatus(response.StatusCode); err != nil {
		return nil, err
	}

	body := watched{response.Body, func() { watchdog.Reset(f.Timeout) }}
	data, err := io.ReadAll(io.LimitReader(body, int64(file.Bytes)+1))
	switch {
	case err != nil:
		return nil, fmt.Errorf("cut off after %d of %d bytes: %w", len(data), file.Bytes, cmp.Or(context.Cause(ctx), err))
	case len(data) < file.Bytes && response.ContentLength < 0: // without a length, a cut looks like the end
		return nil, fmt.Errorf("wrong checksum, or cut off after %d of %d bytes", len(data), file.Bytes)
	case !file.matches(data):
		return nil, lasting{errors.New("wrong checksum; the server has another file")}
	}
	return data, nil
}

func checkStatus(code int) error {
	err := fmt.Errorf("the server answers %d %s", code, http.StatusText(code))
	switch {
	case code == http.StatusOK:
		return nil
	case code >= http.StatusInternalServerError, code == http.StatusTooManyRequests, code == http.StatusRequestTimeout:
		return err
	}
	return lasting{err}
}

// A watched reader reports each sign of life.
type watched struct {
	io.Reader
	alive func()
}

func (w watched) Read(p []byte) (int, error) {
	w.alive()
	return w.Reader.Read(p)
}
