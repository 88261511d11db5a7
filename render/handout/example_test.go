package handout_test

import (
	"fmt"
	"log"
	"regexp"

	"kazalka/render/handout"
)

func ExamplePage() {
	lesson := "# Meetings\n\n```record\n210 12 $aOrtopedski dnevi$d19$f2001$eLjubljana\n```"
	page, err := handout.Page("lesson.md", []byte(lesson), handout.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", regexp.MustCompile(`<p class="heading">.*?</p>`).Find(page))
	// Output: <p class="heading">Ortopedski dnevi (19 ; 2001 ; Ljubljana)</p>
}
