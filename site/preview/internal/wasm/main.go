//go:build js && wasm

// Wasm is the workbench's core for a browser's worker. It gives the worker the
// function kazalkaAnswer, which does what the preview server does with a request.
package main

import (
	"runtime/debug"
	"sync"
	"syscall/js"
	"time"

	"kazalka/render/workbench"
	"kazalka/site/preview/internal/extension"
)

// start returns the workbench with the settings that the page carries.
func start() (*workbench.Workbench, error) {
	o, err := workbench.OptionsOfCopy([]byte(js.Global().Get("kazalkaSettings").String()))
	if err != nil {
		return nil, err
	}
	o.Progress = func(float64) { letOthersIn() }
	return extension.NewWorkbench(o, nil)
}

var lastPause time.Time

// letOthersIn pauses long work now and then. The worker has one thread, and gets the
// next message, such as a keystroke or "cancel", only while all goroutines wait.
func letOthersIn() {
	const longestRun = 60 * time.Millisecond
	if time.Since(lastPause) < longestRun {
		return
	}
	// time.Sleep would not do: it may end while other goroutines still have work.
	resumed := make(chan struct{})
	resume := js.FuncOf(func(js.Value, []js.Value) any {
		close(resumed)
		return nil
	})
	defer resume.Release()
	js.Global().Call("setTimeout", resume)
	<-resumed
	lastPause = time.Now()
}

// startCollector turns on the garbage collector, which worker.js has turned off for a quicker start.
var startCollector = sync.OnceFunc(func() { debug.SetGCPercent(100) })

func main() {
	bench, startFault := start()
	answer := bench.Answer
	if startFault != nil {
		answer = func(string, []byte) ([]byte, error) { return nil, startFault }
	}
	// The arguments are the address, the body, and a function that is given the answer or an error.
	js.Global().Set("kazalkaAnswer", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		address := arguments[0].String()
		body := make([]byte, arguments[1].Length())
		js.CopyBytesToGo(body, arguments[1])
		go func() { // a function that JavaScript calls must not wait
			data, err := answer(address, body)
			reply(arguments[2], data, err)
			startCollector()
		}()
		return nil
	}))
	select {}
}

// reply calls a JavaScript function with an answer's bytes, or with null and the text of an error.
func reply(to js.Value, answer []byte, err error) {
	if err != nil {
		to.Invoke(nil, err.Error())
		return
	}
	data := js.Global().Get("Uint8Array").New(len(answer))
	js.CopyBytesToJS(data, answer)
	to.Invoke(data, "")
}
