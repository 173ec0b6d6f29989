% Path knapsack: the most valuable simple path between two items that fits.

int: n;
int: capacity;
array[1..n] of int: weight;
array[1..n] of int: value;
int: first;
int: last;

% Edge e joins the items tail[e] and head[e].
int: m;
array[1..m] of int: tail;
array[1..m] of int: head;
array[1..n] of set of int: neighbours =
  [{tail[e] + head[e] - i | e in 1..m where tail[e] = i \/ head[e] = i} | i in 1..n];

array[1..n] of var 0..1: chosen :: add_to_output;
var int: load = sum(i in 1..n)(weight[i] * chosen[i]);
var int: total :: add_to_output = sum(i in 1..n)(value[i] * chosen[i]);

constraint load <= capacity;

% The item after each on the path. The last item, and each that is left out, has itself.
array[1..n] of var 1..n: next :: add_to_output;
constraint forall(i in 1..n)(next[i] in neighbours[i] union {i});
constraint forall(i in 1..n where i != last)(chosen[i] = (next[i] != i));
constraint next[last] = last /\ chosen[last] = 1 /\ chosen[first] = 1;

% Each chosen item but the first comes after exactly one other.
constraint forall(i in 1..n)(sum(j in neighbours[i])(next[j] = i) = chosen[i] - (i = first));

% Ranks count the steps to the end, which no stray cycle could do.
array[1..n] of var 0..n: rank;
constraint forall(i in 1..n)(rank[i] = if next[i] = i then 0 else rank[next[i]] + 1 endif);

solve :: int_search(chosen ++ next, input_order, indomain_max) maximize total;
