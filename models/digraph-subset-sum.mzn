% Digraph subset sum: the heaviest set that fits and holds all that its items need.

int: n;
int: capacity;
array[1..n] of int: weight;
int: item_count;  % how many items to choose; -1 for any number

% Arc a leads from item tail[a] to item head[a]. Cycles are allowed.
int: m;
array[1..m] of int: tail;
array[1..m] of int: head;

array[1..n] of var 0..1: chosen :: add_to_output;
var int: load = sum(i in 1..n)(weight[i] * chosen[i]);
var int: total :: add_to_output = load;

constraint load <= capacity;
constraint item_count >= 0 -> sum(chosen) = item_count;

% With the tail of an arc comes its head.
constraint forall(a in 1..m)(chosen[tail[a]] <= chosen[head[a]]);

solve :: int_search(chosen, input_order, indomain_max) maximize total;
