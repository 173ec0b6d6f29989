% Max-min reconfiguration: the highest least total weight on a way between two packings.

int: n;
int: capacity;
array[1..n] of int: weight;
array[int] of int: start;
array[int] of int: goal;
int: horizon;  % the most moves that a sequence may have

% Conflict c is between the items tail[c] and head[c].
int: m;
array[1..m] of int: tail;
array[1..m] of int: head;

% The item that each move adds or removes; 0 once the moves are over.
array[1..horizon] of var 0..n: changed :: add_to_output;
var 0..horizon: moves :: add_to_output;
constraint forall(t in 1..horizon)(changed[t] > 0 <-> t <= moves);

array[0..horizon, 1..n] of var bool: held;
constraint forall(i in 1..n)(held[0, i] = (i in array2set(start)));
constraint forall(i in 1..n)(held[horizon, i] = (i in array2set(goal)));
constraint forall(t in 1..horizon, i in 1..n)(held[t, i] = (held[t - 1, i] xor changed[t] = i));

% Every state on the way is a packing.
constraint forall(t in 0..horizon)(
  sum(i in 1..n)(weight[i] * held[t, i]) <= capacity
  /\ forall(c in 1..m)(not (held[t, tail[c]] /\ held[t, head[c]])));

var int: least :: add_to_output = min(t in 0..horizon)(sum(i in 1..n)(weight[i] * held[t, i]));

% Implied, but it prunes early: no more items differ from the goal than there are moves left.
constraint forall(t in 0..horizon)(
  sum(i in 1..n)(held[t, i] != held[horizon, i]) <= max(0, moves - t));

solve :: int_search([moves] ++ changed, input_order, indomain_min) maximize least;
