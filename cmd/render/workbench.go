package main

import (
	"os"

	"kazalka/render/authority"
	"kazalka/render/message"
	"kazalka/render/workbench"
)

// workbenchCopy returns the page that the setting "workbench" publishes, or nil without that setting.
func (j *job) workbenchCopy() ([]byte, error) {
	if j.Workbench == "" {
		return nil, nil
	}
	file, err := os.ReadFile(j.Workbench)
	if err != nil {
		return nil, message.New("command.flag-fault", "flag", "workbench", "cause", plainly(err))
	}
	page, err := workbench.Copy(file, workbench.Options{
		Render: j.renderOptions(authority.Census{}), RulesOff: j.RulesOff, Privacy: j.shownPrivacy(), HasSite: true,
	})
	if err != nil {
		return nil, message.New("command.file-fault", "file", j.Workbench, "cause", err)
	}
	return page, nil
}
