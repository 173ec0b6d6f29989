c Problem:    inf
c Rows:       3
c Columns:    7
c Non-zeros:  13
c Status:     INTEGER EMPTY
c Objective:  objective = inf (MAXimum)
c
s mip 3 7 n inf
