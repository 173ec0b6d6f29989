c Problem:    m
c Rows:       3
c Columns:    7
c Non-zeros:  13
c Status:     INTEGER OPTIMAL
c Objective:  objective = -23 (MINimum)
c
s mip 3 7 o -23
i 1 -23
i 2 75
i 3 19897
j 1 1
j 2 1
j 3 1
j 4 0
j 5 0
j 6 0
j 7 1
e o f
