% General knapsack: copies of items under limits, needs and conflicts.

int: n;
% 1 to maximise the total value, and -1 to minimise it.
int: direction;
array[1..n] of int: value;
array[1..n] of int: fewest;
array[1..n] of int: most;

% The terms of limit l follow those of limit l - 1, and end at last_term[l].
array[int] of int: low;
array[int] of int: high;
array[int] of int: last_term;
array[int] of int: term_item;
array[int] of int: term_amount;

% The tail of an arc needs its head.
array[int] of int: arc_tail;
array[int] of int: arc_head;
array[int] of int: conflict_tail;
array[int] of int: conflict_head;

array[1..n] of var 0..max([0] ++ most): copies :: add_to_output;
var int: total :: add_to_output = sum(i in 1..n)(value[i] * copies[i]);

constraint forall(i in 1..n)(fewest[i] <= copies[i] /\ copies[i] <= most[i]);
constraint forall(l in index_set(low))(
  let {
    int: first_term = if l = 1 then 1 else last_term[l - 1] + 1 endif;
    var int: reached = sum(t in first_term..last_term[l])(term_amount[t] * copies[term_item[t]]);
  } in low[l] <= reached /\ reached <= high[l]);
constraint forall(a in index_set(arc_tail))(copies[arc_tail[a]] > 0 -> copies[arc_head[a]] > 0);
constraint forall(c in index_set(conflict_tail))(copies[conflict_tail[c]] = 0 \/ copies[conflict_head[c]] = 0);

solve :: int_search(copies, input_order, indomain_split) maximize direction * total;
