// Package compiled takes parsed templates and their data, and gives the same
// output as text/template or html/template, about three times as fast.
//
// text/template looks up every field and function by name on every run, which
// is most of the cost of a million pages. This package does those look-ups
// once, for one type of data. It knows only the plain core of the language:
// a template that goes beyond it, and any run that fails, is left to the
// standard package, whose output and errors are the reference.
package compiled

import (
	"io"
	"maps"
	"reflect"
	"sync"
	"sync/atomic"
	"text/template/parse"
)

// A Set is a set of text/template or html/template templates.
type Set struct {
	Execute func(w io.Writer, name string, data any) error // the standard package's ExecuteTemplate
	Tree    func(name string) *parse.Tree                  // nil for an unknown name
	Funcs   map[string]any
	// Constant names the functions whose result depends on their arguments alone.
	Constant map[string]bool

	// html/template rewrites trees on their first run, so that run and
	// compiling exclude each other.
	first     sync.Mutex
	templates atomic.Pointer[map[key]*program]
}

// A key names a program: a template is compiled once for each type of data.
type key struct {
	name string
	data reflect.Type
}

// Append appends the output of the named template to dst. It is safe for
// concurrent use.
func (s *Set) Append(dst []byte, name string, data any) ([]byte, error) {
	k := key{name, reflect.TypeOf(data)}
	p, isKnown := s.programs()[k]
	if !isKnown {
		return s.firstRun(dst, k, data)
	}
	if out, ok := p.try(dst, data); ok {
		return out, nil
	}
	return s.standard(dst, name, data)
}

// programs returns the templates that have run. The map is never changed, but replaced, so reading needs no lock.
func (s *Set) programs() map[key]*program {
	if known := s.templates.Load(); known != nil {
		return *known
	}
	return nil
}

// firstRun leaves a template to the standard package, which checks it and adds the escapers, and then compiles it.
func (s *Set) firstRun(dst []byte, k key, data any) ([]byte, error) {
	s.first.Lock()
	defer s.first.Unlock()
	dst, err := s.standard(dst, k.name, data)
	if err != nil {
		return dst, err
	}
	known := map[key]*program{k: s.compile(k)}
	maps.Copy(known, s.programs())
	s.templates.Store(&known)
	return dst, nil
}

// An appender is a writer that appends to a slice.
type appender []byte

func (a *appender) Write(p []byte) (int, error) {
	*a = append(*a, p...)
	return len(p), nil
}

func (s *Set) standard(dst []byte, name string, data any) ([]byte, error) {
	out := appender(dst)
	err := s.Execute(&out, name, data)
	return out, err
}

// A program is a compiled template. Since templates that call themselves are
// not compiled, each variable can have a fixed place.
type program struct {
	run    step
	states sync.Pool
}

// A state is the memory of one run of a program.
type state struct {
	out       []byte
	variables []reflect.Value
	inCall    bool // a template's function is running
}

// A step is a compiled part of a template. It appends to s.out.
type step func(s *state, dot reflect.Value)

// unsupported is the panic with which compiling or running gives up.
type unsupported struct{}

// require gives up unless a condition holds, and so leaves the work to the standard package.
func require(supported bool) {
	if !supported {
		panic(unsupported{})
	}
}

// givenUp takes the result of recover, and reports whether that is this package's own panic.
// Any other is a fault of the program, and goes on.
func givenUp(recovered any) bool {
	if _, own := recovered.(unsupported); recovered != nil && !own {
		panic(recovered)
	}
	return recovered != nil
}

// Tests set these, to compare with the standard package and to learn what is left to it.
var (
	switchedOff   bool
	onUnsupported = func(tree *parse.Tree, node parse.Node) {}
)

// compile returns nil for a template that is left to the standard package.
func (s *Set) compile(k key) (p *program) {
	// The types of a map's values are not known before the run.
	if switchedOff || k.data == nil || k.data.Kind() == reflect.Map {
		return nil
	}
	c := compiler{set: s, calling: map[string]bool{}, used: map[int]bool{}}
	defer func() {
		if givenUp(recover()) {
			onUnsupported(c.tree, c.at)
		}
	}()
	run := c.template(k.name, k.data)
	return &program{run: run, states: sync.Pool{New: func() any {
		return &state{variables: make([]reflect.Value, c.variables)}
	}}}
}

// try runs a program, which may be nil. ok is false if the standard package must do the run instead.
func (p *program) try(dst []byte, data any) (out []byte, ok bool) {
	if p == nil {
		return nil, false
	}
	s := p.states.Get().(*state)
	defer func() {
		// Sprig's functions fail by panics. Such a run is given up too, and the standard package words the error.
		if recovered := recover(); !s.inCall {
			givenUp(recovered)
		}
		if ok {
			p.states.Put(s)
		}
	}()
	s.out = dst
	p.run(s, reflect.ValueOf(data))
	out = s.out
	s.out = nil
	return out, true
}
