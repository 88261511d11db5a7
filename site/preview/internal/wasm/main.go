//go:build js && wasm

// Wasm is the workbench's core for a browser's worker. It gives the worker the
// function kazalkaAnswer, which does what the preview server does with a request.
package main

import (
	"syscall/js"

	"kazalka/render/workbench"
)

func main() {
	o, settingsFault := workbench.OptionsOfCopy([]byte(js.Global().Get("kazalkaSettings").String()))
	o.Progress = func(done float64) { js.Global().Call("kazalkaProgress", done) }
	answer := workbench.New(o).Answer
	if settingsFault != nil {
		answer = func(string, []byte) ([]byte, error) { return nil, settingsFault }
	}
	// The arguments are the address, the body, and a function that is given the answer or an error.
	js.Global().Set("kazalkaAnswer", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		address := arguments[0].String()
		body := make([]byte, arguments[1].Length())
		js.CopyBytesToGo(body, arguments[1])
		go func() { // a function that JavaScript calls must not wait
			data, err := answer(address, body)
			reply(arguments[2], data, err)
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
