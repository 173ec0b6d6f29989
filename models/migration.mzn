% Migration: the cheapest moves after which every host obeys every rule.

int: n;  % items
int: bins;
int: resources;
int: groups;
int: horizon;  % the most moves that a plan may have
array[1..n] of int: cost;
array[1..n] of int: home;  % 0 for a new item
array[1..n] of int: target;  % 0 if any bin will do
array[1..bins] of int: drained;

% Row by row: resources by items, resources by bins, and items by bins.
array[int] of int: sizes;
array[int] of int: capacities;
array[int] of int: allowed;

% The items that are kept apart, each with its group.
array[int] of int: member;
array[int] of int: group_of;

% The bin of each item after each move.
array[0..horizon, 1..n] of var 0..bins: place;
array[int] of var int: places :: add_to_output = array1d(place);
var 0..horizon: moves;

predicate obeys(int: t, int: b) =
  forall(r in 1..resources)(
    sum(i in 1..n)(sizes[(r - 1) * n + i] * (place[t, i] = b)) <= capacities[(r - 1) * bins + b])
  /\ forall(g in 1..groups)(
    sum(m in index_set(member) where group_of[m] = g)(place[t, member[m]] = b) <= 1)
  /\ forall(i in 1..n where drained[b] = 1 \/ allowed[(i - 1) * bins + b] = 0)(place[t, i] != b);

constraint forall(i in 1..n)(place[0, i] = home[i]);

% One item changes its bin at each of the first steps, and none later.
constraint forall(t in 1..horizon)(
  sum(i in 1..n)(place[t, i] != place[t - 1, i]) = (t <= moves));
constraint forall(t in 1..horizon, i in 1..n)(place[t, i] = 0 -> place[t - 1, i] = 0);

% A bin that receives an item obeys every rule with it.
constraint forall(t in 1..horizon, b in 1..bins)(
  exists(i in 1..n)(place[t, i] = b /\ place[t - 1, i] != b) -> obeys(t, b));

constraint forall(b in 1..bins)(obeys(horizon, b));
constraint forall(i in 1..n)(
  place[horizon, i] > 0 /\ (target[i] > 0 -> place[horizon, i] = target[i]));

% Implied, but it prunes early: no more items are out of place than there are moves left.
constraint forall(t in 0..horizon)(
  sum(i in 1..n)(place[t, i] != place[horizon, i]) <= max(0, moves - t));

var int: total = sum(t in 1..horizon, i in 1..n)(cost[i] * (place[t, i] != place[t - 1, i]));
constraint total >= moves * min(cost ++ [sum(cost)]);

solve :: int_search([moves] ++ [place[horizon, i] | i in 1..n] ++ places, input_order, indomain_min)
  minimize total;
