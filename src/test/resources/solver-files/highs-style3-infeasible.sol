Problem:    inf
Rows:       3
Columns:    7 (7 integer, 7 binary)
Non-zeros:  13
Status:     INTEGER EMPTY
Objective:  objective = inf (MAXimum)

