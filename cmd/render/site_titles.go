package main

import (
	"context"
	"errors"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/match"
	"kazalka/render/message"
)

// countTitles counts the titles of each record in the exports of a catalogue. It returns nil if none is named.
// An export that is missing or cut short is an error, since its counts would be wrong in silence.
func (j *job) countTitles(
	ctx context.Context, exports []string, file *authority.File, r *render.Renderer,
) ([]int, error) {
	if len(exports) == 0 {
		return nil, nil
	}
	matcher, err := match.New(ctx, file, r, j.progress("match.progress"))
	if err != nil {
		return nil, err
	}
	// These faults are kept apart, since one of the job's says that an authority record may be missing.
	var faults report
	src := j.openCatalogue(exports, j.encoding)
	src.Warn = faults.warn
	titles, err := matcher.Titles(ctx, src, match.CatalogueOptions{Fail: faults.fail})
	err = errors.Join(err, src.Close())
	for _, d := range faults.take() {
		j.tell(d.severity, d.cause)
	}
	j.report.failed = j.report.failed || faults.failed
	j.report.warned = j.report.warned || faults.warned
	if faults.incomplete {
		return nil, message.New("match.counts-incomplete")
	}
	return titles, err
}
