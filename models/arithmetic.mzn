% Arithmetic: the largest result that is at most a bound. A computation starts with one term and
% folds each later one into its running value. A term is a number times a multiplier.

% What a place can do.
int: IDLE = 0;
int: START = 1;
int: ADD = 2;
int: MULTIPLY = 3;
int: POWER = 4;
int: REVERSE_POWER = 5;
int: SKIP = 6;

int: n;
array[1..n] of int: number;
int: bound;
array[int] of int: operations;
bool: free_start;
bool: fixed_order;
bool: permutation;

% Ranges that hold an optimum.
bool: signs_only;
array[1..n] of int: least_multiplier;
array[1..n] of int: most_multiplier;
int: least_value;
int: most_value;

% Base, exponent and result in turn, for each power within the bound that is not trivial.
array[int] of int: powers;

predicate is_power(var int: base, var int: exponent, var int: result) =
  (exponent = 0 /\ result = 1)
  \/ (exponent >= 1 /\ result = base /\ (exponent = 1 \/ base <= 1))
  \/ exists(p in 1..length(powers) div 3)(
    base = powers[3 * p - 2] /\ exponent = powers[3 * p - 1] /\ result = powers[3 * p]);

set of int: allowed = array2set(operations);
array[1..n] of var {IDLE, START} union allowed: role :: add_to_output;
array[1..n] of var 1..n: index :: add_to_output;
array[1..n] of var min([0] ++ least_multiplier)..max([1] ++ most_multiplier): multiplier
  :: add_to_output;
array[0..n] of var least_value..most_value: value;

constraint value[0] = 0 /\ value[n] <= bound;

% Idle places, then the start, then operations up to the last place.
constraint exists(p in 1..n)(role[p] = START);
constraint forall(p in 1..n)(role[p] <= START <-> forall(q in 1..p - 1)(role[q] = IDLE));
constraint forall(p in 1..n where not free_start)(role[p] != IDLE);

constraint forall(p in 1..n where fixed_order)(index[p] = p);
constraint forall(p, q in 1..n where permutation /\ p < q)(index[p] != index[q]);
constraint forall(p in 1..n)(
  multiplier[p] in least_multiplier[p]..most_multiplier[p] /\ (signs_only -> multiplier[p] != 0));

constraint forall(p in 1..n)(
  let {
    var int: x = value[p - 1];
    var int: y = multiplier[p] * number[index[p]];
  } in (role[p] in {IDLE, SKIP} -> value[p] = x /\ multiplier[p] = 1)
    /\ (role[p] in {START, ADD} -> value[p] = x + y)
    /\ (MULTIPLY in allowed /\ role[p] = MULTIPLY -> value[p] = x * y)
    /\ (POWER in allowed /\ role[p] = POWER -> is_power(x, y, value[p]))
    /\ (REVERSE_POWER in allowed /\ role[p] = REVERSE_POWER -> is_power(y, x, value[p])));

solve :: int_search(role ++ index ++ reverse(multiplier), input_order, indomain_max)
  maximize value[n];
