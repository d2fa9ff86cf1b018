package datasets

// Scanner reads rows one at a time.
type Scanner struct{}
