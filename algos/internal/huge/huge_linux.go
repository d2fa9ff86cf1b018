package huge

import "syscall"

// advise is only a hint, so a refusal is no error. Go starts large objects on a page.
func advise(b []byte) { _ = syscall.Madvise(b, syscall.MADV_HUGEPAGE) }
