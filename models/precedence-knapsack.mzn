% Precedence knapsack: the most valuable items that fit, with all the items that they need.

int: n;
int: capacity;
array[1..n] of int: weight;
array[1..n] of int: value;  % may be negative

% Arc a says that item tail[a] needs item head[a]. Cycles are allowed.
int: m;
array[1..m] of int: tail;
array[1..m] of int: head;

array[1..n] of var 0..1: chosen :: add_to_output;
var int: load = sum(i in 1..n)(weight[i] * chosen[i]);
var int: total :: add_to_output = sum(i in 1..n)(value[i] * chosen[i]);

constraint load <= capacity;

% With the tail of an arc comes its head.
constraint forall(a in 1..m)(chosen[tail[a]] <= chosen[head[a]]);

solve :: int_search(chosen, input_order, indomain_max) maximize total;
