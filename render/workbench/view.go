package workbench

import (
	"context"
	"slices"
	"sort"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
)

// A view is a language and style, with the loaded headings filed by them.
type view struct {
	renderer *render.Renderer
	list     func() (*render.List, error)
}

func (w *Workbench) view(language, style string) (*view, error) {
	o := w.options.Render
	if language != "" {
		o.Language = language
	}
	if style != "" {
		o.Style = style
	}
	key := [2]string{o.Language, o.Style}
	if v, ok := w.views.Load(key); ok {
		return v.(*view), nil
	}
	r, err := render.New(o)
	if err != nil {
		return nil, err
	}
	v, _ := w.views.LoadOrStore(key, &view{r, sync.OnceValues(func() (*render.List, error) {
		return r.List(context.Background(), w.options.File, render.ListOptions{NoRelated: true})
	})})
	return v.(*view), nil
}

// neighbours returns the loaded headings between which a record would file.
func (w *Workbench) neighbours(v *view, record *authority.Record) (before, after []render.Form, err error) {
	list, err := v.list()
	if err != nil {
		return nil, nil, err
	}
	key := string(v.renderer.Alphabet().AppendKey(nil, &record.Heading))
	at := sort.Search(list.Len(), func(i int) bool { return list.Line(i).Key >= key })
	nearest := func(i, step int) (forms []render.Form) {
		for ; i >= 0 && i < list.Len() && len(forms) < 2; i += step {
			if line := list.Line(i); line.Role <= render.Explained && w.options.File.ID(line.Record) != record.ID {
				forms = append(forms, line.Form)
			}
		}
		return forms
	}
	before = nearest(at-1, -1)
	slices.Reverse(before)
	return before, nearest(at, 1), nil
}

type language struct{ Tag, Name string }

func (w *Workbench) languages(v *view) (all []language) {
	for _, tag := range v.renderer.Languages() {
		l := language{Tag: tag}
		if own, err := w.view(tag, ""); err == nil { // a locale's fault shows when it is chosen
			l.Name = own.renderer.Word("locale.name")
		}
		all = append(all, l)
	}
	return all
}
