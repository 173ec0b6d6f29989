7 2 : Number of columns and rows for primal or dual solution or basis
T Primal solution
F Dual solution
F Basis
Columns
1 
1 
1 
0 
0 
0 
1 
Rows
75 
19897 
