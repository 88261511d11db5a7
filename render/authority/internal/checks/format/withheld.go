package format

import (
	"strings"

	"kazalka/render/authority/internal/privacy"
)

// checkWithheld reports what the public does not see, though a cataloguer would expect it to.
func (c *Checker) checkWithheld() {
	if mark := privacy.SuppressionMark(c.record.MARC); mark >= 0 {
		c.report.Add("suppressed-record", mark, "finding.suppressed-record")
	}
	for _, birth := range c.record.WithheldBirths {
		c.report.Add("withheld-birth", birth.Field, "finding.withheld-birth", "value", strings.TrimSpace(birth.Value))
	}
}
