package workbench_test

import (
	"encoding/json"
	"fmt"
	"log"

	"kazalka/render/workbench"
)

// The page sends the editor's text at each keystroke, and shows the answer.
func Example() {
	bench := workbench.New(workbench.Options{})
	answer, err := bench.Answer("display?messages=en", []byte("210 02 $aPomorski muzej$cKotor\n410 07 $5d$aPM"))
	if err != nil {
		log.Fatal(err)
	}
	var display struct{ Text, Summary string }
	if err := json.Unmarshal(answer, &display); err != nil {
		log.Fatal(err)
	}
	fmt.Println(display.Text + display.Summary)
	// Output:
	// Pomorski muzej (Kotor)
	// < PM (acronym)
	//
	// PM
	// See under expanded form: > Pomorski muzej (Kotor)
	//
	// 1 error
}
