% Connected knapsack: the most valuable items that fit and induce a connected graph.

int: n;
int: capacity;
array[1..n] of int: weight;
array[1..n] of int: value;  % may be negative
array[int] of int: required;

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
constraint forall(i in required)(chosen[i] = 1);

% Each chosen item's distance from the first chosen one, through chosen items; n if there is no way.
array[1..n] of var 0..n: depth;
constraint forall(i in 1..n)(
  depth[i] =
    if chosen[i] = 0 then n
    elseif forall(j in 1..i - 1)(chosen[j] = 0) then 0
    else min([n] ++ [depth[j] + 1 | j in neighbours[i]])
    endif);
constraint forall(i in 1..n)(chosen[i] = 1 -> depth[i] < n);

solve :: int_search(chosen, input_order, indomain_max) maximize total;
