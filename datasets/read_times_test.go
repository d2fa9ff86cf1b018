package datasets_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/datasets"
)

func TestReadNumericTimes(t *testing.T) {
	checkForms(t, []form{
		{name: "any order", text: "a b 7\nb c -5\nc d 0\n", rows: "a b 7|b c -5|c d 0"},
		{name: "fractions", text: "a b -0.25\nb c 885635999.999997\n", rows: "a b -0.25|b c 885635999.999997"},
		{name: "floats from pandas", text: "a,b,5.0\nb,c,7.0\n", rows: lettered},
		{name: "exponents from NumPy", text: "a b 5.000000000000000000e+00\nb c 7e0\n", rows: lettered},
		{name: "padded", text: "a b 005\nb c +7\n", rows: lettered},
		{name: "milliseconds", text: "a b 1700000000123\n", rows: "a b 1700000000123"},
		{name: "nanoseconds", text: "a b 1700000000123456789\nb c 1700000000123456790\n", rows: "a b 1700000000123456789|b c 1700000000123456790"},
		{name: "decimal comma", text: "a;b;5,5\nb;c;7\n", rows: "a b 5.5|b c 7"},
		{name: "decimal comma among spaces", text: "a b 5,5\nb c 7,25\n", rows: "a b 5.5|b c 7.25"},
		{name: "thousands", text: "a,b,\"1,289,241,911\"\n", rows: "a b 1289241911"},
		{name: "either mark", text: "a;b;1,234\n", refusal: `^f:1: .*--decimal`},
		{name: "either mark, settled", text: "a;b;1,234\n", o: options{Format: format{Decimal: "comma"}}, rows: "a b 1.234"},
		{name: "shortened by a spreadsheet", text: "a,b,1.08E+09\n", rows: "a b 1080000000", warning: "spreadsheet"},
		{name: "ten decimals", text: "a b 0.12345678901\n", rows: "a b 0.123456789", warning: "rounded"},
		{name: "too large", text: "a b 5\nb c 1e30\n", refusal: `^f:2: .*too large`},
		{name: "not a number", text: "a b 5\nb c 6\nc d NaN\n", refusal: `^f:3: the time "NaN" in column 3`},
		{name: "not a number in a short file", text: "a b 5\nb c soon\n", refusal: `^f:2: the time "soon"`},
		{name: "not a number in the first row", text: "a b soon\nb c 5\nc a 6\n", refusal: `^f:1: the time "soon"`},
		{name: "missing", text: "u,v,t\na,b,5\nb,c,\n", refusal: `^f:3: `},
	})
}

func TestReadDates(t *testing.T) {
	const midnight, afternoon = "a b 1088294400", "a b 1088352407" // 2004-06-27, at 0:00 and 16:06:47 UTC
	var forms []form
	for want, spellings := range map[string][]string{
		midnight: {"2004-06-27", "2004/6/27", "27/06/2004", "6/27/2004", "27.06.2004", "27-Jun-2004", "27 June 2004", "June 27, 2004", "Sunday, June 27th, 2004"},
		afternoon: {
			"2004-06-27 16:06:47", "2004-06-27T16:06:47Z", "2004-06-27T18:06:47+02:00", "2004-06-27 11:06:47-0500", "2004-06-27 16:06:47.000+00",
			"2004-06-27 16:06:47 UTC", "20040627T160647Z", "6/27/2004 4:06:47 PM", "Sun, 27 Jun 2004 09:06:47 -0700", "Sun, 27 Jun 2004 09:06:47 -0700 (PDT)",
			"Sun Jun 27 16:06:47 +0000 2004", "27/Jun/2004:16:06:47 +0000",
		},
	} {
		for _, date := range spellings {
			forms = append(forms, form{name: date, text: `a,b,"` + date + "\"\n", rows: want})
		}
	}
	checkForms(t, append(forms, []form{
		{name: "unquoted among spaces", text: "a b 2004-06-27 16:06:47\n", rows: afternoon},
		{name: "unquoted and first", text: "6/27/2004 4:06:47 PM a b\n", rows: afternoon},
		{name: "fraction of a second", text: "a,b,2004-06-27T16:06:47.25\n", rows: afternoon + ".25"},
		{name: "before 1970", text: "a,b,1969-12-31\n", rows: "a b -86400"},
		{name: "digits alone", text: "a b 20040627\n", rows: midnight, warning: "--time-unit"},
		{name: "digits as a number", text: "a b 20040627\n", o: options{Format: format{TimeUnit: "s"}}, rows: "a b 20040627"},
		{name: "two-digit year", text: "a,b,6/27/04\n", rows: midnight, warning: "two-digit year"},
		{name: "either order", text: "a,b,01/02/1970\n", refusal: `^f:1: .*"01/02/1970".*--date-order dmy`},
		{name: "either order, settled", text: "a,b,01/02/1970\n", o: options{Format: format{DateOrder: "mdy"}}, rows: "a b 86400"},
		{name: "order shown by another row", text: "a,b,01/02/1970\nb,c,01/13/1970\n", rows: "a b 86400|b c 1036800"},
		{name: "both orders", text: "a,b,13/01/1970\nb,c,01/13/1970\n", refusal: `^f:2: .*--date-order`},
		{name: "no such day", text: "a,b,2023-02-28\nb,c,2023-02-29\n", refusal: `^f:2: .*not on the calendar`},
		{name: "zone by name", text: "a,b,2004-06-27 16:06:47 CST\n", refusal: `^f:1: .*offset`},
		{name: "zones on some", text: "a,b,1970-01-01T00:00:05Z\nb,c,1970-01-01T00:00:07\n", rows: lettered, warning: "names no zone"},
		{name: "a number among dates", text: "a,b,2004-06-27\nb,c,2004-06-28\nc,d,5\n", refusal: `^f:3: .*not a date`},
		{name: "clock in its own column", text: "u,v,Date,Time\na,b,2004-06-27,16:06:47\n", rows: afternoon},
		{name: "and no header", text: "a\tb\t27/06/2004\t4:06:47 PM\n", rows: afternoon},
		{name: "and first", text: "2004-06-27,16:06:47,a,b\n", rows: afternoon},
		{name: "and named", text: "2004-06-27,16:06:47,a,b\n", o: options{Columns: "t,t,u,v"}, rows: afternoon},
		{name: "two numbers as t", text: "1,2,a,b\n", o: options{Columns: "t,t,u,v"}, refusal: `a date and then a time of day`},
		{name: "day numbers", text: "u,v,date\na,b,38165\n", rows: "a b 38165", warning: "--time-unit excel"},
		{name: "day numbers as dates", text: "a;b;38165,6713773148\n", o: options{Format: format{TimeUnit: "excel"}}, rows: afternoon},
		{name: "clock alone", text: "u,v,time\na,b,16:06:47\n", refusal: `^f:2: .*no date`},
	}...))
}

func TestDateOrderShownPastTheSample(t *testing.T) {
	text := strings.Repeat("a,b,01/02/1970\n", 50_000) + "b,c,01/13/1970\n"
	d, err := datasets.Read(t.Context(), strings.NewReader(text), "f", options{Slot: "day"})
	require.NoError(t, err)
	assert.Equal(t, "1970-01-02", d.Timeline.Format(0))
	assert.Equal(t, 12, d.Events.Slots)
}

func TestSlots(t *testing.T) {
	const dates = "2024-01-31T23:00 2024-02-01T01:00 2025-03-03T00:00" // a Wednesday, a Thursday and a Monday
	for _, c := range []struct {
		times, slot  string
		want         []int32
		first, width string
		warning      string
	}{
		{times: "7 3 10003", want: []int32{4, 0, 10000}, first: "3", width: "1"},
		{times: "0 10001", want: []int32{0, 500}, first: "0", width: "20", warning: "using 20"},
		{times: "-5 4 5", slot: "10", want: []int32{0, 0, 1}, first: "-5", width: "10"},
		{times: "0.1 0.2 0.3 0.7", slot: "0.1", want: []int32{0, 1, 2, 6}, first: "0.1", width: "0.1"},
		{times: "1700000000 1700000899 1700000900", slot: "15m", want: []int32{0, 0, 1}, first: "2023-11-14 22:13:20", width: "15m"},
		{times: "1700000000 1731536000", want: []int32{0, 365}, first: "2023-11-14", width: "1d", warning: "using 1d"},
		{times: "1700000000000 1700003600000", slot: "1h", want: []int32{0, 1}, first: "2023-11-14 22:13:20", width: "1h", warning: "Unix milliseconds"},
		{times: "0 1700000000", slot: "year", want: []int32{0, 53}, first: "1970-01-01", width: "year", warning: "time 0"},
		{times: "1 2 3", slot: "1d", want: []int32{0, 0, 0}, first: "1", width: "1d", warning: "one slot"},
		{times: dates, slot: "1d", want: []int32{0, 0, 396}, first: "2024-01-31", width: "1d"},
		{times: dates, slot: "day", want: []int32{0, 1, 397}, first: "2024-01-31", width: "day"},
		{times: dates, slot: "week", want: []int32{0, 0, 57}, first: "2024-01-29", width: "week"},
		{times: dates, slot: "month", want: []int32{0, 1, 14}, first: "2024-01-01", width: "month"},
		{times: dates, slot: "year", want: []int32{0, 0, 1}, first: "2024-01-01", width: "year"},
	} {
		t.Run(c.times+" by "+c.slot, func(t *testing.T) {
			text := "a,b," + strings.ReplaceAll(c.times, " ", "\na,b,")
			d, err := datasets.Read(t.Context(), strings.NewReader(text), "f", options{Slot: c.slot})
			require.NoError(t, err)
			require.NoError(t, d.Events.Validate())
			assert.Equal(t, c.want, d.Events.Slot)
			assert.Equal(t, [2]string{c.first, c.width}, [2]string{d.Timeline.Format(0), d.Timeline.Width()})
			assert.Equal(t, c.warning != "", len(d.Info.Warnings) > 0)
			assert.Contains(t, strings.Join(d.Info.Warnings, "\n"), c.warning)
			for slot := range min(d.Events.Slots, 100) {
				back, ok := d.Timeline.Slot(d.Timeline.Start(slot))
				assert.True(t, ok && back == slot, "slot %d came back as %d", slot, back)
			}
		})
	}
}

func TestValidateNamesTheFlag(t *testing.T) {
	for _, slot := range []string{"0", "-1", "1M", "3 fortnights", "d", "1e30"} {
		assert.ErrorContains(t, options{Slot: slot}.Validate(), "--slot", slot)
	}
	for flag, f := range map[string]format{
		"--delimiter": {Delimiter: "ab"}, "--header": {Header: "maybe"}, "--comments": {Comments: "//"}, "--decimal": {Decimal: "dot?"},
		"--date-order": {DateOrder: "myd"}, "--time-unit": {TimeUnit: "min"}, "--removals": {Removals: "keep"}, "--encoding": {Encoding: "klingon"},
	} {
		assert.ErrorContains(t, options{Format: f}.Validate(), flag)
	}
}

func TestStampsAreRanked(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, span := range []int64{3, 1 << 11, 1 << 31, 1 << 45, 1 << 62} {
		var text strings.Builder
		times := make([]int64, 3000)
		for i := range times {
			times[i] = random.Int64N(span) - span/3
			fmt.Fprintln(&text, "a b", times[i])
		}
		d, err := datasets.Read(t.Context(), strings.NewReader(text.String()), "f", options{Stamps: true})
		require.NoError(t, err)
		distinct := slices.Compact(slices.Sorted(slices.Values(times)))
		require.Equal(t, len(distinct), d.Events.Slots)
		for i, slot := range d.Events.Slot {
			require.Equal(t, times[i], distinct[slot])
			require.Equal(t, fmt.Sprint(times[i]), d.Timeline.Start(int(slot)).String())
		}
	}
}
