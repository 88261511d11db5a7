// Benchmark opens kazalka-workbench.html from disk in Chromium, and prints its size, its time to start,
// the delay after a keystroke, and the time that an export takes. Run it in the checkout:
//
//	go run ./site/preview/internal/benchmark [-records N] [-rounds N] [FILE]
//
// Without FILE it builds the workbench first.
package main

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"kazalka/site/internal/browsertest"
	"kazalka/site/internal/synthetic"
)

const record = "210 02 $aInstitut informacijskih znanosti$cMaribor\n410 02 $5d$aIZUM\n410 02 $aInstitute of "

// watch runs before the page's own scripts. until gives the time at which a condition is first seen to hold.
const watch = `
	const until = holds => new Promise(resolve => {
		const look = () => holds() && (observer.disconnect(), resolve(performance.now()));
		const observer = new MutationObserver(look);
		observer.observe(document, {subtree: true, childList: true, attributes: true});
		look();
	});
	sessionStorage.setItem('kazalka.record', %q);
	const canType = until(() => document.querySelector('.layer > div'));
	const isDisplayed = until(() => document.querySelector('.entry'));
	let keyShown, exportChecked;
	addEventListener('keydown', ({timeStamp}) => {
		const shown = () => document.querySelector('.entry').textContent, before = shown();
		keyShown = until(() => shown() !== before).then(now => now - timeStamp);
	}, true);
	addEventListener('drop', ({timeStamp}) => {
		exportChecked = until(() => document.querySelector('#export-state b, #notice.shown')).then(now => {
			if (!document.querySelector('#export-state b')) throw new Error(document.querySelector('#said').textContent);
			// The page has turned to the export, and the next keystrokes are for the editor.
			document.querySelector('#record-tab').click();
			document.querySelector('#record').focus();
			return now - timeStamp;
		});
	}, true);`

// What is measured.
const (
	readyToType = iota
	firstDisplay
	keystroke
	exportChecked
	keystrokeWithExport
)

var figures = []string{
	readyToType:         "Ready to type",
	firstDisplay:        "First display",
	keystroke:           "From a keystroke to its display",
	exportChecked:       "Export read, checked and filed",
	keystrokeWithExport: "Keystroke, with the export",
}

func main() {
	records := flag.Int("records", 50_000, "records in the export")
	rounds := flag.Int("rounds", 3, "times that a new browser opens the file")
	flag.Parse()
	if err := benchmark(flag.Arg(0), *records, max(1, *rounds)); err != nil {
		fmt.Fprintln(os.Stderr, "benchmark:", err)
		os.Exit(1)
	}
}

func benchmark(file string, records, rounds int) (err error) {
	dir, err := os.MkdirTemp("", "kazalka-benchmark-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if file == "" {
		build := exec.Command("go", "run", "./cmd/render/internal/release", "-workbench", "-o", dir)
		build.Stderr = os.Stderr
		name, err := build.Output()
		if err != nil {
			return err
		}
		file = strings.TrimSpace(string(name))
	}
	file, err = filepath.Abs(file)
	if err != nil {
		return err
	}
	info, err := os.Stat(file)
	if err != nil {
		return err
	}
	var data bytes.Buffer
	if err := (synthetic.File{Records: records, Seed: 1}).WriteISO2709(&data); err != nil {
		return err
	}
	export := filepath.Join(dir, "export.mrc")
	if err := os.WriteFile(export, data.Bytes(), 0o666); err != nil {
		return err
	}
	times := make([][]float64, len(figures))
	for range rounds {
		if err := measure(file, export, times); err != nil {
			return err
		}
	}
	fmt.Printf("Size of the file: %.2f MB\n", float64(info.Size())/1e6)
	fmt.Printf("Export: %d records, %.1f MB\n", records, float64(data.Len())/1e6)
	for i, name := range figures {
		slices.Sort(times[i])
		median := times[i][len(times[i])/2]
		fmt.Printf("%s: median %.0f ms, slowest %.0f ms, of %d\n", name, median, slices.Max(times[i]), len(times[i]))
	}
	return nil
}

// measure adds the milliseconds of one round to times, in the order of figures.
func measure(file, export string, times [][]float64) error {
	tab, stop, err := browsertest.Start(context.Background())
	if err != nil {
		return err
	}
	defer stop()
	// After a failure, the steps that follow do nothing.
	await := func(figure int, promise string) {
		if err == nil {
			var took float64
			took, err = chromedp.Run(tab, chromedp.Evaluate[float64](promise, chromedp.EvalAwaitPromise))
			times[figure] = append(times[figure], took)
		}
	}
	typeWords := func(figure int) {
		for _, letter := range "InformationScienceMaribor" {
			if err == nil {
				err = chromedp.Do(tab, chromedp.KeyEvent(string(letter)))
			}
			await(figure, "keyShown")
		}
	}
	script := page.AddScriptToEvaluateOnNewDocumentParams{Source: fmt.Sprintf(watch, record)}
	_, err = chromedp.Call(tab, page.AddScriptToEvaluateOnNewDocument, script)
	if err == nil {
		err = chromedp.Do(tab, chromedp.Navigate("file://"+filepath.ToSlash(file)))
	}
	await(readyToType, "canType")
	await(firstDisplay, "isDisplayed")
	typeWords(keystroke)
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{export}, DragOperationsMask: 1}
	for _, step := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		if err == nil {
			event := input.DispatchDragEventParams{Type: step, X: 300, Y: 300, Data: data}
			_, err = chromedp.Call(tab, input.DispatchDragEvent, event)
		}
	}
	await(exportChecked, "exportChecked")
	typeWords(keystrokeWithExport)
	return err
}
