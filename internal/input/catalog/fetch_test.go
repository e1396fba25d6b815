package catalog

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

const content = "1,2,a\r\n3,4,b\r\n"

// toy is an entry whose files all hold the content.
func toy(server string, paths ...string) Entry {
	e := Entry{Name: "toy"}
	for _, path := range paths {
		e.Files = append(e.Files, File{
			Path: path, Bytes: len(content), SHA256: fmt.Sprintf("%x", sha256.Sum256([]byte(content))), Address: server + "/pinned",
		})
	}
	return e
}

// serve answers the requests in turn, and any further ones as it did the last.
func serve(t *testing.T, answers ...http.HandlerFunc) (address string, requests *atomic.Int32) {
	requests = new(atomic.Int32)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		answers[min(int(requests.Add(1)), len(answers))-1](w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL, requests
}

func send(text string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, text) }
}

func status(code int) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(code) }
}

func redirect(w http.ResponseWriter, r *http.Request) {
	http.Redirect(w, r, "/moved", http.StatusFound)
}
func stall(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }

func cutOff(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Length", fmt.Sprint(len(content)))
	fmt.Fprint(w, content[:5])
}

func endEarly(w http.ResponseWriter, _ *http.Request) {
	fmt.Fprint(w, content[:5])
	w.(http.Flusher).Flush()
}

func stallMidway(w http.ResponseWriter, r *http.Request) {
	endEarly(w, r)
	stall(w, r)
}

func endless(w http.ResponseWriter, r *http.Request) {
	for r.Context().Err() == nil {
		fmt.Fprint(w, content)
	}
}

func TestFetch(t *testing.T) {
	type answers = []http.HandlerFunc
	for _, tt := range []struct {
		name     string
		answers  answers
		requests int32
		fetched  bool
		log      string
	}{
		{"plain", answers{send(content)}, 1, true, "1/1 files"},
		{"redirect", answers{redirect, send(content)}, 2, true, ""},
		{"busy, cut off, whole", answers{status(503), cutOff, send(content)}, 3, true, "trying again"},
		{"ends early once", answers{endEarly, send(content)}, 2, true, "cut off"},
		{"always cut off", answers{cutOff}, 3, false, "cut off after 5 of 14 bytes"},
		{"wrong checksum", answers{send(strings.ToUpper(content))}, 1, false, "wrong checksum"},
		{"endless body", answers{endless}, 1, false, "wrong checksum"},
		{"not found", answers{status(404)}, 1, false, "404 Not Found"},
		{"endless redirects", answers{redirect}, 10, false, "redirects"},
	} {
		t.Run(tt.name, func(t *testing.T) {
			var log strings.Builder
			address, requests := serve(t, tt.answers...)
			f, e := Fetcher{Dir: t.TempDir(), Timeout: time.Minute, Log: &log}, toy(address, "toy.csv")
			tally, err := f.Fetch(t.Context(), []Entry{e})
			if err != nil || (tally.Fetched == 1) != tt.fetched || tally.Fetched+tally.Failed != 1 || requests.Load() != tt.requests {
				t.Errorf("got %+v, %v after %d requests", tally, err, requests.Load())
			}
			if left := must(os.ReadDir(f.Dir)); len(left) != tally.Fetched || (e.Verify(f.Dir) == nil) != tt.fetched {
				t.Errorf("the folder holds %v", left)
			}
			if !strings.Contains(log.String(), tt.log) {
				t.Errorf("no %q in\n%s", tt.log, &log)
			}
		})
	}
}

func TestFetchGivesUpOnAStall(t *testing.T) {
	for _, answer := range []http.HandlerFunc{stall, stallMidway} {
		var log strings.Builder
		address, _ := serve(t, answer)
		f := Fetcher{Dir: t.TempDir(), Timeout: 30 * time.Millisecond, Log: &log}
		if tally, _ := f.Fetch(t.Context(), []Entry{toy(address, "a")}); tally.Failed != 1 || strings.Count(log.String(), "timed out") != attempts {
			t.Errorf("got %+v and\n%s", tally, &log)
		}
	}
}

func TestFetchStopsWhenNothingAnswers(t *testing.T) {
	address, requests := serve(t, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
	f := Fetcher{Dir: t.TempDir(), Timeout: time.Minute, Log: io.Discard}
	tally, err := f.Fetch(t.Context(), []Entry{toy(address, "a", "b", "c", "d")})
	if err == nil || tally.Failed != 4 || requests.Load() != maxUnanswered*attempts {
		t.Errorf("got %+v, %v after %d requests", tally, err, requests.Load())
	}
}

func askToWait(code int, retryAfter string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Date", "Mon, 02 Jan 2006 15:00:00 GMT")
		w.Header().Set("Retry-After", retryAfter)
		w.WriteHeader(code)
	}
}

func TestFetchWaitsAsLongAsTheServerAsks(t *testing.T) {
	address, requests := serve(t, askToWait(429, "1"), send(content))
	f := Fetcher{Dir: t.TempDir(), Timeout: time.Minute, Log: io.Discard}
	start := time.Now()
	tally, err := f.Fetch(t.Context(), []Entry{toy(address, "a", "b")})
	if err != nil || tally.Fetched != 2 || requests.Load() != 3 || time.Since(start) < time.Second {
		t.Errorf("got %+v, %v after %d requests and %v", tally, err, requests.Load(), time.Since(start))
	}
}

func TestFetchStopsAtARateLimitAndSaysHowLongToWait(t *testing.T) {
	for _, tt := range []struct {
		code       int
		retryAfter string
		requests   int32
		want       string
	}{
		{429, "600", 1, "wait 10 min"},
		{429, "Mon, 02 Jan 2006 17:30:00 GMT", 1, "wait 2.5 h"},
		{429, "99999999999999999999999", 1, "days"},
		{503, "90", 1, "wait 90 s"},
		{403, "90", 1, "wait 90 s"},
		{429, "", attempts, "wait a few minutes"},
		{429, "-5", attempts, "wait a few minutes"},
		{429, "Mon, 02 Jan 2006 14:00:00 GMT", attempts, "wait a few minutes"},
	} {
		address, requests := serve(t, askToWait(tt.code, tt.retryAfter))
		f := Fetcher{Dir: t.TempDir(), Timeout: time.Minute, Log: io.Discard}
		tally, err := f.Fetch(t.Context(), []Entry{toy(address, "a", "b", "c", "d", "e", "f")})
		if err == nil || !strings.Contains(err.Error(), tt.want) || tally.Failed != 6 || requests.Load() != tt.requests {
			t.Errorf("%+v: got %+v, %v after %d requests", tt, tally, err, requests.Load())
		}
	}
}

func TestFetchMendsFromAMirror(t *testing.T) {
	mux := http.NewServeMux()
	mux.Handle("/data/damaged", send(content))
	mux.Handle("/data/uci/absent", send(content))
	address, requests := serve(t, mux.ServeHTTP)
	f := Fetcher{Dir: t.TempDir(), Mirror: address + "/data/", Timeout: time.Minute, Log: io.Discard}
	for name, text := range map[string]string{"sound": content, "damaged": "x", "lost": "kept"} {
		if err := os.WriteFile(filepath.Join(f.Dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	tally, err := f.Fetch(t.Context(), []Entry{toy(address, "lost", "sound", "damaged", "uci/absent")})
	if want := (Tally{Present: 1, Fetched: 2, Failed: 1}); tally != want || err != nil || requests.Load() != 3 {
		t.Errorf("got %+v, %v after %d requests; want %+v after 3", tally, err, requests.Load(), want)
	}
	if got := must(os.ReadFile(filepath.Join(f.Dir, "lost"))); string(got) != "kept" {
		t.Errorf("a failed download left %q", got)
	}
	if kept := must(filepath.Glob(filepath.Join(f.Dir, "damaged.*.old"))); len(kept) != 1 || string(must(os.ReadFile(kept[0]))) != "x" {
		t.Errorf("the file that was in the way is kept as %q", kept)
	}
}

func TestFetchCanBeInterrupted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	address, _ := serve(t, func(w http.ResponseWriter, r *http.Request) { cancel(); stall(w, r) })
	f := Fetcher{Dir: t.TempDir(), Timeout: time.Minute, Log: io.Discard}
	if _, err := f.Fetch(ctx, []Entry{toy(address, "a")}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
