% Repacking: the fewest moves that turn one packing of bins into another.

int: n;  % items
int: bins;  % spare ones included
int: capacity;
int: horizon;  % the most moves that a plan may have
array[1..n] of int: size;
array[1..n] of int: home;

% The target's items and their bins. Which item of a size goes where is free.
array[1..n] of int: target_size;
array[1..n] of int: target_bin;

% The bin of each item after each move.
array[0..horizon, 1..n] of var 1..bins: place;
array[int] of var int: places :: add_to_output = array1d(place);
var 0..horizon: moves :: add_to_output;

constraint forall(i in 1..n)(place[0, i] = home[i]);

% One item changes its bin at each of the first steps, and none later.
constraint forall(t in 1..horizon)(
  sum(i in 1..n)(place[t, i] != place[t - 1, i]) = (t <= moves));

constraint forall(t in 1..horizon, b in 1..bins)(
  sum(i in 1..n)(size[i] * (place[t, i] = b)) <= capacity);

% Bins have no identity: each of the target's ends up in some bin of its own.
array[1..bins] of var 1..bins: host;
constraint forall(a, b in 1..bins where a < b)(host[a] != host[b]);
constraint forall(b in 1..bins, s in array2set(size))(
  sum(i in 1..n where size[i] = s)(place[horizon, i] = host[b])
    = sum(i in 1..n)(target_size[i] = s /\ target_bin[i] = b));

% Implied, but it prunes early: no more items are out of place than there are moves left.
constraint forall(t in 0..horizon)(
  sum(i in 1..n)(place[t, i] != place[horizon, i]) <= max(0, moves - t));

solve :: int_search([moves] ++ [place[horizon, i] | i in 1..n] ++ places, input_order, indomain_min)
  minimize moves;
