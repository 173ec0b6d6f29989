% Maximal digraph subset sum: the lightest closed set that fits and cannot be extended.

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

% With the tail of an arc comes its head.
constraint forall(a in 1..m)(chosen[tail[a]] <= chosen[head[a]]);

% step[v, i] is when item i comes in if item v is added: at 0 if it is v or chosen, else one
% step after the first of its in-neighbours. At n it never comes, so a cycle cannot start itself.
array[1..n, 1..n] of var 0..n: step;
constraint forall(v, i in 1..n)(
  step[v, i] =
    if i = v then 0
    elseif card(tails[i]) = 0 then n * (1 - chosen[i])
    else min(n, 1 + min(j in tails[i])(step[v, j])) * (1 - chosen[i])
    endif);

% No item that is left out fits, with all that it forces.
constraint forall(v in 1..n)(
  chosen[v] = 1 \/ sum(i in 1..n)(weight[i] * (step[v, i] < n)) > capacity);

solve :: int_search(chosen, input_order, indomain_max) minimize total;
