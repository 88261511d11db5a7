//go:build js && wasm

// Wasm is the workbench's core for a browser's worker. It gives the worker the
// function kazalkaAnswer, which does what the preview server does with a request.
package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"syscall/js"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/workbench"
	"kazalka/render/workbench/internal/carried"
)

func options(encoded string) (workbench.Options, error) {
	var s carried.Settings
	err := json.Unmarshal([]byte(encoded), &s)
	o := workbench.Options{Render: render.Options{Language: s.Language, Style: s.Style}, RulesOff: s.RulesOff}
	o.Privacy = authority.Privacy{Private: s.Private, Public: s.Public, HideSuppressed: s.HideSuppressed}
	if err == nil && s.Templates != nil {
		o.Render.Templates, err = zip.NewReader(bytes.NewReader(s.Templates), int64(len(s.Templates)))
	}
	o.Progress = func(done float64) { js.Global().Call("kazalkaProgress", done) }
	return o, err
}

func main() {
	o, fault := options(js.Global().Get("kazalkaSettings").String())
	bench := workbench.New(o)
	// The arguments are the address, the body, and a function that is given the answer or an error.
	js.Global().Set("kazalkaAnswer", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		address, body, reply := arguments[0].String(), make([]byte, arguments[1].Length()), arguments[2]
		js.CopyBytesToGo(body, arguments[1])
		go func() { // a function that JavaScript calls must not wait
			answer, err := bench.Answer(address, body)
			if fault != nil {
				err = fault
			}
			if err != nil {
				reply.Invoke(nil, err.Error())
				return
			}
			data := js.Global().Get("Uint8Array").New(len(answer))
			js.CopyBytesToJS(data, answer)
			reply.Invoke(data, "")
		}()
		return nil
	}))
	select {}
}
