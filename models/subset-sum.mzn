% Subset sum: the heaviest set of items that fits the capacity.

int: n;
int: capacity;
array[1..n] of int: weight;

array[1..n] of var 0..1: chosen :: add_to_output;
var int: load = sum(i in 1..n)(weight[i] * chosen[i]);
var int: total :: add_to_output = load;

constraint load <= capacity;

solve :: int_search(chosen, input_order, indomain_max) maximize total;
