% Conflict knapsack: the most valuable items that fit, no two of them in conflict.

int: n;
int: capacity;
array[1..n] of int: weight;
array[1..n] of int: value;

% Conflict c is between the items tail[c] and head[c].
int: m;
array[1..m] of int: tail;
array[1..m] of int: head;

array[1..n] of var 0..1: chosen :: add_to_output;
var int: load = sum(i in 1..n)(weight[i] * chosen[i]);
var int: total :: add_to_output = sum(i in 1..n)(value[i] * chosen[i]);

constraint load <= capacity;
constraint forall(c in 1..m)(chosen[tail[c]] + chosen[head[c]] <= 1);

solve :: int_search(chosen, input_order, indomain_max) maximize total;
