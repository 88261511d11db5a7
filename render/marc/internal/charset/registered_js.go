package charset

// registeredSet finds nothing in a browser, where no set is named and the tables would only slow the download.
func registeredSet(string) *Set { return nil }
