% Weak digraph subset sum: the heaviest set that fits, where an item is forced only by all its
% in-neighbours together.

int: n;
int: capacity;
array[1..n] of int: weight;

% Arc a leads from item tail[a] to item head[a]. Cycles are allowed.
int: m;
array[1..m] of int: tail;
array[1..m] of int: head;
array[1..n] of set of int: tails = [{tail[a] | a in 1..m where head[a] = i} | i in 1..n];

array[1..n] of var 0..1: chosen :: add_to_output;
var int: load = sum(i in 1..n)(weight[i] * chosen[i]);
var int: total :: add_to_output = load;

constraint load <= capacity;

% An item is chosen once all its in-neighbours are.
constraint forall(i in 1..n where card(tails[i]) > 0)(
  forall(j in tails[i])(chosen[j] = 1) -> chosen[i] = 1);

solve :: int_search(chosen, input_order, indomain_max) maximize total;
