package verdict

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/burstbench/burstbench/harness/internal/query"
	"github.com/burstbench/burstbench/harness/internal/spec"
)

// printed makes a claim of each column of a table's printed numbers, with a case for each row.
func printed(src *query.Source, t *spec.Table) (claims []Claim) {
	if t.Claimed == nil {
		return nil
	}
	columns := map[string]bool{}
	for _, row := range t.Printed {
		for key, text := range row {
			_, metric := t.ColumnKey(key)
			if _, _, ok := spec.PrintedNumber(text); ok && (len(t.Claimed.Only) == 0 || slices.Contains(t.Claimed.Only, metric)) {
				columns[key] = true
			}
		}
	}
	keys := slices.Sorted(maps.Keys(columns))
	slices.SortStableFunc(keys, func(a, b string) int {
		_, a = t.ColumnKey(a)
		_, b = t.ColumnKey(b)
		return slices.Index(t.Values, a) - slices.Index(t.Values, b)
	})
	all := src.Select(t.Select)
	for _, key := range keys {
		values, metric := t.ColumnKey(key)
		c := Claim{ID: t.ID + "/" + key, Section: cmp.Or(t.Number, t.ID), Quantity: metric, Text: src.Label(metric, t.Labels)}
		if values != nil {
			c.Text += " (" + strings.Join(values, ", ") + ")"
		}
		c.Text += " is as printed."
		for _, row := range slices.Sorted(maps.Keys(t.Printed)) {
			cell := narrow(narrow(all, t.Rows, t.RowKey(row)), t.Columns, values)
			if k, ok := compare(cell, metric, t.Printed[row][key], t.Claimed.Tolerance); ok {
				k.Name = strings.Join(t.RowKey(row), ", ")
				c.Cases = append(c.Cases, k)
			}
		}
		if slices.ContainsFunc(c.Cases, func(k Case) bool { return k.Holds != nil && !*k.Holds }) {
			c.Note = t.Claimed.Note
		}
		claims = append(claims, c)
	}
	return claims
}

func narrow(set query.Set, fields, values []string) query.Set {
	conditions := map[string]spec.List{}
	for i, value := range values {
		conditions[fields[i]] = spec.List{value}
	}
	return set.Where(conditions)
}

func compare(cell query.Set, metric, printed string, t spec.Tolerance) (Case, bool) {
	x, rounding, ok := spec.PrintedNumber(printed)
	v := cell.Value(metric, "")
	measured := cell.Text(metric, v)
	if cell.Empty() {
		measured = "no trials in this run"
	}
	allowed := max(rounding, slack(t, x))
	return Case{Value: number(v), Outcome: outcome(between(v, x-allowed, x+allowed), query.DataOf(cell), printed+allowance(t), measured)}, ok
}
