% Multiple knapsack: the copies of the greatest value that the bins can hold.

int: n;  % items
int: bins;  % each written out
int: resources;
int: groups;
array[1..bins] of int: kind;  % equal for bins that are alike
array[1..n] of int: value;
array[1..n] of int: copies;

% Row by row: resources by items, resources by bins, and items by bins.
array[int] of int: sizes;
array[int] of int: capacities;
array[int] of int: allowed;

% The items that are kept apart, each with its group.
array[int] of int: member;
array[int] of int: group_of;

% The copies of each item in each bin, and in all.
array[1..bins, 1..n] of var int: x = array2d(1..bins, 1..n,
  [let { var 0..copies[i] * allowed[(i - 1) * bins + b]: c } in c | b in 1..bins, i in 1..n]);
array[int] of var int: placed :: add_to_output = array1d(x);
array[1..n] of var int: taken =
  [let { var 0..copies[i]: c = sum(b in 1..bins)(x[b, i]) } in c | i in 1..n];

constraint forall(b in 1..bins, r in 1..resources)(
  sum(i in 1..n)(sizes[(r - 1) * n + i] * x[b, i]) <= capacities[(r - 1) * bins + b]);

constraint forall(b in 1..bins, g in 1..groups)(
  sum(m in index_set(member) where group_of[m] = g)(x[b, member[m]]) <= 1);

% Bins that are alike are in the order of their first items.
constraint forall(b in 2..bins where kind[b] = kind[b - 1], i in 1..n)(
  x[b, i] > 0 -> sum(j in 1..i)(x[b - 1, j]) > 0);

solve :: int_search([x[b, i] | i in 1..n, b in 1..bins], input_order, indomain_max)
  maximize sum(i in 1..n)(value[i] * taken[i]);
