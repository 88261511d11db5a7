package site

import (
	"kazalka/render/message"
	"kazalka/site/internal/page"
)

// workbenchPath is the name that the file has in a release, so that a reader who saves it has the same.
const workbenchPath = "kazalka-workbench.html"

// writeWorkbench writes one copy for the whole site, since the workbench has every language in it.
func writeWorkbench(out page.Folder, o Options) error {
	if o.Workbench == nil {
		return nil
	}
	return out.Write(workbenchPath, o.Workbench)
}

func (e *edition) workbenchLink() page.Choice {
	catalog, _ := message.Load(e.renderer.Language(), nil) // only a user's files can fail
	return page.Choice{Text: catalog.Say("bench.title"), URL: e.ToShared() + workbenchPath}
}
