// Package bumptree holds the baselines of the temporal bumps paper (Sun, Ma and
// Cui, SIGMOD 2022), which all look at the graph without its times first.
//
// [Hunt] runs the four static bump hunters of Gionis, Mathioudakis and Ukkonen
// (IEEE TKDE 2017) as section 5.2 adapts them. [EventTree] is EventTree-PD of
// Rozenshtein et al. (KDD 2014), as supplement S7 applies it.
package bumptree
