// Command load prints the seconds that a process takes for its first load.
//
//	load FILE_OR_NAME CACHE THREADS
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"strconv"
	"time"

	"github.com/burstbench/burstbench/datasets"
)

func main() {
	threads, err := strconv.Atoi(os.Args[3])
	if err != nil {
		log.Fatal(err)
	}
	src := datasets.Source{File: os.Args[1]}
	if _, err := os.Stat(src.File); err != nil {
		src = datasets.Source{Name: os.Args[1]}
	}
	store := datasets.Store{Data: os.Getenv("BURSTBENCH_DATA"), Cache: os.Args[2], Offline: true}
	start := time.Now()
	if _, err := store.Load(context.Background(), src, datasets.Options{Threads: threads}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(time.Since(start).Seconds())
}
